import { posix } from 'node:path';
import type { SourcePosition } from '#isa';
import { decodeText, packagePath } from '#support';
import { type FileSource, diskFiles, readInAnyCase } from './files.js';

/** Lines and columns count from 1, and a tab is one column. `file` is a `SourceFile`'s name. */
export interface Location extends SourcePosition {
  readonly column: number;
  /** How many characters to underline. */
  readonly length?: number;
}

export interface SourceFile {
  /** The path as it was found; for one of our own files, `<runtime>/` and its path there. */
  readonly name: string;
  /** Decoded, with every line ending in `\n`. */
  readonly text: string;
  /** The directive that first brought it in. */
  readonly includedFrom?: Location;
}

export interface Search {
  /** The directive that names the file. Its own folder is searched first. */
  readonly from?: Location;
  /** Leaves out that folder, as `#include <x>` does. */
  readonly skipOwnFolder?: boolean;
  /** Folders under `libs/lang/runtime` to search last, such as `c/include`. */
  readonly runtimeFolders?: readonly string[];
}

/** How the names of the files in `libs/lang/runtime` begin. */
export const RUNTIME_PREFIX = '<runtime>/';

function runtimePath(name: string): string {
  return packagePath('libs', 'lang', 'runtime', name.slice(RUNTIME_PREFIX.length));
}

/** The user's files with our runtime folder mounted beside them. */
function withRuntime(files: FileSource): FileSource {
  return {
    read: (path) =>
      path.startsWith(RUNTIME_PREFIX) ? diskFiles.read(runtimePath(path)) : files.read(path),
    list: (path) =>
      `${path}/`.startsWith(RUNTIME_PREFIX) ? diskFiles.list(runtimePath(path)) : files.list(path),
  };
}

/** The files of one compilation. */
export class Sources {
  private readonly files: FileSource;
  private readonly opened = new Map<string, SourceFile>();
  private readonly lines = new Map<string, readonly string[]>();

  constructor(
    files: FileSource,
    private readonly includeDirs: readonly string[] = [],
  ) {
    this.files = withRuntime(files);
  }

  /** Opens the file at a path, in either letter case. */
  open(path: string, includedFrom?: Location): SourceFile | undefined {
    // Normalising first means that `..` cannot lead out of the runtime folder.
    const normal = posix.normalize(path.replaceAll('\\', '/'));
    const known = this.opened.get(normal);
    if (known) return known;
    const found = readInAnyCase(this.files, normal);
    if (!found) return undefined;
    return (
      this.opened.get(found.path) ?? this.add(found.path, decodeText(found.bytes), includedFrom)
    );
  }

  /** Seeks a file beside the one that names it, in the include folders, then in the runtime. */
  find(name: string, search: Search = {}): SourceFile | undefined {
    if (posix.isAbsolute(name)) return this.open(name, search.from);
    const own = search.skipOwnFolder ? [] : [posix.dirname(search.from?.file ?? '.')];
    const runtime = (search.runtimeFolders ?? []).map((folder) => RUNTIME_PREFIX + folder);
    for (const folder of [...own, ...this.includeDirs, ...runtime]) {
      const file = this.open(posix.join(folder, name), search.from);
      if (file) return file;
    }
    return undefined;
  }

  /** The names in a folder, which may be one under `RUNTIME_PREFIX`. */
  list(folder: string): readonly string[] {
    return this.files.list(posix.normalize(folder));
  }

  /** Registers text that is in no file, so that diagnostics can quote it. */
  add(name: string, text: string, includedFrom?: Location): SourceFile {
    const file = { name, text, includedFrom };
    this.opened.set(name, file);
    return file;
  }

  get(name: string): SourceFile | undefined {
    return this.opened.get(name);
  }

  lineText(position: SourcePosition): string | undefined {
    if (!this.lines.has(position.file)) {
      const isOurs = position.file.startsWith(RUNTIME_PREFIX);
      const file = isOurs ? this.open(position.file) : this.get(position.file);
      this.lines.set(position.file, file?.text.split('\n') ?? []);
    }
    return this.lines.get(position.file)?.[position.line - 1];
  }

  /** Our own files that have been opened, by their paths in the runtime folder. */
  runtimeFilesRead(): string[] {
    const ours = [...this.opened.keys()].filter((name) => name.startsWith(RUNTIME_PREFIX));
    return ours.map((name) => name.slice(RUNTIME_PREFIX.length));
  }

  /** The user's files that have been opened. */
  filesRead(): string[] {
    return [...this.opened.keys()].filter((name) => !name.startsWith('<'));
  }
}
