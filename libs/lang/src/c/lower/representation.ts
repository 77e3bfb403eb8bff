// How the types and names of C appear in the IR.
import type { SourcePosition } from '#isa';
import { type MemoryType, type ValueType, valueTypeOf } from '../../ir/index.js';
import type { Global } from '../check/tree.js';
import type { Type } from '../check/types.js';

/** An aggregate stands for its address. */
export function memoryTypeOf(type: Type): MemoryType {
  if (type.kind === 'float') return type.size === 4 ? 'f32' : 'f64';
  if (type.kind !== 'integer' || type.size === 4) return 'i32';
  if (type.size === 1) return type.unsigned ? 'u8' : 'i8';
  if (type.size === 2) return type.unsigned ? 'u16' : 'i16';
  return 'i64';
}

export function irTypeOf(type: Type): ValueType {
  return valueTypeOf(memoryTypeOf(type));
}

export function isUnsigned(type: Type): boolean {
  return type.kind === 'integer' && type.unsigned;
}

export function linkNameOf({ name, attributes }: Global): string {
  return attributes.linkName ?? name;
}

export function positionOf({ file, line }: SourcePosition): SourcePosition {
  return { file, line };
}
