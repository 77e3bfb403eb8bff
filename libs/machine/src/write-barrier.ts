import { PAGE_BYTES, PAGE_SHIFT, type Arena } from './arena.js';

export const MOST_ROOM = 255;

const PAGE_WORDS = PAGE_BYTES / 4;
/** Reopening a page costs about as much as copying it this often. */
const CHECKPOINTS_BETWEEN_CLOSINGS = 64;

/**
 * Keeps one node's part of the arena's room map, and so sees the stores that matter: those into
 * translated code, and the first into a closed page. Offsets count from the bottom of memory.
 */
export class WriteBarrier {
  /** Told of a range of translated code whose bytes have changed. */
  onCodeChanged: (start: number, end: number) => void = () => undefined;
  /** Pages that have ever been written. */
  readonly written = new Set<number>();
  private readonly open = new Set<number>();
  /** By page, how many translations cover each byte. */
  private readonly code = new Map<number, Uint16Array>();
  private checkpointed = false;
  private checkpointsSinceClosing = CHECKPOINTS_BETWEEN_CLOSINGS;

  constructor(
    private readonly arena: Arena,
    private readonly base: number,
  ) {}

  /** Prepares the pages of a range for being written. */
  openRange(start: number, end: number): void {
    for (let page = start >> PAGE_SHIFT; page <= (end - 1) >> PAGE_SHIFT; page++) {
      if (this.open.has(page)) continue;
      if (this.checkpointed) this.save(page);
      this.open.add(page);
      this.written.add(page);
      this.measureRoom(page);
    }
  }

  /** Announces that `data` is about to be stored at `start`. */
  beforeWrite(start: number, data: Uint8Array): void {
    const end = start + data.length;
    this.openRange(start, end);
    for (let page = start >> PAGE_SHIFT; page <= (end - 1) >> PAGE_SHIFT; page++) {
      const from = Math.max(start, page << PAGE_SHIFT);
      const to = Math.min(end, (page + 1) << PAGE_SHIFT);
      if (this.code.has(page)) this.compareCode(from, data.subarray(from - start, to - start));
    }
  }

  /** Counts one translation more (+1) or fewer (-1) over each of the ranges. */
  markCode(ranges: readonly { start: number; end: number }[], change: 1 | -1): void {
    const touched = new Set<number>();
    for (const { start, end } of ranges) {
      for (let offset = start; offset < end; offset++) {
        const page = offset >> PAGE_SHIFT;
        let counts = this.code.get(page);
        if (!counts) this.code.set(page, (counts = new Uint16Array(PAGE_BYTES)));
        counts[offset & (PAGE_BYTES - 1)] += change;
        touched.add(page);
      }
    }
    for (const page of touched) if (this.open.has(page)) this.measureRoom(page);
  }

  isCode(offset: number): boolean {
    return Boolean(this.code.get(offset >> PAGE_SHIFT)?.[offset & (PAGE_BYTES - 1)]);
  }

  checkpoint(): void {
    // Closing now and then keeps the open pages to those written lately.
    if (++this.checkpointsSinceClosing > CHECKPOINTS_BETWEEN_CLOSINGS) this.closeAll();
    for (const page of this.open) this.save(page);
    this.checkpointed = true;
  }

  rollback(): void {
    const { bytes, shadowOffset } = this.arena;
    for (const page of this.open) {
      const at = this.base + (page << PAGE_SHIFT);
      const saved = at + shadowOffset;
      if (this.code.has(page) && this.codeMayDiffer(at, saved)) {
        this.compareCode(page << PAGE_SHIFT, bytes.subarray(saved, saved + PAGE_BYTES));
      }
      bytes.copyWithin(at, saved, saved + PAGE_BYTES);
    }
  }

  commit(): void {
    this.checkpointed = false;
  }

  private save(page: number): void {
    const at = this.base + (page << PAGE_SHIFT);
    this.arena.bytes.copyWithin(at + this.arena.shadowOffset, at, at + PAGE_BYTES);
  }

  /** Whether two copies of an open page differ in a word that holds code. */
  private codeMayDiffer(at: number, saved: number): boolean {
    const { words, room } = this.arena;
    const distance = (saved - at) / 4;
    for (let word = at >> 2; word < (at >> 2) + PAGE_WORDS; word++) {
      if (room[word] === 0 && words[word] !== words[word + distance]) return true;
    }
    return false;
  }

  private closeAll(): void {
    for (const page of this.open) {
      const first = (this.base >> 2) + page * PAGE_WORDS;
      this.arena.room.fill(0, first, first + PAGE_WORDS);
    }
    this.open.clear();
    this.checkpointsSinceClosing = 0;
  }

  /** Reports the bytes of code, within one page, that differ from `data`. */
  private compareCode(start: number, data: Uint8Array): void {
    const counts = this.code.get(start >> PAGE_SHIFT);
    const { bytes } = this.arena;
    const inPage = start & (PAGE_BYTES - 1);
    const at = this.base + start;
    let first = -1;
    let last = -1;
    for (let index = 0; counts && index < data.length; index++) {
      if (bytes[at + index] === data[index] || counts[inPage + index] === 0) continue;
      if (first < 0) first = index;
      last = index;
    }
    if (first >= 0) this.onCodeChanged(start + first, start + last + 1);
  }

  /** Room looks upwards, so a change to a page also changes the one below. */
  private measureRoom(changed: number): void {
    const { room } = this.arena;
    for (let page = changed; page >= changed - 1 && this.open.has(page); page--) {
      const counts = this.code.get(page);
      const first = (this.base >> 2) + page * PAGE_WORDS;
      let free = room[first + PAGE_WORDS];
      for (let word = PAGE_WORDS - 1; word >= 0; word--) {
        const byte = word * 4;
        if (counts && counts[byte] | counts[byte + 1] | counts[byte + 2] | counts[byte + 3]) {
          free = 0;
        } else if (free < MOST_ROOM) {
          free++;
        }
        room[first + word] = free;
      }
    }
  }
}
