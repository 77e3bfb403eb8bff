/**
 * occam's operators. The common cases have their own arithmetic here. INT64 and the conversions
 * that need exact rounding use the checker's, which works on bigints.
 */
import type { SourcePosition } from '#isa';
import type { occam } from '#lang';
import { fail, refuse } from '../faults.js';
import type { Builder } from '../flowchart/builder.js';
import type { Value } from '../flowchart/nodes.js';
import {
  applyConversion,
  applyDyadic,
  ieeeRemainder,
  integerRange,
  isRealName,
  widthOf,
} from '../occam.js';
import { bitsOfValue, valueOfBits } from './scalars.js';

type Name = occam.PrimitiveName;
type Operator = occam.DyadicOperator;
type Dyadic<T = number> = (a: T, b: T) => T;

const WORD_BITS = 32;
const NOT_FINITE = 'this uses an infinity or a NaN';
const DIVISION_BY_ZERO = 'this divides by zero';

const COMPARISONS: Partial<Record<Operator, Dyadic<Value>>> = {
  '=': (a, b) => Number(a === b),
  '<>': (a, b) => Number(a !== b),
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '<=': (a, b) => Number(a <= b),
  '>=': (a, b) => Number(a >= b),
};

const MODULO: Partial<Record<Operator, Operator>> = { '+': 'PLUS', '-': 'MINUS', '*': 'TIMES' };

function checksOverflow({ options }: Builder): boolean {
  return !options.includes('U');
}

/** What to do when a value is out of range. With the check left out, occam does not say. */
export function rangeFault(builder: Builder, at: SourcePosition): (cause: string) => never {
  const isChecked = checksOverflow(builder) && !builder.options.includes('K');
  return (cause) =>
    isChecked ? fail(at, cause) : refuse(at, `an error that #OPTION leaves unchecked: ${cause}`);
}

function wrapper(name: Name): (value: number) => number {
  const spare = WORD_BITS - widthOf(name);
  return name === 'BYTE' ? (value) => value & 0xff : (value) => (value << spare) >> spare;
}

function wordOperator(
  builder: Builder,
  at: SourcePosition,
  operator: Operator,
  name: Name,
): Dyadic {
  const [width, wrap] = [widthOf(name), wrapper(name)];
  const spare = WORD_BITS - width;
  const outOfRange = rangeFault(builder, at);
  const fit = (value: number): number =>
    wrap(value) === value ? value | 0 : fail(at, `the result does not fit in ${name}`);
  const divisor = (value: number): number => (value === 0 ? fail(at, DIVISION_BY_ZERO) : value);
  const shiftsAllOut = (places: number): boolean =>
    places < 0 || places > width ? outOfRange(`a shift by ${places} places`) : places === width;
  switch (operator) {
    case '+':
      return (a, b) => fit(a + b);
    case '-':
      return (a, b) => fit(a - b);
    case '*':
      return (a, b) => fit(a * b);
    case '/':
      return (a, b) => fit(Math.trunc(a / divisor(b)));
    case '\\':
      return (a, b) => (a % divisor(b)) | 0;
    case 'PLUS':
      return (a, b) => wrap(a + b);
    case 'MINUS':
      return (a, b) => wrap(a - b);
    case 'TIMES':
      return (a, b) => wrap(Math.imul(a, b));
    case '/\\':
      return (a, b) => a & b;
    case '\\/':
      return (a, b) => a | b;
    case '><':
      return (a, b) => a ^ b;
    case '<<':
      return (a, b) => (shiftsAllOut(b) ? 0 : wrap(a << b));
    case '>>':
      return (a, b) => (shiftsAllOut(b) ? 0 : wrap(((a << spare) >>> spare) >>> b));
    case 'AFTER':
      return (a, b) => Number((a - b) << spare > 0);
    default:
      throw new Error(`${operator} is not an operator on integers`);
  }
}

const REAL_OPERATORS: Partial<Record<Operator, Dyadic>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '\\': ieeeRemainder,
};

/** Rounds the result of an operation on reals, and deals with one that is not finite. */
export function realResult(
  builder: Builder,
  at: SourcePosition,
  name: Name,
): (value: number) => number {
  const isChecked = checksOverflow(builder);
  return (value) => {
    const rounded = name === 'REAL32' ? Math.fround(value) : value;
    if (Number.isFinite(rounded)) return rounded;
    if (isChecked) fail(at, `the result is not a finite ${name}`);
    if (Number.isNaN(rounded)) builder.world.assume(at, 'the bits of a NaN');
    return rounded;
  };
}

function realOperator(
  builder: Builder,
  at: SourcePosition,
  operator: Operator,
  name: Name,
): Dyadic {
  const isChecked = checksOverflow(builder);
  const result = realResult(builder, at, name);
  const [calculate, compare] = [REAL_OPERATORS[operator], COMPARISONS[operator]];
  return (a, b) => {
    if (!Number.isFinite(a) || !Number.isFinite(b)) {
      if (isChecked) fail(at, NOT_FINITE);
      builder.world.assume(at, 'unchecked arithmetic on an infinity or a NaN');
    }
    return calculate ? result(calculate(a, b)) : Number(compare?.(a, b));
  };
}

export function dyadic(
  builder: Builder,
  at: SourcePosition,
  written: Operator,
  name: Name,
): Dyadic<Value> {
  if (isRealName(name)) return realOperator(builder, at, written, name) as Dyadic<Value>;
  const operator = checksOverflow(builder) ? written : (MODULO[written] ?? written);
  const compare = COMPARISONS[operator];
  if (compare) return compare;
  if (name !== 'INT64') return wordOperator(builder, at, operator, name) as Dyadic<Value>;
  return (a, b) => {
    const outcome = applyDyadic(operator, name, a as bigint, BigInt(b));
    if (typeof outcome === 'string') fail(at, outcome);
    return operator === 'AFTER' ? Number(outcome) : outcome;
  };
}

export function monadic(
  builder: Builder,
  at: SourcePosition,
  operator: occam.MonadicOperator,
  name: Name,
): (value: Value) => Value {
  if (operator === 'NOT') return (value) => Number(value === 0);
  const subtract = dyadic(builder, at, operator === '-' ? '-' : 'MINUS', name);
  // The complement of a number is -1 less the number.
  const from = valueOfBits(name, operator === '~' ? -1n : 0n);
  return (value) => subtract(from, value);
}

export function conversion(
  builder: Builder,
  { at, rounding }: occam.ExpressionOf<'conversion'>,
  from: Name,
  to: Name,
): (value: Value) => Value {
  const outOfRange = rangeFault(builder, at);
  const isChecked = checksOverflow(builder);
  const exactly = (value: Value): Value => {
    const outcome = applyConversion(from, to, rounding, bitsOfValue(from, value));
    return typeof outcome === 'string' ? outOfRange(outcome) : valueOfBits(to, outcome);
  };
  if (from === 'INT64') return exactly;
  if (isRealName(to)) {
    const result = realResult(builder, at, to);
    const truncates = to === 'REAL32' && rounding === 'TRUNC';
    return (value) =>
      truncates && (isChecked || Number.isFinite(value)) ? exactly(value) : result(value as number);
  }
  if (isRealName(from)) return exactly;
  if (to === 'INT64') return BigInt;
  const [least, most] = integerRange(to).map(Number);
  if (!isChecked && to !== 'BOOL') return wrapper(to) as (value: Value) => Value;
  return (value) =>
    value >= least && value <= most ? value : outOfRange(`${value} does not fit in ${to}`);
}
