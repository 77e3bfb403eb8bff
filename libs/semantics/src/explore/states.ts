import { PAGE_BYTES } from '../store.js';
import type { Store } from '../store.js';

/** The words of a tuple: the numbers of its subtrees, or a page with its marks of what is known. */
const WIDTH_SHIFT = 3;
const WIDTH = 1 << WIDTH_SHIFT;
const PAGE_WORDS = PAGE_BYTES / Int32Array.BYTES_PER_ELEMENT;
const FEW_PAGES = 64;
const FIRST_CAPACITY = 1 << 12;
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

/** Gives each distinct tuple a number. That of all zeros is 0. */
class Tuples {
  words = new Int32Array(FIRST_CAPACITY * WIDTH);
  count = 1;
  /** An open-addressed table of numbers, at most half full. */
  private slots = new Int32Array(2 * FIRST_CAPACITY);

  intern(tuple: Int32Array): number {
    const { words, slots } = this;
    let any = 0;
    for (let index = 0; index < WIDTH; index++) any |= tuple[index];
    if (any === 0) return 0;
    const mask = slots.length - 1;
    let slot = hash(tuple, 0) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const start = slots[slot] * WIDTH;
      let index = 0;
      while (index < WIDTH && words[start + index] === tuple[index]) index++;
      if (index === WIDTH) return slots[slot];
    }
    const number = this.count++;
    for (let index = 0; index < WIDTH; index++) words[number * WIDTH + index] = tuple[index];
    slots[slot] = number;
    if (this.count * WIDTH === words.length) this.grow();
    return number;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.words.length);
    words.set(this.words);
    const slots = new Int32Array(2 * this.slots.length);
    const mask = slots.length - 1;
    for (let number = 1; number < this.count; number++) {
      let slot = hash(words, number * WIDTH) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = number;
    }
    this.words = words;
    this.slots = slots;
  }
}

function hash(words: Int32Array, start: number): number {
  let mixed = 0;
  for (let index = start; index < start + WIDTH; index++) {
    mixed = Math.imul(mixed ^ words[index], HASH_MULTIPLIER);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

/** A step writes few pages, and for so few an insertion sort is much the quickest. */
function sortInPlace(numbers: number[]): number[] {
  if (numbers.length > FEW_PAGES) return numbers.sort((a, b) => a - b);
  for (let end = 1; end < numbers.length; end++) {
    const number = numbers[end];
    let place = end;
    for (; place > 0 && numbers[place - 1] > number; place--) numbers[place] = numbers[place - 1];
    numbers[place] = number;
  }
  return numbers;
}

/**
 * Saves states of a store as trees of tuples that share all that they have in common. A state is
 * the number of its root, so equal states have equal numbers and no two others do. Saving and
 * restoring cost in proportion to what has changed.
 */
export class States {
  private readonly tuples = new Tuples();
  private readonly known: Int32Array;
  /** A tuple to work in for each level, from the pages up to the root. */
  private readonly scratch: Int32Array[];
  /** The state that the store is in, but for the pages that it has noted as written. */
  private current = 0;
  private pages: readonly number[] = [];
  private nextPage = 0;

  constructor(private readonly store: Store) {
    this.known = new Int32Array(store.known.buffer);
    let levels = 1;
    while (WIDTH ** (levels - 1) * PAGE_BYTES < store.data.length) levels++;
    this.scratch = Array.from({ length: levels }, () => new Int32Array(WIDTH));
  }

  get bytes(): number {
    return this.tuples.count * WIDTH * Int32Array.BYTES_PER_ELEMENT;
  }

  save(): number {
    const { store } = this;
    if (store.written.length === 0) return this.current;
    this.pages = sortInPlace(store.written);
    this.nextPage = 0;
    store.forgetWrites();
    this.current = this.update(this.current, this.scratch.length - 1, 0);
    return this.current;
  }

  restore(state: number): void {
    const top = this.scratch.length - 1;
    for (const page of this.store.written) {
      let tuple = this.current;
      for (let level = top; level > 0; level--) {
        const branch = (page >> ((level - 1) * WIDTH_SHIFT)) & (WIDTH - 1);
        tuple = this.tuples.words[tuple * WIDTH + branch];
      }
      this.loadPage(page, tuple);
    }
    this.store.forgetWrites();
    if (state !== this.current) this.load(this.current, state, top, 0);
    this.current = state;
  }

  /** The tree `old`, number `position` of its level, with the written pages that are under it. */
  private update(old: number, level: number, position: number): number {
    const { pages, known } = this;
    const tuple = this.scratch[level];
    if (level === 0) {
      const { words } = this.store;
      for (let index = 0; index < PAGE_WORDS; index++) {
        tuple[index] = words[position * PAGE_WORDS + index];
        tuple[PAGE_WORDS + index] = known[position * PAGE_WORDS + index];
      }
      this.nextPage++;
    } else {
      const { words } = this.tuples;
      for (let index = 0; index < WIDTH; index++) tuple[index] = words[old * WIDTH + index];
      const shift = (level - 1) * WIDTH_SHIFT;
      while (this.nextPage < pages.length) {
        const child = pages[this.nextPage] >> shift;
        if (child >> WIDTH_SHIFT !== position) break;
        tuple[child & (WIDTH - 1)] = this.update(tuple[child & (WIDTH - 1)], level - 1, child);
      }
    }
    const { words } = this.tuples;
    let same = 0;
    while (same < WIDTH && words[old * WIDTH + same] === tuple[same]) same++;
    return same === WIDTH ? old : this.tuples.intern(tuple);
  }

  private load(from: number, to: number, level: number, position: number): void {
    if (level === 0) return this.loadPage(position, to);
    const { words } = this.tuples;
    for (let index = 0; index < WIDTH; index++) {
      const was = words[from * WIDTH + index];
      const becomes = words[to * WIDTH + index];
      if (was !== becomes) this.load(was, becomes, level - 1, position * WIDTH + index);
    }
  }

  private loadPage(page: number, tuple: number): void {
    const { words } = this.tuples;
    for (let index = 0; index < PAGE_WORDS; index++) {
      this.store.words[page * PAGE_WORDS + index] = words[tuple * WIDTH + index];
      this.known[page * PAGE_WORDS + index] = words[tuple * WIDTH + PAGE_WORDS + index];
    }
  }
}
