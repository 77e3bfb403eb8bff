// The first values of objects: images for static ones, and code for automatic ones.
import { WORD_BYTES, ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import { zero } from '../check/folding.js';
import { isStatic, staticAddress } from '../check/static-values.js';
import type { InitialItem, Initialiser, Variable } from '../check/tree.js';
import { type Member, roundUp, sizeOf } from '../check/types.js';
import { lowerValue, placeOfVariable, setVariable } from './expressions.js';
import type { Frame } from './frame.js';
import { inside, write } from './places.js';
import { linkNameOf } from './representation.js';

/** Up to these, a store for each item or word is quicker than a copy or a loop. */
const MOST_STORED_ITEMS = 6;
const MOST_STORED_ZERO_WORDS = 8;
/** A constant image pays only if the items fill at least this share of it. */
const LEAST_IMAGE_DENSITY = 1 / 8;

export interface Image {
  readonly bytes: Uint8Array;
  readonly relocations: readonly IR.Relocation[];
}

function bitsOf({ type, bits }: Member): number {
  return bits?.width ?? 8 * sizeOf(type);
}

function endOf({ place }: InitialItem): number {
  return place.offset + Math.ceil(((place.bits?.start ?? 0) + bitsOf(place)) / 8);
}

function putBits(bytes: Uint8Array, place: Member, value: bigint): void {
  const start = BigInt(place.bits?.start ?? 0);
  let [mask, rest] = [((1n << BigInt(bitsOf(place))) - 1n) << start, value << start];
  for (let at = place.offset; mask !== 0n; at++) {
    bytes[at] = Number((BigInt(bytes[at]) & ~mask) | (rest & mask & 0xffn));
    mask >>= 8n;
    rest >>= 8n;
  }
}

/** The bytes of static items, as far as the last of them reaches. */
export function imageOf(items: Initialiser): Image {
  const bytes = new Uint8Array(items.reduce((end, item) => Math.max(end, endOf(item)), 0));
  const view = new DataView(bytes.buffer);
  const symbols = new Map<number, string>();
  for (const { place, value } of items) {
    const { offset } = place;
    const address = staticAddress(value);
    symbols.delete(offset);
    if (value.kind === 'bytes') bytes.set(value.bytes, offset);
    else if (value.kind === 'integer') putBits(bytes, place, value.value);
    else if (value.kind === 'float')
      view[sizeOf(place.type) === 4 ? 'setFloat32' : 'setFloat64'](offset, value.value, true);
    else if (address) {
      view.setInt32(offset, address.offset, true);
      symbols.set(offset, linkNameOf(address.object));
    }
  }
  return { bytes, relocations: [...symbols].map(([offset, symbol]) => ({ offset, symbol })) };
}

/** Clears whole words, which is safe because a local is padded to a word. */
function clear(frame: Frame, address: IR.Expression, from: number, to: number): IR.Statement[] {
  const first = Math.floor(from / WORD_BYTES);
  const count = roundUp(to, WORD_BYTES) / WORD_BYTES - first;
  const clearWord = (word: IR.Expression): IR.Statement =>
    ir.store('i32', ir.element(address, word, WORD_BYTES), ir.int(0));
  if (from >= to) return [];
  if (count <= MOST_STORED_ZERO_WORDS)
    return Array.from({ length: count }, (_, n) => clearWord(ir.int(first + n)));
  const index = frame.temporary();
  return [
    {
      kind: 'for',
      index,
      base: ir.int(first),
      count: ir.int(count),
      body: [clearWord(ir.get(index))],
    },
  ];
}

/** How many bytes from the start the items fill without a gap. */
function filledBytes(items: Initialiser): number {
  return items.reduce(
    (end, item) => (item.place.offset === end && !item.place.bits ? endOf(item) : end),
    0,
  );
}

export function initialise(frame: Frame, variable: Variable, items: Initialiser): IR.Statement[] {
  const { type } = variable;
  if (frame.scalarOf(variable)) {
    const value = items.at(-1)?.value ?? zero(variable.at, type);
    return setVariable(frame, variable, lowerValue(frame, value));
  }
  const whole = placeOfVariable(frame, variable);
  const size = sizeOf(type);
  if (items.length > MOST_STORED_ITEMS && items.every(isStatic)) {
    const { bytes, relocations } = imageOf(items);
    const givenBits = items.reduce((total, { place }) => total + bitsOf(place), 0);
    if (givenBits >= 8 * bytes.length * LEAST_IMAGE_DENSITY)
      return [
        ...clear(frame, whole.base, bytes.length, size),
        ir.copy(whole.base, frame.constant(bytes, relocations), ir.int(bytes.length)),
      ];
  }
  const stores = items.flatMap(({ place, value }) =>
    write(frame, inside(whole, place), lowerValue(frame, value)),
  );
  return [...clear(frame, whole.base, filledBytes(items), size), ...stores];
}
