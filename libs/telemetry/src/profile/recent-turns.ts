import type { Turn } from './types.js';

const FIELDS = 5;

/** The latest turns of a node, in a ring that grows only as it fills. */
export class RecentTurns {
  private readonly ring: number[] = [];
  private next = 0;

  constructor(private readonly capacity: number) {}

  add(id: number, ready: number, start: number, end: number, why: number): void {
    const { ring, next } = this;
    ring[next] = id;
    ring[next + 1] = ready;
    ring[next + 2] = start;
    ring[next + 3] = end;
    ring[next + 4] = why;
    this.next = next + FIELDS === this.capacity * FIELDS ? 0 : next + FIELDS;
  }

  /** Oldest first. */
  list(): Turn[] {
    const { ring, next } = this;
    return Array.from({ length: ring.length / FIELDS }, (_, turn) => {
      const at = (next + turn * FIELDS) % ring.length;
      return [ring[at], ring[at + 1], ring[at + 2], ring[at + 3], ring[at + 4]];
    });
  }
}
