import { describe, expect, it } from 'vitest';
import { errorsOf, inMain, run } from '../testing/run.js';

const PRELUDE = `PROC both (INT m, n)
  m, n := n, m
:
PROC put (CHAN OF INT out)
  out ! 1
:
INT x, y, i, j :
[8]INT a :
[4][4]INT grid :
CHAN OF INT c, d :
[5]CHAN OF INT pipe :
`;

const program = (body: string) => inMain(PRELUDE + body);

const BREACHES = [
  ['PAR\n  x := 1\n  x := 2', "'x' is assigned to in parallel, here and at line 15"],
  ['PAR\n  x := 1\n  y := x', "'x' is read and assigned to in parallel"],
  ['PAR\n  c ? x\n  y := x', "'x' is read and assigned to"],
  ['PAR k = 0 FOR 2\n  x := k', 'by each branch'],
  ['PAR k = 0 FOR 4\n  a[k] := a[k + 1]', "'a' is read and assigned to"],
  ['PAR k = 0 FOR 4\n  a[k / 2] := 0', "'a' is assigned to"],
  ['PAR\n  a[i] := 1\n  a[j] := 1', 'counts as the whole array'],
  ['PAR\n  [a FOR 3] := [1, 2, 3]\n  a[2] := 1', "'a' is assigned to"],
  ['PAR\n  c ! 1\n  put (c)', "'c' is used for output in parallel"],
  ['PAR\n  c ? x\n  ALT\n    c ? y\n      SKIP', "'c' is used for input in parallel"],
  ['PAR\n  show (1)\n  show (2)', "'screen' is used for output"],
  ['PAR k = 0 FOR 4\n  e IS pipe[k \\ 3] :\n  e ! 1', "'pipe' is used for output"],
  ['PAR\n  cs IS [c, d] :\n  cs[1] ! 1\n  d ! 1', "'d' is used for output"],
  ['PROC q ()\n  x := 1\n:\nPAR\n  q ()\n  y := x', "'x' is read and assigned to"],
  ['PROC q (CHAN OF INT e)\n  SEQ\n    e ! 1\n    e ? x\n:\nSKIP', 'both input and output'],
  ['z IS x :\nx := z', "since 'z' abbreviates 'x'"],
  ['z IS a[i] :\ni := 1', "the abbreviation 'z' depends on 'i'"],
  ['z IS a[i] :\na[j] := z', "since 'z' abbreviates 'a[i]'"],
  ['VAL z IS x + 1 :\nx := z', "the abbreviation 'z' depends on 'x'"],
  ['[]BYTE z RETYPES x :\ny := x', "since 'z' abbreviates 'x'"],
  ['[a FROM 1 FOR 2] := [a FOR 2]', 'overlaps'],
  ['both (x, x)', 'no other may use it'],
  ['both (a[i], i)', 'no other may use it'],
  ['PROC q (INT n)\n  n := x\n:\nq (x)', 'as a free variable'],
  ['x, x := 1, 2', 'one target of this assignment'],
  ['i, a[i] := 1, 2', 'one target of this assignment'],
  ['INT FUNCTION f ()\n  VALOF\n    x := 1\n    RESULT 1\n:\nSKIP', "cannot change 'x'"],
  ['x := (VALOF\n        c ! 1\n        RESULT 1\n     )', 'cannot communicate'],
  ['INT FUNCTION f ()\n  VALOF\n    put (c)\n    RESULT 1\n:\nSKIP', "cannot call 'put'"],
];

describe('the alias and usage rules', () => {
  it.each(BREACHES)('refuse %j', async (body, message) => {
    const errors = await errorsOf(program(body));
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0]).toContain('--no-usage-checks');
  });

  it.each([
    'PAR\n  x := i\n  y := i',
    'PAR\n  c ! 1\n  c ? x',
    'PAR k = 0 FOR 4\n  SEQ\n    pipe[k] ? a[2 * k]\n    pipe[k + 1] ! a[(2 * k) + 1]',
    'PAR k = 0 FOR 4\n  VAL INT next IS (k + 1) \\ 4 :\n  put (pipe[next])',
    'PAR k = 0 FOR 4\n  PAR n = 0 FOR 4\n    grid[n][k] := 0',
    'PAR k = 0 FOR 4\n  grid[k][i] := 0',
    'PAR k = 0 FOR 4\n  INT own :\n  own := k',
    'PAR k = 0 FOR 4\n  IF\n    k = 2\n      x := 1\n    TRUE\n      SKIP',
    'PAR\n  SEQ k = 0 FOR 4\n    a[k] := 0\n  a[4] := 0',
    'SEQ k = 0 FOR 7\n  PAR\n    a[k] := 0\n    a[k + 1] := 1',
    'DATA TYPE R\n  RECORD\n    INT m, n :\n:\nR r :\nPAR\n  r[m] := 1\n  r[n] := 2',
    '#PRAGMA SHARED x\nPAR\n  x := 1\n  x := 2',
    '#PRAGMA PERMITALIASES x\nz IS x :\nx := z',
    'z IS a[0] :\na[1] := z',
    'VAL z IS x :\ny := x + z',
    'both (a[i], a[i + 1])',
    'SEQ\n  z IS x :\n  z := 1\n  x := 2',
  ])('allow %j', async (body) => {
    expect(await errorsOf(program(body))).toEqual([]);
  });

  it('can be switched off', async () => {
    const source = program('z IS x :\nPAR\n  x := 1\n  z := 2');
    expect(await errorsOf(source, { usageChecks: false })).toEqual([]);
    expect(await errorsOf(source, { defines: { 'OCCAM.OPTIONS': 'a' } })).toEqual([]);
  });

  it.each([
    'both (a[i], a[j])',
    'a[i], a[j] := 1, 2',
    '[a FROM i FOR 2] := [a FROM j + 1 FOR 2]',
    'z IS [a FROM i FOR 1] :\nw IS [a FROM j - 1 FOR 2] :\nz[0] := w[0]',
  ])('leave %j to a check at run time', async (use) => {
    const indented = use.replaceAll('\n', '\n  ');
    const withIndices = (j: number) => run(program(`SEQ\n  i, j := 2, ${j}\n  ${indented}`));
    expect((await withIndices(5)).report.outcome).toBe('exited');
    expect((await withIndices(2)).report.message).toContain('overlap');
  });
});
