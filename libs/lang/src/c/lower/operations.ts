// Arithmetic, comparisons and conversions, on operands that have been lowered.
import {
  type BinaryOperator,
  type Comparison,
  SIZE_OF,
  ir,
  isFloat,
  valueTypeOf,
} from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { ArithmeticOperator, ComparisonOperator, ExpressionOf } from '../check/tree.js';
import { type Type, sizeOf } from '../check/types.js';
import { irTypeOf, isUnsigned, memoryTypeOf } from './representation.js';

type Forms<T> = readonly [signed: T, unsigned?: T];

const OPERATORS: Readonly<Record<ArithmeticOperator, Forms<BinaryOperator>>> = {
  '+': ['add'],
  '-': ['sub'],
  '*': ['mul'],
  '/': ['div', 'udiv'],
  '%': ['rem', 'urem'],
  '&': ['and'],
  '|': ['or'],
  '^': ['xor'],
  '<<': ['shl'],
  '>>': ['sar', 'shr'],
};

const COMPARISONS: Readonly<Record<ComparisonOperator, Forms<Comparison>>> = {
  '==': ['eq'],
  '!=': ['ne'],
  '<': ['lt', 'ult'],
  '>': ['gt', 'ugt'],
  '<=': ['le', 'ule'],
  '>=': ['ge', 'uge'],
};

function pick<T>([signed, unsigned = signed]: Forms<T>, isUnsignedForm: boolean): T {
  return isUnsignedForm ? unsigned : signed;
}

export function arithmetic(
  { operator, type }: ExpressionOf<'arithmetic'>,
  left: IR.Expression,
  right: IR.Expression,
): IR.Expression {
  return ir.binary(pick(OPERATORS[operator], isUnsigned(type)), left, right);
}

function isSignedNarrowLoad(value: IR.Expression): value is IR.Expression & { kind: 'load' } {
  return value.kind === 'load' && (value.from === 'i8' || value.from === 'i16');
}

/** Extending the sign takes as long as the load, and a test for equality can often do without. */
export function unextended(value: IR.Expression): IR.Expression {
  return isSignedNarrowLoad(value) ? { ...value, from: value.from === 'i8' ? 'u8' : 'u16' } : value;
}

function comparesUnextended(left: IR.Expression, right: IR.Expression): boolean {
  if (!isSignedNarrowLoad(left)) return false;
  if (right.kind === 'load') return right.from === left.from;
  return (
    right.kind === 'constant' && right.value >= 0 && right.value < 2 ** (8 * SIZE_OF[left.from] - 1)
  );
}

export function comparison(
  node: ExpressionOf<'compare'>,
  left: IR.Expression,
  right: IR.Expression,
): IR.Expression {
  const { type } = node.left;
  if ((node.operator === '==' || node.operator === '!=') && comparesUnextended(left, right))
    return ir.compare(COMPARISONS[node.operator][0], unextended(left), unextended(right));
  // The transputer's addresses are signed. But programs expect null to come before them all.
  const withConstant = left.kind === 'constant' || right.kind === 'constant';
  return ir.compare(
    pick(COMPARISONS[node.operator], isUnsigned(type) || (type.kind === 'pointer' && withConstant)),
    left,
    right,
  );
}

/** Whether every value of one narrow integer type is also a value of another. */
function holdsAll(to: Type, from: Type): boolean {
  if (from.kind !== 'integer' || to.kind !== 'integer') return false;
  return to.unsigned === from.unsigned
    ? to.size >= from.size
    : from.unsigned && to.size > from.size;
}

export function conversion(value: IR.Expression, from: Type, to: Type): IR.Expression {
  const memory = memoryTypeOf(to);
  const wide = valueTypeOf(memory);
  const integerSide = isFloat(irTypeOf(from)) ? to : from;
  const unsigned =
    integerSide.kind === 'pointer' || (isUnsigned(integerSide) && sizeOf(integerSide) >= 4);
  const converted = value.type === wide ? value : ir.convert(wide, value, { unsigned });
  return memory === wide || holdsAll(to, from) ? converted : ir.convert(memory, converted);
}
