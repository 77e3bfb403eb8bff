// IEEE 754 arithmetic as the T800 does it: any operand or result that is not finite sets the
// error flag, a NaN operand is passed on, and of two NaNs the one with the larger fraction.
// The operands of each function have the same length.
import {
  DOUBLE,
  EXTRA_FRACTION_BITS,
  Rounding,
  SINGLE,
  asLength,
  bitsOf,
  fromBits,
  isNegative,
  nanFor,
  real,
  withSign,
  type Fpu,
  type Length,
  type Real,
} from './real.js';
import { UNIT_BITS, inUnits, round, roundToInteger } from './rounding.js';

export type BinaryOperation = (fpu: Fpu, x: Real, y: Real) => Real;

/** Whether the operands are finite. If not, sets the error flag. */
export function checkFinite(fpu: Fpu, x: Real, y: Real = x): boolean {
  const finite = Number.isFinite(x.value) && Number.isFinite(y.value);
  if (!finite) fpu.error = true;
  return finite;
}

function passedNan(x: Real, y: Real): Real | undefined {
  if (!x.nan) return y.nan ? y : undefined;
  return withSign(x, false).nan >= withSign(y, false).nan ? x : y;
}

function nanOfProduct(x: Real, y: Real): Real | undefined {
  const nan = passedNan(x, y);
  return nan && withSign(nan, isNegative(x) !== isNegative(y));
}

function unlessInvalid(length: Length, value: number, cause: Parameters<typeof nanFor>[1]): Real {
  return Number.isNaN(value) ? nanFor(length, cause) : real(length, value);
}

export function add(fpu: Fpu, x: Real, y: Real): Real {
  const sum = x.value + y.value;
  if (!checkFinite(fpu, x, y)) {
    return passedNan(x, y) ?? unlessInvalid(x.length, sum, 'oppositeInfinities');
  }
  // Terms that cancel give -0 when rounding down, and +0 otherwise.
  if (sum === 0 && fpu.rounding === Rounding.minus) return real(x.length, -(-x.value - y.value));
  return round(fpu, x.length, sum, (near) => inUnits(x.value) + inUnits(y.value) - near);
}

export function subtract(fpu: Fpu, x: Real, y: Real): Real {
  return add(fpu, x, withSign(y, !isNegative(y)));
}

export function multiply(fpu: Fpu, x: Real, y: Real): Real {
  const product = x.value * y.value;
  if (!checkFinite(fpu, x, y)) {
    return nanOfProduct(x, y) ?? unlessInvalid(x.length, product, 'zeroTimesInfinity');
  }
  const excess = (near: bigint): bigint =>
    inUnits(x.value) * inUnits(y.value) - (near << UNIT_BITS);
  return round(fpu, x.length, product, excess);
}

export function divide(fpu: Fpu, x: Real, y: Real): Real {
  const quotient = x.value / y.value;
  if (!checkFinite(fpu, x, y) || y.value === 0) {
    fpu.error = true;
    const cause = y.value === 0 ? 'zeroOverZero' : 'infinityOverInfinity';
    return nanOfProduct(x, y) ?? unlessInvalid(x.length, quotient, cause);
  }
  const excess = (near: bigint): bigint =>
    ((inUnits(x.value) << UNIT_BITS) - near * inUnits(y.value)) * (y.value < 0 ? -1n : 1n);
  return round(fpu, x.length, quotient, excess);
}

export function squareRoot(fpu: Fpu, x: Real): Real {
  if (x.value < 0) {
    fpu.error = true;
    return nanFor(x.length, 'negativeRoot');
  }
  if (!checkFinite(fpu, x)) return x;
  const excess = (near: bigint): bigint => (inUnits(x.value) << UNIT_BITS) - near * near;
  return round(fpu, x.length, Math.sqrt(x.value), excess);
}

/** The IEEE remainder of finite numbers: what is left by the nearest whole quotient. */
export function exactRemainder(dividend: number, divisor: number): number {
  const unit = Math.abs(divisor);
  // Each step is exact, and reducing by two units first leaves an even quotient behind.
  let rest = Math.abs(dividend) % (2 * unit);
  if (rest > unit - rest) {
    rest -= unit;
    if (rest >= unit - rest) rest -= unit;
  }
  return dividend < 0 || Object.is(dividend, -0) ? -rest : rest;
}

/** The quotient is exact as long as it is small, which is all that the chip promises. */
export function quotientFor(dividend: number, divisor: number, remainder: number): number {
  return Math.floor(Math.abs(dividend / divisor - remainder / divisor) + 0.5);
}

export function remainder(fpu: Fpu, x: Real, y: Real): { remainder: Real; quotient: Real } {
  const { length } = x;
  const negative = isNegative(x) !== isNegative(y);
  let nan = passedNan(x, y);
  if (!Number.isFinite(x.value)) nan ??= nanFor(length, 'remainderOfInfinity');
  if (y.value === 0) nan ??= nanFor(length, 'remainderByZero');
  if (nan) {
    fpu.error = true;
    return { remainder: nan, quotient: nanFor(length, 'invalidQuotient') };
  }
  const rest = checkFinite(fpu, y) ? exactRemainder(x.value, y.value) : x.value;
  const size = quotientFor(x.value, y.value, rest);
  const quotient = asLength(real(DOUBLE, Number.isNaN(size) ? Infinity : size), length);
  return { remainder: real(length, rest), quotient: withSign(quotient, negative) };
}

/** Orders every bit pattern, NaNs beyond the infinities, with the two zeros equal. */
export function compare(fpu: Fpu, x: Real, y: Real): number {
  if (checkFinite(fpu, x, y)) return Number(x.value > y.value) - Number(x.value < y.value);
  const rank = (z: Real): bigint => bitsOf(withSign(z, false)) * (isNegative(z) ? -1n : 1n);
  return Math.sign(Number(rank(x) - rank(y)));
}

export function scale(fpu: Fpu, x: Real, factor: number): Real {
  return checkFinite(fpu, x) ? multiply(fpu, x, real(x.length, factor)) : x;
}

export function toSingle(fpu: Fpu, x: Real): Real {
  if (!checkFinite(fpu, x)) return asLength(x, SINGLE);
  return round(fpu, SINGLE, x.value, (near) => inUnits(x.value) - near);
}

/** Drops the low bits of a double, with no regard for range. */
export function toSingleUnrounded(x: Real): Real {
  const bits = bitsOf(x);
  const exponent = (bits >> 52n) & 0x7ffn;
  const rebiased = exponent === 0n ? 0n : (exponent - 1023n + 127n) & 0xffn;
  const fraction = (bits >> EXTRA_FRACTION_BITS) & 0x7fffffn;
  return fromBits(SINGLE, ((bits >> 63n) << 31n) | (rebiased << 23n) | fraction);
}

export function toInteger(fpu: Fpu, x: Real): Real {
  return checkFinite(fpu, x) ? real(x.length, roundToInteger(x.value, fpu.rounding)) : x;
}

export function checkRange(fpu: Fpu, x: Real, bits: 32 | 64): void {
  const limit = 2 ** (bits - 1);
  if (!(x.value >= -limit && x.value < limit)) fpu.error = true;
}
