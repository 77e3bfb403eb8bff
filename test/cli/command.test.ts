import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { assembleText } from '#isa';
import { Workshop } from '../testing/processes.js';

const workshop = new Workshop();
const cwd = workshop.folder();
const at = (name: string) => join(cwd, name);

const start = (line: string, input?: string, env = {}) =>
  workshop.tramway(line.split(' '), { cwd, input, env });
const tramway = (line: string, input = '', env = {}) => start(line, input, env).result();

function writeBootFile(name: string, assembly: string) {
  const { bytes: code } = assembleText(assembly);
  writeFileSync(at(name), Uint8Array.of(code.length, ...code));
}

beforeAll(async () => {
  copyFileSync(join(import.meta.dirname, 'programs', 'obey.occ'), at('obey.occ'));
  expect(await tramway('build obey.occ -o obey.btl')).toEqual({ code: 0, stdout: '', stderr: '' });
  writeFileSync(at('bad.occ'), 'PROC p (CHAN OF BYTE k, s, e)\n  x := 1\n:\n');
  writeFileSync(at('empty.btl'), '');
  writeFileSync(at('cut.btl'), readFileSync(at('obey.btl')).subarray(0, 400));
  writeFileSync(at('short.btl'), readFileSync(at('cut.btl')));
  copyFileSync(at('obey.btl.json'), at('short.btl.json'));
  copyFileSync(at('obey.btl'), at('later.btl'));
  writeFileSync(at('later.btl.json'), '{"version": 99}');
  writeBootFile('float.B4H', 'ajw 16\nfpldzerosn\n');
});
afterAll(() => workshop.close());

describe('run', () => {
  test("passes arguments in, and the program's output and exit code out", async () => {
    const result = await tramway('run obey.occ --memory 64K -- --cpu x', 'abq');
    expect(result).toEqual({ code: 7, stdout: '--cpu x\n#10000\n', stderr: '' });
  });

  test('writes a report, a summary and an instruction trace', async () => {
    const line = 'run obey.btl --report r.json --summary --trace-instructions t.txt --clock 10MHz';
    const { stdout, stderr } = await tramway(line, 'q');
    const report = JSON.parse(readFileSync(at('r.json'), 'utf8'));
    expect(report).toMatchObject({ version: 1, outcome: 'exited', exitCode: 7 });
    expect(report.simulatedSeconds).toBeCloseTo(report.nodes[0].cycles / 10e6, 4);
    expect(stdout).toBe('');
    expect(stderr).toMatch(/load.*\n +0 .*%/);
    const trace = readFileSync(at('t.txt'), 'utf8');
    expect(trace).toMatch(/^node.*\n +0 +\d+ {2}#80000070 /);
  });

  test('shows a halt with its source line, registers and code', async () => {
    const { code, stderr } = await tramway('run obey.btl', 'h');
    expect(code).toBe(70);
    expect(stderr).toMatch(/^obey\.occ:32: node 0.* halted in obey: /);
    expect(stderr).toContain('text[(INT key) * 2] := key');
    expect(stderr).toMatch(/Areg #\w{8}[^]*\n> #\w{8} .* csub0\n/);
  });

  test.each([
    ['d', '', 71, /deadlock[^]*obey\.occ:25/],
    ['s', ' --max-time 5ms', 72, /limit/],
    ['', '', 72, /standard input has ended/],
  ])('the keys "%s"%s end with exit code %i', async (keys, flags, code, reason) => {
    const result = await tramway(`run obey.btl${flags}`, keys);
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(reason) });
  });

  test('takes a .b4h file to be for a T414', async () => {
    const { code, stderr } = await tramway('run float.B4H');
    expect([code, stderr]).toEqual([70, expect.stringMatching(/T414.*--cpu/)]);
    expect((await tramway('run float.B4H --cpu T800 --max-time 1ms')).stderr).not.toMatch(/T414/);
  });

  test('lets the program into other directories only by --allow or ISEARCH', async () => {
    const other = workshop.folder();
    writeFileSync(join(other, 'f'), '');
    const line = (flags: string) => `run obey.btl${flags} -- ${join(other, 'f')}`;
    const denied = await tramway(line(''), 'fq');
    expect([denied.stdout, denied.stderr]).toEqual(['129', expect.stringContaining('--allow')]);
    expect((await tramway(line(` --allow ${other}`), 'fq')).stdout).toBe('0');
    expect((await tramway(line(''), 'fq', { ISEARCH: `none/ ${other}/` })).stdout).toBe('0');
  });

  test.each(['ps', 'p'])('Ctrl-C after the keys "%s" still writes the report', async (keys) => {
    const running = start(`run obey.btl --report ${keys}.json`);
    running.child.stdin.write(keys);
    await running.printed(/present/);
    expect(await running.kill('SIGINT')).toBe(130);
    const report = JSON.parse(readFileSync(at(`${keys}.json`), 'utf8'));
    expect(report).toMatchObject({ outcome: 'failed', exitCode: 130 });
  });

  test('stops quietly when its output is closed', async () => {
    const running = start('run obey.btl', 'y');
    await running.printed(/yes/);
    running.child.stdout.destroy();
    expect(await running.result()).toMatchObject({ code: 141, stderr: '' });
  });

  test('ends although its input stays open', async () => {
    const running = start('run obey.btl');
    running.child.stdin.write('q');
    expect(await running.ended).toBe(7);
  });
});

