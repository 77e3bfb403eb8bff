// A stored library: the length of its head, the head, and then each definition packed by itself,
// so that a program pays only for those that it uses.
import { deserialize, serialize } from 'node:v8';
import { entriesOf, libraryKey, libraryOf } from '../backend/index.js';
import type { Library, LibraryEntry } from '../ir/index.js';
import { walk } from '../ir/walk.js';
import type { LibraryContents } from './front-end.js';

const FORMAT_VERSION = 1;
const LENGTH_BYTES = 4;

/** The folders under `libs/lang` that a library was made from, and a digest of their state then. */
export interface Provenance {
  readonly folders: readonly string[];
  readonly digest: string;
}

interface Head extends Provenance {
  readonly version: number;
  readonly keys: readonly string[];
  /** Where each packed part ends: the metadata first, and then the definition for each key. */
  readonly ends: Uint32Array;
}

export type StoredLibrary = Library & Provenance;

/** A front end may give a whole token as a position. Only its file and line are worth storing. */
function trimPositions({ definition }: LibraryEntry): void {
  const positions = new Map<string, object>();
  const trim = (holder: object): boolean => {
    const { at } = holder as Pick<LibraryEntry['definition'], 'at'>;
    if (!at) return true;
    const key = `${at.line} ${at.file}`;
    if (!positions.has(key)) positions.set(key, { file: at.file, line: at.line });
    Object.assign(holder, { at: positions.get(key) });
    return true;
  };
  trim(definition);
  if ('body' in definition) walk(definition.body, trim);
}

export function packLibrary(
  { units, metadata }: LibraryContents,
  provenance: Provenance,
): Uint8Array {
  const all = entriesOf(units);
  const library = libraryOf(all);
  const unitOf = ({ unit, definition }: LibraryEntry): string | undefined =>
    definition.linkage === 'private' ? unit : undefined;
  const entries = all.filter(
    (entry) => library.find(entry.definition.name, unitOf(entry)) === entry,
  );
  entries.forEach(trimPositions);
  const parts = [metadata, ...entries].map((part) => serialize(part));
  let end = 0;
  const head: Head = {
    ...provenance,
    version: FORMAT_VERSION,
    keys: entries.map((entry) => libraryKey(entry.definition.name, unitOf(entry))),
    ends: Uint32Array.from(parts, ({ length }) => (end += length)),
  };
  const packedHead = serialize(head);
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(packedHead.length);
  return Buffer.concat([length, packedHead, ...parts]);
}

/** Gives `undefined` for a file in another format. */
export function unpackLibrary(bytes: Uint8Array): StoredLibrary | undefined {
  const bodyStart = LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const { version, keys, ends, folders, digest } = deserialize(
    bytes.subarray(LENGTH_BYTES, bodyStart),
  ) as Head;
  if (version !== FORMAT_VERSION) return undefined;
  const numbers = new Map(keys.map((key, index) => [key, index + 1]));
  const unpacked = new Map<number, unknown>();
  const part = (number: number): unknown => {
    if (!unpacked.has(number)) {
      const start = number === 0 ? 0 : ends[number - 1];
      unpacked.set(
        number,
        deserialize(bytes.subarray(bodyStart + start, bodyStart + ends[number])),
      );
    }
    return unpacked.get(number);
  };
  return {
    folders,
    digest,
    metadata: () => part(0),
    find(name, unit) {
      const number = numbers.get(libraryKey(name, unit));
      return number === undefined ? undefined : (part(number) as LibraryEntry);
    },
  };
}
