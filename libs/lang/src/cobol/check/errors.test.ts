import { expect, test } from 'vitest';
import { errorsOf, program, programWithFiles } from '../testing/run.js';

const DATA =
  '01 g. 05 n pic 9v9. 05 t pic x occurs 3. 01 h. 05 n pic a. 01 x pic x(4). 88 yes value "y".';

test.each([
  ['move y to x.', '4:6: Y is not defined'],
  ['move 1 to n.', '4:11: N is ambiguous'],
  ['add 1 to x.', '4:10: X is not numeric'],
  ['move n of g to x.', '4:16: cannot move N, which is not an integer'],
  [
    'move 1 to n of h.',
    '4:11: cannot move this literal, which is numeric, to N, which is alphabetic',
  ],
  ['display t.', '4:9: T needs 1 subscript, not 0'],
  ['display t (4).', '4:12: subscript 4 of T is out of range (1 to 3)'],
  ['display x (3:3).', '4:12: reference modification out of range'],
  ['display yes.', '4:9: YES is not a data item'],
  ['if x display x.', '4:4: X is not a condition'],
  ['perform nowhere.', '4:9: the paragraph or section NOWHERE is not defined'],
  ['perform 2 times display x.', '4:26: expected END-PERFORM for the PERFORM on line 4'],
  ['if yes display x. end-if.', '4:19: END-IF has no statement to belong to'],
  ['p. display x. alter p to p.', '4:21: P cannot be altered'],
  ['exit perform.', '4:1: EXIT PERFORM must be inside an in-line PERFORM'],
  ['search t when yes continue.', '4:8: SEARCH needs T to have OCCURS and INDEXED BY'],
  [
    'inspect x replacing all "ab" by "c".',
    '4:33: this literal has 1 characters, but what it replaces has 2',
  ],
  ['call "absent".', '4:6: there is no program absent'],
  ['call "TRAMWAY-SEND" using x.', '4:6: TRAMWAY-SEND takes 2 arguments'],
  ['display function mod (1).', '4:18: FUNCTION MOD takes 2 arguments, not 1'],
  ['initiate x.', '4:1: Report Writer (INITIATE) is not supported'],
  ['send x.', '4:1: the Communication module (SEND) is not supported'],
  ['s section 50.', '4:11: the Segmentation module'],
  ['display x at 0101.', '4:11: screen handling (DISPLAY AT) is not supported'],
  ['exec sql commit end-exec.', '4:1: the EXEC statement is not supported'],
])('%s', async (statement, error) => {
  expect(await errorsOf(program(DATA, statement))).toEqual([expect.stringContaining(error)]);
});

test.each([
  ['01 a pic 9v9v9.', '2:10: PICTURE 9v9v9 is not valid: it has more than one decimal point'],
  ['01 a pic 9z.', '2:10: PICTURE 9z is not valid: zero suppression cannot follow a 9'],
  ['01 a pic x(0).', '2:10: PICTURE x(0) is not valid'],
  ['01 a pic n(2).', 'national data is not supported'],
  ['01 a.', '2:4: A needs a PICTURE clause'],
  ['01 a pic x. 05 b pic x.', '2:4: A has items under it'],
  ['05 a pic x.', '2:4: A is not part of a level 01 record'],
  ['50 a pic x.', '2:1: 50 is not a level number'],
  ['01 data pic x.', '2:4: expected a name, found the reserved word DATA'],
  ['01 a pic x comp.', '2:4: A has a computational USAGE'],
  ['01 a pic 9 value -1.', '2:18: A has no sign'],
  ['01 a. 05 b pic x. 05 c redefines b pic xx.', '2:22: C is larger than B'],
  [
    '01 a. 05 n pic 9. 05 b pic x occurs 1 to 3 depending n. 05 c pic x.',
    '2:60: C cannot follow B',
  ],
  ['report section.', '2:1: Report Writer (REPORT SECTION) is not supported'],
  ['screen section.', '2:1: SCREEN SECTION is not supported'],
])('%s', async (data, error) => {
  expect(await errorsOf(program(data, 'stop run.'))).toEqual([expect.stringContaining(error)]);
});

test.each([
  ['select f assign "f" indexed.', 'stop run.', 'the file F is indexed, so it needs a RECORD KEY'],
  ['select f assign "f" relative access random.', 'stop run.', 'the file F needs a RELATIVE KEY'],
  ['select f assign "f".', 'write f.', 'F is a file: name one of its records instead'],
  ['select f assign "f".', 'delete f.', 'DELETE needs a relative or indexed file'],
  ['select f assign "f".', 'release r.', 'F is not a sort file'],
])('%s %s', async (select, statement, error) => {
  expect(await errorsOf(programWithFiles(select, 'fd f. 01 r pic x.', '', statement))).toEqual([
    expect.stringContaining(error),
  ]);
});

test('one error does not hide the next', async () => {
  const errors = await errorsOf(program('01 a pic 9 value "a".', 'move b to a.\ngo to c.'));
  expect(errors.map((error) => error.split(':')[0])).toEqual(['2', '4', '5']);
});
