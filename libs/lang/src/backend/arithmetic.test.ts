import { describe, expect, it } from 'vitest';
import { bothResults } from './testing/compare.js';
import { OPERATIONS, operationProgram } from './testing/operations.js';
import { Random } from './testing/random.js';

const PAIRS = 60;

describe.each(['t414', 't805'] as const)('arithmetic on the %s', (cpu) => {
  it.each([false, true])('is exact on awkward operands (checked: %s)', async (checked) => {
    const random = new Random(1);
    for (const operation of OPERATIONS) {
      const { actual, expected } = (await bothResults(
        operationProgram(operation, checked, PAIRS, random),
        cpu,
      ))!;
      expect(actual, operation.name).toEqual(expected);
    }
  });
});
