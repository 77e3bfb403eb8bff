// The data that the linker makes: descriptors, string literals, globals and the list of roots.
import { type Data, WORD_BYTES } from '../ir/index.js';
import type { Dispatch } from './dispatch.js';
import { STRING_BYTES, Shape, type TypeDefinition, TypeWord } from './model.js';
import type { Reach } from './reach.js';
import { type RequestKind, requestName } from './requests.js';

/** A number, or the name of something whose address is wanted. */
type Word = number | string | undefined;

function wordsData(name: string, words: readonly Word[], tail = new Uint8Array(0)): Data {
  const bytes = new Uint8Array(words.length * WORD_BYTES + tail.length);
  const view = new DataView(bytes.buffer);
  bytes.set(tail, words.length * WORD_BYTES);
  words.forEach((word, index) =>
    view.setInt32(index * WORD_BYTES, typeof word === 'number' ? word : 0, true),
  );
  const relocations = words.flatMap((word, index) =>
    typeof word === 'string' ? [{ offset: index * WORD_BYTES, symbol: word }] : [],
  );
  return { name, size: bytes.length, bytes, relocations };
}

export function descriptorName(type: string): string {
  return requestName('type', type);
}

function shapeOf({ element, isWeak }: TypeDefinition): number {
  return (
    (element ? Shape.array : 0) |
    (element?.isReference ? Shape.holdsReferences : 0) |
    (isWeak ? Shape.weak : 0)
  );
}

function describe(type: TypeDefinition, reach: Reach, dispatch: Dispatch): Data[] {
  const name = descriptorName(type.name);
  const supertypes = [...reach.described].filter((other) => reach.isSubtype(type, other.name));
  const text = wordsData(
    `${name}name`,
    [],
    new TextEncoder().encode(`${type.displayName ?? type.name}\0`),
  );
  const references = wordsData(`${name}references`, [...type.references, 0]);
  const ancestry = wordsData(`${name}supertypes`, [
    ...supertypes.map((other) => descriptorName(other.name)),
    0,
  ]);
  const head: Record<Exclude<keyof typeof TypeWord, 'methods'>, Word> = {
    type: descriptorName(reach.program.metaType),
    name: text.name,
    bytes: type.bytes,
    shape: shapeOf(type),
    references: type.references.length > 0 ? references.name : 0,
    parent: type.parent && descriptorName(type.parent),
    supertypes: ancestry.name,
    element: type.element && descriptorName(type.element.type),
    number: dispatch.numbers.get(type) ?? -1,
    flags: type.flags,
    state: 0,
    attachment: type.attachment,
  };
  const words: Word[] = [];
  for (const [field, word] of Object.entries(head))
    words[TypeWord[field as keyof typeof head]] = word;
  return [
    wordsData(name, [...words, ...(dispatch.tables.get(type) ?? [])]),
    text,
    references,
    ancestry,
  ];
}

function literal(name: string, text: string, { program }: Reach): Data[] {
  const codes = Uint16Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  const units = wordsData(
    `units ${name}`,
    [descriptorName(program.textType), text.length],
    new Uint8Array(codes.buffer),
  );
  const string = wordsData(name, [descriptorName(program.stringType), units.name]);
  return [{ ...string, size: STRING_BYTES }, units];
}

export function staticData(reach: Reach, dispatch: Dispatch): Data[] {
  const requests = [...reach.requests];
  const ofKind = (wanted: RequestKind): typeof requests =>
    requests.filter(([, { kind }]) => kind === wanted);
  const listOf = (name: string, kind: RequestKind): Data =>
    wordsData(name, [...ofKind(kind).map(([each]) => each), 0]);
  return [
    ...[...reach.described].flatMap((type) => describe(type, reach, dispatch)),
    ...ofKind('string').flatMap(([name, { detail }]) => literal(name, detail, reach)),
    ...ofKind('root').map(([name]) => ({ name, size: WORD_BYTES })),
    ...ofKind('global').map(([name, { detail }]) => ({ name, size: Number(detail) })),
    listOf('managed_roots', 'root'),
    listOf('managed_literals', 'string'),
  ];
}
