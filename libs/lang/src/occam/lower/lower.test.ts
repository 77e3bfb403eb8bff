import { describe, expect, it } from 'vitest';
import { inMain, occam, outputOf, run } from '../testing/run.js';

const PROGRAMS: Record<string, [body: string, output: string]> = {
  'conversions round to even, or truncate': [
    occam`
      SEQ i = -5 FOR 3
        VAL REAL32 x IS (REAL32 ROUND i) / 2.0 :
        SEQ
          show (INT ROUND x)
          show (INT TRUNC (REAL64 x))`,
    '-2 -2 -2 -2 -2 -1',
  ],
  'AND and OR stop early': [
    occam`
      VAL []INT a IS [1, 2] :
      VAL INT i IS id (2) :
      show (INT (((i < 2) AND (a[i] = 0)) OR (i = 2) OR (a[i] = 0)))`,
    '1',
  ],
  'open arrays carry every length': [
    occam`
      PROC sum (VAL [][]INT16 grid)
        INT total :
        SEQ
          total := 100 * BYTESIN (grid)
          SEQ i = 0 FOR SIZE grid
            SEQ j = 0 FOR SIZE grid[0]
              total := total + (INT grid[i][j])
          show (total)
      :
      VAL [3][2]INT16 grid IS [[1, 2], [3, 4], [5, -6]] :
      SEQ
        sum (grid)
        sum ([grid FROM id (1)])
        sum ([grid FOR id (0)])`,
    '1209 806 0',
  ],
  'records nest, copy and come back from functions': [
    occam`
      DATA TYPE INNER
        PACKED RECORD
          BYTE b :
          INT16 h :
      :
      DATA TYPE OUTER
        RECORD
          BOOL flag :
          [2]INNER inner :
          REAL64 r :
      :
      OUTER FUNCTION swapped (VAL OUTER o) IS [NOT o[flag], [o[inner][1], o[inner][0]], o[r]] :
      OUTER o :
      SEQ
        o := [FALSE, [[1, -2], [3, -4]], 0.5]
        o := swapped (o)
        show (INT o[inner][0][h])
        show (INT swapped (o)[inner][0][b])
        show (BYTESIN (OUTER))
        show (OFFSETOF (OUTER, r))`,
    '-4 1 20 12',
  ],
  'a multiple assignment reads before it writes': [
    occam`
      INT, [2]INT FUNCTION split (VAL [3]INT a) IS a[0], [a FROM 1] :
      PROC swap ([]INT a, b)
        a, b := b, a
      :
      [3]INT a :
      [2]INT b :
      INT x, y :
      SEQ
        a := [1, 2, 3]
        x, b := split (a)
        y := 9
        x, y, b[0], b[1] := y, x, b[1], b[0]
        a := [a[2], a[0], a[1]]
        swap ([a FOR id (2)], b)
        show ((x * 10) + y)
        show ((b[0] * 10) + b[1])
        show ((a[0] * 10) + a[1])`,
    '91 31 32',
  ],
  'RETYPES and RESHAPES share memory': [
    occam`
      [6]INT a :
      SEQ
        [][3]INT rows RESHAPES a :
        rows := [[1, 2, 3], [4, 5, 6]]
        []BYTE bytes RETYPES a[id (4)] :
        bytes[1] := 1
        VAL [id (3)][]INT pairs RESHAPES a :
        show (pairs[2][0] + (SIZE pairs[0]))
        VAL REAL32 one RETYPES id (#3F800000) :
        show (INT ROUND one)`,
    '263 1',
  ],
  'a VALOF may stand in a loop condition': [
    occam`
      INT n :
      SEQ
        n := 1
        WHILE (INT square :
               VALOF
                 square := n * n
                 RESULT square < 50
              )
          n := n + 1
        show (n)`,
    '8',
  ],
  'nested and replicated IFs take the first choice': [
    occam`
      SEQ target = 5 FOR 3
        IF
          IF i = 2 FOR 3
            VAL INT limit IS i + 1 :
            IF j = 2 FOR limit - 2
              (i * j) = target
                show ((10 * i) + j)
          TRUE
            show (0)`,
    '0 32 0',
  ],
  'CASE takes lists, ELSE and wide values': [
    occam`
      SEQ i = 0 FOR 4
        CASE (INT64 i) << 32
          ELSE
            show (0)
          VAL INT64 big IS #100000000 :
          big, 3 * big
            show (1)`,
    '0 1 0 1',
  ],
  'routines reach outer variables from inside a PAR': [
    occam`
      [3]INT results :
      VAL INT base IS id (10) :
      SEQ
        PAR i = 0 FOR 3
          INT FUNCTION scaled (VAL INT n) IS (base * i) + n :
          INLINE PROC note (INT into)
            into := scaled (1)
          :
          note (results[i])
        show (results[0] + results[2])`,
    '22',
  ],
  'protocols carry counted arrays, even empty ones': [
    occam`
      PROTOCOL P
        CASE
          rows; BYTE::[][2]INT; REAL64
          end
      :
      CHAN OF P c :
      PAR
        SEQ
          c ! rows; 2::[[1, 2], [3, 4], [5, 6]]; 1.5
          c ! rows; 0::[[7, 8]]; 2.5
          c ! end
        [2][2]INT got :
        BYTE n :
        REAL64 r :
        SEQ i = 0 FOR 3
          c ? CASE
            rows; n::got; r
              show (((INT n) * 100) + ((got[1][1] * 10) + (INT TRUNC r)))
            end
              show (-1)`,
    '241 42 -1',
  ],
  'arrays of channels can be sliced and built': [
    occam`
      PROC send ([]CHAN OF INT out)
        SEQ i = 0 FOR SIZE out
          out[i] ! i
      :
      [2][2]CHAN OF INT c :
      CHAN OF INT d :
      PAR
        send ([c[1][1], d, c[0][0]])
        INT x :
        all IS [c FROM 0] :
        SEQ
          all[1][1] ? x
          d ? x
          c[0][0] ? x
          show (x)`,
    '2',
  ],
  'ALT weighs guards, specifications, timers and SKIP': [
    occam`
      [3]CHAN OF INT c :
      TIMER clock :
      INT now :
      PAR
        PAR i = 0 FOR 3
          c[i] ! 10 * i
        SEQ turn = 0 FOR 5
          SEQ
            clock ? now
            clock ? AFTER now PLUS 1
            PRI ALT
              ALT i = 0 FOR 3
                VAL INT which IS 2 - i :
                in IS c[which] :
                INT x :
                (turn > 0) & in ? x
                  show (x + which)
              (turn = 0) & SKIP
                show (-1)
              clock ? AFTER now PLUS 10
                show (-2)`,
    '-1 22 11 0 -2',
  ],
  'PRI PAR runs its first branch at once': [
    occam`
      #PRAGMA SHARED screen
      [3]INT priority :
      SEQ
        PRI PAR i = 0 FOR 3
          ASM
            LDPRI
            ST priority[i]
        show ((priority[0] * 100) + ((priority[1] * 10) + priority[2]))`,
    '11',
  ],
  'PLACE and PORT reach fixed memory': [
    occam`
      VAL INT word IS #40000 :
      [2]INT memory :
      PLACE memory AT word :
      PORT OF INT port :
      PLACE port AT word + id (1) :
      [2]CHAN OF INT c :
      PLACE c[1] AT word + 2 :
      INT x :
      SEQ
        port ! 5
        PAR
          c[1] ! memory[1]
          c[1] ? x
        memory[1] := x + 1
        port ? x
        show (x)`,
    '6',
  ],
  'ASM and GUY run': [
    occam`
      INT n, total :
      BYTE low :
      SEQ
        n, total := 4, 0
        ASM
          :again
          LDAB total, n
          ADD
          ST total
          LD n - 1
          ST n
          LD n = 0
          CJ :again
          LDC #1FF
          ST low
        GUY
          LDL total
          ADC 1
          STL n
        show (n + (INT low))`,
    '266',
  ],
  'the predefined routines compute': [
    occam`
      INT high, low :
      BOOL error :
      REAL32 up, down :
      [2][3]BYTE picture :
      SEQ
        high, low := LONGPROD (id (-1), 4, 5)
        show (high + low)
        show (ROTATERIGHT (id (3), 1) >> 28)
        show (BITCOUNT (id (#F0F), 1) + BITREVNBITS (id (6), 3))
        show (CRCWORD (id (1), 1, 7))
        show (INT ROUND DSQRT (DSCALEB (REAL64 ROUND id (9), 4)))
        error, up := IEEE32OP (1.0, 2, 3, 3.0)
        error, down := IEEE32OP (1.0, 3, 3, 3.0)
        show (INT (NEXTAFTER (down, 1.0) = up))
        picture := [[1, 1, 1], [1, 1, 1]]
        DRAW2D ([[7, 0], [0, 8]], 0, 0, picture, 1, 0, 2, 2)
        show (INT (picture[0][1] + (picture[0][2] + picture[1][2])))
        RESCHEDULE ()`,
    '5 8 12 6 12 1 16',
  ],
  'KERNEL.RUN calls code in an array': [
    occam`
      -- ldl 2; adc 1; ldl 1; stnl 0; ret
      VAL []BYTE code IS [#72, #81, #71, #E0, #22, #F0] :
      [16]INT workspace :
      [1]INT result :
      SEQ
        VAL []BYTE bytes RETYPES result :
        LOAD.BYTE.VECTOR (workspace[12], bytes)
        workspace[13] := 41
        KERNEL.RUN (code, 0, workspace, 3)
        show (result[0])`,
    '42',
  ],
};

