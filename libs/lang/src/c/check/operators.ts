// The unary, binary and conditional operators.
import { type Token, fail } from '../lexer/token.js';
import { dereference, sizeOfType } from './access.js';
import type { Checker } from './checker.js';
import { compatibleUnqualified, composite } from './compatibility.js';
import { complexOperation, complexSign } from './complex.js';
import {
  asCondition,
  convert,
  decay,
  isNullPointer,
  pointersAgree,
  promoted,
  valueOf,
} from './conversions.js';
import {
  arithmetic,
  choice,
  comparison,
  complement,
  isComparison,
  logical,
  negation,
} from './folding.js';
import { asValue, integer, sequence } from './nodes.js';
import { staticDistance } from './static-values.js';
import type { ArithmeticOperator, ComparisonOperator, Expression } from './tree.js';
import { typeName } from './type-names.js';
import {
  type ComplexType,
  INT,
  type PointerType,
  type RealType,
  type Type,
  VOID,
  commonType,
  isArithmetic,
  isReal,
  pointerTo,
  qualified,
} from './types.js';

const FOR_ANY_NUMBERS = new Set(['+', '-', '*', '/', '==', '!=']);

export function unaryOperation(at: Token, operand: Expression): Expression {
  if (at.text === '!') return comparison(at, '==', asCondition(operand), integer(at, 0));
  const value = promoted(operand);
  const { type } = value;
  if (!isArithmetic(type) || (at.text === '~' && type.kind === 'float'))
    fail(at, `'${at.text}' cannot be applied to ${typeName(type)}`);
  if (at.text === '+') return asValue(value);
  if (type.kind === 'complex')
    return complexSign(at, at.text === '-' ? '-' : '~', value, type.part);
  return at.text === '-' ? negation(at, value) : complement(at, value);
}

function commonArithmeticType(
  a: RealType | ComplexType,
  b: RealType | ComplexType,
): RealType | ComplexType {
  const part = commonType(a.kind === 'complex' ? a.part : a, b.kind === 'complex' ? b.part : b);
  return part.kind === 'float' && !(isReal(a) && isReal(b)) ? { kind: 'complex', part } : part;
}

function onNumbers(
  at: Token,
  operator: string,
  left: Expression,
  right: Expression,
  type: RealType | ComplexType,
): Expression | undefined {
  if (type.kind === 'complex')
    return FOR_ANY_NUMBERS.has(operator)
      ? complexOperation(at, operator, left, right, type.part)
      : undefined;
  if (isComparison(operator))
    return comparison(at, operator, convert(left, type), convert(right, type));
  if (type.kind === 'float' && !FOR_ANY_NUMBERS.has(operator)) return undefined;
  if (operator === '<<' || operator === '>>')
    return arithmetic(at, operator, left, convert(right, INT));
  return arithmetic(at, operator as ArithmeticOperator, convert(left, type), convert(right, type));
}

function strideOf(at: Token, { target }: PointerType): Expression {
  return convert(sizeOfType(at, target), INT);
}

function comparePointers(
  checker: Checker,
  at: Token,
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
): Expression | undefined {
  const [a, b] = [left.type, right.type];
  if (![a, b].every(({ kind }) => kind === 'pointer' || kind === 'integer')) return undefined;
  const agree =
    a.kind === 'pointer' && b.kind === 'pointer'
      ? pointersAgree(a, b)
      : isNullPointer(a.kind === 'pointer' ? right : left);
  if (!agree) checker.warn(at, `this compares ${typeName(a)} with ${typeName(b)}`);
  const type = a.kind === 'pointer' ? a : b;
  return comparison(at, operator, convert(left, type), convert(right, type));
}

