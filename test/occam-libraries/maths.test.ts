import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileFile, runToExit } from '../testing/run-in-process.js';

const between = (min: number, max: number) =>
  fc.nat().map((n) => min + ((max - min) * n) / 0x7fffffff);
const magnitudes = (min: number, max: number) => between(min, max).map((n) => 10 ** n);
const signed = (sizes: fc.Arbitrary<number>) =>
  fc.oneof(
    sizes,
    sizes.map((x) => -x),
  );

const angles = fc.oneof(
  between(-4, 4),
  signed(magnitudes(-9, 5)),
  fc.integer({ min: 1, max: 99 }).map((n) => (n * Math.PI) / 2),
);
const ratios = signed(
  fc.oneof(
    between(0, 1),
    magnitudes(-9, 0).map((x) => 1 - x),
  ),
);
const exponents = signed(fc.oneof(between(0, 3), between(0, 85), magnitudes(-9, 0)));
const positives = fc.oneof(between(0.5, 2), magnitudes(-37, 38));

/** In the order of maths.occ: the reference, and the range of the first argument. */
const FUNCTIONS = {
  sin: [Math.sin, angles],
  cos: [Math.cos, angles],
  tan: [Math.tan, angles],
  asin: [Math.asin, ratios],
  acos: [Math.acos, ratios],
  atan: [Math.atan, signed(fc.oneof(between(0, 3), magnitudes(-9, 9)))],
  sinh: [Math.sinh, exponents],
  cosh: [Math.cosh, exponents],
  tanh: [Math.tanh, exponents],
  exp: [Math.exp, exponents],
  log: [Math.log, positives],
  log10: [Math.log10, positives],
  atan2: [(x: number, y: number) => Math.atan2(y, x), between(-9, 9)],
  power: [Math.pow, magnitudes(-4, 4)],
} as const;
type Name = keyof typeof FUNCTIONS;
const NAMES = Object.keys(FUNCTIONS) as Name[];

const MOST_ULPS = 3;

const SPECIAL_CASES: [Name, number, number, number][] = [
  ['sin', Infinity, 0, NaN],
  ['cos', 1e30, 0, NaN],
  ['tan', NaN, 0, NaN],
  ['asin', 1.5, 0, NaN],
  ['acos', 1, 0, 0],
  ['atan', -Infinity, 0, -Math.PI / 2],
  ['sinh', -2000, 0, -Infinity],
  ['cosh', 720, 0, Infinity],
  ['tanh', -Infinity, 0, -1],
  ['exp', 710, 0, Infinity],
  ['exp', -800, 0, 0],
  ['exp', 0, 0, 1],
  ['log', 0, 0, NaN],
  ['log', -1, 0, NaN],
  ['log', 1, 0, 0],
  ['log10', 1000, 0, 3],
  ['atan2', 0, 0, NaN],
  ['atan2', -1, 0, Math.PI],
  ['power', 2, -140, 2 ** -140],
  ['power', 3, 7, 2187],
  ['power', 10, 400, Infinity],
  ['power', 0.5, Infinity, 0],
  ['power', 0, 2, 0],
  ['power', -2, 2, NaN],
];

describe.each([
  ['t805', 300],
  ['t414', 20],
] as const)('the elementary functions on a %s', (cpu, numRuns) => {
  let program;
  beforeAll(async () => {
    program = await compileFile(join(import.meta.dirname, 'maths.occ'), cpu);
  });

  describe.each([
    ['single', 0, 24, Math.fround, 'FloatLE'],
    ['double', NAMES.length, 53, Number, 'DoubleLE'],
  ] as const)('in %s length', (_length, firstFunction, precision, round, encoding) => {
    async function call(calls: [Name, number, number, ...unknown[]][]) {
      const input = Buffer.alloc(calls.length * 24);
      calls.forEach(([name, x, y], i) => {
        input.writeInt32LE(firstFunction + NAMES.indexOf(name), i * 24);
        input[`write${encoding}`](x, i * 24 + 8);
        input[`write${encoding}`](y, i * 24 + 16);
      });
      const { bytes } = await runToExit(program, { input });
      return calls.map((_, i) => bytes[`read${encoding}`](i * 8));
    }

    test('are close to the true values', async () => {
      const calls = NAMES.flatMap((name) =>
        fc
          .sample(fc.tuple(FUNCTIONS[name][1], between(-9, 9)), {
            seed: 7,
            numRuns,
            unbiased: true,
          })
          .map(([x, y]): [Name, number, number] => [name, round(x), round(y)]),
      );
      const results = await call(calls);
      const wrong = calls.filter(([name, x, y], i) => {
        const expected = FUNCTIONS[name][0](x, y);
        const ulp = 2 ** (Math.floor(Math.log2(Math.abs(expected))) + 1 - precision);
        return !(Math.abs(results[i] - expected) <= MOST_ULPS * ulp);
      });
      expect(wrong).toEqual([]);
    });

    test('give exact values, infinities and NaNs without halting', async () => {
      expect(await call(SPECIAL_CASES)).toEqual(SPECIAL_CASES.map((row) => round(row[3])));
    });
  });
});
