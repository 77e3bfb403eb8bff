import { describe, expect, it } from 'vitest';
import { emit, moduleOf, routine, runModule } from '../backend/testing/run.js';
import { ir, type Linkage } from '../ir/index.js';
import { packLibrary, unpackLibrary } from './library-file.js';

const giving = (name: string, value, linkage?: Linkage) =>
  routine(name, [], [ir.returns(value)], { results: [value.type], linkage });
const callOf = (name: string) => ir.call('i32', name, []);
const unit = (name: string, secret: number) => ({
  name,
  routines: [
    giving('secret', ir.int(secret), 'private'),
    giving(name, ir.binary('add', callOf('secret'), callOf('hook'))),
  ],
  data: [],
});

describe('a stored library', () => {
  const defaults = {
    name: 'defaults',
    routines: [giving('hook', ir.int(0), 'weak'), giving('unused', callOf('absent'))],
    data: [],
  };
  const contents = {
    units: [unit('one', 1), unit('two', 2), defaults],
    metadata: new Map([['big', 1n << 62n]]),
  };
  const library = unpackLibrary(packLibrary(contents, { folders: [], digest: '' }))!;
  const main = routine('main', [], [emit(callOf('one')), emit(callOf('two'))]);

  it('keeps its metadata, and keeps private names apart', async () => {
    expect(library.metadata()).toEqual(contents.metadata);
    expect(library.find('secret')).toBeUndefined();
    expect((await runModule({ ...moduleOf([main]), libraries: [library] })).words).toEqual([1, 2]);
  });

  it("gives way to the program's own definitions", async () => {
    const module = { ...moduleOf([main, giving('hook', ir.int(10))]), libraries: [library] };
    expect((await runModule(module)).words).toEqual([11, 12]);
  });

  it('serves an imported program, which has names of its own', async () => {
    const imported = {
      module: { ...moduleOf([main, giving('hook', ir.int(20))]), libraries: [library] },
      entry: 'main',
    };
    const outer = moduleOf([
      routine('main', [], [ir.invoke('worker', []), emit(callOf('hook'))]),
      giving('hook', ir.int(5)),
    ]);
    expect((await runModule({ ...outer, imports: new Map([['worker', imported]]) })).words).toEqual(
      [21, 22, 5],
    );
  });

  it('refuses a name that is defined twice', async () => {
    await expect(runModule(moduleOf([main, main]))).rejects.toThrow(/main is already defined/);
  });
});
