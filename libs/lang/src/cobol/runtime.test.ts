import { describe, expect, test } from 'vitest';
import { MemoryFileSystem } from '#host';
import { parseShape } from '#network';
import { outputOf, program, programWithFiles, run } from './testing/run.js';

describe('a fault at run time', () => {
  const DATA =
    '01 i pic 9 value 4. 01 g. 05 t pic x occurs 1 to 3 depending i. 01 x pic xxx. 01 b pic x based.';

  test.each([
    ['display t (i).', 'subscript out of range: T has 3 elements'],
    ['display x (2:i).', 'reference modification out of range: X has 3 characters'],
    ['display g.', 'I, the DEPENDING ON item of T, is out of range'],
    ['display b.', 'B has no memory'],
  ])('%s halts at its line, and what was written is kept', async (statement, message) => {
    const procedure = `open output f write r from "kept".\n${statement}`;
    const { report, disk } = await run(
      programWithFiles('select f assign "f".', 'fd f. 01 r pic x(4).', DATA, procedure),
    );
    expect(report.exitCode).toBe(70);
    expect(report.halt?.position).toMatchObject({ file: 'main.cob', line: 5 });
    expect(report.message).toContain(message);
    expect(Buffer.from(disk.written().get('f')!).toString()).toBe('kept');
  });

  test('a file error with no handler ends the run with its status', async () => {
    const { report, stderr } = await run(
      programWithFiles('select f assign "gone".', 'fd f. 01 r pic x.', '', 'open input f.'),
    );
    expect(report.exitCode).toBe(1);
    expect(stderr).toContain('main.cob:4:1: file F (gone): status 35');
  });
});

test('ACCEPT reads lines, arguments and variables, and RETURN-CODE is the exit code', async () => {
  const source = program(
    '01 n pic s999v9. 01 x pic x(4).',
    `accept n accept x display n x accept x display x "|"
     accept n from argument-number accept x from argument-value display n x
     accept x from environment "HUE" display x move 3 to return-code goback.`,
  );
  const { stdout, report } = await run(source, {
    input: '-1.5\r\nlonger',
    args: ['one', 'two'],
    environment: { HUE: 'red' },
  });
  expect([stdout, report.exitCode]).toEqual(['-001.5long\n    |\n+002.0one \nred \n', 3]);
});

test.each([
  ['LF', Buffer.from('a\n\nlonger\n')],
  ['CR', Buffer.from('a\r\rlonger')],
  ['a mark, CR LF and a DOS end', Buffer.from('\ufeffa\r\n\r\nlonger\r\n\x1a')],
  ['UTF-16', Buffer.from('\ufeffa\r\n\r\nlonger', 'utf16le')],
])('a line sequential file with %s has the same records', async (_, bytes) => {
  const procedure =
    'open input f perform forever read f at end stop run end-read display r "|" end-perform.';
  const source = programWithFiles(
    'select f assign "f" line sequential.',
    'fd f. 01 r pic xxx.',
    '',
    procedure,
  );
  expect(await outputOf(source, { disk: new MemoryFileSystem([['f', bytes]]) })).toBe(
    'a  |\n   |\nlon|\n',
  );
});

test('a PERFORM returns at the end of its range even if an inner one was left by GO TO', async () => {
  const procedure =
    'perform a thru c display "back" stop run. a. perform b. c. display "c". d. display "?". b. go to c.';
  expect(await outputOf(program('', procedure))).toBe('c\nback\n');
});

test('a function that uses STRING can be an operand of STRING', async () => {
  const twice = `function-id. twice. data division. linkage section. 01 x pic x. 01 y pic xx.
    procedure division using x returning y. string x x delimited size into y. end function twice.\n`;
  const main = program(
    '01 s pic x(4).',
    'string "<" function twice ("a") ">" delimited size into s display s.',
  );
  expect(await outputOf(twice + main)).toBe('<aa>\n');
});

