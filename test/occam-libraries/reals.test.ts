import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { compileFile, runToExit } from '../testing/run-in-process.js';

let program;
beforeAll(async () => {
  program = await compileFile(join(import.meta.dirname, 'reals.occ'));
});

/** The text columns follow the formats in reals.occ. */
async function convert(texts: string[]) {
  const { output } = await runToExit(program, { input: texts.join('\n') });
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => {
      const [error, single, double, ...shown] = line.split('|');
      return {
        error: error === '1',
        single: Buffer.from(single.slice(1), 'hex').readFloatBE(),
        double: Buffer.from(double.slice(1), 'hex').readDoubleBE(),
        singleTexts: shown.filter((_, i) => i % 2 === 0),
        doubleTexts: shown.filter((_, i) => i % 2 === 1),
      };
    });
}

test('any number is read to the nearest real, and its free format reads back the same', async () => {
  const exponents = fc.oneof(
    fc.integer({ min: -48, max: 40 }),
    fc.integer({ min: -330, max: 310 }),
  );
  const numbers = fc
    .tuple(fc.constantFrom('', '-', '+'), fc.nat(999), fc.bigInt(0n, 10n ** 25n), exponents)
    .map(([sign, whole, fraction, e]) => `${sign}${whole}.${fraction}E${e < 0 ? '' : '+'}${e}`);
  const texts = fc.sample(numbers, { seed: 3, numRuns: 400, unbiased: true });
  const results = await convert(texts);
  const read = (text: string) => Number(text.replace('Inf', 'Infinity'));
  texts.forEach((text, i) => {
    const { error, single, double, singleTexts, doubleTexts } = results[i];
    expect([error, single, double]).toEqual([false, Math.fround(Number(text)), Number(text)]);
    expect([Math.fround(read(singleTexts[0])), read(doubleTexts[0])]).toEqual([single, double]);
    expect(Math.abs(read(doubleTexts[2]))).toBe(Number(Math.abs(double).toExponential(5)));
  });
});

test('a tie goes to even, and any later digit breaks it', async () => {
  const zeros = '0'.repeat(400);
  const results = await convert([
    '9007199254740993.0',
    `9007199254740993.${zeros}1`,
    '9007199254740995.0',
    '16777217.0',
    `16777217.${zeros}1`,
    '2.4703282292062327E-324',
    '2.4703282292062328E-324',
    '1.7976931348623158E+308',
    '1.7976931348623159E+308',
    '1.0E+99999999999',
  ]);
  expect(results.slice(3, 5).map(({ single }) => single)).toEqual([2 ** 24, 2 ** 24 + 2]);
  expect([...results.slice(0, 3), ...results.slice(5)].map(({ double }) => double)).toEqual([
    ...[2 ** 53, 2 ** 53 + 2, 2 ** 53 + 4],
    ...[0, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, Infinity],
  ]);
});

test('each format has its layout', async () => {
  const results = await convert([
    '0.0',
    '2.5',
    '-0.25',
    '9.96',
    '1234.5',
    '1.0E-5',
    '1.0E+50',
    'x',
  ]);
  expect(results.map(({ singleTexts }) => singleTexts.join('|'))).toEqual([
    '0.0|  0E+00| 0.00000E+00| 0.0|   0.0000|            0.00',
    '2.5|  2E+00| 2.50000E+00| 2.5|   2.5000|            2.50',
    '-0.25|- 2E-01|-2.50000E-01|-0.2|  -0.2500|           -0.25',
    '9.96000004|  1E+01| 9.96000E+00| Ov |   9.9600|            9.96',
    '1234.5|  1E+03| 1.23450E+03| Ov | 1.23E+03|         1234.50',
    '9.99999975E-06|  1E-05| 1.00000E-05| 0.0|   0.0000|            0.00',
    'Inf| Inf   | Inf        | Inf| Inf     | Inf            ',
    'NaN| NaN   | NaN        | NaN| NaN     | NaN            ',
  ]);
  expect(results[6].doubleTexts[5]).toBe(' 1.00000000E+050');
});

test("only occam's syntax is accepted, and text after a number leaves its value", async () => {
  const results = await convert(['1', '1.', '.5', ' 1.5', '1.5E3', '1.5E+', '1.5x']);
  expect(results.every(({ error }) => error)).toBe(true);
  expect(results.map(({ double }) => double)).toEqual([NaN, NaN, NaN, NaN, NaN, NaN, 1.5]);
});