function onPointers(
  checker: Checker,
  at: Token,
  operator: string,
  left: Expression,
  right: Expression,
): Expression | undefined {
  const [a, b] = [left.type, right.type];
  if (a.kind !== 'pointer' && b.kind !== 'pointer') return undefined;
  if (isComparison(operator)) return comparePointers(checker, at, operator, left, right);
  if (operator === '+' && a.kind === 'integer')
    return onPointers(checker, at, operator, right, left);
  if (a.kind !== 'pointer' || (operator !== '+' && operator !== '-')) return undefined;
  if (b.kind === 'integer')
    return arithmetic(
      at,
      operator,
      left,
      arithmetic(at, '*', convert(right, INT), strideOf(at, a)),
    );
  if (operator === '+' || b.kind !== 'pointer' || !pointersAgree(a, b)) return undefined;
  const known = staticDistance(left, right);
  const bytes =
    known === undefined
      ? arithmetic(at, '-', convert(left, INT), convert(right, INT))
      : integer(at, known);
  return arithmetic(at, '/', bytes, strideOf(at, a));
}

export function binaryOperation(
  checker: Checker,
  at: Token,
  operator: string,
  first: Expression,
  second: Expression,
): Expression {
  if (operator === '&&' || operator === '||')
    return logical(at, operator, asCondition(first), asCondition(second));
  const [left, right] = [promoted(first), promoted(second)];
  const [a, b] = [left.type, right.type];
  const divides = operator === '/' || operator === '%';
  if (divides && a.kind === 'integer' && right.kind === 'integer' && right.value === 0n)
    checker.warn(at, 'division by zero');
  const result =
    isArithmetic(a) && isArithmetic(b)
      ? onNumbers(at, operator, left, right, commonArithmeticType(a, b))
      : onPointers(checker, at, operator, left, right);
  return result ?? fail(at, `'${at.text}' cannot be applied to ${typeName(a)} and ${typeName(b)}`);
}

export function subscript(
  checker: Checker,
  at: Token,
  base: Expression,
  index: Expression,
): Expression {
  const [a, b] = [valueOf(base).type, valueOf(index).type];
  if (a.kind !== 'pointer' && b.kind !== 'pointer')
    fail(at, `only an array or a pointer takes a subscript, and this is ${typeName(a)}`);
  if (a.kind !== 'integer' && b.kind !== 'integer')
    fail(index.at, `a subscript must be an integer, not ${typeName(b)}`);
  return dereference(at, binaryOperation(checker, at, '+', base, index));
}

export function commaOperation(left: Expression, right: Expression): Expression {
  return sequence(decay(left), decay(right));
}

function commonPointer(
  checker: Checker,
  at: Token,
  left: Expression,
  right: Expression,
): Type | undefined {
  const [a, b] = [left.type, right.type];
  if (a.kind === 'pointer' && isNullPointer(right)) return a;
  if (b.kind === 'pointer' && isNullPointer(left)) return b;
  if (![a, b].every(({ kind }) => kind === 'pointer' || kind === 'integer')) return undefined;
  if (a.kind !== 'pointer' || b.kind !== 'pointer' || !pointersAgree(a, b))
    checker.warn(at, `the two results of '?:' are ${typeName(a)} and ${typeName(b)}`);
  if (a.kind !== 'pointer' || b.kind !== 'pointer') return a.kind === 'pointer' ? a : b;
  const target = compatibleUnqualified(a.target, b.target) ? composite(a.target, b.target) : VOID;
  return pointerTo(qualified(qualified(target, a.target), b.target));
}

export function conditionalOperation(
  checker: Checker,
  at: Token,
  test: Expression,
  first: Expression,
  second: Expression,
): Expression {
  const condition = asCondition(test);
  if (first.type.kind === 'void' || second.type.kind === 'void')
    return choice(at, condition, convert(decay(first), VOID), convert(decay(second), VOID));
  const [left, right] = [promoted(first), promoted(second)];
  const [a, b] = [left.type, right.type];
  let type: Type | undefined;
  if (isArithmetic(a) && isArithmetic(b)) type = commonArithmeticType(a, b);
  else if (a.kind === 'record') type = compatibleUnqualified(a, b) ? a : undefined;
  else type = commonPointer(checker, at, left, right);
  if (!type) fail(at, `the two results of '?:' do not match: ${typeName(a)} and ${typeName(b)}`);
  return choice(at, condition, convert(left, type), convert(right, type));
}
