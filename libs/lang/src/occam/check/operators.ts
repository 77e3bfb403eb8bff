/** The rules for the operands of operators and conversions. */
import type { Location } from '../../source/index.js';
import { shiftFault } from '../constants/arithmetic.js';
import { fold, scalarName } from '../constants/fold.js';
import type { DyadicOperator, MonadicOperator, Rounding } from '../operators.js';
import { isComparison, isShift } from '../operators.js';
import { fail } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression } from '../tree.js';
import type { Type } from '../types.js';
import { BOOL, INT, describeType, isInteger, isReal, primitiveOf, sameType } from '../types.js';
import type { Checker } from './checker.js';
import { checkAs, checkExpression } from './expressions.js';
import { firmnessOf } from './literals.js';

interface Domain {
  readonly noun: string;
  readonly has: (type: Type) => boolean;
}

const NUMBERS: Domain = { noun: 'numbers', has: (type) => isInteger(type) || isReal(type) };
const INTEGERS: Domain = { noun: 'integers', has: isInteger };
const TRUTHS: Domain = { noun: 'BOOL values', has: (type) => primitiveOf(type) === 'BOOL' };
const SCALARS: Domain = { noun: 'scalars', has: (type) => primitiveOf(type) !== undefined };

function domainOf(operator: DyadicOperator | MonadicOperator): Domain {
  if (['+', '-', '*', '/', '\\', '<', '>', '<=', '>='].includes(operator)) return NUMBERS;
  if (operator === '=' || operator === '<>') return SCALARS;
  return operator === 'AND' || operator === 'OR' || operator === 'NOT' ? TRUTHS : INTEGERS;
}

function requireDomain(node: syntax.ExpressionOf<'monadic' | 'dyadic'>, type: Type): void {
  const { noun, has } = domainOf(node.operator);
  if (!has(type))
    fail(node.at, `'${node.at.text}' applies to ${noun}, not to ${describeType(type)}`);
}

export function checkMonadic(
  checker: Checker,
  node: syntax.ExpressionOf<'monadic'>,
  wanted?: Type,
): Expression {
  const operand = checkExpression(checker, node.operand, wanted);
  requireDomain(node, operand.type);
  return fold({
    kind: 'monadic',
    at: node.at,
    type: operand.type,
    operator: node.operator,
    operand,
  });
}

export function checkDyadic(
  checker: Checker,
  node: syntax.ExpressionOf<'dyadic'>,
  wanted?: Type,
): Expression {
  const { at, operator } = node;
  const compares = isComparison(operator);
  const [left, right] = isShift(operator)
    ? checkShiftOperands(checker, node, wanted)
    : checkLikeOperands(checker, node, compares ? undefined : wanted);
  if ((operator === '/' || operator === '\\') && right.kind === 'constant' && right.value === 0n) {
    checker.problems.warn(at, 'this divides by zero');
  }
  return fold({ kind: 'dyadic', at, type: compares ? BOOL : left.type, operator, left, right });
}

function checkShiftOperands(
  checker: Checker,
  node: syntax.ExpressionOf<'dyadic'>,
  wanted?: Type,
): [Expression, Expression] {
  const left = checkExpression(checker, node.left, wanted);
  requireDomain(node, left.type);
  const right = checkAs(checker, node.right, INT, 'the number of places to shift');
  const fault = right.kind === 'constant' && shiftFault(scalarName(left.type), right.value);
  if (fault) fail(right.at, fault);
  return [left, right];
}

function checkLikeOperands(
  checker: Checker,
  node: syntax.ExpressionOf<'dyadic'>,
  wanted?: Type,
): [Expression, Expression] {
  const rightLeads = firmnessOf(node.right) > firmnessOf(node.left);
  const leader = checkExpression(checker, rightLeads ? node.right : node.left, wanted);
  requireDomain(node, leader.type);
  const other = checkExpression(checker, rightLeads ? node.left : node.right, leader.type);
  const [left, right] = rightLeads ? [other, leader] : [leader, other];
  if (!sameType(left.type, right.type)) {
    const types = `${describeType(left.type)} and ${describeType(right.type)}`;
    fail(node.at, `the operands of '${node.at.text}' must have one type, but they are ${types}`);
  }
  return [left, right];
}

export function checkConversion(
  checker: Checker,
  at: Location,
  type: Type,
  written: { readonly operand: syntax.Expression; readonly rounding?: Rounding },
): Expression {
  const { rounding } = written;
  const operand = checkExpression(checker, written.operand);
  const [from, to] = [primitiveOf(operand.type), primitiveOf(type)];
  const conversion = `converting ${describeType(operand.type)} to ${describeType(type)}`;
  if (!from || !to) fail(at, `${conversion} is not possible: only scalars can be converted`);
  const involvesReal = isReal(type) || isReal(operand.type);
  if (involvesReal && (from === 'BOOL' || to === 'BOOL')) fail(at, `${conversion} is not possible`);
  const isExact = !involvesReal || from === to || (from === 'REAL32' && to === 'REAL64');
  if (!isExact && !rounding) fail(at, `${conversion} needs ROUND or TRUNC`);
  if (!involvesReal && rounding) fail(at, `${conversion} is exact, so it takes no ${rounding}`);
  return fold({ kind: 'conversion', at, type, rounding, operand });
}
