import { describe, expect, it } from 'vitest';
import { errorsOf, inMain, occam, outputOf } from '../testing/run.js';

const PRELUDE = occam`
  PROTOCOL PAIR IS INT; BYTE :
  PROTOCOL MESSAGE
    CASE
      number; INT
      text; INT::[]BYTE
      end
  :
  DATA TYPE LENGTH IS INT :
  DATA TYPE POINT
    RECORD
      INT x, y :
  :
  INT, INT FUNCTION two () IS 1, 2 :
  PROC change (INT n)
    n := 0
  :
  INT i :
  BYTE b :
  BOOL t :
  REAL32 r :
  INT16 h :
  LENGTH l :
  POINT p :
  [4]INT a :
  CHAN OF INT c :
  CHAN OF PAIR pair :
  CHAN OF MESSAGE message :
  TIMER clock :
`;

describe('a program is refused', () => {
  it.each([
    ['i := nobody', "'nobody' is not declared"],
    ['SEQ\n  INT z :\n  SKIP\n  z := 1', "'z' is not declared"],
    ['PROC again ()\n  again ()\n:\nSKIP', 'no recursion'],
    ['so.write.nl (i, i)', '#USE "hostio.lib"'],
    ['i := b', 'must be INT, but this is BYTE'],
    ['i := l', 'must be INT, but this is LENGTH'],
    ['i := i + h', 'INT and INT16'],
    ['r := 1', 'must be REAL32, but this is INT'],
    ['i := 1.0', 'a real literal cannot be INT'],
    ['VAL z IS 1.0 :\nSKIP', 'nothing here tells the type'],
    ['b := 256', '256 does not fit in BYTE'],
    ['h := #10000', 'does not fit in INT16'],
    ['r := 1.0E+39', 'does not fit in REAL32'],
    ['i := (MOSTPOS INT) + 1', 'does not fit in INT'],
    ['i := 1 / 0', 'divides by zero'],
    ['i := i << 33', 'by 0 to 32 places'],
    ['t := t < t', 'applies to numbers'],
    ['t := a = a', 'applies to scalars'],
    ['r := r PLUS r', 'applies to integers'],
    ['t := i AND t', 'applies to BOOL values'],
    ['i := INT r', 'needs ROUND or TRUNC'],
    ['i := INT ROUND h', 'takes no ROUND'],
    ['t := BOOL 2', 'does not fit in BOOL'],
    ['a[4] := 0', 'the subscript 4 is out of range'],
    ['a[b] := 0', 'a subscript must be INT'],
    ['i[0] := 0', 'only an array can be subscripted'],
    ['[a FROM 2 FOR 3] := [1, 2, 3]', 'runs past the end'],
    ['a := [1, 2, 3]', 'must be [4]INT, but this is [3]INT'],
    ['VAL z IS [i, b] :\nSKIP', 'each item of this table must be INT'],
    ['p[z] := 0', "POINT has no field 'z'"],
    ['p := [1]', 'POINT has 2 fields, not 1'],
    ['[i]INT z :\nSKIP', 'must be a constant'],
    ['[]INT z :\nSKIP', 'needs a size'],
    ['[-1]INT z :\nSKIP', 'cannot have -1 elements'],
    ['[100000][100000]INT z :\nSKIP', 'the limit is'],
    ['VAL z IS i :\nz := 1', "'z' is a VAL"],
    ['SEQ z = 0 FOR 2\n  z := 1', 'the index of a replicator'],
    ['SEQ z = 0 FOR -1\n  SKIP', 'cannot be -1'],
    ['z IS i + 1 :\nSKIP', 'only a variable can be abbreviated'],
    ['INT16 z RETYPES i :\nSKIP', 'needs 2 bytes, but INT has 4'],
    ['[2][2]BYTE z RESHAPES a :\nSKIP', 'cannot be reshaped'],
    ['i, b := 1', 'expected 2 values'],
    ['i := two ()', 'expected 1 value, but this gives 2'],
    ['i := two () + 1', 'expected one value'],
    ['two ()', 'is a FUNCTION, not a PROC'],
    ['i := change (i)', 'is a PROC, not a FUNCTION'],
    ['change (1)', 'only a variable can be passed'],
    ['change (i, i)', 'takes 1 parameter, not 2'],
    ['INT FUNCTION f (INT n) IS n :\nSKIP', 'must be VAL'],
    ['BOOL FUNCTION f () IS 1 :\nSKIP', 'the result must be BOOL'],
    ['c := c', 'cannot be assigned to'],
    ['c ! b', 'must be INT, but this is BYTE'],
    ['c ? 1', 'only a variable'],
    ['i ! 1', 'output needs a channel'],
    ['clock ! 1', 'output needs a channel'],
    ['clock ? b', 'a time must be INT'],
    ['c ? AFTER 1', 'needs a TIMER'],
    ['pair ! 1', 'has 2 items (INT; BYTE), but this output has 1'],
    ['message ! 1', 'expected a tag of MESSAGE'],
    ['message ! other', 'number, text, end'],
    ['message ! text; "abc"', 'count::array'],
    ['message ! text; 4::"abc"', 'the count 4 is out of range'],
    ['message ? i', "'? CASE'"],
    ['c ? CASE end', 'needs a variant protocol'],
    ['message ? CASE\n  end\n    SKIP\n  end\n    SKIP', 'has a variant already'],
    ['PROC q (CHAN OF PAIR z)\n  SKIP\n:\nq (c)', 'must be CHAN OF PAIR'],
    ['PROC q (CHAN INT z?)\n  z ! 1\n:\nSKIP', 'is marked for input'],
    ['WHILE i\n  SKIP', 'a condition must be BOOL'],
    ['CASE i\n  1, 1\n    SKIP', 'an option for 1 already'],
    ['CASE i\n  i\n    SKIP', 'must be a constant'],
    ['CASE r\n  ELSE\n    SKIP', 'CASE selects on'],
    ['PAR z = 0 FOR i\n  SKIP', 'must be a constant'],
    ['ASSERT ((SIZE a) = 5)', 'always FALSE'],
    ['ASM\n  FROB', 'not an instruction'],
    ['ASM\n  J :nowhere', 'is not defined'],
    ['ASM\n  LDL .STATIC', '.STATIC is not supported'],
    ['PORT OF INT z :\nz ! 1', 'needs a PLACE'],
    ['SEQ\n  PLACE i AT 100 :\n  SKIP', 'must follow its declaration'],
    ['SEQ\n  PROCESSOR 0 T8\n    SKIP', 'outermost'],
    ['#PRAGMA EXTERNAL "PROC far () = 9"\nfar ()', 'no file that the program #USEs defines it'],
  ])('%j', async (body, message) => {
    const errors = await errorsOf(inMain(PRELUDE + body));
    expect(errors).toEqual([expect.stringContaining(message)]);
  });

  it('for each of its faults, but not for their consequences', async () => {
    const errors = await errorsOf(
      inMain('[n]INT a :\nSEQ\n  a[0] := 1\n  show (TRUE)\n  show (m)'),
    );
    expect(errors.map((error) => error.split(': ')[0])).toEqual(['3:4', '6:11', '7:11']);
  });

  it('if its last PROC cannot be a program', async () => {
    const [error] = await errorsOf('PROC main (INT x)\n  SKIP\n:\n');
    expect(error).toContain('(CHAN OF SP fs, ts)');
  });
});

