import { describe, expect, it } from 'vitest';
import { errorsOf, inMain, occam, outputOf } from '../testing/run.js';

const say = (text: string) => `VAL s IS ${text} :\nSEQ i = 0 FOR SIZE s\n  screen ! s[i]\n`;

describe('strings', () => {
  it.each([
    ['"a*n*T*s*"***#41*\'"', 'a\n\t "*A\''],
    ['"*labc"', '\x03abc'],
    ['"one *\n      *two"', 'one two'],
    ['"a -- b"', 'a -- b'],
    ['"é"', '\xc3\xa9'],
  ])('%s', async (text, bytes) => {
    expect(await outputOf(inMain(say(text)))).toBe(bytes);
  });
});

describe('layout', () => {
  it('counts a tab up to the next eighth column', async () => {
    const source = 'PROC p (CHAN OF BYTE s)\n  SEQ\n    SEQ\n      SEQ\n\ts ! 65\n    \ts ! 66\n:';
    expect(await outputOf(source)).toBe('AB');
  });

  it('continues a line after an operator, a comma or IS, past comments and folds', async () => {
    const body = occam`
      VAL INT n IS
        [1, -- one
         --{{{ the rest
         2][1] +
        40 :
      --}}}
      show (n)`;
    expect(await outputOf(inMain(body))).toBe('42');
  });

  it('indents an included file as far as its directive', async () => {
    const files = {
      'MAIN.OCC': 'PROC p (CHAN OF BYTE s)\r\n  SEQ\r\n    #INCLUDE "body.inc"\r\n:\r\n\x1a',
      'BODY.INC': "s ! 'a'\nSEQ\n  s ! 'b'",
    };
    expect(await outputOf(files)).toBe('ab');
  });
});

describe('#IF', () => {
  const body = occam`
    #DEFINE SIDES 3
    #IF DEFINED (FAST) AND (LEVEL >= 2)
    show (1)
    #ELIF NOT (SIDES = 3)
    this is never read "
    #ELSE
    #IF TARGET.BITS.PER.WORD = 32
    show (3)
    #ENDIF
    #ENDIF`;

  it('chooses by what -D and #DEFINE set', async () => {
    expect(await outputOf(inMain(body), { defines: { FAST: '', LEVEL: '2' } })).toBe('1');
    expect(await outputOf(inMain(body), { defines: { LEVEL: '2' } })).toBe('3');
  });

  it('puts a defined value where ## names it', async () => {
    const source = inMain('show (##N + (SIZE ##WORD))');
    expect(await outputOf(source, { defines: { N: '40', WORD: 'ab' } })).toBe('42');
    expect(await errorsOf(source)).toEqual(["3:9: no #DEFINE has set 'N'"]);
  });

  it('does not need a value that DEFINED has ruled out', async () => {
    expect(await outputOf(inMain(body))).toBe('3');
  });
});

describe('errors', () => {
  it.each([
    ['show (1 $ 2)', "3:11: the character '$' has no meaning"],
    ['show (12ab)', "3:9: '12ab' is not a number"],
    ['VAL x IS 1E5 :\nSKIP', 'is not a number'],
    ['VAL s IS "abc :\nSKIP', 'the closing " is missing'],
    ['VAL s IS "a*qb" :\nSKIP', '3:14: this is not an escape'],
    ["screen ! 'ab'", 'must be one byte'],
    ['#IF TRUE\nSKIP', 'has no #ENDIF'],
    ['#ENDIF\nSKIP', 'has no #IF'],
    ['#IF UNSET = 1\n#ENDIF\nSKIP', "no #DEFINE has set 'UNSET'"],
    ['#MACRO x\nSKIP', 'no directive called #MACRO'],
    ['#ERROR "not ready"\nSKIP', 'not ready'],
    ['#INCLUDE "absent.inc"\nSKIP', 'cannot find the file "absent.inc"'],
    ['#USE "absent.c8h"\nSKIP', 'cannot find "absent.occ"'],
    ['#INCLUDE "main.occ"\nSKIP', 'includes itself'],
    ['SEQ\n  show (1 +\n2)', 'expected the rest of line 4'],
  ])('%j', async (body, message) => {
    expect(await errorsOf(inMain(body))).toEqual([expect.stringContaining(message)]);
  });
});
