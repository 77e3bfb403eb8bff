// Locals, loads, stores and copies, and the same bits seen as words or as a float.
import type { Local, MemoryType, NarrowType, ValueType } from '../../ir/index.js';
import { SIZE_OF, WORD_BYTES, isFloat, valueTypeOf } from '../../ir/index.js';
import { CodeLabel, Variable } from '../lir/code.js';
import { loadFrom, operate, placeAt, plus, within } from '../lir/simplify.js';
import {
  type Place,
  type Range,
  type Value,
  ZERO,
  address,
  constant,
  floatConstant,
  isOperation,
  known,
  place,
  wordsOf,
} from '../lir/values.js';
import { type Builder, wordsIn } from './builder.js';
import type { Parts } from './environment.js';
import { localUseOf } from './summary.js';

export const NARROW_RANGES: Readonly<Record<NarrowType, Range>> = {
  i8: [-0x80, 0x7f],
  u8: [0, 0xff],
  i16: [-0x8000, 0x7fff],
  u16: [0, 0xffff],
};

/** Up to this size, a copy between aligned places is quicker word by word than by `move`. */
const MOST_BYTES_COPIED_AS_WORDS = 12;

export function isNarrow(type: Local['type']): type is NarrowType {
  return typeof type === 'string' && type in NARROW_RANGES;
}

/** Extends a word whose bits above the type are zero. */
function extended(type: NarrowType, bits: Value): Value {
  const [least] = NARROW_RANGES[type];
  return least === 0 ? bits : operate('extend', [bits, constant(-least)]);
}

export function wrapTo(type: NarrowType, value: Value): Value {
  const [least, most] = NARROW_RANGES[type];
  if (within(value, least, most)) return value;
  return extended(type, operate('and', [value, constant(most - least)]));
}

/** Drops an extension or a mask that does not alter the low `bytes`. */
function lowBytes(value: Value, bytes: number): Value {
  const mask = 2 ** (8 * bytes) - 1;
  if (value.kind !== 'operation' || value.operands.length !== 2) return value;
  const by = known(value.operands[1]) ?? 0;
  const keepsThem =
    (value.operator === 'extend' && 2 * by > mask) ||
    (value.operator === 'and' && (by & mask) === mask);
  return keepsThem ? lowBytes(value.operands[0], bytes) : value;
}

export function variableOf(builder: Builder, local: Local): Variable {
  const binding = builder.environment.binding(local);
  if (!(binding instanceof Variable)) throw new Error(`${local.name} cannot be changed`);
  if (binding.frame !== builder.frame) binding.aliased = true;
  return binding;
}

export function placesOf(builder: Builder, local: Local): Place[] {
  if (typeof local.type !== 'string') throw new Error(`${local.name} is not a scalar`);
  const variable = variableOf(builder, local);
  return builder
    .shapesOf(valueTypeOf(local.type))
    .map((shape, word) => place(variable, shape, word));
}

export function readLocal(builder: Builder, local: Local): Parts {
  const binding = builder.environment.binding(local);
  if (!(binding instanceof Variable)) return binding;
  const { type } = local;
  if (type !== 'i32' && !isNarrow(type)) return placesOf(builder, local);
  const variable = variableOf(builder, local);
  if (type === 'i32') return [place(variable, 'word', 0, builder.ranges.get(variable))];
  // A store through its address leaves the rest of the word as it was.
  const addressed = localUseOf(builder.environment.outermost).addressed.has(local);
  return [
    addressed ? wrapTo(type, place(variable)) : place(variable, 'word', 0, NARROW_RANGES[type]),
  ];
}

function bitsOfFloat(type: 'f32' | 'f64', value: number): Parts {
  const floats = type === 'f32' ? Float32Array.of(value) : Float64Array.of(value);
  return Array.from(new Int32Array(floats.buffer), constant);
}

export function floatOf(builder: Builder, type: 'f32' | 'f64', value: number): Parts {
  const rounded = type === 'f32' ? Math.fround(value) : value;
  return builder.hasFpu ? [floatConstant(type, rounded)] : bitsOfFloat(type, rounded);
}

/** The value of a float constant, whether it is held as a float or as words. */
export function knownFloat(parts: Parts): number | undefined {
  const values = parts.flatMap((part) => (part.kind === 'constant' ? [part.value] : []));
  if (values.length < parts.length) return undefined;
  if (parts[0].shape !== 'word') return values[0];
  const { buffer } = Int32Array.from(values);
  return values.length === 1 ? new Float32Array(buffer)[0] : new Float64Array(buffer)[0];
}

