import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { DyadicOperator } from '../operators.js';
import { isComparison, isShift } from '../operators.js';
import { inMain, outputOf, run } from '../testing/run.js';
import { applyDyadic, widthOf, wrap } from './arithmetic.js';
import { ieeeRemainder, ratioOfDecimal, ratioToBits, realToBits } from './reals.js';

describe('real literals', () => {
  it('round as the host does for REAL64', () => {
    const digits = fc.stringMatching(/^\d{1,20}$/);
    const property = fc.property(digits, digits, fc.integer({ min: -340, max: 280 }), (a, b, e) => {
      const text = `${a}.${b}E${e}`;
      expect(ratioToBits('REAL64', ratioOfDecimal(text))).toBe(realToBits('REAL64', Number(text)));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('round once for REAL32, where going through a double would round twice', () => {
    expect(ratioToBits('REAL32', ratioOfDecimal('1.00000005960464477539062500001'))).toBe(
      0x3f800001n,
    );
  });
});

it('takes the IEEE remainder', () => {
  const pairs = [
    [5, 2],
    [7, 2],
    [-7, 2],
    [5.5, -2],
    [1, 3],
  ];
  expect(pairs.map(([a, b]) => ieeeRemainder(a, b))).toEqual([1, -1, 1, -0.5, 1]);
});

const OPERATORS = '+ - * / \\ PLUS MINUS TIMES /\\ \\/ >< << >> = <> < >= AFTER'.split(' ');

describe.each(['BYTE', 'INT16', 'INT', 'INT64'] as const)('%s at run time', (type) => {
  const width = widthOf(type);
  const top = 1n << BigInt(width - 1);
  const values = [0n, 1n, 3n, -1n, top, top - 1n, top / 3n].map((value) => wrap(type, value));
  const literal = (value: bigint) => `#${BigInt.asUintN(width, value).toString(16)}(${type})`;
  const cases = (OPERATORS as DyadicOperator[]).flatMap((operator) =>
    values.flatMap((a) =>
      (isShift(operator) ? [0n, 1n, BigInt(width)] : values).map((b) => {
        const right = isShift(operator) ? `n := ${b}` : `b := ${literal(b)}`;
        const expression = `a ${operator} ${isShift(operator) ? 'n' : 'b'}`;
        const setUp = `  a := ${literal(a)}\n  ${right}\n`;
        return { operator, setUp, expression, folded: applyDyadic(operator, type, a, b) };
      }),
    ),
  );
  const program = (steps: string) => inMain(`${type} a, b :\nINT n :\nSEQ\n${steps}  show (1)`);

  it('agrees with constant folding', async () => {
    const steps = cases.flatMap(({ operator, setUp, expression, folded }) => {
      if (typeof folded === 'string') return [];
      const expected = isComparison(operator) ? `(BOOL ${folded})` : literal(folded);
      return `${setUp}  ASSERT ((${expression}) = ${expected})\n`;
    });
    expect(await outputOf(program(steps.join('')))).toBe('1');
  });

  it('halts where constant folding finds an error', async () => {
    const faults = cases.filter(({ folded }) => typeof folded === 'string');
    const lastOfEach = new Map(faults.map((fault) => [fault.operator, fault]));
    for (const { setUp, expression } of lastOfEach.values()) {
      const { report } = await run(program(`${setUp}  a := ${expression}\n  show (INT (a = b))\n`));
      expect(report.outcome, setUp + expression).toBe('halted');
    }
  });
});
