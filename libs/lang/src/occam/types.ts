/** The types and protocols of occam, with their sizes on a 32-bit transputer. */

export const WORD_BYTES = 4;
export const LINKS_PER_NODE = 4;

const PRIMITIVE_BYTES = {
  BOOL: 1,
  BYTE: 1,
  INT: WORD_BYTES,
  INT16: 2,
  INT32: 4,
  INT64: 8,
  REAL32: 4,
  REAL64: 8,
} as const;

export type PrimitiveName = keyof typeof PRIMITIVE_BYTES;

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Absent when it is known only at run time. */
  readonly length?: number;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
}

export interface RecordType {
  readonly kind: 'record';
  readonly fields: readonly Field[];
  readonly bytes: number;
  readonly alignment: number;
}

/** A DATA TYPE. `unit` tells apart the separately compiled files that may each declare it. */
export interface NamedType {
  readonly kind: 'named';
  readonly name: string;
  readonly unit: number;
  readonly base: Type;
}

export type Direction = 'input' | 'output';

export interface ChannelType {
  readonly kind: 'channel';
  readonly protocol: Protocol;
}

export type Type =
  | PrimitiveType
  | ArrayType
  | RecordType
  | NamedType
  | ChannelType
  | { readonly kind: 'port'; readonly element: Type }
  | { readonly kind: 'timer' | 'node' | 'arc' | 'edge' };

/** A simple protocol. With a `count`, `type` is an array whose length is sent before it. */
export interface ProtocolItem {
  readonly count?: Type;
  readonly type: Type;
}

export interface Tag {
  readonly name: string;
  readonly value: number;
  readonly items: readonly ProtocolItem[];
}

export type Protocol =
  | { readonly kind: 'any' }
  | { readonly kind: 'simple'; readonly item: ProtocolItem }
  | {
      readonly kind: 'sequential';
      readonly name: string;
      readonly unit: number;
      readonly items: readonly ProtocolItem[];
    }
  | {
      readonly kind: 'variant';
      readonly name: string;
      readonly unit: number;
      readonly tags: ReadonlyMap<string, Tag>;
    };

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  BOOL: { kind: 'primitive', name: 'BOOL' },
  BYTE: { kind: 'primitive', name: 'BYTE' },
  INT: { kind: 'primitive', name: 'INT' },
  INT16: { kind: 'primitive', name: 'INT16' },
  INT32: { kind: 'primitive', name: 'INT32' },
  INT64: { kind: 'primitive', name: 'INT64' },
  REAL32: { kind: 'primitive', name: 'REAL32' },
  REAL64: { kind: 'primitive', name: 'REAL64' },
};
export const { BOOL, BYTE, INT } = PRIMITIVES;

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(PRIMITIVE_BYTES, name);
}

export function arrayOf(element: Type, length?: number): ArrayType {
  return { kind: 'array', element, length };
}

/** The structure beneath any DATA TYPE names. */
export function underlying(type: Type): Exclude<Type, NamedType> {
  let structure = type;
  while (structure.kind === 'named') structure = structure.base;
  return structure;
}

export function primitiveOf(type: Type): PrimitiveName | undefined {
  const structure = underlying(type);
  return structure.kind === 'primitive' ? structure.name : undefined;
}

export function asArray(type: Type): ArrayType | undefined {
  const structure = underlying(type);
  return structure.kind === 'array' ? structure : undefined;
}

export function isReal(type: Type): boolean {
  const name = primitiveOf(type);
  return name === 'REAL32' || name === 'REAL64';
}

/** True for BYTE too, which has arithmetic in occam 2.1. */
export function isInteger(type: Type): boolean {
  const name = primitiveOf(type);
  return name !== undefined && name !== 'BOOL' && !isReal(type);
}

/** What is left when every array dimension is taken away. */
export function innermost(type: Type): Type {
  let element = type;
  for (let array = asArray(element); array; array = asArray(element)) element = array.element;
  return element;
}

/** The length of each dimension, outermost first. */
export function dimensionsOf(type: Type): (number | undefined)[] {
  const lengths: (number | undefined)[] = [];
  for (let array = asArray(type); array; array = asArray(array.element)) lengths.push(array.length);
  return lengths;
}

export function isData(type: Type): boolean {
  const { kind } = underlying(innermost(type));
  return kind === 'primitive' || kind === 'record';
}

export function holds(type: Type, kind: Type['kind']): boolean {
  return innermost(type).kind === kind;
}

