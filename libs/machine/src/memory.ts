import { MODELS, MOST_NEG } from '#isa';
import type { Arena } from './arena.js';
import { MOST_ROOM, WriteBarrier } from './write-barrier.js';

/** Up to this many bytes, a loop is quicker than a call of the host's copy. */
const SHORT_BLOCK = 16;

const oneWord = new Int32Array(1);
const oneWordBytes = new Uint8Array(oneWord.buffer);

/**
 * The memory of one node, as on a board with partial address decoding: it repeats at the next
 * power of two, and whatever is not fitted reads as zero and ignores writes.
 */
export class Memory {
  readonly barrier: WriteBarrier;
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly mask: number;
  readonly onChipBytes: number;
  private readonly words: Int32Array;
  private readonly room: Uint8Array;

  constructor(
    readonly arena: Arena,
    /** Where this node's memory starts in the arena. */
    readonly base: number,
  ) {
    this.barrier = new WriteBarrier(arena, base);
    this.bytes = arena.bytes;
    this.words = arena.words;
    this.room = arena.room;
    this.size = arena.size;
    this.mask = arena.mask;
    this.onChipBytes = MODELS[arena.config.cpu].onChipBytes;
  }

  /** Whether a range lies in fitted memory, at its own addresses rather than an echo of them. */
  contains(address: number, length: number): boolean {
    const offset = address ^ MOST_NEG;
    return offset >= 0 && offset + length <= this.size;
  }

  readByte(address: number): number {
    return this.bytes[this.base + (address & this.mask)];
  }

  readWord(address: number): number {
    return this.words[(this.base + (address & this.mask)) >> 2];
  }

  /** The second half of a double word. */
  readWordAbove(address: number): number {
    return this.words[((this.base + (address & this.mask)) >> 2) + 1];
  }

  writeByte(address: number, value: number): void {
    const at = this.base + (address & this.mask);
    if (this.contains(address, 1) && this.room[at >> 2] !== 0) this.bytes[at] = value;
    else this.writeGuarded(address, Uint8Array.of(value));
  }

  writeWord(address: number, value: number): void {
    const index = (this.base + (address & this.mask)) >> 2;
    if (this.contains(address, 1) && this.room[index] !== 0) {
      this.words[index] = value;
    } else {
      oneWord[0] = value;
      this.writeGuarded(address & ~3, oneWordBytes);
    }
  }

  /** Notes that a word is a channel, which nothing in memory itself shows. */
  noteChannel(address: number, priority: number): void {
    this.arena.channelUse[(this.base + (address & this.mask)) >> 2] = priority + 1;
  }

  isChannel(address: number, priority: number): boolean {
    return this.arena.channelUse[(this.base + (address & this.mask)) >> 2] === priority + 1;
  }

  /** No block can usefully be longer than memory, so a wild length costs no more than that. */
  usableLength(length: number): number {
    return Math.max(0, Math.min(length, this.mask + 1));
  }

  readBlock(address: number, length: number): Uint8Array {
    const at = this.base + (address & this.mask);
    if (length > SHORT_BLOCK && this.contains(address, length)) {
      return this.bytes.slice(at, at + length);
    }
    const block = new Uint8Array(length);
    for (let index = 0; index < length; index++) block[index] = this.readByte(address + index);
    return block;
  }

  writeBlock(address: number, data: Uint8Array): void {
    const at = this.base + (address & this.mask);
    if (!this.contains(address, data.length)) {
      data.forEach((byte, index) => this.writeByte(address + index, byte));
    } else if (!this.hasRoom(at, data.length)) {
      this.writeGuarded(address, data);
    } else if (data.length > SHORT_BLOCK) {
      this.bytes.set(data, at);
    } else {
      for (let index = 0; index < data.length; index++) this.bytes[at + index] = data[index];
    }
  }

  /** Copies upwards, so a destination that overlaps the source from above repeats its start. */
  copy(to: number, from: number, length: number): void {
    const overlaps = (to - from) >>> 0 < length;
    if (overlaps || !this.contains(from, length) || !this.contains(to, length)) {
      for (let index = 0; index < length; index++) {
        this.writeByte(to + index, this.readByte(from + index));
      }
      return;
    }
    const source = this.base + (from & this.mask);
    const target = this.base + (to & this.mask);
    if (this.hasRoom(target, length)) this.bytes.copyWithin(target, source, source + length);
    else this.writeGuarded(to, this.readBlock(from, length));
  }

  /** Opens fitted memory to unchecked stores, and tells whether it is clear of code. */
  makeRoom(address: number, length: number): boolean {
    const offset = address & this.mask;
    this.barrier.openRange(offset, offset + length);
    return this.hasRoom(this.base + offset, length);
  }

  private hasRoom(at: number, length: number): boolean {
    const end = length > 0 ? (at + length + 3) >> 2 : 0;
    for (let word = at >> 2; word < end; word += MOST_ROOM) {
      if (this.room[word] < Math.min(MOST_ROOM, end - word)) return false;
    }
    return true;
  }

  private writeGuarded(address: number, data: Uint8Array): void {
    const offset = address & this.mask;
    // An echo of the lowest addresses reaches the board's memory there, which the chip's hides.
    const hidden = offset < this.onChipBytes && !this.contains(address, 1);
    if (hidden || offset >= this.size) return;
    this.barrier.beforeWrite(offset, data);
    this.bytes.set(data, this.base + offset);
  }
}
