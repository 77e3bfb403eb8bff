import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { collectExamples } from './examples.js';

it('finds programs, with their descriptions, companions and options', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tramway-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'c/sum.c':
      '/* Adds numbers\n * up. Slowly.\n *\n *   tramway run c/sum.c --network ring:4 -D N=3 -- -v < c/in.txt\n */\nint x;',
    'c/in.txt': '1 2',
    'c/unrelated.txt': '',
    'PAY.COB': '      * Pays people.\n       COPY RATES.',
    'rates.cpy': '',
    'ring/cell.occ': '',
    'ring/ring.pgm': '-- A ring:\n--\n--   a picture\n',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const found = collectExamples(folder).map((example) => ({
    ...example,
    files: Object.keys(example.files),
  }));
  expect(found).toMatchObject([
    { name: 'PAY.COB', description: 'Pays people.', files: ['PAY.COB', 'rates.cpy'] },
    {
      description: 'Adds numbers up.',
      files: ['sum.c', 'in.txt'],
      input: 'in.txt',
      settings: { network: 'ring:4', defines: 'N=3', args: '-v' },
    },
    { name: 'ring', description: 'A ring.', entry: ['ring.pgm'], files: ['ring.pgm', 'cell.occ'] },
  ]);
});
