import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseShape } from '#network';
import { packagePath } from '#support';
import { showVerdict } from '../../apps/cli/src/verify/show.js';
import { verdictsOf, type Trial } from '../../bench/semantics/trial.js';

const read = (...path: string[]) => readFileSync(packagePath(...path), 'utf8');

async function reportOf(source: string, trial?: Trial) {
  const [verdict] = await verdictsOf(source, trial);
  return showVerdict(verdict).text;
}

test.each<[string, Trial]>([
  ['test/semantics/programs/language.occ', {}],
  ['examples/philosophers.occ', { timeSlices: [5] }],
  ['examples/census.occ', { network: parseShape('mesh:2x3') }],
])('%s is allowed', async (path, trial) => {
  expect(await reportOf(read(path), trial)).toMatch(/^Verified: .* terminates\.\n/);
});

test('keys come from the run, and the screen is checked', async () => {
  const source = `PROC shout (CHAN OF BYTE keyboard, screen, error)
  BYTE key :
  SEQ
    key := 0
    WHILE key <> '*n'
      ALT
        keyboard ? key
          screen ! key /\\ #5F
:
`;
  expect(await reportOf(source, { input: 'abc\n' })).toContain('terminates.\nChecked 4 messages');
});

test('the two ends of a link may cut its bytes differently', async () => {
  const source = `CHAN OF ANY c :
PLACED PAR
  PROCESSOR 0 T805
    c ! "abcdefgh"
  PROCESSOR 1 T805
    INT a, b :
    c ? a; b
`;
  expect(await reportOf(source)).toContain('terminates.');
});

test.each([
  ['STOP', 'STOP'],
  ['x := a[x]', 'the subscript of a[x] is 2'],
  ['x := 1 / (x - 2)', 'this divides by zero'],
  ['x := INT (BYTE (x - 3))', '-1 does not fit in BYTE'],
  ['swap (a[x - 1], a[x / 2])', 'a[x - 1] and a[x / 2] overlap'],
  ['ASSERT (x = 1)', 'an ASSERT failed'],
])('%s is the same error in both', async (line, cause) => {
  const source = `PROC swap (INT p, q)\n  p, q := q, p\n:\n[2]INT a :\nINT x :\nSEQ\n  x := 2\n  ${line}\n`;
  expect(await reportOf(source)).toContain(`halts on an error:\n  main.occ:8: ${cause}\n`);
});

test('a deadlock is listed', async () => {
  expect(await reportOf('CHAN c, d :\nVAR x :\nPAR\n  c ! 1\n  d ? x\n')).toContain(
    'deadlock:\n  main.occ:4: waits to output on c\n  main.occ:5: waits to input from d\n',
  );
});

test('what the model does not cover is refused by name', async () => {
  await expect(reportOf('VAR x :\nASM\n  LDC 1\n  ST x\n')).rejects.toThrow(
    'main.occ:2: the ground model does not cover ASM',
  );
});

test('a branch on a variable with no value is no mismatch', async () => {
  const source = `PROC probe ([]INT words, CHAN OF INT c)
  SEQ i = 0 FOR SIZE words
    IF
      words[i] = 0
        SKIP
      TRUE
        c ! 1
:
CHAN c :
SEQ turn = 0 FOR 2
  [4]INT words :
  IF
    turn = 0
      words := [9, 9, 9, 9]
    TRUE
      probe (words, c)
`;
  await expect(reportOf(source)).rejects.toThrow(/main.occ:4: .* a value that is not defined/);
});
