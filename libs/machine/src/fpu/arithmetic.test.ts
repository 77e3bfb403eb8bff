// The oracle works on exact fractions and rounds them from first principles.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as math from './arithmetic.js';
import { DOUBLE, Rounding, SINGLE, bitsOf, fromBits, real } from './real.js';

const FORMATS = {
  [SINGLE]: { fraction: 23n, exponent: 8n },
  [DOUBLE]: { fraction: 52n, exponent: 11n },
};
const abs = (n) => (n < 0n ? -n : n);
const bitLength = (n) => BigInt(n.toString(2).length);
const shift = (n, by) => (by >= 0n ? n << by : n);
const leastExponent = ({ fraction, exponent }) => 2n - (1n << (exponent - 1n)) - fraction;

function exact(length, bits) {
  const format = FORMATS[length];
  const field = (bits >> format.fraction) & ((1n << format.exponent) - 1n);
  const hidden = field ? 1n << format.fraction : 0n;
  const size = (hidden | (bits & ((1n << format.fraction) - 1n))) << (field ? field - 1n : 0n);
  const negative = bits >> (format.fraction + format.exponent) === 1n;
  return { n: negative ? -size : size, d: 1n << -leastExponent(format) };
}

function roundedWhole(n, d, mode, negative) {
  const [whole, twice] = [n / d, 2n * (n % d)];
  if (mode === Rounding.nearest) return whole + BigInt(twice > d || (twice === d && whole % 2n));
  return whole + BigInt(twice > 0n && mode === (negative ? Rounding.minus : Rounding.plus));
}

function rounded(length, { n, d }, mode) {
  const format = FORMATS[length];
  const negative = n < 0n !== d < 0n;
  const [top, bottom] = [abs(n), abs(d)];
  let scale = bitLength(top) - bitLength(bottom) - format.fraction;
  if (shift(top, -scale) / shift(bottom, scale) < 1n << format.fraction) scale--;
  if (scale < leastExponent(format)) scale = leastExponent(format);
  const whole = roundedWhole(shift(top, -scale), shift(bottom, scale), mode, negative);
  const infinity = ((1n << format.exponent) - 1n) << format.fraction;
  let bits = ((scale - leastExponent(format)) << format.fraction) + whole;
  const error = bits >= infinity;
  const outwards =
    mode === Rounding.nearest || mode === (negative ? Rounding.minus : Rounding.plus);
  if (error) bits = outwards ? infinity : infinity - 1n;
  return { bits: bits | (BigInt(negative) << (format.fraction + format.exponent)), error };
}

function squareRootOf({ n, d }) {
  const extra = 1n << 1200n;
  const square = n * d * extra * extra;
  let root = 1n << (bitLength(square) / 2n + 1n);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return { n: 2n * root + BigInt(root * root !== square), d: 2n * d * extra };
}

function remainderOf(x, y) {
  const quotient = roundedWhole(abs(x.n), abs(y.n), Rounding.nearest, false);
  return { n: (abs(x.n) - quotient * abs(y.n)) * (x.n < 0n ? -1n : 1n), d: x.d };
}

/** Finite numbers, with denormals, the largest, close exponents and short fractions all likely. */
function finite(length) {
  const { fraction, exponent } = FORMATS[length];
  const most = (1n << exponent) - 2n;
  const near = (middle) => fc.bigInt(middle - 2n, middle + 2n);
  const field = fc.oneof(
    fc.bigInt(0n, most),
    near(2n),
    near(most - 2n),
    near(most / 2n),
    near(most / 2n),
  );
  const bits = fc.bigInt(0n, (1n << fraction) - 1n);
  const short = fc.bigInt(0n, 7n).map((top) => top << (fraction - 3n));
  return fc
    .tuple(fc.bigInt(0n, 1n), field, fc.oneof(bits, bits, short))
    .map(([sign, e, f]) => (((sign << exponent) | e) << fraction) | f);
}

