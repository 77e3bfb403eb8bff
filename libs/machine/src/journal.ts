import type { SchedulerEvent, SchedulerObserver } from './types.js';

const FIELDS = 5;

/** Passes scheduler events to their observer, and holds them while they may yet be undone. */
export class Journal {
  observer: SchedulerObserver | undefined = undefined;
  private holding = false;
  private readonly held: number[] = [];

  record(event: SchedulerEvent, time: number, wdesc: number, iptr: number, detail = 0): void {
    if (!this.observer) return;
    if (this.holding) this.held.push(event, time, wdesc, iptr, detail);
    else this.observer(event, time, wdesc, iptr, detail);
  }

  hold(): void {
    this.release();
    this.holding = true;
  }

  discard(): void {
    this.held.length = 0;
  }

  release(): void {
    const { held } = this;
    this.holding = false;
    if (held.length === 0) return;
    for (let at = 0; at < held.length; at += FIELDS) {
      const event = held[at] as SchedulerEvent;
      this.record(event, held[at + 1], held[at + 2], held[at + 3], held[at + 4]);
    }
    this.discard();
  }
}
