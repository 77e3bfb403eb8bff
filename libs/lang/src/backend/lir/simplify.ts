// Builds operations in a normal form: constants folded, and otherwise on the right and outermost.
import { MOST_NEG } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import type { Site } from './code.js';
import { OPERATORS, type Operator } from './operators.js';
import {
  Effect,
  type Place,
  type Range,
  type Shape,
  type Value,
  ZERO,
  address,
  constant,
  isOperation,
  known,
  operation,
  place,
  symbol,
  wordsOf,
} from './values.js';

export const MOST_POS = 0x7fffffff;
export const WORD_BITS = 32;
const ANY_WORD: Range = [MOST_NEG, MOST_POS];
/** Bounds the work of `rangeOf` on a long chain of operations. */
const RANGE_DEPTH = 4;

function fitting(value: number): number | undefined {
  return value === (value | 0) ? value : undefined;
}

/** Each gives `undefined` where the instruction would halt. */
const FOLDS: Partial<Record<Operator, (a: number, b: number, c: number) => number | undefined>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => Math.imul(a, b),
  addChecked: (a, b) => fitting(a + b),
  subChecked: (a, b) => fitting(a - b),
  mulChecked: (a, b) => fitting(a * b),
  div: (a, b) => fitting(Math.trunc(a / b)),
  rem: (a, b) => (fitting(Math.trunc(a / b)) === undefined ? undefined : a % b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  not: (a) => ~a,
  shl: (a, b) => (b >>> 0 >= WORD_BITS ? 0 : a << b),
  shr: (a, b) => (b >>> 0 >= WORD_BITS ? 0 : a >>> b),
  sar: (a, b) => a >> Math.min(b >>> 0, WORD_BITS - 1),
  gt: (a, b) => Number(a > b),
  eq: (a, b) => Number(a === b),
  index: (a, b) => (a >>> 0 < b >>> 0 ? a : undefined),
  count: (a, b) => (a !== 0 && a >>> 0 <= b >>> 0 ? a : undefined),
  checkNarrow: (a, b) => (a >= -b && a < b ? a : undefined),
  extend: (a, b) => (a < b ? a : a - 2 * b),
  sign: (a) => a >> (WORD_BITS - 1),
  checkSingle: (high, low) => (high === low >> (WORD_BITS - 1) ? low : undefined),
  quotient: (high, low, by) => (high === 0 && by !== 0 ? (low >>> 0) / (by >>> 0) : undefined),
  remainder: (high, low, by) => (high === 0 && by !== 0 ? (low >>> 0) % (by >>> 0) : undefined),
  borrow: (borrow, a, b) => Number(a >>> 0 < (b >>> 0) + (borrow & 1)),
};

const COMPARISONS: ReadonlySet<Operator> = new Set([
  'gt',
  'eq',
  'borrow',
  'fgt',
  'feq',
  'fgtOrdered',
  'feqOrdered',
  'fleOrdered',
]);

/** Bounds on a word's value, as a signed number. */
export function rangeOf(value: Value, depth = RANGE_DEPTH): Range {
  if (value.kind === 'constant') return [value.value, value.value];
  if (value.kind === 'variable') return value.range ?? ANY_WORD;
  if (value.kind !== 'operation' || depth === 0) return ANY_WORD;
  if (COMPARISONS.has(value.operator)) return [0, 1];
  if (value.operator === 'loadByte') return [0, 0xff];
  const by = value.operands.length === 2 ? known(value.operands[1]) : undefined;
  if (by === undefined) return ANY_WORD;
  switch (value.operator) {
    case 'and':
      return by >= 0 ? [0, by] : ANY_WORD;
    case 'index':
      return by > 0 ? [0, by - 1] : ANY_WORD;
    case 'shr':
      return by > 0 && by < WORD_BITS ? [0, -1 >>> by] : ANY_WORD;
    case 'extend':
    case 'checkNarrow':
      return [-by, by - 1];
    case 'add':
    case 'mul':
      return exactRange(value.operator, rangeOf(value.operands[0], depth - 1), by) ?? ANY_WORD;
    default:
      return ANY_WORD;
  }
}

/** The range of a sum or product with a constant, unless it may overflow. */
function exactRange(operator: 'add' | 'mul', [least, most]: Range, by: number): Range | undefined {
  const ends = operator === 'add' ? [least + by, most + by] : [least * by, most * by];
  if (ends.some((end) => fitting(end) === undefined)) return undefined;
  return [Math.min(...ends), Math.max(...ends)];
}

export function within(value: Value, least: number, most: number): boolean {
  const range = rangeOf(value);
  return range[0] >= least && range[1] <= most;
}

