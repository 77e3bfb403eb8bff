// Complex numbers, as pairs of real ones.
import type { Token } from '../lexer/token.js';
import {
  arithmetic,
  comparison,
  logical,
  negation,
  nonZero,
  scalarConversion,
  zero,
} from './folding.js';
import { isConstant, reference, withValue } from './nodes.js';
import type { Expression, Global } from './tree.js';
import { type ComplexType, DOUBLE, type FloatType, qualified } from './types.js';

type Parts = readonly [real: Expression, imaginary: Expression];

const DOUBLE_COMPLEX: ComplexType = { kind: 'complex', part: DOUBLE };

export function makeComplex(part: FloatType, ...parts: Parts): Expression {
  const [real, imaginary] = parts.map((value) => scalarConversion(value, part));
  return { kind: 'complex', type: { kind: 'complex', part }, at: real.at, real, imaginary };
}

/** `__real__` or `__imag__`, which is an lvalue if the operand is. */
export function partOf(operand: Expression, index: 0 | 1): Expression {
  const { type, at } = operand;
  if (type.kind !== 'complex') return index === 0 ? operand : zero(at, type);
  if (isConstantComplex(operand)) return index === 0 ? operand.real : operand.imaginary;
  const member = { name: undefined, type: type.part, offset: index * type.part.size };
  return { kind: 'member', type: qualified(type.part, type), at, operand, member };
}

function isConstantComplex(value: Expression): value is Expression & { kind: 'complex' } {
  return value.kind === 'complex' && isConstant(value.real) && isConstant(value.imaginary);
}

export function withParts(value: Expression, build: (...parts: Parts) => Expression): Expression {
  const split = (whole: Expression): Expression => build(partOf(whole, 0), partOf(whole, 1));
  return isConstantComplex(value) ? split(value) : withValue(value, split);
}

export function complexNonZero(value: Expression): Expression {
  return withParts(value, (real, imaginary) =>
    logical(value.at, '||', nonZero(real), nonZero(imaginary)),
  );
}

export function complexSign(
  at: Token,
  operator: '-' | '~',
  value: Expression,
  part: FloatType,
): Expression {
  return withParts(value, (real, imaginary) =>
    makeComplex(part, operator === '-' ? negation(at, real) : real, negation(at, imaginary)),
  );
}

/** The library's division scales its operands, so that it overflows only if the result does. */
function callDivision(at: Token, parts: readonly Expression[], part: FloatType): Expression {
  const type = { kind: 'function', result: DOUBLE_COMPLEX } as const;
  const helper: Global = {
    kind: 'global',
    name: '__complex_divide',
    type,
    at,
    isPrivate: false,
    attributes: {},
  };
  const operands = parts.map((value) => scalarConversion(value, DOUBLE));
  const callee = reference(at, helper);
  const quotient: Expression = { kind: 'call', type: DOUBLE_COMPLEX, at, callee, operands };
  return withParts(quotient, (real, imaginary) => makeComplex(part, real, imaginary));
}

/** Either operand may be real, and then takes no part in the imaginary half. */
export function complexOperation(
  at: Token,
  operator: string,
  left: Expression,
  right: Expression,
  part: FloatType,
): Expression {
  const plus = (x: Expression, y: Expression): Expression => arithmetic(at, '+', x, y);
  const minus = (x: Expression, y: Expression): Expression => arithmetic(at, '-', x, y);
  const times = (x: Expression, y: Expression): Expression => arithmetic(at, '*', x, y);
  const over = (x: Expression, y: Expression): Expression => arithmetic(at, '/', x, y);
  const [leftIsReal, rightIsReal] = [left, right].map(({ type }) => type.kind !== 'complex');

  const combine = (parts: readonly Expression[]): Expression => {
    const [a, b, c, d] = parts.map((value) => scalarConversion(value, part));
    switch (operator) {
      case '==':
      case '!=':
        return logical(
          at,
          operator === '==' ? '&&' : '||',
          comparison(at, operator, a, c),
          comparison(at, operator, b, d),
        );
      case '+':
        return makeComplex(part, plus(a, c), plus(b, d));
      case '-':
        return makeComplex(part, minus(a, c), minus(b, d));
      case '*':
        if (leftIsReal) return makeComplex(part, times(a, c), times(a, d));
        if (rightIsReal) return makeComplex(part, times(a, c), times(b, c));
        return makeComplex(part, minus(times(a, c), times(b, d)), plus(times(a, d), times(b, c)));
    }
    if (rightIsReal) return makeComplex(part, over(a, c), over(b, c));
    if (!parts.every(isConstant)) return callDivision(at, parts, part);
    const norm = plus(times(c, c), times(d, d));
    return makeComplex(
      part,
      over(plus(times(a, c), times(b, d)), norm),
      over(minus(times(b, c), times(a, d)), norm),
    );
  };
  return withParts(left, (a, b) => withParts(right, (c, d) => combine([a, b, c, d])));
}
