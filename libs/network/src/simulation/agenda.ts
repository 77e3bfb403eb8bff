export const NOT_QUEUED = -1;

export interface Scheduled {
  /** When it next acts. Only the agenda writes this and `slot`. */
  due: number;
  slot: number;
}

/** A binary heap by time, whose entries can be moved. One that is never due is left out. */
export class Agenda<Entry extends Scheduled> {
  private readonly heap: Entry[] = [];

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
      this.place(entry, this.heap.push(entry) - 1);
    } else if (due !== Infinity) {
      this.place(entry, entry.slot);
    } else {
      const last = this.heap.pop();
      if (last && last !== entry) this.place(last, entry.slot);
      entry.slot = NOT_QUEUED;
    }
  }

  private dueAt(slot: number): number {
    return slot < this.heap.length ? this.heap[slot].due : Infinity;
  }

  private place(entry: Entry, from: number): void {
    let slot = from;
    while (slot > 0 && this.heap[(slot - 1) >> 1].due > entry.due) {
      slot = this.moveInto(slot, (slot - 1) >> 1);
    }
    for (;;) {
      const left = 2 * slot + 1;
      const child = this.dueAt(left + 1) < this.dueAt(left) ? left + 1 : left;
      if (this.dueAt(child) >= entry.due) break;
      slot = this.moveInto(slot, child);
    }
    this.heap[slot] = entry;
    entry.slot = slot;
  }

  private moveInto(hole: number, from: number): number {
    this.heap[hole] = this.heap[from];
    this.heap[hole].slot = hole;
    return from;
  }
}
