import { describe, expect, it } from 'vitest';
import { MAX_NESTING } from '../limits.js';
import { errorsOf, inMain, occam, outputOf, run } from '../testing/run.js';

describe('syntax errors', () => {
  it.each([
    ['SEQ\n   SKIP', '4:6: expected the next process indented by 4 spaces, but this line has 5'],
    ['SEQ\n  SKIP\n    SKIP', '5:7: expected the next process indented by 4 spaces'],
    ['WHILE TRUE\nSKIP', '4:3: expected a process indented by 4 spaces, but this line has 2'],
    ['INT x :\n  x := 1', 'indented by 2 spaces, but this line has 4'],
    ['SKIP\nSKIP', '4:3: only one process may stand here: put several under a SEQ or a PAR'],
    ['SEQ\n  INT x :', 'expected a process'],
    ['INT x\nSKIP', "must end with ':'"],
    ['show (1 + 2 * 3)', '3:15: operators have no precedence'],
    ['show (-1 + 2)', 'no precedence'],
    ['show (1 + -2)', "starts with '-' must be in parentheses"],
    ['show (SIZE "ab" - 1)', 'no precedence'],
    ['INT x :\nx = 1', "expected ':='"],
    ['IF TRUE\n  SKIP', 'go on the lines below it'],
    ['ALT\n  screen ! 1\n    SKIP', 'an output cannot be a guard'],
    ['PROC p ()\n  SKIP\nSKIP', "expected ':' to end PROC p"],
    ['INT FUNCTION f ()\n  VALOF\n    SKIP\n:\nSKIP', 'expected RESULT'],
    ['INT SEQ :\nSKIP', "expected a name, found 'SEQ'"],
    ['MOBILE []INT a :\nSKIP', 'MOBILE belongs to occam-pi'],
    ['INITIAL INT x IS 1 :\nSKIP', 'INITIAL belongs to occam-pi'],
    ['SEQ i = 0 FOR 4 STEP 2\n  SKIP', 'STEP belongs to occam-pi'],
    ['PROC p (RESULT INT x)\n  SKIP\n:\nSKIP', 'occam-pi'],
    ['CHAN TYPE T\n  MOBILE RECORD\n    CHAN INT c? :\n:\nSKIP', 'occam-pi'],
    ['INT FUNCTION "+" (VAL BOOL a, b) IS 1 :\nSKIP', 'operators'],
  ])('%j', async (body, message) => {
    expect(await errorsOf(inMain(body))).toEqual([expect.stringContaining(message)]);
  });

  it('reports each bad line of a file', async () => {
    const errors = await errorsOf(
      inMain('SEQ\n  show (1\n  SKIP\n  show (2 3)\n  WHILE\n    SKIP'),
    );
    expect(errors.map((error) => parseInt(error))).toEqual([4, 6, 7]);
  });

  it.each(['', '-- nothing\n', 'VAL n IS 1 :\n'])('finds nothing to run in %j', async (source) => {
    expect(await errorsOf(source)).toEqual([expect.stringContaining('nothing to run')]);
  });
});

describe('limits', () => {
  const deep = (levels: number) =>
    Array.from({ length: levels }, (_, level) => `${'  '.repeat(level)}SEQ\n`).join('') +
    `${'  '.repeat(levels)}show (7)`;

  it('compiles what is nested just within the limit', async () => {
    expect(await outputOf(inMain(deep(MAX_NESTING - 10)))).toBe('7');
  });

  it.each([
    deep(1000),
    `show (${'('.repeat(20000)}1${')'.repeat(20000)})`,
    `${'[1]'.repeat(20000)}INT a :\nSKIP`,
    `WHILE ${'TRUE AND '.repeat(20000)}TRUE\n  SKIP`,
  ])('refuses deeper nesting (%#)', async (body) => {
    expect(await errorsOf(inMain(body))).toEqual([expect.stringContaining('levels deep')]);
  });
});

describe('other spellings', () => {
  it("accepts the paper's VAR, CHAN and TIME", async () => {
    const { report } = await run(occam`
      VAR x, t :
      CHAN c :
      SEQ
        TIME ? t
        PAR
          c ! 6
          ALT
            TRUE & c ? x
              SKIP
            TRUE & TIME ? AFTER t + 1000
              STOP
        ASSERT (x = 6)`);
    expect(report).toMatchObject({ outcome: 'exited', exitCode: 0 });
  });

  it('lets a program from before occam 2.1 use its new keywords as names', async () => {
    const body = 'VAL TYPE IS 2 :\n[3]INT DATA :\nSEQ\n  DATA[TYPE] := 5\n  show (DATA[2])';
    expect(await outputOf(inMain(body))).toBe('5');
  });

  it("accepts KRoC's CHAN without OF, and its direction marks", async () => {
    const source = occam`
      PROC put (CHAN BYTE out!)
        out ! 'k'
      :
      PROC main (CHAN BYTE keyboard?, screen!, error!)
        put (screen!)
      :`;
    expect(await outputOf(source)).toBe('k');
  });
});
