import { describe, expect, it } from 'vitest';
import { compile, formatDiagnostics, memoryFiles } from '#lang';
import { INVALID, programAround } from './invalid.js';

async function errorsOf(files: Record<string, string>) {
  const { diagnostics } = await compile(['Main.java'], { files: memoryFiles(files) });
  return formatDiagnostics(diagnostics);
}

describe('invalid Java', { timeout: 120_000 }, () => {
  it.each(INVALID)('%s', async (message, code) => {
    const [first] = (await errorsOf({ 'Main.java': programAround(code) })).split('\n');
    expect(first).toMatch(/^Main\.java:\d+:\d+: error: /);
    expect(first).toContain(message);
  });

  it('puts a caret under the fault', async () => {
    const source = 'class Main {\n  int f() {\n    return 1 + count;\n  }\n}\n';
    expect(await errorsOf({ 'Main.java': source })).toBe(
      'Main.java:3:16: error: cannot find symbol: variable count\n    return 1 + count;\n               ^~~~~\n',
    );
  });

  it('keeps to the rules of access between packages', async () => {
    const shape =
      'package p; public class Shape { protected int sides; int secret; protected Shape() {} }';
    const using = (code) =>
      errorsOf({
        'p/Shape.java': shape,
        'Main.java': `class Main extends p.Shape { void f(p.Shape other) { ${code} } }`,
      });
    expect(await using('sides = other.sides;')).toContain('sides has protected access in Shape');
    expect(await using('secret = 1;')).toContain('secret is not public in Shape');
    expect(await using('new p.Shape();')).toContain('Shape() has protected access');
    expect(await using('sides = 1; new p.Shape() {};')).toContain(
      'there is no method public static void main',
    );
  });
});