describe('build and disasm', () => {
  test('a listing needs no output file', async () => {
    const { code, stdout } = await tramway('build obey.occ --emit asm');
    expect([code, stdout]).toEqual([0, expect.stringMatching(/nobody \? length[^]*\bin\b/)]);
  });

  test('a failed build leaves no file', async () => {
    expect((await tramway('build bad.occ -o bad.btl')).code).toBe(65);
    expect(existsSync(at('bad.btl'))).toBe(false);
  });

  test('a bootstrap is listed at MemStart, and bare code where it is told', async () => {
    expect((await tramway('disasm float.B4H')).stdout).toMatch(/#80000048 +21 B0 +ajw 16\n/);
    writeFileSync(at('code.bin'), Uint8Array.of(0x24, 0xf2));
    expect((await tramway('disasm code.bin --raw --origin #100')).stdout).toMatch(
      /^#00000100.*mint/,
    );
  });
});

test.each([
  ['frobnicate', 64, /unknown command/],
  ['run', 64, /missing required argument/],
  ['run -- obey.btl', 64, /needs a file/],
  ['run obey.btl x', 65, /cannot read x/],
  ['run obey.btl obey.occ', 64, /after --/],
  ['run obey.btl --cpu z80', 64, /t414, t425, t800, t805/],
  ['run obey.btl --memory lots', 64, /--memory.*2M/],
  ['run obey.btl --workers 0', 64, /--workers/],
  ['run obey.btl --network ring:x', 64, /ring/],
  ['run obey.btl --report obey.btl', 64, /overwritten/],
  ['run obey.btl --report none/r.json', 65, /cannot write none/],
  ['run obey.btl --network none.map', 65, /cannot read none\.map/],
  ['run folder.occ', 65, /is a directory/],
  ['run empty.btl', 65, /empty/],
  ['run cut.btl', 65, /truncated/],
  ['run short.btl', 65, /truncated/],
  ['run later.btl', 65, /version 99/],
  ['run bad.occ', 65, /^bad\.occ:2:3: .*\n {2}x := 1\n {2}\^/],
  ['build obey.occ', 64, /-o/],
  ['build obey.occ -o bad.occ', 64, /boot file/],
])('%s is refused', async (line, code, reason) => {
  mkdirSync(at('folder.occ'), { recursive: true });
  expect(await tramway(line)).toEqual({ code, stdout: '', stderr: expect.stringMatching(reason) });
});
