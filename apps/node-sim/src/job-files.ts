import { posix } from 'node:path';
import { MemoryFileSystem } from '#host';
import type { FileSystem, HostFile, OpenOptions } from '#host';
import type { control } from '#protocol';
import type { Uplink } from './controller-link.js';

const MOST_FILES = 4096;
/** Starts the name under which a file from outside is kept, followed by its path in hex. */
const OUTSIDE_MARK = '\0';

function isOutside(name: string): boolean {
  return /^(\/|\.\.\/)/.test(posix.normalize(name.replaceAll('\\', '/')));
}

/**
 * The files of a job, in memory. An attached job asks its client for any that it lacks. It may read
 * files outside the client's current directory too, as far as the client lets it, so that `ISEARCH`
 * and `--allow` work. None of this ever touches the worker's own disk.
 */
export class JobFiles implements FileSystem {
  private readonly memory: MemoryFileSystem;
  private readonly awaited = new Map<string, (data: Uint8Array | undefined) => void>();

  constructor(
    private readonly runId: string,
    private readonly setup: control.Host,
    private readonly uplink: Uplink,
  ) {
    this.memory = new MemoryFileSystem(
      setup.files.map(({ name, data }) => [name ?? '', data ?? new Uint8Array()]),
      { maxBytes: setup.maxFileBytes, maxFiles: MOST_FILES },
      setup.fetchFiles ? (name) => this.fetch(name) : undefined,
    );
  }

  prepare(name: string): Promise<void> | undefined {
    return this.memory.prepare(this.readableName(name));
  }

  open(name: string, options: OpenOptions): HostFile {
    return this.memory.open(options.write ? name : this.readableName(name), options);
  }

  remove(name: string): void {
    this.memory.remove(name);
  }

  rename(from: string, to: string): void {
    this.memory.rename(from, to);
  }

  supply({ name, data, absent }: control.FileContent): void {
    this.awaited.get(name)?.(absent ? undefined : data);
    this.awaited.delete(name);
  }

  sendChanges(): void {
    const { runId, uplink, memory } = this;
    for (const name of memory.removed()) {
      void uplink.send({ fileChanged: { runId, name, absent: true } });
    }
    for (const [name, data] of memory.written()) {
      void uplink.send({ fileChanged: { runId, name, data } });
    }
  }

  private readableName(name: string): string {
    const fetchable = this.setup.fetchFiles && isOutside(name);
    return fetchable ? OUTSIDE_MARK + Buffer.from(name).toString('hex') : name;
  }

  private fetch(key: string): Promise<Uint8Array | undefined> {
    const name = key.startsWith(OUTSIDE_MARK) ? Buffer.from(key.slice(1), 'hex').toString() : key;
    void this.uplink.send({ fileWanted: { runId: this.runId, name } });
    return new Promise((resolve) => this.awaited.set(name, resolve));
  }
}
