import { expect, test } from 'vitest';
import { explore } from '#semantics';
import { Choices } from '../../bench/semantics/choices.js';
import { generateProgram } from '../../bench/semantics/generate.js';
import {
  NORMAL_SLICE,
  SHORT_SLICE,
  isFailure,
  shrinkFailure,
  verdictsOf,
} from '../../bench/semantics/trial.js';
import { flowchartOf } from '../../libs/semantics/src/testing/flowchart.js';

const PROGRAMS = 200;
/** After those that the benchmark runs by default. */
const FIRST_SEED = 100_000;

test(`${PROGRAMS} generated programs agree with the ground model`, async () => {
  const trial = { timeSlices: [NORMAL_SLICE, SHORT_SLICE] };
  const endings = new Set();
  let all = '';
  for (let seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
    const choices = Choices.seeded(seed);
    const source = generateProgram(choices);
    const verdicts = await verdictsOf(source, trial);
    if (verdicts.some(isFailure))
      expect.fail(`seed ${seed}:\n${await shrinkFailure(choices, trial)}`);
    for (const { ending } of verdicts) endings.add(ending.kind);
    if (verdicts.some(({ ending }) => ending.kind === 'deadlock')) {
      const { finding, assumption } = explore(flowchartOf(source), 100_000);
      if (!assumption)
        expect(finding?.kind, `a search misses what seed ${seed} does`).toBe('deadlock');
    }
    all += source;
  }
  expect(endings).toEqual(new Set(['exit', 'deadlock', 'error']));
  for (const construct of [
    'PLACED PAR',
    'PRI PAR',
    'PRI ALT',
    '& SKIP',
    'AFTER',
    'WHILE',
    'ALT i',
  ]) {
    expect(all).toContain(construct);
  }
});
