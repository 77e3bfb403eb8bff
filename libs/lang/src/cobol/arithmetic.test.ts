// Random statements, checked against exact arithmetic on big integers.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf, program } from './testing/run.js';

const USAGES = ['display', 'comp', 'comp-3', 'sign leading separate'];

const shape = fc
  .record({
    digits: fc.integer({ min: 1, max: 18 }),
    scale: fc.nat(8),
    usage: fc.constantFrom(...USAGES),
  })
  .map((each) => ({ ...each, scale: Math.min(each.scale, each.digits - 1) }));
const item = fc
  .tuple(shape, fc.bigInt({ min: -(10n ** 18n), max: 10n ** 18n }))
  .map(([each, value]) => ({ ...each, value: value % 10n ** BigInt(each.digits) }));
const sum = fc.record({
  a: item,
  b: item,
  c: shape,
  operator: fc.constantFrom('+', '-', '*', '/'),
  rounded: fc.boolean(),
});

type Shape = { digits: number; scale: number; usage: string };
type Sum = typeof sum extends fc.Arbitrary<infer T> ? T : never;

const ten = (power: number) => 10n ** BigInt(power);
const size = (value: bigint) => (value < 0n ? -value : value);
const picture = ({ digits, scale, usage }: Shape) =>
  `pic s9(${digits - scale})${scale ? `v9(${scale})` : ''} ${usage}`;

function shown(value: bigint, { digits, scale }: Shape) {
  const text = `${size(value)}`.padStart(digits, '0');
  return (
    (value < 0n ? '-' : '+') +
    text.slice(0, digits - scale) +
    (scale ? `.${text.slice(-scale)}` : '')
  );
}

function exactly({ a, b, c, operator, rounded }: Sum) {
  const [x, y] = [a.value * ten(b.scale), b.value * ten(a.scale)];
  const unit = ten(a.scale + b.scale);
  const [top, bottom] = {
    '+': [x + y, unit],
    '-': [x - y, unit],
    '*': [a.value * b.value, unit],
    '/': [x, y],
  }[operator];
  if (bottom === 0n) return 'error';
  const tenths = (top * ten(c.scale + 1)) / bottom;
  const result = (tenths + (!rounded ? 0n : tenths < 0n ? -5n : 5n)) / 10n;
  return size(result) < ten(c.digits) ? shown(result, c) : 'error';
}

test('every pair of pictures and usages gives the exact result, or a size error', async () => {
  const sums = fc.sample(sum, { seed: 1985, numRuns: 400 });
  const data = sums.flatMap(({ a, b, c }, n) => [
    `01 a${n} ${picture(a)} value ${shown(a.value, a)}.`,
    `01 b${n} ${picture(b)} value ${shown(b.value, b)}.`,
    `01 c${n} ${picture(c)}.`,
  ]);
  const statements = sums.map(
    ({ operator, rounded }, n) =>
      `compute c${n} ${rounded ? 'rounded' : ''} = a${n} ${operator} b${n} size error display "error" not size error display c${n}.`,
  );
  const output = await outputOf(program(data.join('\n'), statements.join('\n')));
  expect(output.trimEnd().split('\n')).toEqual(sums.map(exactly));
});
