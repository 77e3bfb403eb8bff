export const NOT_QUEUED = -1;

export interface Scheduled {
  /** When it next acts. Only the agenda writes this and `slot`. */
  due: number;
  slot: number;
}

/** A binary heap by time, whose entries can be moved. One that is never due is left out. */
export class Agenda<Entry extends Scheduled> {
  private readonly heap: Entry[] = [];
  /** The times again, side by side, so that a search of a large heap touches little memory. */
  private readonly times: number[] = [];

  /** The earliest entry. There is one whenever `firstDue` is finite. */
  get first(): Entry {
    return this.heap[0];
  }

  get firstDue(): number {
    return this.dueAt(0);
  }

  get secondDue(): number {
    return Math.min(this.dueAt(1), this.dueAt(2));
  }

  schedule(entry: Entry, due: number): void {
    if (due === entry.due) return;
    entry.due = due;
    if (entry.slot === NOT_QUEUED) {
      this.times.push(due);
      this.place(entry, this.heap.push(entry) - 1);
    } else if (due !== Infinity) {
      this.place(entry, entry.slot);
    } else {
      const last = this.heap.pop();
      this.times.pop();
      if (last && last !== entry) this.place(last, entry.slot);
      entry.slot = NOT_QUEUED;
    }
  }

  private dueAt(slot: number): number {
    return slot < this.times.length ? this.times[slot] : Infinity;
  }

  private place(entry: Entry, from: number): void {
    const { due } = entry;
    let slot = from;
    while (slot > 0 && this.times[(slot - 1) >> 1] > due) {
      slot = this.moveInto(slot, (slot - 1) >> 1);
    }
    for (;;) {
      const left = 2 * slot + 1;
      const child = this.dueAt(left + 1) < this.dueAt(left) ? left + 1 : left;
      if (this.dueAt(child) >= due) break;
      slot = this.moveInto(slot, child);
    }
    this.heap[slot] = entry;
    this.times[slot] = due;
    entry.slot = slot;
  }

  private moveInto(hole: number, from: number): number {
    this.heap[hole] = this.heap[from];
    this.times[hole] = this.times[from];
    this.heap[hole].slot = hole;
    return from;
  }
}
