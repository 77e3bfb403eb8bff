import { expect, test } from 'vitest';
import { flowchartOf } from '../testing/flowchart.js';
import { explore } from './search.js';

const search = (source: string, bound = 100_000) => explore(flowchartOf(source), bound);
const traceOf = (source: string) => search(source).finding?.trace.map(({ text }) => text);

const college = (seats: number) => `VAL INT n IS 5 :
[n]CHAN OF BOOL door, left, right :
PAR
  PAR i = 0 FOR n
    PAR
      WHILE TRUE
        SEQ
          door[i] ! TRUE
          left[i] ! TRUE
          right[i] ! TRUE
          left[i] ! TRUE
          right[i] ! TRUE
          door[i] ! FALSE
      WHILE TRUE
        BOOL any :
        ALT
          left[i] ? any
            left[i] ? any
          right[(i + 1) \\ n] ? any
            right[(i + 1) \\ n] ? any
  [n]BOOL seated :
  INT free :
  SEQ
    free, seated := ${seats}, [FALSE, FALSE, FALSE, FALSE, FALSE]
    WHILE TRUE
      ALT i = 0 FOR n
        (seated[i] OR (free > 0)) & door[i] ? seated[i]
          free := (free + 1) - (2 * (INT seated[i]))
`;

test('five philosophers deadlock once each has a seat and a fork', () => {
  const each = [0, 1, 2, 3, 4].flatMap((i) => [`door[${i}] ! TRUE`, `left[${i}] ! TRUE`]);
  expect(traceOf(college(5))?.sort()).toEqual(each.sort());
});

test('with a doorkeeper they never do, though they eat for ever', () => {
  expect(search(college(4))).toMatchObject({
    finding: undefined,
    hitBound: false,
    assumption: undefined,
  });
  expect(search(college(4), 100)).toMatchObject({ finding: undefined, hitBound: true });
});

test('a trace is shortest in its communications, not in its choices', () => {
  const source = `CHAN c, never :
PAR
  ALT
    SKIP
      SEQ i = 0 FOR 5
        c ! i
    SKIP
      ALT
        SKIP
          c ! 9
  WHILE TRUE
    VAR x :
    c ? x
`;
  expect(traceOf(source)).toEqual(['ALT takes SKIP', 'ALT takes SKIP', 'c ! 9']);
});

test('a timeout may win, and so may the second guard of a PRI ALT', () => {
  const source = `CHAN c :
PAR
  c ! 1
  VAR x, t :
  SEQ
    TIME ? t
    PRI ALT
      c ? x
        SKIP
      TIME ? AFTER t PLUS 1000
        SKIP
`;
  expect(search(source).finding).toMatchObject({
    kind: 'deadlock',
    trace: [{ text: 'ALT takes TIME ? AFTER t PLUS 1000' }],
    waiting: [{ at: { line: 3 }, text: 'waits to output on c' }],
  });
});

test('a guard that becomes ready only after another ALT has chosen is tried', () => {
  const source = `CHAN a, b :
PAR
  VAR x :
  ALT
    a ? x
      b ? x
    b ? x
      SKIP
  a ! 1
  ALT
    SKIP
      b ! 2
`;
  expect(traceOf(source)).toEqual(['ALT takes SKIP', 'b ! 2']);
});

test('no guard after a SKIP in a PRI ALT is taken', () => {
  const source = 'CHAN c :\nPRI ALT\n  SKIP\n    SKIP\n  SKIP\n    c ! 1\n';
  expect(search(source)).toMatchObject({ finding: undefined, hitBound: false });
});

test('a clock that only sets timeouts adds no states, and one that steers is reported', () => {
  const ticker =
    'VAR t :\nSEQ\n  TIME ? t\n  WHILE TRUE\n    SEQ\n      t := t PLUS 9\n      TIME ? AFTER t\n';
  expect(search(ticker)).toMatchObject({ hitBound: false, assumption: undefined });
  expect(search(ticker.replace('TRUE', 't < 5')).assumption?.subject).toContain('t < 5');
});

test('an error is found with its trace', () => {
  const source = 'CHAN c :\nVAR x :\nPAR\n  c ! 0\n  SEQ\n    c ? x\n    x := 1 / x\n';
  expect(search(source).finding).toMatchObject({
    kind: 'error',
    trace: [{ text: 'c ! 0' }],
    error: { at: { line: 7 }, text: 'this divides by zero' },
  });
});

test('a FUNCTION that never ends hits the bound', () => {
  const source =
    'VAR x :\nx := (VALOF\n        WHILE TRUE\n          SKIP\n        RESULT 1\n     )\n';
  expect(search(source, 10).hitBound).toBe(true);
});

test('the host answers output, and a wait inside a library is shown at its call', () => {
  const source = `#INCLUDE "hostio.inc"
#USE "hostio.lib"
PROC main (CHAN OF SP fs, ts)
  CHAN OF SP from.nobody, to.nobody :
  SEQ
    so.write.string.nl (fs, ts, "hello")
    so.write.nl (from.nobody, to.nobody)
:
`;
  const { finding, assumption } = search(source);
  expect(assumption).toBeUndefined();
  expect(finding).toMatchObject({
    waiting: [{ at: { line: 7 }, text: 'waits to output on to.nobody' }],
  });
});
