// Operations on operands that have been converted. Constants are folded as the nodes are made, so a
// constant expression is simply one that ends up as an `integer` or a `float` node.
import { nearestFloat } from '../lexer/literals.js';
import type { Token } from '../lexer/token.js';
import { asValue, float, integer, truthOf } from './nodes.js';
import type { ArithmeticOperator, ComparisonOperator, Expression } from './tree.js';
import { INT, type Type, isBool, sizeOf } from './types.js';

const INTEGER_OPERATIONS: Readonly<
  Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint | undefined>
> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << BigInt.asUintN(8, b),
  '>>': (a, b) => a >> BigInt.asUintN(8, b),
};

const FLOAT_OPERATIONS: Partial<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const COMPARISONS: Readonly<
  Record<ComparisonOperator, <T extends bigint | number>(a: T, b: T) => boolean>
> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

export function isComparison(operator: string): operator is ComparisonOperator {
  return Object.hasOwn(COMPARISONS, operator);
}

export function arithmetic(
  at: Token,
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
): Expression {
  const { type } = left;
  if (left.kind === 'integer' && right.kind === 'integer') {
    const value = INTEGER_OPERATIONS[operator](left.value, right.value);
    if (value !== undefined) return integer(at, value, type);
  } else if (left.kind === 'float' && right.kind === 'float') {
    const value = FLOAT_OPERATIONS[operator]?.(left.value, right.value);
    if (value !== undefined) return float(at, value, type);
  }
  return { kind: 'arithmetic', type, at, operator, left, right };
}

export function comparison(
  at: Token,
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
): Expression {
  if ((left.kind === 'integer' || left.kind === 'float') && right.kind === left.kind)
    return integer(at, COMPARISONS[operator](left.value, right.value));
  return { kind: 'compare', type: INT, at, operator, left, right };
}

export function zero(at: Token, type: Type): Expression {
  return type.kind === 'float' ? float(at, 0, type) : integer(at, 0, type);
}

export function negation(at: Token, operand: Expression): Expression {
  const { type } = operand;
  if (operand.kind === 'integer') return integer(at, -operand.value, type);
  if (operand.kind === 'float') return float(at, -operand.value, type);
  return { kind: 'unary', type, at, operator: '-', operand };
}

export function complement(at: Token, operand: Expression): Expression {
  const { type } = operand;
  return operand.kind === 'integer'
    ? integer(at, ~operand.value, type)
    : { kind: 'unary', type, at, operator: '~', operand };
}

/** 1 if a real number or a pointer is not zero, otherwise 0. */
export function nonZero(value: Expression): Expression {
  const { at, kind, type } = value;
  if (kind === 'compare' || kind === 'logical') return value;
  if (kind === 'address' && value.operand.kind === 'object') return integer(at, 1);
  return comparison(at, '!=', value, zero(at, type));
}

/** An operand that holds statements may be jumped into, so it is kept even where it is dead. */
function mayBeDropped({ kind }: Expression): boolean {
  return kind !== 'statements';
}

export function logical(
  at: Token,
  operator: '&&' | '||',
  left: Expression,
  right: Expression,
): Expression {
  const known = truthOf(left);
  if (known === (operator === '&&')) return right;
  if (known !== undefined && mayBeDropped(right)) return left;
  return { kind: 'logical', type: INT, at, operator, left, right };
}

export function choice(
  at: Token,
  condition: Expression,
  left: Expression,
  right: Expression,
): Expression {
  const known = truthOf(condition);
  if (known !== undefined && mayBeDropped(known ? right : left))
    return asValue(known ? left : right);
  return { kind: 'conditional', type: left.type, at, condition, left, right };
}

function integerToFloat(value: bigint, size: number): number {
  if (size === 8) return Number(value);
  return value < 0n ? -nearestFloat(-value, 1n, 'single') : nearestFloat(value, 1n, 'single');
}

/** A float that is out of range gives the nearest integer of the type, as GCC's folding does. */
function floatToInteger(value: number, type: Type): bigint {
  const bits = BigInt(8 * sizeOf(type));
  const least = type.kind === 'integer' && !type.unsigned ? -(1n << (bits - 1n)) : 0n;
  const most = least + (1n << bits) - 1n;
  if (Number.isNaN(value)) return 0n;
  if (value <= least) return least;
  return value >= most ? most : BigInt(Math.trunc(value));
}

/** Converts between real types and pointers. */
export function scalarConversion(operand: Expression, type: Type): Expression {
  const { at } = operand;
  const source = isBool(type) && !isBool(operand.type) ? nonZero(operand) : operand;
  if (source.kind === 'integer') {
    return type.kind === 'float'
      ? float(at, integerToFloat(source.value, type.size), type)
      : integer(at, source.value, type);
  }
  if (source.kind === 'float') {
    return type.kind === 'float'
      ? float(at, source.value, type)
      : integer(at, floatToInteger(source.value, type), type);
  }
  return { kind: 'convert', type, at, operand: source };
}
