// Operands, arithmetic expressions and conditions, with their names resolved.
import type { Location } from '../../source/index.js';
import type { Item } from './data.js';
import type { Program } from './program.js';

export interface NumberLiteral {
  readonly kind: 'number';
  /** The number is `value` divided by 10 to the power of `scale`. */
  readonly value: bigint;
  readonly scale: number;
  /** As it was written, which DISPLAY and MOVE show. */
  readonly digits: number;
  readonly signed: boolean;
  readonly at: Location;
}

/** Each character of `bytes` is one byte. */
export type Literal =
  | NumberLiteral
  | { readonly kind: 'text'; readonly bytes: string; readonly at: Location }
  /** Repeats to any length. ZERO is a number as well, and NULL a pointer. */
  | {
      readonly kind: 'figurative';
      readonly bytes: string;
      readonly is?: 'zero' | 'null';
      readonly at: Location;
    };

/** A reference modification. */
export interface Slice {
  readonly start: Value;
  readonly length?: Value;
}

export interface Reference {
  readonly kind: 'reference';
  readonly item: Item;
  readonly subscripts: readonly Value[];
  readonly slice?: Slice;
  readonly at: Location;
}

export interface FunctionCall {
  readonly kind: 'function';
  readonly name: string;
  /** For a function that the source defines. */
  readonly program?: Program;
  readonly numeric: boolean;
  readonly operands: readonly Value[];
  readonly slice?: Slice;
  readonly at: Location;
}

export type Operator = '+' | '-' | '*' | '/' | '**';

export interface Operation {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly left: Value;
  readonly right: Value;
  readonly at: Location;
}

export type Value =
  | Literal
  | Reference
  | FunctionCall
  | Operation
  | { readonly kind: 'address'; readonly of: Reference; readonly at: Location };

export type Relation = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

export type Condition =
  | { readonly kind: 'constant'; readonly holds: boolean }
  | {
      readonly kind: 'relation';
      readonly relation: Relation;
      readonly left: Value;
      readonly right: Value;
    }
  | { readonly kind: 'numeric'; readonly value: Value }
  /** `members` has a 1 for each character of the class. */
  | { readonly kind: 'class'; readonly value: Value; readonly members: Uint8Array }
  | { readonly kind: 'switch'; readonly number: number }
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or'; readonly left: Condition; readonly right: Condition };

export function integer(value: number, at: Location): NumberLiteral {
  const digits = `${Math.abs(value)}`.length;
  return { kind: 'number', value: BigInt(value), scale: 0, digits, signed: value < 0, at };
}

export function referenceTo(
  item: Item,
  at: Location,
  subscripts: readonly Value[] = [],
): Reference {
  return { kind: 'reference', item, subscripts, at };
}

export function operation(operator: Operator, left: Value, right: Value): Operation {
  return { kind: 'operation', operator, left, right, at: left.at };
}

export function negated(condition: Condition, negate = true): Condition {
  return negate ? { kind: 'not', operand: condition } : condition;
}

/** Joins one or more conditions, as a balanced tree so that a long list stays shallow. */
export function joined(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  if (conditions.length === 1) return conditions[0];
  const middle = conditions.length >> 1;
  return {
    kind,
    left: joined(kind, conditions.slice(0, middle)),
    right: joined(kind, conditions.slice(middle)),
  };
}

export function isLiteral(value: Value): value is Literal {
  return value.kind === 'number' || value.kind === 'text' || value.kind === 'figurative';
}

/** The value of a whole-number literal. */
export function constantOf(value: Value): number | undefined {
  if (value.kind === 'figurative' && value.is === 'zero') return 0;
  return value.kind === 'number' && value.scale === 0 ? Number(value.value) : undefined;
}

/** The characters of a literal. Those of a number are its digits. */
export function charactersOf(value: Literal): string {
  return value.kind === 'number'
    ? `${value.value}`.replace('-', '').padStart(value.digits, '0')
    : value.bytes;
}