describe('separate files', () => {
  const shared = 'PROTOCOL P IS INT; INT :\nVAL INT hidden IS 5 :\n';
  const library = '#INCLUDE "p.inc"\nPROC put (CHAN OF P c)\n  c ! hidden; 6\n:\n';
  const body = 'CHAN OF P c :\nINT x, y :\nSEQ\n  PAR\n    put (c)\n    c ? x; y\n  show (x * y)';

  it.each(['lib', 'lib.occ', 'LIB.T8H', 'lib.lku', 'lib.lib', 'c:\\work\\lib.c4h'])(
    '#USE "%s" finds the source, and shares a protocol with it',
    async (name) => {
      const main = inMain(`#INCLUDE "p.inc"\n#USE "${name}"\n${body}`) as object;
      expect(await outputOf({ ...main, 'p.inc': shared, 'lib.occ': library })).toBe('30');
    },
  );

  it('exports routines alone', async () => {
    const main = inMain('#USE "lib"\nshow (hidden)') as object;
    const errors = await errorsOf({ ...main, 'p.inc': shared, 'lib.occ': library });
    expect(errors).toEqual([expect.stringContaining("'hidden' is not declared")]);
  });

  it('lets a program have the name of a library that it uses', async () => {
    const program = occam`
      #USE "string.lib"
      PROC p (CHAN OF BYTE screen)
        screen ! '0' + (BYTE char.pos ('c', "abc"))
      :`;
    expect(await outputOf({ 'string.occ': program })).toBe('2');
  });
});
