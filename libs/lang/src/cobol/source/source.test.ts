import { expect, test } from 'vitest';
import { errorsOf, outputOf, program } from '../testing/run.js';
import { detectFormat } from './format.js';

const fixed = (...lines: string[]) => lines.map((line) => `      ${line}\n`).join('');
const LONG_DISPLAY = `display "${'x'.repeat(80)}".`;

test.each([
  ['sequence numbers', '000100 PROGRAM-ID. A.\n', 'fixed'],
  [
    'names in the sequence area',
    `${fixed('* note', ' PROGRAM-ID. A.')}CHG-01 PROCEDURE DIVISION.\n`,
    'fixed',
  ],
  [
    'a tag after column 72',
    `${'       PROGRAM-ID. A.'.padEnd(72)}TAG\n${fixed(' STOP RUN.', ' EXIT.')}`,
    'fixed',
  ],
  ['code in column 1', 'program-id. a.\n', 'free'],
  ['an indented copybook', '    05 amount pic 9.\n', 'free'],
  [
    'indented code that crosses column 72',
    fixed(' program-id. a.', ' procedure division.', ` ${LONG_DISPLAY}`),
    'free',
  ],
])('a file with %s is told apart', (_, text, format) => {
  expect(detectFormat(text, 'fixed')).toBe(format);
});

test('fixed format has comment entries, continuations and debugging lines', async () => {
  const source = fixed(
    ' IDENTIFICATION DIVISION.',
    ' PROGRAM-ID. A.',
    " AUTHOR. Nobody's",
    '     "business.',
    ' PROCEDURE DIVISION.',
    'D    DISPLAY "HIDDEN".',
    '     DISP',
    `-    LAY "${'A'.repeat(54)}`,
    '/ a new page',
    '-    "B""C" *> a comment',
    '     .',
  );
  expect(await outputOf(source)).toBe(`${'A'.repeat(54)}  B"C\n`);
});

test('a directive changes the format, and tabs reach the next stop', async () => {
  const source =
    '\tPROGRAM-ID. A.\n\tPROCEDURE DIVISION.\n       >>SOURCE FORMAT IS FREE\nDISPLAY "é" X"41".\n';
  expect(await outputOf(Buffer.from(source.replaceAll('\n', '\r\n'), 'latin1'))).toBe('éA\n');
});

test('COPY and REPLACE work on text words, and on parts of names', async () => {
  const others = {
    'lib/Record.cpy': '01 :tag:-record. copy inner replacing leading ==old== by ==new==.',
    'lib/inner.cpy': '05 old-size pic 9(width) value 7. 05 unit-name pic xx value "mm".',
  };
  const source = program(
    'replace ==width== by ==3==. copy record replacing ==:tag:== by ==ws== "mm" by "cm". replace off. 01 width pic x value "w".',
    'display ws-record " " new-size width.',
  );
  expect(await outputOf(source, { others, includeDirs: ['lib'] })).toBe('007cm 007w\n');
});

test('DECIMAL-POINT IS COMMA changes literals, pictures and NUMVAL', async () => {
  const source = `program-id. a. environment division. configuration section.
    special-names. currency sign is "F" decimal-point is comma.
    data division. working-storage section. 01 e pic FF.FF9,99.
    procedure division. compute e = 1234,5 + function numval ("0,25") display e " " 1,5.`;
  expect(await outputOf(source)).toBe('F1.234,75 1,5\n');
});

test.each([
  [program('copy missing.', ''), '2:6: cannot find the copybook missing; name its folder with -I'],
  [program('copy main.', ''), '2:6: main.cob copies itself'],
  [program('', 'display "open.'), '4:9: this literal has no closing quote'],
  [program('', 'display 1 ? 2.'), '4:11: unexpected character "?"'],
  [
    '000100 PROGRAM-ID. A.\n000200PROCEDURE DIVISION.\n',
    "2:7: 'P' is not an indicator: in fixed format, code starts in column 8",
  ],
])('bad text is reported where it is (%#)', async (source, error) => {
  expect(await errorsOf(source)).toEqual([error]);
});
