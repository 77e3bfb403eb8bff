import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { slice, Tag, word } from '../packet.js';
import { BINARY, connect, Mode, TEXT } from '../testing/client.js';
import { DirectoryFileSystem } from './directory-file-system.js';
import { MemoryFileSystem } from './memory-file-system.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'tramway-files-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

type Files = Record<string, string | Buffer>;

function folderWith(files: Files) {
  const folder = fs.mkdtempSync(join(scratch, 'case-'));
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(join(folder, name, '..'), { recursive: true });
    fs.writeFileSync(join(folder, name), data);
  }
  return folder;
}

const entries = (files: Files) =>
  Object.entries(files).map(([name, data]) => [name, Buffer.from(data)] as const);

describe.each([
  ['on disk', (files: Files) => new DirectoryFileSystem(folderWith(files))],
  ['in memory', (files: Files) => new MemoryFileSystem(entries(files))],
])('files %s', (_name, make) => {
  const start = (files: Files = {}) => connect({ files: make(files) });

  test.each([
    ['r', 'abcd'],
    ['w', 'X'],
    ['a', 'abcdX'],
    ['r+', 'Xbcd'],
    ['w+', 'X'],
    ['a+', 'abcdX'],
  ] as const)('a write in mode %s leaves %s', (mode, expected) => {
    const { open, write, read } = start({ f: 'abcd' });
    write(open('f', mode), 'X');
    expect(read(open('f', 'r'))).toBe(expected);
  });

  test('seek, tell and the end indicator act as in C', () => {
    const { open, write, read, call } = start();
    const id = open('f', 'w+');
    write(id, 'ab');
    call(Tag.seek, word(id), word(2), word(3));
    write(id, 'c');
    expect(call(Tag.tell, word(id)).fields.word()).toBe(5);
    expect(call(Tag.seek, word(id), word(-6), word(2)).ok).toBe(false);
    call(Tag.seek, word(id), word(0), word(1));
    expect(read(id, 5)).toBe('ab\0\0c');
    expect(call(Tag.eof, word(id)).ok).toBe(false);
    expect(read(id)).toBe('');
    expect(call(Tag.eof, word(id)).ok).toBe(true);
  });

  test('a write to an input file sets its error indicator', () => {
    const { open, write, call } = start({ f: '' });
    const id = open('f', 'r');
    expect(call(Tag.ferror, word(id)).ok).toBe(false);
    expect(write(id, 'x')).toBe(0);
    expect(call(Tag.ferror, word(id)).fields.word()).toBe(9);
  });

  test('names match in either case, with either slash', () => {
    const { open, gets } = start({ 'Libs/HostIO.inc': 'one\ntwo' });
    const id = open('LIBS\\hostio.INC', 'r');
    expect([gets(id), gets(id), gets(id)]).toEqual(['one', 'two', undefined]);
  });

  test.each([
    ['CRLF and an end mark', 'a\r\nb\r\n\x1a'],
    ['a byte order mark', '\ufeffa\nb\n'],
    ['UTF-16', Buffer.from('\ufeffa\r\nb\r\n', 'utf16le')],
  ])('text with %s reads clean, but not as binary', (_kind, f) => {
    const { open, read } = start({ f });
    expect(read(open('f', 'r', TEXT))).toBe('a\nb\n');
    expect(read(open('f', 'r'))).toBe(f.toString());
  });

  test('rename and remove', () => {
    const { open, read, call } = start({ a: 'A', b: 'B' });
    expect(call(Tag.rename, slice('A'), slice('b')).ok).toBe(true);
    expect([open('a', 'r'), read(open('b', 'r'))]).toEqual([-1, 'A']);
    expect([1, 2].map(() => call(Tag.remove, slice('b')).ok)).toEqual([true, false]);
  });

  test.each(['../x', 'a/../../x', '..\\x', join(scratch, 'x'), '.', ''])('refuses "%s"', (name) => {
    expect(start().open(name, 'w')).toBe(-1);
  });
});

describe('a directory', () => {
  test('cannot be left by a symbolic link', () => {
    const outside = folderWith({ secret: 's' });
    const home = folderWith({ own: 'o' });
    fs.symlinkSync(outside, join(home, 'door'));
    fs.symlinkSync(join(outside, 'secret'), join(home, 'file'));
    fs.symlinkSync(join(outside, 'new'), join(home, 'dangling'));
    fs.symlinkSync('own', join(home, 'inside'));
    const { open, read, call } = connect({ files: new DirectoryFileSystem(home) });
    for (const name of ['door/secret', 'DOOR/new', 'file', 'dangling']) {
      expect(open(name, 'w')).toBe(-1);
    }
    expect(call(Tag.rename, slice('own'), slice('door/own')).ok).toBe(false);
    expect(call(Tag.remove, slice('door/secret')).ok).toBe(false);
    expect(fs.readdirSync(outside)).toEqual(['secret']);
    expect(read(open('inside', 'r'))).toBe('o');
  });

  test('admits allowed directories, but not others whose names start alike', () => {
    const root = folderWith({ 'home/x': '', 'lib/f': 'yes', 'library/f': 'no' });
    const denied: string[] = [];
    const files = new DirectoryFileSystem(join(root, 'home'), ['../lib'], (it) => denied.push(it));
    const { open, read } = connect({ files });
    expect(read(open('../lib/f', 'r'))).toBe('yes');
    expect(open('../library/f', 'r')).toBe(-1);
    expect(denied).toEqual(['../library/f']);
  });
});

describe("a job's files", () => {
  test('say what was written and removed', () => {
    const files = new MemoryFileSystem(entries({ kept: 'k', old: 'o' }));
    const { open, write, call } = connect({ files });
    write(open('./out', 'w'), 'x');
    call(Tag.remove, slice('old'));
    expect([...files.written()]).toEqual([['out', Uint8Array.of(120)]]);
    expect(files.removed()).toEqual(['old']);
  });

  test('count a removed file against the limit while it is open', () => {
    const files = new MemoryFileSystem([], { maxBytes: 10, maxFiles: 9 });
    const { host, open, write, call } = connect({ files });
    write(open('a', 'w'), '123456');
    call(Tag.remove, slice('a'));
    write(open('b', 'w'), '123456');
    expect(host.ending).toMatchObject({ outcome: 'limit', message: expect.stringContaining('10') });
  });

  test('fetch a missing file on demand', async () => {
    const files = new MemoryFileSystem([], undefined, async (name) => Buffer.from(`${name}!`));
    const { send, resume, read } = connect({ files });
    send(Tag.open, slice('far'), [BINARY, Mode.r]);
    expect(read((await resume()).fields.word())).toBe('far!');
    expect(files.written().size).toBe(0);
  });
});