/** The size in bytes, or undefined if a dimension is known only at run time. */
export function bytesOf(type: Type): number | undefined {
  const structure = underlying(type);
  switch (structure.kind) {
    case 'primitive':
      return PRIMITIVE_BYTES[structure.name];
    case 'record':
      return structure.bytes;
    case 'array': {
      const element = bytesOf(structure.element);
      if (element === undefined || structure.length === undefined) return undefined;
      return element * structure.length;
    }
    case 'port':
      return bytesOf(structure.element);
    case 'timer':
      return 0;
    case 'node':
      return LINKS_PER_NODE * WORD_BYTES;
    case 'channel':
    case 'arc':
    case 'edge':
      return WORD_BYTES;
  }
}

/** The size of a type that the checker has already found to have one. */
export function fixedBytesOf(type: Type): number {
  const bytes = bytesOf(type);
  if (bytes === undefined) throw new Error(`${describeType(type)} has no fixed size`);
  return bytes;
}

export function alignmentOf(type: Type): number {
  const element = underlying(innermost(type));
  if (element.kind === 'record') return element.alignment;
  if (element.kind === 'port') return alignmentOf(element.element);
  return element.kind === 'primitive' ? Math.min(fixedBytesOf(element), WORD_BYTES) : WORD_BYTES;
}

export function integerRange(name: PrimitiveName): readonly [bigint, bigint] {
  if (name === 'BOOL') return [0n, 1n];
  if (name === 'BYTE') return [0n, 255n];
  const half = 1n << BigInt(PRIMITIVE_BYTES[name] * 8 - 1);
  return [-half, half - 1n];
}

/** Whether two types are the same. A dimension known only at run time matches any length. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case 'primitive':
      return b.kind === 'primitive' && a.name === b.name;
    case 'array':
      return (
        b.kind === 'array' &&
        (a.length === undefined || b.length === undefined || a.length === b.length) &&
        sameType(a.element, b.element)
      );
    case 'named':
      return b.kind === 'named' && areTwins(a, b) && sameType(a.base, b.base);
    case 'record':
      return b.kind === 'record' && sameList(a.fields, b.fields, sameField);
    case 'channel':
      return b.kind === 'channel' && sameProtocol(a.protocol, b.protocol);
    case 'port':
      return b.kind === 'port' && sameType(a.element, b.element);
    default:
      return a.kind === b.kind;
  }
}

/** Separately compiled files share a type or protocol by each including its declaration. */
function areTwins(a: { name: string; unit: number }, b: { name: string; unit: number }): boolean {
  return a.unit !== b.unit && a.name === b.name;
}

function sameList<T>(a: readonly T[], b: readonly T[], same: (x: T, y: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameField(a: Field, b: Field): boolean {
  return a.name === b.name && a.offset === b.offset && sameType(a.type, b.type);
}

function sameItem(a: ProtocolItem, b: ProtocolItem): boolean {
  const sameCount = a.count && b.count ? sameType(a.count, b.count) : a.count === b.count;
  return sameCount && sameType(a.type, b.type);
}

function sameTag(a: Tag, b: Tag): boolean {
  return a.name === b.name && sameList(a.items, b.items, sameItem);
}

export function sameProtocol(a: Protocol, b: Protocol): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case 'any':
      return b.kind === 'any';
    case 'simple':
      return b.kind === 'simple' && sameItem(a.item, b.item);
    case 'sequential':
      return b.kind === 'sequential' && areTwins(a, b) && sameList(a.items, b.items, sameItem);
    case 'variant':
      return (
        b.kind === 'variant' &&
        areTwins(a, b) &&
        sameList([...a.tags.values()], [...b.tags.values()], sameTag)
      );
  }
}

export function describeType(type: Type): string {
  switch (type.kind) {
    case 'primitive':
    case 'named':
      return type.name;
    case 'array':
      return `[${type.length ?? ''}]${describeType(type.element)}`;
    case 'channel':
      return `CHAN OF ${describeProtocol(type.protocol)}`;
    case 'port':
      return `PORT OF ${describeType(type.element)}`;
    default:
      return type.kind.toUpperCase();
  }
}

export function describeItem(item: ProtocolItem): string {
  return (item.count ? `${describeType(item.count)}::` : '') + describeType(item.type);
}

export function describeProtocol(protocol: Protocol): string {
  if (protocol.kind === 'any') return 'ANY';
  return protocol.kind === 'simple' ? describeItem(protocol.item) : protocol.name;
}
