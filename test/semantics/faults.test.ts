import { expect, test } from 'vitest';
import { showVerdict } from '../../apps/cli/src/verify/show.js';
import { Choices } from '../../bench/semantics/choices.js';
import { generateProgram } from '../../bench/semantics/generate.js';
import { isFailure, shrinkFailure, verdictsOf } from '../../bench/semantics/trial.js';
import { planting } from './planting.js';

const PROGRAM = `CHAN c, d :
PAR
  VAR x, r :
  SEQ
    c ! 7
    d ? x
    c ! x + 1
    d ? r
  VAR kept, y :
  SEQ
    c ? kept
    d ! 40
    ALT
      c ? y
        d ! y + kept
`;

async function reportOf(source: string, change: Parameters<typeof planting>[0]) {
  const [verdict] = await verdictsOf(source, { plant: planting(change) });
  const { text, exitCode } = showVerdict(verdict);
  expect(exitCode, text).toBe(1);
  return text;
}

test('the program is allowed as it is compiled', async () => {
  const [{ ending, messages }] = await verdictsOf(PROGRAM, { plant: planting(() => undefined) });
  expect([ending.kind, messages]).toEqual(['exit', 4]);
});

// ALT writes word 0. The paper moves the workspace pointer to free that word, and our compiler
// keeps variables out of it. Without the adjustment, a variable is there.
test('a missing workspace adjustment in ALT is caught', async () => {
  const text = await reportOf(PROGRAM, ({ text, line }, _, all) => {
    const slot = all.find((own) => own.line === 11)!.text.split(' ')[1];
    if (line === 11 && text === `ldlp ${slot}`) return 'ldlp 0';
    return line === 15 && text === `ldl ${slot}` && 'ldl 0';
  });
  expect(text).toMatch(/main.occ:15: the compiled program outputs (?!48\n)/);
  expect(text).toContain('main.occ:15: the ground model outputs 48 on d');
});

test.each([
  [1, 'as the last', 'has 1 branch of this PAR left'],
  [3, 'and leaves others running', 'has 0 branches of this PAR left'],
])('a PAR count of %d instead of 2 is caught', async (count, compiled, model) => {
  const text = await reportOf(
    PROGRAM,
    (own) => own.line === 2 && own.text === 'ldc 2' && `ldc ${count}`,
  );
  expect(text).toContain(compiled);
  expect(text).toContain(`main.occ:2: the ground model ${model}`);
});

test.each([1, 2, 3, 4])(
  'a workspace %d words above that of the father is caught',
  async (words) => {
    const text = await reportOf(
      PROGRAM,
      (_, place, all) => all[place + 1]?.text === 'startp' && `ldlp ${words}`,
    );
    expect(text).toMatch(/^Mismatch at event \d+/);
  },
);

test('a wrong value is shown at its line', async () => {
  expect(await reportOf(PROGRAM, ({ text }) => text === 'adc 1' && 'adc 2')).toMatch(
    /event 10, on node 0:\n {2}main.occ:7: the compiled program outputs 42\n {2}main.occ:7: the ground model outputs 41 on c/,
  );
});

test('an overflow that goes unchecked is caught', async () => {
  const source = 'CHAN c :\nVAR x, y :\nPAR\n  c ! MOSTPOS INT\n  SEQ\n    c ? x\n    y := x + x\n';
  const text = await reportOf(source, (own) => own.text === 'add' && 'bsub');
  expect(text).toContain('main.occ:7: the ground model halts: the result does not fit in INT');
});

test('a delay that is left out is caught', async () => {
  const source = 'VAR t :\nSEQ\n  TIME ? t\n  TIME ? AFTER t PLUS 5\n';
  const text = await reportOf(source, (own) => own.text === 'tin' && 'not');
  expect(text).toMatch(/main.occ:4: the ground model waits until after \d+/);
});

test('a failure among the generated programs shrinks to a small one', async () => {
  const trial = { plant: planting(({ text }) => text === 'xor' && 'or') };
  for (let seed = 1; seed < 200; seed++) {
    const choices = Choices.seeded(seed);
    const source = generateProgram(choices);
    if (source.split('\n').length < 50 || !(await verdictsOf(source, trial)).some(isFailure))
      continue;
    const small = await shrinkFailure(choices, trial);
    expect(small).toContain('><');
    expect(small.split('\n').length, small).toBeLessThan(30);
    return;
  }
  expect.unreachable('no program showed the fault');
});
