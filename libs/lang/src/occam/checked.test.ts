import { expect, it } from 'vitest';
import { memoryFiles, occam } from '../index.js';

it('gives a typed tree with its constants folded', () => {
  const { checkProgram, INT } = occam;
  const files = memoryFiles({ 'a.occ': 'VAL n IS 6 :\nVAR x :\nx := x + (n * 7)\n' });
  const { program } = checkProgram('a.occ', { files });
  expect(program?.entry.body).toMatchObject({
    kind: 'assign',
    values: [
      { kind: 'dyadic', type: INT, left: { variable: { name: 'x' } }, right: { value: 42n } },
    ],
  });
});

it.each(['x := (1\n', 'x := 1\n'])('gives diagnostics and no tree for %j', (text) => {
  const { checkProgram } = occam;
  const { program, diagnostics } = checkProgram('a.occ', { files: memoryFiles({ 'a.occ': text }) });
  expect([program, diagnostics.length]).toEqual([undefined, 1]);
});
