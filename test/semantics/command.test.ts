import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packagePath } from '#support';
import { Workshop } from '../testing/processes.js';

const workshop = new Workshop();
const cwd = workshop.folder();
const tramway = (line: string) => workshop.tramway(line.split(' '), { cwd, input: '' }).result();

copyFileSync(packagePath('examples', 'philosophers.occ'), join(cwd, 'college.occ'));
writeFileSync(join(cwd, 'spin.occ'), 'VAR x :\nSEQ\n  x := 0\n  WHILE TRUE\n    x := x PLUS 1\n');
writeFileSync(join(cwd, 'hello.c'), 'int main(void) { return 0; }\n');
afterAll(() => workshop.close());

test('verify gives its verdict on standard output', async () => {
  const { code, stdout, stderr } = await tramway('verify college.occ');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Verified: .* terminates\./)]);
  expect(stderr).toContain('philosopher 4 ate 3 meals');
});

test('--explore exits with 71 at a deadlock', async () => {
  const { code, stdout } = await tramway('verify --explore college.occ -D NO.DOORKEEPER');
  expect([code, stdout]).toEqual([
    71,
    expect.stringContaining('10. college.occ:35: left[4] ! take'),
  ]);
});

test.each([
  ['verify spin.occ --max-time 1ms', 'as far as it went'],
  ['verify spin.occ --explore --bound 20', 'it hit the bound'],
])('%s exits with 72', async (line, text) => {
  expect(await tramway(line)).toMatchObject({ code: 72, stdout: expect.stringContaining(text) });
});

test.each(['verify hello.c', 'build hello.c --emit flowchart'])('%s is refused', async (line) => {
  const stderr = expect.stringContaining('takes one occam source');
  expect(await tramway(line)).toMatchObject({ code: 64, stderr });
});

test('build lists the stages in the order asked for', async () => {
  const { code, stdout } = await tramway('build spin.occ --emit flowchart,abstract,asm');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^digraph.*goto\(l1\).*sethalterr/s)]);
});
