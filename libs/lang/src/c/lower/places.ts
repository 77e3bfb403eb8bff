// Reads and writes objects in memory, among them bit-fields and the members of packed structures.
import { type MemoryType, SIZE_OF, WORD_BYTES, ir, valueTypeOf } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import { type Member, type Type, isAggregate, sizeOf } from '../check/types.js';
import type { Frame } from './frame.js';
import { irTypeOf, isUnsigned, memoryTypeOf } from './representation.js';

/** `offset` bytes from `base`, which is known to be a multiple of `alignment`. */
export interface Place extends Pick<Member, 'type' | 'offset' | 'bits'> {
  readonly base: IR.Expression;
  readonly alignment: number;
}

/** The bytes, halfword, word or two words that are read to get at a bit-field. */
interface Container {
  readonly place: Place;
  readonly memory: MemoryType;
  readonly shift: number;
  readonly width: number;
}

export function placeAt(base: IR.Expression, type: Type, alignment: number): Place {
  return { base, type, offset: 0, alignment };
}

export function inside(whole: Place, { type, offset, bits }: Member): Place {
  return { ...whole, type, bits, offset: whole.offset + offset };
}

export function addressOfPlace({ base, offset }: Place): IR.Expression {
  return ir.offset(base, offset);
}

function isUnaligned({ offset, alignment }: Place, memory: MemoryType): boolean {
  const wanted = Math.min(SIZE_OF[memory], WORD_BYTES);
  return alignment < wanted || offset % wanted !== 0;
}

function load(place: Place, from: MemoryType): IR.Expression {
  return {
    kind: 'load',
    type: valueTypeOf(from),
    from,
    address: addressOfPlace(place),
    unaligned: isUnaligned(place, from),
  };
}

function store(place: Place, to: MemoryType, value: IR.Expression): IR.Statement {
  return {
    kind: 'store',
    to,
    address: addressOfPlace(place),
    value,
    unaligned: isUnaligned(place, to),
  };
}

function containerOf(place: Place, { start, width }: NonNullable<Member['bits']>): Container {
  // A whole word is the quickest thing to load and store.
  const inWord = 8 * (place.offset % WORD_BYTES) + start;
  if (place.alignment >= WORD_BYTES && inWord + width <= 32)
    return {
      place: { ...place, offset: place.offset - (place.offset % WORD_BYTES) },
      memory: 'i32',
      shift: inWord,
      width,
    };
  const memory =
    (['u8', 'u16', 'i32'] as const).find((type) => start + width <= 8 * SIZE_OF[type]) ?? 'i64';
  return { place, memory, shift: start, width };
}

export function integerOf(type: IR.ValueType, value: bigint): IR.Expression {
  return type === 'i64' ? ir.long(value) : ir.int(Number(BigInt.asIntN(32, value)));
}

function resized(value: IR.Expression, to: IR.ValueType, unsigned: boolean): IR.Expression {
  return value.type === to ? value : ir.convert(to, value, { unsigned });
}

/** The low `width` bits, extended as the type says. */
export function lowBits(value: IR.Expression, width: number, type: Type): IR.Expression {
  const bits = ir.binary('and', value, integerOf(value.type, (1n << BigInt(width)) - 1n));
  if (isUnsigned(type)) return bits;
  const sign = integerOf(value.type, 1n << BigInt(width - 1));
  return ir.binary('sub', ir.binary('xor', bits, sign), sign);
}

/** The value, which for an aggregate is its address. */
export function read(place: Place): IR.Expression {
  const { type, bits } = place;
  if (isAggregate(type) || type.kind === 'function') return addressOfPlace(place);
  if (!bits) return load(place, memoryTypeOf(type));
  const { place: holder, memory, shift, width } = containerOf(place, bits);
  const field = lowBits(ir.binary('shr', load(holder, memory), ir.int(shift)), width, type);
  return resized(field, irTypeOf(type), isUnsigned(type));
}

export function write(frame: Frame, place: Place, value: IR.Expression): IR.Statement[] {
  const { type, bits } = place;
  if (isAggregate(type)) return [ir.copy(addressOfPlace(place), value, ir.int(sizeOf(type)))];
  if (!bits) return [store(place, memoryTypeOf(type), value)];
  const [base, given] = [frame.temporary(), frame.temporary(value.type)];
  const {
    place: holder,
    memory,
    shift,
    width,
  } = containerOf({ ...place, base: ir.get(base) }, bits);
  const wide = valueTypeOf(memory);
  const mask = ((1n << BigInt(width)) - 1n) << BigInt(shift);
  const kept = ir.binary('and', load(holder, memory), integerOf(wide, ~mask));
  const moved = ir.binary('shl', resized(ir.get(given), wide, true), ir.int(shift));
  const merged = ir.binary('or', kept, ir.binary('and', moved, integerOf(wide, mask)));
  return [ir.set(base, place.base), ir.set(given, value), store(holder, memory, merged)];
}
