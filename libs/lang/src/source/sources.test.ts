import { describe, expect, it } from 'vitest';
import { Diagnostics, Sources, TooManyErrors, formatDiagnostics, memoryFiles } from './index.js';

const files = memoryFiles({
  'app/main.c': '#include "Defs.h"\n',
  'app/DEFS.H': 'int a;\r\n\tint b c;',
  'lib/defs.h': 'other',
  'Lib2/Deep/extra.h': 'extra',
});
const directive = { file: 'app/main.c', line: 1, column: 10 };

describe('Sources', () => {
  it('seeks beside the including file first, in either letter case', () => {
    const sources = new Sources(files, ['lib', 'lib2']);
    expect(sources.find('Defs.h', { from: directive })?.name).toBe('app/DEFS.H');
    expect(sources.find('Defs.h', { from: directive, skipOwnFolder: true })?.name).toBe(
      'lib/defs.h',
    );
    expect(sources.find('deep\\EXTRA.h')?.name).toBe('Lib2/Deep/extra.h');
    expect(sources.filesRead()).toEqual(['app/DEFS.H', 'lib/defs.h', 'Lib2/Deep/extra.h']);
  });

  it('reaches the runtime folder, and no other part of the disk', () => {
    const sources = new Sources(files);
    const search = { runtimeFolders: ['core'] };
    expect(sources.find('LOADER.tasm', search)?.name).toBe('<runtime>/core/loader.tasm');
    const outside = [
      '../../src/index.ts',
      '<runtime>/../src/index.ts',
      '<runtime>/core\\..\\..\\src/index.ts',
      import.meta.filename,
    ];
    for (const name of outside) expect(sources.find(name, search), name).toBeUndefined();
    expect(sources.list('<runtime>/..')).toEqual(['app', 'lib', 'Lib2']);
    expect(sources.filesRead()).toEqual([]);
  });
});

describe('Diagnostics', () => {
  it('shows a caret under tabs, with the include chain', () => {
    const sources = new Sources(files);
    const diagnostics = new Diagnostics(sources);
    const { name } = sources.find('defs.h', { from: directive })!;
    diagnostics.error({ file: name, line: 2, column: 6, length: 3 }, 'expected ";"');
    expect(formatDiagnostics(diagnostics.all)).toBe(
      'app/DEFS.H:2:6: error: expected ";"\n\tint b c;\n\t    ^~~\n  included from app/main.c:1\n',
    );
  });

  it('shows only the part of a long line that is around the caret', () => {
    const sources = new Sources(
      memoryFiles({ long: `${'a'.repeat(5000)}!\u001b${'b'.repeat(5000)}` }),
    );
    const diagnostics = new Diagnostics(sources);
    diagnostics.error({ file: sources.open('long')!.name, line: 1, column: 5001 }, 'here');
    const [, excerpt, caret] = formatDiagnostics(diagnostics.all).split('\n');
    expect(excerpt.length).toBeLessThan(200);
    expect(excerpt.slice(caret.indexOf('^')).slice(0, 3)).toBe('!?b');
  });

  it('drops repeats, and gives up after many errors', () => {
    const diagnostics = new Diagnostics(new Sources(files));
    for (let n = 0; n < 100; n++) diagnostics.error(directive, 'the same');
    expect(diagnostics.all).toHaveLength(1);
    expect(() => {
      for (let n = 0; n < 100; n++) diagnostics.error(directive, `error ${n}`);
    }).toThrow(TooManyErrors);
  });
});
