// Operators and conversions on primitive values, where Java's rules go beyond the IR's.
import {
  type BinaryOperator,
  type Comparison,
  type Expression,
  SIZE_OF,
  type Statement,
  ir,
  isFloat,
} from '../../ir/index.js';
import { zeroOf } from '../../managed/index.js';
import type { ValueOf } from '../check/tree.js';
import type { Type } from '../model/types.js';
import { type Code, after } from './code.js';
import { lowerValue } from './expressions.js';
import { helper, memoryType, valueType } from './representation.js';

const COMPARISONS: Readonly<Record<string, Comparison | undefined>> = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};
const SHIFTS: Readonly<Record<string, BinaryOperator | undefined>> = {
  '<<': 'shl',
  '>>': 'sar',
  '>>>': 'shr',
};
const OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
};
const BYTE_BITS = 8;

/** The chip halts on a zero divisor, and on the one quotient that overflows. */
function divide(code: Code, node: ValueOf<'binary'>, operands: readonly Expression[]): Expression {
  const operator = OPERATORS[node.operator];
  const known = node.right.kind === 'constant' ? Number(node.right.value) : 0;
  if (known !== 0 && known !== -1) return ir.binary(operator, operands[0], operands[1]);
  const steps: Statement[] = [];
  const [left, right] = code.hold(operands, steps);
  const zero = zeroOf(left.type);
  steps.push(ir.when(ir.compare('eq', right, zero), [code.fault('divisionByZero()', [], node.at)]));
  const isUsual = ir.compare('ne', right, left.type === 'i64' ? ir.long(-1n) : ir.int(-1));
  return after(
    steps,
    ir.conditional(
      isUsual,
      ir.binary(operator, left, right),
      operator === 'div' ? ir.unary('neg', left) : zero,
    ),
  );
}

export function lowerBinary(code: Code, node: ValueOf<'binary'>): Expression {
  const { operator } = node;
  const left = lowerValue(code, node.left);
  if (operator === '&&' || operator === '||') {
    return ir.logical(
      operator === '&&' ? 'and' : 'or',
      left,
      code.branch(() => lowerValue(code, node.right)),
    );
  }
  const right = lowerValue(code, node.right);
  const [comparison, shift] = [COMPARISONS[operator], SHIFTS[operator]];
  if (comparison) return ir.compare(comparison, left, right);
  if (shift)
    return ir.binary(
      shift,
      left,
      ir.binary('and', right, ir.int(SIZE_OF[left.type] * BYTE_BITS - 1)),
    );
  if (isFloat(left.type) && operator === '%') {
    const remainder = ir.call(
      'f64',
      helper('Arithmetic.remainder(double,double)'),
      [left, right].map(toDouble),
    );
    return left.type === 'f32' ? ir.convert('f32', remainder) : remainder;
  }
  if (!isFloat(left.type) && (operator === '/' || operator === '%'))
    return divide(code, node, [left, right]);
  return ir.binary(OPERATORS[operator], left, right);
}

export function lowerUnary(code: Code, { operator, operand }: ValueOf<'unary'>): Expression {
  const value = lowerValue(code, operand);
  return operator === '!' ? ir.isZero(value) : ir.unary(operator === '-' ? 'neg' : 'not', value);
}

function toDouble(value: Expression): Expression {
  return value.type === 'f64' ? value : ir.convert('f64', value);
}

export function convert(value: Expression, from: Type, to: Type): Expression {
  const [source, wide, target] = [memoryType(from), valueType(to), memoryType(to)];
  if (source === target) return value;
  let result = value;
  if (isFloat(source) && !isFloat(target)) {
    result = ir.call(wide, helper(`Arithmetic.${wide === 'i64' ? 'toLong' : 'toInt'}(double)`), [
      toDouble(value),
    ]);
  } else if (value.type !== wide) {
    result = ir.convert(wide, value);
  }
  return target === wide ? result : ir.convert(target, result);
}
