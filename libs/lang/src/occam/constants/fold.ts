/** Folds expressions whose operands are constant. */
import type { Location } from '../../source/index.js';
import { MAX_CONSTANT_BYTES } from '../limits.js';
import { fail } from '../problems.js';
import type { Constant, ConstantData, Expression, ExpressionOf } from '../tree.js';
import type { PrimitiveName, Type } from '../types.js';
import {
  INT,
  arrayOf,
  asArray,
  describeType,
  fixedBytesOf,
  primitiveOf,
  underlying,
} from '../types.js';
import type { Outcome } from './arithmetic.js';
import { applyConversion, applyDyadic, applyMonadic, wrap } from './arithmetic.js';

export type Known = Constant | ConstantData;

export function isKnown(expression: Expression): expression is Known {
  return expression.kind === 'constant' || expression.kind === 'data';
}

export function constant(at: Location, type: Type, value: bigint): Constant {
  return { kind: 'constant', at, type, value };
}

export function integer(at: Location, value: number): Constant {
  return constant(at, INT, BigInt(value));
}

export function numberOf(expression: Expression | undefined): number | undefined {
  return expression?.kind === 'constant' ? Number(expression.value) : undefined;
}

export function scalarName(type: Type): PrimitiveName {
  const name = primitiveOf(type);
  if (!name) throw new Error(`${describeType(type)} is not a scalar`);
  return name;
}

/** The little-endian bytes of a constant. */
export function bytesOfKnown(known: Known): Uint8Array {
  if (known.kind === 'data') return known.bytes;
  const bytes = new Uint8Array(fixedBytesOf(known.type));
  return bytes.map((_, index) => Number((known.value >> BigInt(8 * index)) & 0xffn));
}

/** The constant of a type that lies at `offset` in `bytes`. */
export function knownAt(at: Location, type: Type, bytes: Uint8Array, offset: number): Known {
  const size = fixedBytesOf(type);
  const own = size === bytes.length ? bytes : bytes.subarray(offset, offset + size);
  const name = primitiveOf(type);
  if (!name) return { kind: 'data', at, type, bytes: own };
  const bits = own.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  return constant(at, type, wrap(name, bits));
}

/** Where item `index` of a table lies in its array or record. */
export function offsetInTable(type: Type, index: number): number {
  const structure = underlying(type);
  if (structure.kind === 'record') return structure.fields[index].offset;
  return structure.kind === 'array' ? index * fixedBytesOf(structure.element) : 0;
}

function settle({ at, type }: Expression, outcome: Outcome): Constant {
  if (typeof outcome === 'string') fail(at, `this constant expression is an error: ${outcome}`);
  return constant(at, type, outcome);
}

function foldTable(table: ExpressionOf<'table'>): Expression {
  const { at, type, items } = table;
  if (!items.every(isKnown)) return table;
  const size = fixedBytesOf(type);
  if (size > MAX_CONSTANT_BYTES) {
    fail(at, `this table has ${size} bytes, and the limit for a constant is ${MAX_CONSTANT_BYTES}`);
  }
  const bytes = new Uint8Array(size);
  items.forEach((item, index) => bytes.set(bytesOfKnown(item), offsetInTable(type, index)));
  return { kind: 'data', at, type, bytes };
}

function foldDyadic(node: ExpressionOf<'dyadic'>): Expression {
  const { operator, left, right } = node;
  if (left.kind !== 'constant') return node;
  if (operator === 'AND' && left.value === 0n) return left;
  if (operator === 'OR' && left.value !== 0n) return left;
  if (right.kind !== 'constant') return node;
  return settle(node, applyDyadic(operator, scalarName(left.type), left.value, right.value));
}

/** `count` elements from `from`, if the array is constant and has them. */
function foldPart(node: Expression, base: Expression, from?: number, count?: number): Expression {
  const array = asArray(base.type);
  if (base.kind !== 'data' || !array || from === undefined || count === undefined) return node;
  if (from < 0 || count < 0 || from + count > (array.length ?? 0)) return node;
  const type = node.kind === 'slice' ? arrayOf(array.element, count) : node.type;
  return knownAt(node.at, type, base.bytes, from * fixedBytesOf(array.element));
}

/** Folds one node, given that its operands are folded. An operation that is an error fails. */
export function fold(node: Expression): Expression {
  switch (node.kind) {
    case 'monadic':
      if (node.operand.kind !== 'constant') return node;
      return settle(node, applyMonadic(node.operator, scalarName(node.type), node.operand.value));
    case 'dyadic':
      return foldDyadic(node);
    case 'conversion': {
      const { operand, rounding, type } = node;
      if (operand.kind !== 'constant') return node;
      const from = scalarName(operand.type);
      return settle(node, applyConversion(from, scalarName(type), rounding, operand.value));
    }
    case 'subscript':
      return foldPart(node, node.base, numberOf(node.index), 1);
    case 'slice':
      return foldPart(node, node.base, numberOf(node.from), numberOf(node.count));
    case 'field':
      if (node.base.kind !== 'data') return node;
      return knownAt(node.at, node.type, node.base.bytes, node.field.offset);
    case 'table':
      return foldTable(node);
    default:
      return node;
  }
}