describe.each(['t805', 't414'] as const)('on the %s', (cpu) => {
  it.each(Object.entries(PROGRAMS))('%s', async (_, [body, output]) => {
    expect(await outputOf(inMain(body), { cpu })).toBe(output);
  });
});

describe('a halt names its line and its cause', () => {
  const prelude = '[3]INT a :\nINT i :\nBYTE b :\nREAL32 r :\nCHAN OF INT::[]INT c :\n';
  const FIRST_LINE = 8;

  it.each([
    ['a[id (3)] := 0', 'the subscript of a['],
    ['i := a[id (-1)]', 'out of range'],
    ['z IS [a FROM id (2) FOR 2] :\nSKIP', 'the slice'],
    ['z IS [a FOR id (-1)] :\nSKIP', 'the slice'],
    ['a := [[1, 2, 3] FOR id (2)]', 'the sizes of two arrays differ'],
    ['i := id (MOSTPOS INT) + 1', 'overflow'],
    ['i := 1 / id (0)', 'zero'],
    ['b := BYTE id (256)', 'range|fit'],
    ['r := 1.0 / (REAL32 ROUND id (0))', 'float|real'],
    ['i := INT ROUND (1.0E+10(REAL32) * (REAL32 ROUND id (1)))', 'range|fit|float'],
    ['i := 1 << id (33)', 'a shift'],
    ['SEQ z = 0 FOR id (-1)\n  SKIP', 'negative'],
    ['STOP', 'STOP'],
    ['IF\n  id (0) = 1\n    SKIP', 'no condition of this IF'],
    ['CASE id (2)\n  1\n    SKIP', 'no option of this CASE'],
    ['ASSERT (id (0) = 1)', 'an ASSERT failed'],
    ['c ! id (4)::a', 'the count is out of range'],
    ['VAL INT z RETYPES [a FOR id (2)] :\nSKIP', 'the size'],
  ])('%j', async (body, cause) => {
    const { report } = await run(inMain(prelude + body));
    expect(report.outcome).toBe('halted');
    expect(report.halt?.position).toMatchObject({ file: 'main.occ', line: FIRST_LINE });
    expect(report.message).toMatch(new RegExp(cause.replace('[', '\\['), 'i'));
  });

  it('unless #OPTION "U" leaves the checks out', async () => {
    const body = '#OPTION "U"\nshow (id (MOSTPOS INT) + 2)';
    expect(await outputOf(inMain(body))).toBe('-2147483647');
  });
});
