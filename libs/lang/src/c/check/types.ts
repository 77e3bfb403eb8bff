// The types of C on a 32-bit transputer, where nothing needs more than word alignment.
import { WORD_BYTES } from '../../ir/index.js';
import type { Variable } from './tree.js';

export interface Qualifiers {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  /** Set by an attribute. */
  readonly alignment?: number;
}

export interface IntegerType extends Qualifiers {
  readonly kind: 'integer';
  readonly name: string;
  readonly size: number;
  readonly unsigned: boolean;
  readonly rank: number;
  /** Tells one enumeration from another. The other fields are those of its compatible type. */
  readonly enumeration?: { readonly tag: string | undefined; isComplete: boolean };
}

export interface FloatType extends Qualifiers {
  readonly kind: 'float';
  readonly name: string;
  readonly size: number;
  readonly rank: number;
}

export interface ComplexType extends Qualifiers {
  readonly kind: 'complex';
  readonly part: FloatType;
}

export interface PointerType extends Qualifiers {
  readonly kind: 'pointer';
  readonly target: Type;
}

/** With neither `length` nor `count` it is incomplete. Its qualifiers are those of its elements. */
export interface ArrayType extends Qualifiers {
  readonly kind: 'array';
  readonly element: Type;
  readonly length?: number;
  /** Holds the length of a variable-length array. */
  readonly count?: Variable;
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function';
  readonly result: Type;
  /** Absent if there is no prototype. */
  readonly parameters?: readonly Type[];
  readonly variadic?: boolean;
}

export interface Member {
  /** Absent for an anonymous structure or union. */
  readonly name: string | undefined;
  readonly type: Type;
  readonly offset: number;
  /** For a bit-field. `start` counts from the least significant bit of the byte at `offset`. */
  readonly bits?: { readonly start: number; readonly width: number };
}

export interface RecordLayout {
  readonly members: readonly Member[];
  readonly size: number;
  readonly alignment: number;
}

/** A structure or union, which gets its layout at its closing brace. */
export interface RecordDefinition {
  readonly keyword: 'struct' | 'union';
  readonly tag: string | undefined;
  layout?: RecordLayout;
}

export interface RecordType extends Qualifiers {
  readonly kind: 'record';
  readonly definition: RecordDefinition;
}

export interface VoidType extends Qualifiers {
  readonly kind: 'void';
}

export type RealType = IntegerType | FloatType;
export type Type =
  VoidType | RealType | ComplexType | PointerType | ArrayType | FunctionType | RecordType;

function integer(name: string, size: number, rank: number): IntegerType {
  return { kind: 'integer', name, size, rank, unsigned: /^(unsigned|_Bool)/.test(name) };
}

export const VOID: VoidType = { kind: 'void' };
export const BOOL = integer('_Bool', 1, 0);
export const CHAR = integer('char', 1, 1);
export const SIGNED_CHAR = integer('signed char', 1, 1);
export const UNSIGNED_CHAR = integer('unsigned char', 1, 1);
export const SHORT = integer('short', 2, 2);
export const UNSIGNED_SHORT = integer('unsigned short', 2, 2);
export const INT = integer('int', 4, 3);
export const UNSIGNED = integer('unsigned int', 4, 3);
export const LONG = integer('long', 4, 4);
export const UNSIGNED_LONG = integer('unsigned long', 4, 4);
export const LONG_LONG = integer('long long', 8, 5);
export const UNSIGNED_LONG_LONG = integer('unsigned long long', 8, 5);
export const FLOAT: FloatType = { kind: 'float', name: 'float', size: 4, rank: 6 };
export const DOUBLE: FloatType = { kind: 'float', name: 'double', size: 8, rank: 7 };
export const LONG_DOUBLE: FloatType = { kind: 'float', name: 'long double', size: 8, rank: 8 };

/** The types that promotion leaves alone, in the order that a constant tries them. */
export const PROMOTED_INTEGERS = [
  INT,
  UNSIGNED,
  LONG,
  UNSIGNED_LONG,
  LONG_LONG,
  UNSIGNED_LONG_LONG,
];
export const SIZED_INTEGERS = [
  SIGNED_CHAR,
  UNSIGNED_CHAR,
  SHORT,
  UNSIGNED_SHORT,
  ...PROMOTED_INTEGERS,
];

