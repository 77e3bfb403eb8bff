/** Scalar expressions, with their overflow checks. */
import type * as IR from '../../ir/index.js';
import { SIZE_OF, ir, isFloat } from '../../ir/index.js';
import { isRealName } from '../constants/arithmetic.js';
import { scalarName } from '../constants/fold.js';
import { realFromBits } from '../constants/reals.js';
import type { Comparison, DyadicOperator } from '../operators.js';
import { isComparison } from '../operators.js';
import type { Constant, Expression, ExpressionOf } from '../tree.js';
import { lowerFunctionCall } from './calls.js';
import { bytesIn, locate, locateMemory, read } from './elements.js';
import type { Lowering } from './lowering.js';
import { memoryTypeOf } from './lowering.js';
import { lowerProcess } from './processes.js';
import { lowerUnder } from './specifications.js';

const COMPARISONS: Readonly<Record<Exclude<Comparison, 'AFTER'>, IR.Comparison>> = {
  '=': 'eq',
  '<>': 'ne',
  '<': 'lt',
  '>': 'gt',
  '<=': 'le',
  '>=': 'ge',
};

/** How a result that may not fit is treated. */
type Overflow = 'halts' | 'wraps' | 'cannot';

const ARITHMETIC: Partial<Record<DyadicOperator, readonly [IR.BinaryOperator, Overflow]>> = {
  '+': ['add', 'halts'],
  '-': ['sub', 'halts'],
  '*': ['mul', 'halts'],
  '/': ['div', 'halts'],
  '\\': ['rem', 'halts'],
  PLUS: ['add', 'wraps'],
  MINUS: ['sub', 'wraps'],
  TIMES: ['mul', 'wraps'],
  '/\\': ['and', 'cannot'],
  '\\/': ['or', 'cannot'],
  '><': ['xor', 'cannot'],
};

const BYTE_MASK = 0xff;

function isNarrow(type: IR.MemoryType): boolean {
  return type === 'u8' || type === 'i16';
}

/** A scalar or a channel. The result needs no statement to run before it. */
export function lowerScalar(lowering: Lowering, expression: Expression): IR.Expression {
  switch (expression.kind) {
    case 'constant':
      return lowerConstant(expression);
    case 'name':
      return read(locate(lowering, expression), expression.type);
    case 'monadic':
      return lowerMonadic(lowering, expression);
    case 'dyadic':
      return lowerDyadic(lowering, expression);
    case 'conversion':
      return lowerConversion(lowering, expression);
    default:
      return lowering.expression(() => lowerWithSetUp(lowering, expression));
  }
}

function lowerWithSetUp(lowering: Lowering, expression: Expression): IR.Expression {
  switch (expression.kind) {
    case 'size':
      return locateMemory(lowering, expression.operand).lengths[0];
    case 'bytesin':
      return bytesIn(expression.operand.type, locateMemory(lowering, expression.operand).lengths);
    case 'call':
      return lowerFunctionCall(lowering, expression);
    case 'valof': {
      const { specifications, body, results } = expression.valof;
      return lowerUnder(lowering, specifications, () => {
        lowerProcess(lowering, body);
        return lowerScalar(lowering, results[0]);
      });
    }
    default:
      return read(locate(lowering, expression), expression.type);
  }
}

function lowerConstant({ type, value }: Constant): IR.Expression {
  const name = scalarName(type);
  const bits = name === 'INT64' || name === 'REAL64' ? ir.long(value) : ir.int(Number(value));
  if (!isRealName(name)) return bits;
  const real = realFromBits(name, value);
  const format = name === 'REAL32' ? 'f32' : 'f64';
  // A JavaScript number may not keep the bits of a NaN.
  return Number.isNaN(real) ? ir.bitcast(format, bits) : ir.float(format, real);
}

function zeroOf(type: IR.MemoryType): IR.Expression {
  if (isFloat(type)) return ir.float(type, 0);
  return type === 'i64' ? ir.long(0n) : ir.int(0);
}

function arithmetic(
  lowering: Lowering,
  type: IR.MemoryType,
  [operator, overflow]: readonly [IR.BinaryOperator, Overflow],
  left: IR.Expression,
  right: IR.Expression,
): IR.Expression {
  // An integer remainder always fits, and a zero divisor halts with or without a check.
  const mayOverflow = overflow === 'halts' && (operator !== 'rem' || isFloat(type));
  const checked = mayOverflow && lowering.checksOverflow;
  if (!isNarrow(type) || overflow === 'cannot') return ir.binary(operator, left, right, checked);
  return ir.convert(type, ir.binary(operator, left, right), { checked });
}

function lowerMonadic(lowering: Lowering, node: ExpressionOf<'monadic'>): IR.Expression {
  const type = memoryTypeOf(node.type);
  const operand = lowerScalar(lowering, node.operand);
  switch (node.operator) {
    case 'NOT':
      return ir.isZero(operand);
    case '~':
      return type === 'u8'
        ? ir.binary('xor', operand, ir.int(BYTE_MASK))
        : ir.unary('not', operand);
    case '-':
      return arithmetic(lowering, type, ['sub', 'halts'], zeroOf(type), operand);
    case 'MINUS':
      return arithmetic(lowering, type, ['sub', 'wraps'], zeroOf(type), operand);
  }
}

function lowerDyadic(lowering: Lowering, node: ExpressionOf<'dyadic'>): IR.Expression {
  const { operator } = node;
  const type = memoryTypeOf(node.left.type);
  const left = lowerScalar(lowering, node.left);
  const right = lowerScalar(lowering, node.right);
  const operation = ARITHMETIC[operator];
  if (operation) return arithmetic(lowering, type, operation, left, right);
  if (operator === 'AND' || operator === 'OR') {
    return ir.logical(operator === 'AND' ? 'and' : 'or', left, right);
  }
  if (operator === 'AFTER') {
    const difference = ir.binary('sub', left, right);
    const signed = isNarrow(type)
      ? ir.convert(type === 'u8' ? 'i8' : type, difference)
      : difference;
    return ir.compare('gt', signed, zeroOf(type));
  }
  if (isComparison(operator)) {
    const checked = isFloat(type) && lowering.checksOverflow;
    return { kind: 'compare', type: 'i32', operator: COMPARISONS[operator], left, right, checked };
  }
  const width = SIZE_OF[type] * 8;
  const places = lowering.below(right, ir.int(width + 1), `a shift is not by 0 to ${width} places`);
  if (operator === '<<') return arithmetic(lowering, type, ['shl', 'wraps'], left, places);
  if (type !== 'i16') return ir.binary('shr', left, places);
  return arithmetic(lowering, type, ['shr', 'wraps'], ir.convert('u16', left), places);
}

function lowerConversion(lowering: Lowering, node: ExpressionOf<'conversion'>): IR.Expression {
  const [from, to] = [memoryTypeOf(node.operand.type), memoryTypeOf(node.type)];
  const checked = lowering.checksRanges;
  const rounding = node.rounding === 'TRUNC' ? 'truncate' : 'nearest';
  let value = lowerScalar(lowering, node.operand);
  const wide = isNarrow(to) ? 'i32' : to;
  if (value.type !== wide) value = ir.convert(wide, value, { checked, rounding });
  if (scalarName(node.type) === 'BOOL' && scalarName(node.operand.type) !== 'BOOL') {
    return lowering.below(value, ir.int(2), 'only 0 and 1 can be converted to BOOL');
  }
  const mayNotFit = isNarrow(to) && from !== to && from !== 'u8';
  return mayNotFit ? ir.convert(to, value, { checked }) : value;
}
