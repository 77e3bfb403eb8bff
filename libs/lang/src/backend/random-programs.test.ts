import { CPU_MODELS } from '#isa';
import { describe, expect, it } from 'vitest';
import { bothResults } from './testing/compare.js';
import { randomProgram } from './testing/generate.js';

const PROGRAMS = 60;

describe('random IR programs', () => {
  it.each(CPU_MODELS)('do on the %s what the evaluator does', async (cpu) => {
    let compared = 0;
    for (let number = 0; number < PROGRAMS; number++) {
      const seed = CPU_MODELS.indexOf(cpu) * PROGRAMS + number;
      const results = await bothResults(randomProgram(seed), cpu);
      expect(results?.actual, `seed ${seed}`).toEqual(results?.expected);
      if (results) compared++;
    }
    expect(compared).toBeGreaterThan(PROGRAMS * 0.9);
  });
});