export const MOST_OBJECT_BYTES = 2 ** 31 - 1;

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target };
}

export const VOID_POINTER = pointerTo(VOID);

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.rank === BOOL.rank;
}

export function isReal(type: Type): type is RealType {
  return type.kind === 'integer' || type.kind === 'float';
}

export function isArithmetic(type: Type): type is RealType | ComplexType {
  return isReal(type) || type.kind === 'complex';
}

export function isScalar(type: Type): boolean {
  return isArithmetic(type) || type.kind === 'pointer';
}

/** Whether a value lives in memory and is handled by its address. */
export function isAggregate({ kind }: Type): boolean {
  return kind === 'record' || kind === 'complex' || kind === 'array';
}

export function isComplete(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined || type.count !== undefined;
  if (type.kind === 'record') return type.definition.layout !== undefined;
  if (type.kind === 'integer') return type.enumeration?.isComplete ?? true;
  return type.kind !== 'void' && type.kind !== 'function';
}

export function hasVariableSize(type: Type): boolean {
  return type.kind === 'array' && (type.count !== undefined || hasVariableSize(type.element));
}

export function isVariablyModified(type: Type): boolean {
  if (type.kind === 'pointer') return isVariablyModified(type.target);
  return type.kind === 'array' && (type.count !== undefined || isVariablyModified(type.element));
}

/** As in GNU C, `void` and functions have size 1. An incomplete type gives 0. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case 'integer':
    case 'float':
      return type.size;
    case 'complex':
      return 2 * type.part.size;
    case 'pointer':
      return WORD_BYTES;
    case 'array':
      return (type.length ?? 0) * sizeOf(type.element);
    case 'record':
      return type.definition.layout?.size ?? 0;
    case 'void':
    case 'function':
      return 1;
  }
}

export function alignmentOf(type: Type): number {
  if (type.alignment) return type.alignment;
  if (type.kind === 'array') return alignmentOf(type.element);
  if (type.kind === 'record') return type.definition.layout?.alignment ?? 1;
  return Math.min(sizeOf(type), WORD_BYTES);
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function membersOf({ definition }: RecordType): readonly Member[] {
  return definition.layout?.members ?? [];
}

export function qualified(type: Type, { isConst, isVolatile }: Qualifiers): Type {
  if (!isConst && !isVolatile) return type;
  if (type.kind === 'array')
    return { ...type, element: qualified(type.element, { isConst, isVolatile }) };
  return { ...type, isConst: type.isConst || isConst, isVolatile: type.isVolatile || isVolatile };
}

export function unqualified<T extends Type>(type: T): T {
  return type.isConst || type.isVolatile ? { ...type, isConst: false, isVolatile: false } : type;
}

export function promotedInteger(type: IntegerType): IntegerType {
  if (type.rank < INT.rank) return INT;
  return PROMOTED_INTEGERS.find(({ name }) => name === type.name) ?? type;
}

/** What an argument becomes where no prototype gives its type. */
export function promotedArgument(type: Type): Type {
  if (type.kind === 'integer') return promotedInteger(type);
  return type.kind === 'float' && type.rank === FLOAT.rank ? DOUBLE : type;
}

/** The usual arithmetic conversions. */
export function commonType(a: RealType, b: RealType): RealType {
  if (a.kind === 'float' || b.kind === 'float') return unqualified(a.rank > b.rank ? a : b);
  const [low, high] = [promotedInteger(a), promotedInteger(b)].sort((x, y) => x.rank - y.rank);
  if (high.unsigned || !low.unsigned || high.size > low.size) return high;
  return PROMOTED_INTEGERS.find(({ rank, unsigned }) => unsigned && rank === high.rank) ?? high;
}

export function fits(value: bigint, type: IntegerType): boolean {
  return wrap(value, type) === value;
}

/** The value that an integer or a pointer of this type has, given its low bits. */
export function wrap(value: bigint, type: Type): bigint {
  const signed = type.kind === 'integer' && !type.unsigned;
  return signed ? BigInt.asIntN(8 * type.size, value) : BigInt.asUintN(8 * sizeOf(type), value);
}