/** The exponent, if `value` is a positive power of two. */
export function exactLog2(value: number): number | undefined {
  return value > 0 && (value & (value - 1)) === 0 ? WORD_BITS - 1 - Math.clz32(value) : undefined;
}

/** Splits `x + k` or `x * k`. */
export function withConstant(value: Value, operator: Operator): [Value, number] | undefined {
  if (!isOperation(value, operator)) return undefined;
  const by = known(value.operands[1]);
  return by === undefined ? undefined : [value.operands[0], by];
}

export function plus(value: Value, by: number): Value {
  if (by === 0) return value;
  if (value.kind === 'constant') return constant(value.value + by);
  if (value.kind === 'address') return address(value.variable, (value.offset + by) | 0);
  if (value.kind === 'symbol') return symbol(value.target, (value.offset + by) | 0);
  const inner = withConstant(value, 'add');
  if (inner) return plus(inner[0], (inner[1] + by) | 0);
  if (isOperation(value, 'add') && isFixedAddress(value.operands[1])) {
    return operation('add', 'word', [value.operands[0], plus(value.operands[1], by)]);
  }
  return operation('add', 'word', [value, constant(by)]);
}

function isFixedAddress(value: Value): boolean {
  return value.kind === 'address' || value.kind === 'symbol';
}

function sum(left: Value, right: Value): Value {
  const [a, aOffset] = withConstant(left, 'add') ?? [left, 0];
  const [b, bOffset] = withConstant(right, 'add') ?? [right, 0];
  // An index goes first and its base last, as `wsub` wants them.
  const swap = isFixedAddress(a) || (withConstant(b, 'mul') && !withConstant(a, 'mul'));
  return plus(operation('add', 'word', swap ? [b, a] : [a, b]), (aOffset + bOffset) | 0);
}

function times(value: Value, by: number): Value {
  if (by === 1) return value;
  const product = withConstant(value, 'mul');
  if (product) return times(product[0], Math.imul(product[1], by));
  const shifted = withConstant(value, 'add');
  if (shifted) return plus(times(shifted[0], by), Math.imul(shifted[1], by));
  return operation('mul', 'word', [value, constant(by)]);
}

/** 1 if the value is zero, otherwise 0. */
export function isZero(value: Value): Value {
  return operate('eq', [value, ZERO]);
}

function negatedComparison(value: Value): Value | undefined {
  if (isOperation(value, 'gt')) {
    const [left, right] = value.operands;
    const [a, b] = [known(left), known(right)];
    if (b !== undefined && b !== MOST_POS) return operate('gt', [constant(b + 1), left]);
    if (a !== undefined && a !== MOST_NEG) return operate('gt', [right, constant(a - 1)]);
  }
  const tested = withConstant(value, 'eq');
  return tested?.[1] === 0 && within(tested[0], 0, 1) ? tested[0] : undefined;
}

/** A value that is zero just when this one is, and is no dearer. */
export function truthOf(value: Value): Value {
  if (isOperation(value, 'extend')) return value.operands[0];
  const negated = withConstant(value, 'eq');
  if (negated?.[1] !== 0 || !isOperation(negated[0], 'eq')) return value;
  const [left, right] = negated[0].operands;
  if (known(right) === 0) return truthOf(left);
  return operation('sub', 'word', [left, right]);
}

function masked(value: Value, mask: number): Value | undefined {
  if (mask === -1 || (exactLog2(mask + 1) && within(value, 0, mask))) return value;
  const [bits, signBit] = withConstant(value, 'extend') ?? [value, 0];
  return mask > 0 && mask < 2 * signBit ? operate('and', [bits, constant(mask)]) : undefined;
}

/** Signed bytes and half words are equal just when their bits are. */
function equalToExtended(value: Value, to: number): Value | undefined {
  const [bits, signBit] = withConstant(value, 'extend') ?? [value, 0];
  if (to < -signBit || to >= signBit) return undefined;
  return operate('eq', [bits, constant(to & (2 * signBit - 1))]);
}

function equalBits(left: Value, right: Value): Value | undefined {
  const [a, b] = [withConstant(left, 'extend'), withConstant(right, 'extend')];
  return a && b && a[1] === b[1] ? operate('eq', [a[0], b[0]]) : undefined;
}

