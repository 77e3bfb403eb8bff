/** The length of a register's value. A popped register is empty, and reads as zero. */
export const EMPTY = 0;
export const SINGLE = 1;
export const DOUBLE = 2;
export type Length = typeof EMPTY | typeof SINGLE | typeof DOUBLE;

/** The content of an FPU register. */
export interface Real {
  readonly length: Length;
  readonly value: number;
  /** The bits of a NaN, which the host's arithmetic would not keep. Otherwise zero. */
  readonly nan: bigint;
}

export const EMPTY_REAL: Real = { length: EMPTY, value: 0, nan: 0n };

export const Rounding = { nearest: 0, zero: 1, plus: 2, minus: 3 } as const;
export type Rounding = (typeof Rounding)[keyof typeof Rounding];

/** The registers of the floating-point unit. */
export interface Fpu {
  a: Real;
  b: Real;
  c: Real;
  error: boolean;
  /** Applies to the next FPU instruction only. */
  rounding: Rounding;
}

/** A double has this many more fraction bits than a single. */
export const EXTRA_FRACTION_BITS = 29n;

const scratch = new DataView(new ArrayBuffer(8));

export function real(length: Length, value: number): Real {
  return { length, value, nan: 0n };
}

export function signBit(length: Length): bigint {
  return length === DOUBLE ? 1n << 63n : 1n << 31n;
}

export function isNegative(x: Real): boolean {
  return x.nan ? (x.nan & signBit(x.length)) !== 0n : x.value < 0 || Object.is(x.value, -0);
}

export function singleFromWord(word: number): Real {
  scratch.setInt32(0, word);
  const value = scratch.getFloat32(0);
  return { length: SINGLE, value, nan: Number.isNaN(value) ? BigInt(word >>> 0) : 0n };
}

export function doubleFromWords(low: number, high: number): Real {
  scratch.setInt32(0, high);
  scratch.setInt32(4, low);
  const value = scratch.getFloat64(0);
  return { length: DOUBLE, value, nan: Number.isNaN(value) ? scratch.getBigUint64(0) : 0n };
}

/** Word 0 of a single; the low (0) or high (1) word of a double. */
export function wordOf(x: Real, index: 0 | 1): number {
  if (x.nan) return Number(BigInt.asIntN(32, index === 0 ? x.nan : x.nan >> 32n));
  if (x.length !== DOUBLE) {
    scratch.setFloat32(0, x.value);
    return scratch.getInt32(0);
  }
  scratch.setFloat64(0, x.value);
  return scratch.getInt32(index === 0 ? 4 : 0);
}

export function bitsOf(x: Real): bigint {
  const low = BigInt(wordOf(x, 0) >>> 0);
  return x.length === DOUBLE ? (BigInt(wordOf(x, 1) >>> 0) << 32n) | low : low;
}

export function fromBits(length: Length, bits: bigint): Real {
  const low = Number(BigInt.asIntN(32, bits));
  return length === DOUBLE ? doubleFromWords(low, Number(bits >> 32n)) : singleFromWord(low);
}

export function withSign(x: Real, negative: boolean): Real {
  if (isNegative(x) === negative) return x;
  return x.nan ? { ...x, nan: x.nan ^ signBit(x.length) } : real(x.length, -x.value);
}

/** The NaNs that the FPU makes, each of which names its cause. */
const NAN_FRACTIONS = {
  zeroOverZero: 0x400000n,
  infinityOverInfinity: 0x200000n,
  zeroTimesInfinity: 0x100000n,
  oppositeInfinities: 0x080000n,
  negativeRoot: 0x040000n,
  conversion: 0x020000n,
  remainderOfInfinity: 0x004000n,
  remainderByZero: 0x002000n,
  invalidQuotient: 0x001000n,
} as const;

function nanWithFraction(length: Length, singleFraction: bigint): Real {
  const infinity = bitsOf(real(length, Infinity));
  const fraction = length === DOUBLE ? singleFraction << EXTRA_FRACTION_BITS : singleFraction;
  return fromBits(length, infinity | fraction);
}

export function nanFor(length: Length, cause: keyof typeof NAN_FRACTIONS): Real {
  return nanWithFraction(length, NAN_FRACTIONS[cause]);
}

/**
 * The value at another length. Widening is exact. The chip leaves the use of a register at the
 * wrong length undefined; here it gives the nearest value.
 */
export function asLength(x: Real, length: Length): Real {
  if (x.length === length) return x;
  if (!x.nan) return real(length, length === DOUBLE ? x.value : Math.fround(x.value));
  if (length !== DOUBLE) return nanFor(SINGLE, 'conversion');
  return withSign(nanWithFraction(DOUBLE, x.nan & 0x7fffffn), isNegative(x));
}
