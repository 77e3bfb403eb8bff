import { posix } from 'node:path';
import { ExitCode, TramwayError } from '#support';
import type { FileSystem, HostFile, OpenOptions } from '../types.js';
import { FileError } from './file-error.js';
import { MemoryFile } from './memory-file.js';
import { slashed } from './names.js';

/** Passing a limit ends the run, since few programs check whether a write has worked. */
export interface FileLimits {
  readonly maxBytes: number;
  readonly maxFiles: number;
}

const DEFAULT_LIMITS: FileLimits = { maxBytes: 256 * 1024 * 1024, maxFiles: 4096 };

interface Entry {
  readonly file: MemoryFile;
  changed: boolean;
  /** Its name and its open handles. Its bytes count against the limit until the last one goes. */
  references: number;
}

/** The name in its plain form, or undefined if it leads out of the job's own files. */
function normalName(name: string): string | undefined {
  const normal = posix.normalize(slashed(name));
  return /^(\/|[a-z]:|\.\.?(\/|$))|\/$/i.test(normal) ? undefined : normal;
}

/** The files of one job on a cluster. Names match in either case, and directories are implied. */
export class MemoryFileSystem implements FileSystem {
  private readonly entries = new Map<string, Entry>();
  private readonly given = new Set<string>();
  private readonly askedFor = new Set<string>();
  private usedBytes = 0;

  /** `fetchMissing` is asked, once for each name, for a file that was not given at the start. */
  constructor(
    files: Iterable<readonly [string, Uint8Array]> = [],
    private readonly limits: FileLimits = DEFAULT_LIMITS,
    private readonly fetchMissing?: (name: string) => Promise<Uint8Array | undefined>,
  ) {
    for (const [name, bytes] of files) this.give(name, bytes);
  }

  /** The files that the program made or changed. */
  written(): Map<string, Uint8Array> {
    const changed = [...this.entries].filter(([, entry]) => entry.changed);
    return new Map(changed.map(([name, { file }]) => [name, file.read(0, file.size())]));
  }

  /** The files that the program was given and that are now gone. */
  removed(): string[] {
    return [...this.given].filter((name) => !this.entries.has(name));
  }

  prepare(name: string): Promise<void> | undefined {
    if (!this.fetchMissing || normalName(name) === undefined) return undefined;
    const key = this.key(name);
    if (this.entries.has(key) || this.askedFor.has(key.toLowerCase())) return undefined;
    this.askedFor.add(key.toLowerCase());
    return this.fetchMissing(key).then((bytes) => bytes && this.give(key, bytes));
  }

  open(name: string, options: OpenOptions): HostFile {
    const key = this.key(name);
    const entry = options.create && !this.entries.has(key) ? this.create(key) : this.find(key);
    const { file } = entry;
    if (options.truncate) {
      this.usedBytes -= file.size();
      file.empty();
      entry.changed = true;
    }
    entry.references++;
    return {
      size: () => file.size(),
      read: (position, length) => file.read(position, length),
      write: (position, data) => {
        this.reserve(Math.max(0, position + data.length - file.size()));
        file.write(position, data);
        entry.changed = true;
      },
      close: () => this.release(entry),
    };
  }

  remove(name: string): void {
    const key = this.key(name);
    this.release(this.find(key));
    this.entries.delete(key);
  }

  rename(from: string, to: string): void {
    const source = this.key(from);
    const target = this.key(to);
    const entry = this.find(source);
    if (target === source) return;
    if (this.entries.has(target)) this.remove(target);
    this.entries.delete(source);
    this.entries.set(target, entry);
    entry.changed = true;
  }

  private key(name: string): string {
    const normal = normalName(name);
    if (normal === undefined) throw new FileError('denied');
    if (this.entries.has(normal)) return normal;
    const lower = normal.toLowerCase();
    return [...this.entries.keys()].find((key) => key.toLowerCase() === lower) ?? normal;
  }

  private find(key: string): Entry {
    const entry = this.entries.get(key);
    if (!entry) throw new FileError('missing');
    return entry;
  }

  private give(name: string, bytes: Uint8Array): void {
    const key = normalName(name);
    if (key === undefined) throw new TramwayError(`"${name}" is not a name for a file of a job`);
    this.usedBytes += bytes.length;
    this.entries.set(key, { file: new MemoryFile(bytes), changed: false, references: 1 });
    this.given.add(key);
    this.askedFor.add(key.toLowerCase());
  }

  private create(key: string): Entry {
    if (this.entries.size >= this.limits.maxFiles) {
      const message = `the job has reached its limit of ${this.limits.maxFiles} files`;
      throw new TramwayError(message, ExitCode.limit);
    }
    const entry = { file: new MemoryFile(new Uint8Array(0)), changed: true, references: 1 };
    this.entries.set(key, entry);
    return entry;
  }

  private reserve(bytes: number): void {
    if (this.usedBytes + bytes > this.limits.maxBytes) {
      const message = `the job's files have reached their limit of ${this.limits.maxBytes} bytes`;
      throw new TramwayError(message, ExitCode.limit);
    }
    this.usedBytes += bytes;
  }

  private release(entry: Entry): void {
    entry.references--;
    if (entry.references === 0) this.usedBytes -= entry.file.size();
  }
}