function withRightConstant(
  operator: Operator,
  left: Value,
  by: number,
  site?: Site,
): Value | undefined {
  const droppable = (left.effects & Effect.mayHalt) === 0;
  switch (operator) {
    case 'add':
      return plus(left, by);
    case 'sub':
      return plus(left, -by | 0);
    case 'mul':
      return by === 0 && droppable ? ZERO : times(left, by);
    case 'addChecked':
      return exactRange('add', rangeOf(left), by) && plus(left, by);
    case 'subChecked':
      return by === MOST_NEG ? undefined : operate('addChecked', [left, constant(-by)], site);
    case 'mulChecked':
      return exactRange('mul', rangeOf(left), by) && operate('mul', [left, constant(by)]);
    case 'div':
    case 'rem':
      return byPowerOfTwo(operator, left, by);
    case 'and':
      return by === 0 && droppable ? ZERO : masked(left, by);
    case 'extend': {
      const [whole, mask] = withConstant(left, 'and') ?? [left, 0];
      return mask === 2 * by - 1 && within(whole, -by, by - 1) ? whole : undefined;
    }
    case 'shl':
      return by >= 0 && by < WORD_BITS - 1 ? times(left, 1 << by) : undefined;
    case 'sar':
      if (by === 0) return left;
      if (by === WORD_BITS - 1) return operate('sign', [left]);
      return within(left, 0, MOST_POS) ? operate('shr', [left, constant(by)]) : undefined;
    case 'or':
    case 'xor':
    case 'shr':
      return by === 0 ? left : undefined;
    case 'eq':
      return equalToExtended(left, by) ?? (by === 0 ? negatedComparison(left) : undefined);
    case 'index':
      return within(left, 0, by - 1) ? left : undefined;
    case 'count':
      return within(left, 1, by < 0 ? MOST_POS : by) ? left : undefined;
    case 'checkNarrow':
      return within(left, -by, by - 1) ? left : undefined;
    default:
      return undefined;
  }
}

function byPowerOfTwo(operator: 'div' | 'rem', left: Value, by: number): Value | undefined {
  if (operator === 'div' && by === 1) return left;
  const shift = exactLog2(by);
  if (shift === undefined || !within(left, 0, MOST_POS)) return undefined;
  return operator === 'div'
    ? operate('shr', [left, constant(shift)])
    : operate('and', [left, constant(by - 1)]);
}

/** A word operation. */
export function operate(operator: Operator, operands: readonly Value[], site?: Site): Value {
  const first = known(operands[0]);
  const last = known(operands[operands.length - 1]);
  if (first !== undefined && last !== undefined) {
    const second = operands.length === 3 ? known(operands[1]) : last;
    const folded = second === undefined ? undefined : FOLDS[operator]?.(first, second, last);
    return folded === undefined ? operation(operator, 'word', operands, site) : constant(folded);
  }
  if (operands.length === 2) {
    const [left, right] = operands;
    if (first !== undefined && OPERATORS[operator].commutes) {
      return operate(operator, [right, left], site);
    }
    const better = last === undefined ? undefined : withRightConstant(operator, left, last, site);
    if (better) return better;
    if (operator === 'add') return sum(left, right);
    if (operator === 'eq') return equalBits(left, right) ?? operation(operator, 'word', operands);
  }
  return operation(operator, 'word', operands, site);
}

/** The variable's own words, if that is what a whole access at this address reaches. */
export function placeAt(at: Value, shape: Shape): Place | undefined {
  if (at.kind !== 'address' || at.offset % WORD_BYTES !== 0 || at.offset < 0) return undefined;
  const word = at.offset / WORD_BYTES;
  return word + wordsOf(shape) <= at.variable.words ? place(at.variable, shape, word) : undefined;
}

function fixedWordAt(at: Value): Value | undefined {
  if (at.kind !== 'symbol' || at.target.kind !== 'datum' || !at.target.fixed) return undefined;
  const { bytes } = at.target;
  if (!bytes || at.offset < 0 || at.offset + WORD_BYTES > bytes.length) return undefined;
  return constant(new DataView(bytes.buffer, bytes.byteOffset).getInt32(at.offset, true));
}

export function loadFrom(at: Value, shape: Shape = 'word'): Value {
  return (
    placeAt(at, shape) ??
    (shape === 'word' ? fixedWordAt(at) : undefined) ??
    operation('load', shape, [at])
  );
}

type Replace = (variable: Place) => Value | undefined;

function substitute(value: Value, replace: Replace): Value {
  if (value.kind === 'variable') return replace(value) ?? value;
  if (value.kind !== 'operation') return value;
  const operands = substituteAll(value.operands, replace);
  if (operands === value.operands) return value;
  if (value.operator === 'load') return loadFrom(operands[0], value.shape);
  if (value.shape === 'word' && operands[0].shape === 'word') {
    return operate(value.operator, operands, value.site);
  }
  return operation(value.operator, value.shape, operands, value.site);
}

/** Rebuilds trees with what `replace` gives for their variables. Unchanged, it is the same list. */
export function substituteAll(values: readonly Value[], replace: Replace): readonly Value[] {
  let result = values;
  for (let index = 0; index < values.length; index++) {
    const value = substitute(values[index], replace);
    if (value !== values[index]) result = result.with(index, value);
  }
  return result;
}
