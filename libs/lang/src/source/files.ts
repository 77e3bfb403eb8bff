import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';

/** Where a compiler gets its files. Paths use `/`. */
export interface FileSource {
  /** The contents, or `undefined` if there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** The names of the files and folders in a folder; none if there is no such folder. */
  list(folder: string): readonly string[];
}

export const diskFiles: FileSource = {
  read(path) {
    try {
      return readFileSync(path);
    } catch {
      return undefined;
    }
  },
  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
};

/** Files held in memory. Nothing outside the map can be reached through it. */
export function memoryFiles(files: Readonly<Record<string, string | Uint8Array>>): FileSource {
  const byPath = new Map(
    Object.entries(files).map(([path, body]) => [posix.normalize(path), body]),
  );
  return {
    read(path) {
      const body = byPath.get(posix.normalize(path));
      return typeof body === 'string' ? new TextEncoder().encode(body) : body;
    },
    list(folder) {
      const normal = posix.join(folder, '/');
      const prefix = normal === './' ? '' : normal;
      const inside = [...byPath.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))];
    },
  };
}

/** Reads `path`, matching each part in either letter case where there is no exact match. */
export function readInAnyCase(
  files: FileSource,
  path: string,
): { path: string; bytes: Uint8Array } | undefined {
  const exact = files.read(path);
  if (exact) return { path, bytes: exact };
  let found = posix.isAbsolute(path) ? '/' : '.';
  for (const part of path.split('/').filter((name) => name !== '')) {
    const names = files.list(found);
    const lower = part.toLowerCase();
    const match = names.includes(part) ? part : names.find((name) => name.toLowerCase() === lower);
    found = posix.join(found, match ?? part);
  }
  const bytes = files.read(found);
  return bytes && { path: found, bytes };
}