export function toWords(builder: Builder, parts: Parts): Parts {
  const [value] = parts;
  if (value.shape === 'word') return parts;
  if (value.kind === 'constant') return bitsOfFloat(value.shape, value.value);
  if (isOperation(value, 'load')) {
    return load(builder, value.shape === 'f32' ? 'i32' : 'i64', value.operands[0]);
  }
  const { variable, word } = value.kind === 'variable' ? value : builder.save(value);
  return Array.from({ length: wordsOf(value.shape) }, (_, n) => place(variable, 'word', word + n));
}

export function fromWords(builder: Builder, type: ValueType, words: Parts): Parts {
  if (!builder.hasFpu || !isFloat(type)) return words;
  const value = knownFloat(words);
  // The payload of a NaN would not survive as a JavaScript number.
  if (value !== undefined && !Number.isNaN(value)) return floatOf(builder, type, value);
  const result = builder.temporary(type);
  words.forEach((word, index) => builder.set(place(result.variable, 'word', index), word));
  return [result];
}

function move(builder: Builder, from: Value, to: Value, bytes: Value): void {
  builder.apply([from, to, bytes], ['move']);
}

function partsIn(builder: Builder, variable: Variable, type: MemoryType): Place[] {
  return builder.shapesOf(valueTypeOf(type)).map((shape, word) => place(variable, shape, word));
}

/** Puts a value in memory of its own, and gives the address. */
export function inMemory(builder: Builder, type: MemoryType, parts: Parts): Value {
  const buffer = builder.frame.variable('', wordsIn(type));
  partsIn(builder, buffer, type).forEach((target, index) => builder.set(target, parts[index]));
  return address(buffer);
}

export function load(builder: Builder, type: MemoryType, at: Value, unaligned = false): Parts {
  if (type === 'u8' || type === 'i8') return [extended(type, operate('loadByte', [at]))];
  if (unaligned || isNarrow(type)) {
    // There is no instruction for half a word, and `move` is quicker than shifting bytes together.
    const buffer = builder.frame.variable('', wordsIn(type));
    if (isNarrow(type)) builder.set(place(buffer), ZERO);
    move(builder, at, address(buffer), constant(SIZE_OF[type]));
    if (!isNarrow(type)) return partsIn(builder, buffer, type);
    return [extended(type, place(buffer, 'word', 0, NARROW_RANGES.u16))];
  }
  const shapes = builder.shapesOf(type);
  const base = shapes.length > 1 ? builder.reusable(at) : at;
  return shapes.map((shape, word) => loadFrom(plus(base, word * WORD_BYTES), shape));
}

function storeWhole(builder: Builder, at: Value, value: Value): void {
  const target = placeAt(at, value.shape);
  if (target) builder.set(target, value);
  else builder.emit({ kind: 'store', byte: false }, [value, at]);
}

export function store(
  builder: Builder,
  type: MemoryType,
  at: Value,
  parts: Parts,
  unaligned = false,
): void {
  const bytes = SIZE_OF[type];
  if (bytes === 1) {
    builder.emit({ kind: 'store', byte: true }, [lowBytes(parts[0], 1), at]);
  } else if (unaligned || isNarrow(type)) {
    const value = isNarrow(type) ? [lowBytes(parts[0], bytes)] : parts;
    move(builder, inMemory(builder, type, value), at, constant(bytes));
  } else if (parts.length === 1) {
    storeWhole(builder, at, parts[0]);
  } else {
    const base = at.kind === 'operation' || at.kind === 'variable' ? builder.save(at) : at;
    const saved = parts.map((part) => builder.save(part));
    saved.forEach((part, word) => storeWhole(builder, plus(base, word * WORD_BYTES), part));
  }
}

function isAligned(at: Value): boolean {
  return (at.kind === 'address' || at.kind === 'symbol') && at.offset % WORD_BYTES === 0;
}

export function copy(builder: Builder, to: Value, from: Value, bytes: Value): void {
  const size = known(bytes);
  if (size === undefined) {
    // What `move` does with no bytes is undefined.
    const done = new CodeLabel();
    const [source, target, count] = [from, to, bytes].map((value) => builder.reusable(value));
    builder.branchIfZero(count, done);
    move(builder, source, target, count);
    builder.mark(done);
  } else if (size === 0) {
    builder.discard(to);
    builder.discard(from);
  } else if (
    size <= MOST_BYTES_COPIED_AS_WORDS &&
    size % WORD_BYTES === 0 &&
    [to, from].every(isAligned)
  ) {
    for (let offset = 0; offset < size; offset += WORD_BYTES) {
      storeWhole(builder, plus(to, offset), loadFrom(plus(from, offset)));
    }
  } else {
    move(builder, from, to, bytes);
  }
}