function compute(operation, mode, ...operands) {
  const fpu = { error: false, rounding: mode };
  return { bits: bitsOf(operation(fpu, ...operands)), error: fpu.error };
}

const OPERATIONS = {
  add: [math.add, (x, y) => ({ n: x.n + y.n, d: x.d })],
  subtract: [math.subtract, (x, y) => ({ n: x.n - y.n, d: x.d })],
  multiply: [math.multiply, (x, y) => ({ n: x.n * y.n, d: x.d * y.d })],
  divide: [math.divide, (x, y) => ({ n: x.n, d: y.n })],
  squareRoot: [math.squareRoot, (x) => (x.n > 0n ? squareRootOf(x) : { n: 0n })],
  remainder: [(...args) => math.remainder(...args).remainder, remainderOf],
};
const modes = fc.constantFrom(...Object.values(Rounding));
const settings = { seed: 754, numRuns: 1200 };

describe.each([SINGLE, DOUBLE])('against exact arithmetic at length %i', (length) => {
  test.each(Object.keys(OPERATIONS))('%s', (name) => {
    const [operation, oracle] = OPERATIONS[name];
    const property = fc.property(finite(length), finite(length), modes, (x, y, mode) => {
      fc.pre(exact(length, y).n !== 0n);
      const result = oracle(exact(length, x), exact(length, y));
      fc.pre(result.n !== 0n);
      const actual = compute(operation, mode, fromBits(length, x), fromBits(length, y));
      expect(actual).toEqual(rounded(length, result, mode));
    });
    fc.assert(property, settings);
  });

  test('rounding to an integer', () => {
    const property = fc.property(finite(length), modes, (x, mode) => {
      const { n, d } = exact(length, x);
      const { bits } = compute(math.toInteger, mode, fromBits(length, x));
      expect(abs(exact(length, bits).n) / d).toBe(roundedWhole(abs(n), d, mode, n < 0n));
    });
    fc.assert(property, settings);
  });
});

test('a double narrows as exact arithmetic says', () => {
  const inRange = fc.tuple(
    fc.bigInt(860n, 1160n),
    fc.bigInt(0n, (1n << 52n) - 1n),
    fc.bigInt(0n, 1n),
  );
  const property = fc.property(inRange, modes, ([exponent, fraction, sign], mode) => {
    const x = (sign << 63n) | (exponent << 52n) | fraction;
    const actual = compute(math.toSingle, mode, fromBits(DOUBLE, x));
    expect(actual).toEqual(rounded(SINGLE, exact(DOUBLE, x), mode));
  });
  fc.assert(property, settings);
});

test.each([
  ['divide', 0, 0, 0x7fc00000n],
  ['divide', Infinity, Infinity, 0x7fa00000n],
  ['multiply', 0, Infinity, 0x7f900000n],
  ['subtract', Infinity, Infinity, 0x7f880000n],
  ['squareRoot', -1, 0, 0x7f840000n],
  ['remainder', Infinity, 1, 0x7f804000n],
  ['remainder', 1, 0, 0x7f802000n],
  ['divide', -1, 0, 0xff800000n],
  ['divide', 1, Infinity, 0n],
])('%s of %d and %d sets the error flag', (name, x, y, bits) => {
  const result = compute(OPERATIONS[name][0], Rounding.nearest, real(SINGLE, x), real(SINGLE, y));
  expect(result).toEqual({ bits, error: true });
});

test('of two NaNs the larger fraction survives, unquietened', () => {
  const [small, large] = [0x7f800001n, 0x7f800002n].map((bits) => fromBits(SINGLE, bits));
  expect(compute(math.add, Rounding.nearest, small, large).bits).toBe(0x7f800002n);
  expect(compute(math.add, Rounding.nearest, large, small).bits).toBe(0x7f800002n);
});

test('terms that cancel give a negative zero only when rounding down', () => {
  const one = real(SINGLE, 1);
  expect(compute(math.subtract, Rounding.minus, one, one).bits).toBe(0x80000000n);
  expect(compute(math.subtract, Rounding.plus, one, one).bits).toBe(0n);
});
