import type { Host, HostEnding, HostWait } from '#host';
import type { WireRequest } from '#protocol';
import type { Port } from './lane.js';
import { toSeconds } from './time.js';

const NO_BYTES = new Uint8Array(0);

export interface HostPortEvents {
  send(data: Uint8Array, time: number): void;
  ended(ending: HostEnding, time: number): void;
  /** What the host was waiting for has come. */
  ready(): void;
}

/** Joins the iserver to the host's end of the root node's link. It answers in no time. */
export class HostPort implements Port {
  readonly alwaysReady = true;
  /** Set while the host waits for the outside world. */
  waiting: HostWait | undefined;
  /** Whether that wait is over, so that `resume` will have the answer. */
  resumable = false;
  /** When the root node last asked. */
  askedAt = 0;
  private over = false;

  constructor(
    private readonly host: Host,
    private readonly events: HostPortEvents,
  ) {}

  byteArrived(): void {
    // The host is always ready, so no byte ever waits for it.
  }

  outputEnded(): void {
    // The wire queues the host's replies, so it need not wait for one to end.
  }

  inputEnded(_request: WireRequest | undefined, data: Uint8Array, time: number): void {
    this.askedAt = time;
    this.serve(data, time);
  }

  resume(time: number): void {
    this.waiting = undefined;
    this.resumable = false;
    this.serve(NO_BYTES, Math.max(time, this.askedAt));
  }

  private serve(data: Uint8Array, time: number): void {
    if (this.over) return;
    const reply = this.host.receive(data, toSeconds(time));
    const { ending, waiting } = this.host;
    if (ending) {
      this.over = true;
      this.waiting = undefined;
      this.events.ended(ending, time);
      return;
    }
    if (reply.length > 0) this.events.send(reply, time);
    if (!waiting || this.waiting) return;
    this.waiting = waiting;
    void waiting.ready.then(() => {
      this.resumable = true;
      this.events.ready();
    });
  }
}
