import { describe, expect, it } from 'vitest';
import { runToEnd } from '../backend/testing/run.js';
import { compile, formatDiagnostics, memoryFiles } from '../index.js';

const COUNTDOWN = `
  ldc 3; stl 4
again:
  ldl 2; ldl 4; outword
  ldl 4; adc -1; stl 4
  ldl 4; eqc 0; cj again
  ldl 2; ldc table; ldnl 0; outword
  stopp
  .align
table: .word 99
`;

const compileText = (text: string, options = {}) =>
  compile(['a.TASM'], { files: memoryFiles({ 'a.TASM': text }), ...options });
const errorsOf = async (result) => formatDiagnostics((await result).diagnostics);

describe('compile', () => {
  it('runs an assembly program, whichever link the host is on', async () => {
    const network = { nodes: [{}], wires: [], host: { node: 0, link: 3 } };
    const { program, filesRead } = await compileText(COUNTDOWN, { network, cpu: 't414' });
    expect((await runToEnd(program!)).words).toEqual([3, 2, 1, 99]);
    expect(program!.network!.nodes).toEqual([{ cpu: 't414', memoryBytes: 2 ** 21 }]);
    expect(filesRead).toEqual(['a.TASM']);
  });

  it('lists the code beside its source, and the workspace', async () => {
    const { listings } = await compileText(COUNTDOWN, { emit: ['asm', 'workspace'] });
    expect(listings.asm).toMatch(
      /-- a\.TASM:5: ldl 4; adc -1; stl 4\n.* 74 +ldl 4\n.* 608f +adc -1\n/,
    );
    expect(listings.workspace).toMatch(/main: \d+ words/);
  });

  it('names the cause of each refusal', async () => {
    expect(await errorsOf(compileText('ldc 1\n  j nowhere'))).toMatch(
      /^a\.TASM:2:3: error: label "nowhere"/,
    );
    expect(await errorsOf(compileText('\n fpadd', { cpu: 't425' }))).toMatch(
      /^a\.TASM:2:2: error: the T425 has no instruction fpadd/,
    );
    expect(await errorsOf(compileText('stopp', { emit: ['poem'] }))).toMatch(/no poem listing/);
    expect(await errorsOf(compileText('stopp', { memoryBytes: 4096 }))).toMatch(
      /does not fit node 0.* more than the 4096/,
    );
    const files = memoryFiles({ 'notes.txt': '' });
    expect(await errorsOf(compile(['gone.tasm'], { files }))).toMatch(/cannot read gone\.tasm/);
    expect(await errorsOf(compile(['notes.txt'], { files }))).toMatch(
      /notes\.txt is not a source file/,
    );
  });
});
