/**
 * The operators of occam on scalars, held as `Constant.value` holds them. Each function gives a
 * value, or a string that says why the operation is an error.
 */
import type { Comparison, DyadicOperator, MonadicOperator, Rounding } from '../operators.js';
import { isComparison } from '../operators.js';
import type { PrimitiveName } from '../types.js';
import { PRIMITIVES, fixedBytesOf, integerRange } from '../types.js';
import type { RealName } from './reals.js';
import {
  ieeeRemainder,
  ratioOfReal,
  ratioToBits,
  realFromBits,
  realToBits,
  roundRatio,
} from './reals.js';

export type Outcome = bigint | string;

export function isRealName(name: PrimitiveName): name is RealName {
  return name === 'REAL32' || name === 'REAL64';
}

export function widthOf(name: PrimitiveName): number {
  return fixedBytesOf(PRIMITIVES[name]) * 8;
}

/** The value of the type that has the same low bits. */
export function wrap(name: PrimitiveName, value: bigint): bigint {
  const isSigned = name.startsWith('INT');
  return isSigned ? BigInt.asIntN(widthOf(name), value) : BigInt.asUintN(widthOf(name), value);
}

function inRange(name: PrimitiveName, value: bigint): Outcome {
  const [least, most] = integerRange(name);
  return value >= least && value <= most ? value : `${value} does not fit in ${name}`;
}

export function applyMonadic(operator: MonadicOperator, name: PrimitiveName, a: bigint): Outcome {
  switch (operator) {
    case '-':
      return isRealName(name) ? applyReal('-', name, 0, realFromBits(name, a)) : inRange(name, -a);
    case 'MINUS':
      return wrap(name, -a);
    case '~':
      return wrap(name, ~a);
    case 'NOT':
      return 1n - a;
  }
}

/** `name` is the type of the left operand. */
export function applyDyadic(
  operator: DyadicOperator,
  name: PrimitiveName,
  a: bigint,
  b: bigint,
): Outcome {
  if (isRealName(name))
    return applyReal(operator, name, realFromBits(name, a), realFromBits(name, b));
  switch (operator) {
    case '+':
      return inRange(name, a + b);
    case '-':
      return inRange(name, a - b);
    case '*':
      return inRange(name, a * b);
    case '/':
    case '\\':
      if (b === 0n) return 'this divides by zero';
      return operator === '/' ? inRange(name, a / b) : a % b;
    case 'PLUS':
      return wrap(name, a + b);
    case 'MINUS':
      return wrap(name, a - b);
    case 'TIMES':
      return wrap(name, a * b);
    case '/\\':
    case 'AND':
      return a & b;
    case '\\/':
    case 'OR':
      return a | b;
    case '><':
      return a ^ b;
    case '<<':
    case '>>':
      return (
        shiftFault(name, b) ??
        wrap(name, operator === '<<' ? a << b : BigInt.asUintN(widthOf(name), a) >> b)
      );
    case 'AFTER':
      return BigInt(BigInt.asIntN(widthOf(name), a - b) > 0n);
    default:
      return compare(operator, a, b);
  }
}

export function shiftFault(name: PrimitiveName, places: bigint): string | undefined {
  const width = widthOf(name);
  if (places >= 0n && places <= width) return undefined;
  return `${name} can be shifted by 0 to ${width} places, not by ${places}`;
}

function compare<T extends bigint | number>(operator: Comparison, a: T, b: T): bigint {
  switch (operator) {
    case '=':
      return BigInt(a === b);
    case '<>':
      return BigInt(a !== b);
    case '<':
      return BigInt(a < b);
    case '<=':
      return BigInt(a <= b);
    case '>=':
      return BigInt(a >= b);
    default:
      return BigInt(a > b);
  }
}

const NOT_FINITE = 'this uses an infinity or a NaN';

const REAL_OPERATIONS: Partial<Record<DyadicOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '\\': ieeeRemainder,
};

function applyReal(operator: DyadicOperator, name: RealName, a: number, b: number): Outcome {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return NOT_FINITE;
  if (isComparison(operator)) return compare(operator, a, b);
  if (b === 0 && (operator === '/' || operator === '\\')) return 'this divides by zero';
  // A double has enough spare bits that rounding it again to a single gives the right result.
  const bits = realToBits(name, REAL_OPERATIONS[operator]?.(a, b) ?? NaN);
  return Number.isFinite(realFromBits(name, bits)) ? bits : `the result does not fit in ${name}`;
}

export function applyConversion(
  from: PrimitiveName,
  to: PrimitiveName,
  rounding: Rounding | undefined,
  value: bigint,
): Outcome {
  if (from === to) return value;
  const truncate = rounding === 'TRUNC';
  const real = isRealName(from) ? realFromBits(from, value) : undefined;
  if (real !== undefined && !Number.isFinite(real)) return NOT_FINITE;
  const ratio = real === undefined ? { numerator: value, denominator: 1n } : ratioOfReal(real);
  if (!isRealName(to)) return inRange(to, roundRatio(ratio, truncate));
  if (real === 0) return realToBits(to, real);
  return ratioToBits(to, ratio, truncate) ?? `${real} does not fit in ${to}`;
}
