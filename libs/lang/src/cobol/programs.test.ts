// Each .out file is what GnuCOBOL 3.1.2 prints; `npm run bench -- gnucobol` compares them again.
import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseShape } from '#network';
import { packagePath } from '#support';
import { outputOf } from './testing/run.js';

const PROGRAMS = packagePath('libs', 'lang', 'src', 'cobol', 'testing', 'programs');
const EXAMPLES = packagePath('examples', 'cobol');
const expected = (name: string) =>
  readFileSync(`${PROGRAMS}/${name.replace('.cob', '.out')}`, 'utf8');
const sources = [PROGRAMS, EXAMPLES].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.cob'))
    .map((name) => [name, folder]),
);

test.each(sources)('%s prints what GnuCOBOL prints', async (name, folder) => {
  expect(await outputOf(readFileSync(`${folder}/${name}`))).toBe(expected(name));
});

test('arithmetic needs no floating-point unit', async () => {
  expect(await outputOf(readFileSync(`${PROGRAMS}/arithmetic.cob`), { cpu: 't414' })).toBe(
    expected('arithmetic.cob'),
  );
});

test('the accounts come to the same on a network', async () => {
  const network = parseShape('pipeline:3');
  expect(await outputOf(readFileSync(`${EXAMPLES}/accounts.cob`), { network })).toBe(
    expected('accounts.cob'),
  );
});
