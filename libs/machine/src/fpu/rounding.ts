// The host rounds only to nearest. A directed result is that one or its neighbour, and exact
// integer arithmetic tells which.
import {
  DOUBLE,
  Rounding,
  bitsOf,
  fromBits,
  isNegative,
  real,
  type Fpu,
  type Length,
  type Real,
} from './real.js';

/** Every double is a whole number of units of 2^-1074. */
export const UNIT_BITS = 1074n;

const FRACTION_BITS = 52n;

export function inUnits(value: number): bigint {
  const bits = bitsOf(real(DOUBLE, Math.abs(value)));
  const exponent = bits >> FRACTION_BITS;
  const fraction = BigInt.asUintN(Number(FRACTION_BITS), bits);
  const units = exponent ? ((1n << FRACTION_BITS) | fraction) << (exponent - 1n) : fraction;
  return value < 0 ? -units : units;
}

/** Has the sign of the true result less a candidate, which is given in units. */
export type Excess = (candidate: bigint) => bigint;

/** Rounds a result of finite operands, given its nearest double, and flags an overflow. */
export function round(fpu: Fpu, length: Length, approximate: number, excess: Excess): Real {
  const nearest = real(length, length === DOUBLE ? approximate : Math.fround(approximate));
  const result = fpu.rounding === Rounding.nearest ? nearest : direct(fpu, nearest, excess);
  if (!Number.isFinite(result.value)) fpu.error = true;
  return result;
}

function direct(fpu: Fpu, nearest: Real, excess: Excess): Real {
  const { length, value } = nearest;
  const negative = isNegative(nearest);
  const sign = negative ? -1n : 1n;
  const overflow = 1n << (UNIT_BITS + (length === DOUBLE ? 1024n : 128n));
  const finite = Number.isFinite(value);
  const outwards = excess(finite ? inUnits(value) : sign * overflow) * sign;
  if (!finite && outwards >= 0n) fpu.error = true;
  const awayFromZero = fpu.rounding === (negative ? Rounding.minus : Rounding.plus);
  if (awayFromZero) {
    return finite && outwards > 0n ? fromBits(length, bitsOf(nearest) + 1n) : nearest;
  }
  return !finite || outwards < 0n ? fromBits(length, bitsOf(nearest) - 1n) : nearest;
}

export function roundToInteger(value: number, rounding: Rounding): number {
  switch (rounding) {
    case Rounding.zero:
      return Math.trunc(value);
    case Rounding.plus:
      return Math.ceil(value);
    case Rounding.minus:
      return Math.floor(value);
    case Rounding.nearest: {
      const isTie = Math.abs(value % 1) === 0.5;
      return isTie ? 2 * Math.round(value / 2) : Math.round(value);
    }
  }
}
