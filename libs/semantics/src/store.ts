import type { SourcePosition } from '#isa';

/** Writes are noted by the page, so that a search can save and restore only what has changed. */
export const PAGE_SHIFT = 4;
export const PAGE_BYTES = 1 << PAGE_SHIFT;

const KNOWN = 1;

/** Some bytes, with a 1 in `known` for each that has a value. */
export interface Bytes {
  readonly data: Uint8Array;
  readonly known: Uint8Array;
}

/** A point at which the model had to assume something that occam leaves open. */
export interface Assumption {
  readonly at: SourcePosition;
  readonly subject: string;
}

/**
 * The whole state of the model: variables, channels and daemons. occam has no recursion, so each
 * has a fixed address. A byte is `undef`, as in the paper, until it is given a value. It then reads
 * as zero, and so does all that is out of scope, which makes equal states equal byte for byte.
 */
export class Store {
  data = new Uint8Array();
  known = new Uint8Array();
  words = new Int32Array();
  view = new DataView(this.data.buffer);
  /** The pages written since `forgetWrites`. */
  written: number[] = [];
  /** How many scalars have been read that had no value. */
  blindReads = 0;
  private isWritten = new Uint8Array();

  /** The size is settled only when the flowchart is complete. */
  open(bytes: number): void {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    this.data = new Uint8Array(pages * PAGE_BYTES);
    this.known = new Uint8Array(this.data.length);
    this.words = new Int32Array(this.data.buffer);
    this.view = new DataView(this.data.buffer);
    this.isWritten = new Uint8Array(pages);
  }

  /** One of the model's own words, such as a pointer. These always have a value. */
  word(address: number): number {
    return this.words[address >> 2];
  }

  setWord(address: number, value: number): void {
    if (this.words[address >> 2] === value) return;
    this.words[address >> 2] = value;
    this.touch(address, 1);
  }

  /** Due before a scalar is read from `view`. */
  willRead(address: number, length: number): void {
    const { known } = this;
    let all = KNOWN;
    for (let at = address; at < address + length; at++) all &= known[at];
    if (all !== KNOWN) this.blindReads++;
  }

  /** Due after a scalar is written to `view`. */
  didWrite(address: number, length: number): void {
    const { known } = this;
    for (let at = address; at < address + length; at++) known[at] = KNOWN;
    this.touch(address, length);
  }

  copy(to: number, from: number, length: number): void {
    const { data, known } = this;
    // For a few bytes, a loop is several times as quick as a call of the built-in method.
    if (length <= PAGE_BYTES && (to < from || to >= from + length)) {
      for (let offset = 0; offset < length; offset++) {
        data[to + offset] = data[from + offset];
        known[to + offset] = known[from + offset];
      }
    } else {
      data.copyWithin(to, from, from + length);
      known.copyWithin(to, from, from + length);
    }
    this.touch(to, length);
  }

  /** Makes bytes `undef`. */
  clear(address: number, length: number): void {
    const { data, known } = this;
    if (length <= 4 * PAGE_BYTES) {
      for (let at = address; at < address + length; at++) data[at] = known[at] = 0;
    } else {
      data.fill(0, address, address + length);
      known.fill(0, address, address + length);
    }
    this.touch(address, length);
  }

  read(address: number, length: number): Bytes {
    const end = address + length;
    return { data: this.data.slice(address, end), known: this.known.slice(address, end) };
  }

  write(address: number, data: ArrayLike<number>, known?: Uint8Array): void {
    this.data.set(data, address);
    this.didWrite(address, data.length);
    if (known) this.known.set(known, address);
  }

  /** Whether the bytes at `address` could be `data`. */
  allows(address: number, data: Uint8Array): boolean {
    for (let offset = 0; offset < data.length; offset++) {
      const at = address + offset;
      if (this.known[at] === KNOWN && this.data[at] !== data[offset]) return false;
    }
    return true;
  }

  forgetWrites(): void {
    for (const page of this.written) this.isWritten[page] = 0;
    this.written = [];
  }

  private touch(address: number, length: number): void {
    const last = (address + length - 1) >> PAGE_SHIFT;
    for (let page = address >> PAGE_SHIFT; page <= last; page++) {
      if (this.isWritten[page] !== 0) continue;
      this.isWritten[page] = 1;
      this.written.push(page);
    }
  }
}