describe('with little memory', () => {
  const SMALL = { memoryBytes: 320 * 1024 };
  const COUNT = 3000;
  const keyOf = (n: number) => (n * 7919) % 10007;
  const numbers = Array.from({ length: COUNT }, (_, index) => index + 1);
  const line = (n: number) => `${keyOf(n)}`.padStart(5, '0') + `${n % 7}`;
  const RECORD = '01 r. 05 shown. 10 k pic 9(5). 10 kind pic 9. 05 pic x(60).';
  const EACH = `perform varying n from 1 by 1 until n > ${COUNT} compute k = function mod (n * 7919, 10007) compute kind = function mod (n, 7)`;
  const byKind = (list: number[]) => list.toSorted((a, b) => (a % 7) - (b % 7)).map(line);

  test('SORT goes through a scratch file, stays stable and clears up', async () => {
    const source = programWithFiles(
      'select w assign "w".',
      `sd w. ${RECORD}`,
      '01 n pic 9(5).',
      `sort w ascending kind input procedure feed output procedure drain stop run.
       feed. ${EACH} release r end-perform open input s display fs.
       drain. perform ${COUNT} times return w at end stop run 1 end-return display shown end-perform.`,
    ).replace(
      'data division. file section.',
      'select s assign "tramway-sort-00.tmp" status fs. $& fd s. 01 fs pic xx.',
    );
    const { stdout, disk } = await run(source, SMALL);
    expect(stdout.trimEnd().split('\n')).toEqual(['00', ...byKind(numbers)]);
    expect([...disk.written().keys()]).toEqual([]);
  });

  test('an indexed file outgrows its cache, and keeps both orders after deletions', async () => {
    const source = programWithFiles(
      'select f assign "f" indexed access dynamic record key k alternate key kind with duplicates.',
      `fd f. ${RECORD}`,
      '01 n pic 9(5).',
      `open output f ${EACH} write r end-perform close f open i-o f
       ${EACH} if k < 9000 delete f end-if end-perform close f open input f
       perform list start f key > k invalid continue end-start move 0 to kind start f key >= kind perform list stop run.
       list. perform forever read f next at end exit perform end-read display shown end-perform.`,
    );
    const kept = numbers.filter((n) => keyOf(n) >= 9000);
    expect((await outputOf(source, SMALL)).trimEnd().split('\n')).toEqual([
      ...kept.map(line).sort(),
      ...byKind(kept),
    ]);
  });
});

test('a stored file opens in a later run, but not with another version, layout or an unfinished write', async () => {
  const opener = (size: number, statements: string) =>
    programWithFiles(
      'select f assign "f" relative file status fs.',
      `fd f. 01 r pic x(${size}).`,
      '01 fs pic xx.',
      statements,
    );
  const { disk } = await run(opener(3, 'open output f write r from "abc".'));
  const stored = disk.written().get('f')!;
  const [VERSION, UNFINISHED] = [8, 12];
  const reopened = (bytes: Uint8Array, size = 3) =>
    outputOf(opener(size, 'open input f display fs if fs = "00" read f display r.'), {
      disk: new MemoryFileSystem([['f', bytes]]),
    });
  expect(await reopened(stored)).toBe('00\nabc\n');
  expect(await reopened(stored, 4)).toBe('39\n');
  expect(await reopened(stored.with(VERSION, 2))).toBe('39\n');
  expect(await reopened(stored.with(UNFINISHED, 1))).toBe('30\n');
});

describe('on a network', () => {
  test('each node finds its neighbours, and the root takes records from any link', async () => {
    const source = program(
      '01 node pic 9. 01 link pic s9. 01 other-node pic s9. 01 total pic 99 value 0.',
      `call "TRAMWAY-NODE" using node
       if node > 0 call "TRAMWAY-LINK-TO" using 0 link call "TRAMWAY-SEND" using link node stop run.
       perform 2 times
         call "TRAMWAY-RECEIVE-ANY" using link node call "TRAMWAY-NEIGHBOUR" using link other-node
         compute total = total + node * other-node
       end-perform
       call "TRAMWAY-NEIGHBOUR" using 3 other-node display total " " other-node move 0 to return-code.`,
    );
    expect(await outputOf(source, { network: parseShape('ring:3') })).toBe('05 -1\n');
  });

  test('an occam configuration places a program and gives it channels', async () => {
    const doubler = program(
      '01 n binary-long.',
      'call "TRAMWAY-RECEIVE" using 0 n multiply 2 by n call "TRAMWAY-SEND" using 1 n stop run.',
    );
    const configuration = `#INCLUDE "hostio.inc"
#USE "hostio.lib"
#USE "main.cob"
CHAN OF SP fs, ts :
CHAN OF INT there, back :
PLACED PAR
  PROCESSOR 0 T8
    PLACE fs AT 4 :
    PLACE ts AT 0 :
    PLACE there AT 2 :
    PLACE back AT 6 :
    INT n :
    SEQ
      there ! 21
      back ? n
      so.write.int (fs, ts, n, 0)
      so.exit (fs, ts, sps.success)
  PROCESSOR 1 T4
    PLACE there AT 5 :
    PLACE back AT 1 :
    main (there, back)
`;
    expect(
      await outputOf(doubler, { others: { 'net.pgm': configuration }, paths: ['net.pgm'] }),
    ).toBe('42');
  });
});
