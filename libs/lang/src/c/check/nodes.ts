// Makes nodes whose operands are known to be right, and asks simple things of them.
import type { Token } from '../lexer/token.js';
import type { Expression, Global, Statement, Variable } from './tree.js';
import { INT, type Type, unqualified, wrap } from './types.js';

export function integer(at: Token, value: bigint | number | boolean, type: Type = INT): Expression {
  return { kind: 'integer', type, at, value: wrap(BigInt(value), type) };
}

export function float(at: Token, value: number, type: Type): Expression {
  const isSingle = type.kind === 'float' && type.size === 4;
  return { kind: 'float', type, at, value: isSingle ? Math.fround(value) : value };
}

export function reference(at: Token, object: Variable | Global): Expression {
  return { kind: 'object', type: object.type, at, object };
}

export function temporary(at: Token, type: Type): Variable {
  return { kind: 'variable', name: 'temporary', type: unqualified(type), at };
}

export function store(left: Expression, right: Expression): Expression {
  return { kind: 'assign', type: unqualified(left.type), at: left.at, left, right };
}

export function sequence(left: Expression, right: Expression): Expression {
  return { kind: 'comma', type: right.type, at: right.at, left, right };
}

export function evaluate(value: Expression): Statement {
  return { kind: 'expression', at: value.at, value };
}

export function group(at: Token, body: readonly Statement[]): Statement {
  return { kind: 'block', at, variables: [], body };
}

export function isConstant({ kind }: Expression): boolean {
  return kind === 'integer' || kind === 'float';
}

/** Whether a constant is true, or `undefined` if it is not a constant. */
export function truthOf(value: Expression): boolean | undefined {
  if (value.kind === 'integer') return value.value !== 0n;
  return value.kind === 'float' ? value.value !== 0 : undefined;
}

/** Evaluates `value` once, for a body that uses it any number of times. */
export function withValue(value: Expression, build: (copy: Expression) => Expression): Expression {
  if (isConstant(value)) return build(value);
  const variable = temporary(value.at, value.type);
  const body = build(reference(value.at, variable));
  return { kind: 'bind', type: body.type, at: body.at, variable, value, body };
}

/** Whether evaluating it twice, or not at all, is the same as evaluating it once. */
export function isPure(value: Expression): boolean {
  switch (value.kind) {
    case 'integer':
    case 'float':
    case 'object':
      return true;
    case 'dereference':
    case 'address':
    case 'convert':
    case 'member':
    case 'unary':
      return isPure(value.operand);
    case 'arithmetic':
    case 'compare':
    case 'logical':
      return isPure(value.left) && isPure(value.right);
    default:
      return false;
  }
}

export function isLvalue(value: Expression): boolean {
  if (value.isValue) return false;
  if (value.kind === 'member') return isLvalue(value.operand);
  return value.kind === 'object' || value.kind === 'dereference' || value.kind === 'literal';
}

export function asValue(value: Expression): Expression {
  return isLvalue(value) ? { ...value, isValue: true } : value;
}
