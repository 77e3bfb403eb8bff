/** IEEE 754 values as bits, and exact rounding to them. */

export type RealName = 'REAL32' | 'REAL64';

const FORMATS = {
  REAL32: { fractionBits: 23, bias: 127, signBit: 1n << 31n },
  REAL64: { fractionBits: 52, bias: 1023, signBit: 1n << 63n },
} as const;

/** Past this power of ten every literal of sane length overflows or vanishes. */
const WIDEST_EXPONENT = 5000;

const scratch = new DataView(new ArrayBuffer(8));

export function realFromBits(name: RealName, bits: bigint): number {
  if (name === 'REAL32') {
    scratch.setUint32(0, Number(bits));
    return scratch.getFloat32(0);
  }
  scratch.setBigUint64(0, bits);
  return scratch.getFloat64(0);
}

export function realToBits(name: RealName, value: number): bigint {
  if (name === 'REAL32') {
    scratch.setFloat32(0, value);
    return BigInt(scratch.getUint32(0));
  }
  scratch.setFloat64(0, value);
  return scratch.getBigUint64(0);
}

export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function ratioOfReal(value: number): Ratio {
  let denominator = 1n;
  let scaled = value;
  for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
  return { numerator: BigInt(scaled), denominator };
}

export function ratioOfDecimal(text: string): Ratio {
  const [mantissa, exponentText = '0'] = text.split('E');
  const [whole, fraction] = mantissa.split('.');
  const written = Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, Number(exponentText)));
  const exponent = written - fraction.length;
  const digits = BigInt(whole + fraction);
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0
    ? { numerator: digits, denominator: power }
    : { numerator: digits * power, denominator: 1n };
}

/** The nearest integer, the even one on a tie; or with `truncate`, the next one towards zero. */
export function roundRatio({ numerator, denominator }: Ratio, truncate: boolean): bigint {
  const quotient = numerator / denominator;
  if (truncate) return quotient;
  const sign = numerator < 0n ? -1n : 1n;
  const twiceRest = 2n * sign * (numerator % denominator);
  const goesAway = twiceRest > denominator || (twiceRest === denominator && quotient % 2n !== 0n);
  return goesAway ? quotient + sign : quotient;
}

function overPowerOfTwo({ numerator, denominator }: Ratio, power: number): Ratio {
  return power >= 0
    ? { numerator, denominator: denominator << BigInt(power) }
    : { numerator: numerator << BigInt(-power), denominator };
}

/** The bits of a ratio after one rounding, or undefined if it is too large. */
export function ratioToBits(name: RealName, ratio: Ratio, truncate = false): bigint | undefined {
  const { fractionBits, bias, signBit } = FORMATS[name];
  const { numerator, denominator } = ratio;
  if (numerator === 0n) return 0n;
  const size = { numerator: numerator < 0n ? -numerator : numerator, denominator };
  let exponent = size.numerator.toString(2).length - denominator.toString(2).length;
  if (roundRatio(overPowerOfTwo(size, exponent), true) === 0n) exponent--;
  exponent = Math.max(exponent, 1 - bias);
  const significand = roundRatio(overPowerOfTwo(size, exponent - fractionBits), truncate);
  // The hidden bit adds one to the exponent field, and so does a carry out of the rounding.
  const bits = (BigInt(exponent + bias - 1) << BigInt(fractionBits)) + significand;
  if (bits >> BigInt(fractionBits) > BigInt(2 * bias)) return undefined;
  return numerator < 0n ? bits | signBit : bits;
}

/** `a - n * b`, where n is the integer nearest to `a / b`. */
export function ieeeRemainder(a: number, b: number): number {
  const size = Math.abs(b);
  let rest = Math.abs(a) % (2 * size);
  if (2 * rest > size) {
    rest -= size;
    if (2 * rest >= size) rest -= size;
  }
  return a < 0 || Object.is(a, -0) ? -rest : rest;
}
