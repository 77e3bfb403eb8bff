// How Java's values and members appear in the IR.
import {
  type Expression,
  type MemoryType,
  SIZE_OF,
  type ValueType,
  ir,
  valueTypeOf,
} from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import { INTERNAL_PACKAGE } from '../model/class-table.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import { type Type, VOID } from '../model/types.js';
import type { Constant, PrimitiveName } from '../parser/ast.js';

export const MEMORY_TYPES: Readonly<Record<PrimitiveName, MemoryType>> = {
  boolean: 'u8',
  byte: 'i8',
  short: 'i16',
  char: 'u16',
  int: 'i32',
  long: 'i64',
  float: 'f32',
  double: 'f64',
  void: 'i32',
};

/** Stack traces leave out the routines of the internal package. */
export const HIDDEN_FRAME = `${INTERNAL_PACKAGE}.bridge`;

/** As an array's element. A field or a variable takes at least a word. */
export function memoryType(type: Type): MemoryType {
  return type.kind === 'primitive' ? MEMORY_TYPES[type.name] : 'i32';
}

export function valueType(type: Type): ValueType {
  return valueTypeOf(memoryType(type));
}

export function fieldBytes(type: Type): number {
  return SIZE_OF[valueType(type)];
}

export function resultTypes(type: Type): ValueType[] {
  return type === VOID ? [] : [valueType(type)];
}

export function constantOf(value: Constant, type: Type): Expression {
  if (typeof value === 'string') return managed.stringLiteral(value);
  if (typeof value === 'bigint') return ir.long(value);
  const as = valueType(type);
  return as === 'f32' || as === 'f64' ? ir.float(as, Number(value)) : ir.int(Number(value));
}

export function routineName({ owner, descriptor }: MethodSymbol): string {
  return `${owner.binaryName}.${descriptor}`;
}

/** A method that is private to its package is not overridden from outside it. */
export function selectorOf({ access, owner, descriptor }: MethodSymbol): string {
  return access === 'package' ? `${owner.packageName}/${descriptor}` : descriptor;
}

/** The routine that sets an object's fields, and the one that initialises a class. */
export function fieldsRoutine({ binaryName }: ClassSymbol): string {
  return `${binaryName}.<fields>`;
}

export function initialiserRoutine({ binaryName }: ClassSymbol): string {
  return `${binaryName}.<clinit>`;
}

/** A routine of one of the library's internal classes. */
export function helper(name: string): string {
  return `${INTERNAL_PACKAGE}.${name}`;
}
