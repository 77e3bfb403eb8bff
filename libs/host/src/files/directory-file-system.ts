import * as fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { FileSystem, HostFile, OpenOptions } from '../types.js';
import { FileError, type FileFault } from './file-error.js';
import { slashed } from './names.js';

const { O_CREAT, O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_RDWR, O_TRUNC } = fs.constants;

const FAULT_OF_CODE: Readonly<Record<string, FileFault>> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'denied',
  ELOOP: 'denied',
  EMFILE: 'tooManyOpen',
  ENOSPC: 'full',
};

function withFileErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(FAULT_OF_CODE[(error as NodeJS.ErrnoException).code ?? ''] ?? 'failed');
  }
}

function exists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** The path as it is spelt on disk. An exact match wins; a part that is missing is kept as given. */
function matchCase(path: string): string {
  if (exists(path) || dirname(path) === path) return path;
  const folder = matchCase(dirname(path));
  const name = basename(path);
  if (exists(join(folder, name)) || !exists(folder)) return join(folder, name);
  const matches = fs.readdirSync(folder).filter((it) => it.toLowerCase() === name.toLowerCase());
  return join(folder, matches.sort()[0] ?? name);
}

class DiskFile implements HostFile {
  constructor(private readonly descriptor: number) {}

  size(): number {
    return withFileErrors(() => fs.fstatSync(this.descriptor).size);
  }

  read(position: number, length: number): Uint8Array {
    const data = new Uint8Array(length);
    const count = withFileErrors(() => fs.readSync(this.descriptor, data, 0, length, position));
    return data.subarray(0, count);
  }

  write(position: number, data: Uint8Array): void {
    const count = withFileErrors(() =>
      fs.writeSync(this.descriptor, data, 0, data.length, position),
    );
    if (count < data.length) throw new FileError('full');
  }

  close(): void {
    withFileErrors(() => fs.closeSync(this.descriptor));
  }
}

/**
 * The plain files under the current directory and some others. Names match in either case and may
 * use `\`, as DOS programs expect.
 */
export class DirectoryFileSystem implements FileSystem {
  private readonly roots: readonly string[];

  /** `onDenied` hears of each name that lies outside, so that the user can be told. */
  constructor(
    private readonly cwd: string,
    allowed: readonly string[] = [],
    private readonly onDenied?: (name: string) => void,
  ) {
    this.roots = [cwd, ...allowed]
      .map((folder) => resolve(cwd, folder))
      .filter((folder) => fs.existsSync(folder))
      .map((folder) => fs.realpathSync(folder));
  }

  open(name: string, options: OpenOptions): HostFile {
    return withFileErrors(() => {
      const entry = this.entry(name);
      const path = this.confine(name, exists(entry) ? fs.realpathSync(entry) : entry);
      // Without O_NONBLOCK, opening a named pipe would stop the whole process.
      let flags = O_NOFOLLOW | O_NONBLOCK | (options.write ? O_RDWR : O_RDONLY);
      if (options.create) flags |= O_CREAT;
      if (options.truncate) flags |= O_TRUNC;
      const descriptor = fs.openSync(path, flags);
      if (fs.fstatSync(descriptor).isFile()) return new DiskFile(descriptor);
      fs.closeSync(descriptor);
      throw new FileError('denied');
    });
  }

  remove(name: string): void {
    withFileErrors(() => fs.unlinkSync(this.entry(name)));
  }

  rename(from: string, to: string): void {
    withFileErrors(() => {
      const source = this.entry(from);
      if (fs.lstatSync(source).isDirectory()) throw new FileError('denied');
      const target = this.entry(to);
      const changesCase = target === source;
      fs.renameSync(source, changesCase ? join(dirname(source), basename(slashed(to))) : target);
    });
  }

  /** The directory entry that `name` means, with the symbolic links above it resolved. */
  private entry(name: string): string {
    const path = matchCase(resolve(this.cwd, slashed(name)));
    return this.confine(name, join(fs.realpathSync(dirname(path)), basename(path)));
  }

  private confine(name: string, path: string): string {
    if (this.roots.some((root) => path.startsWith(join(root, sep)))) return path;
    this.onDenied?.(name);
    throw new FileError('denied');
  }
}
