// Arithmetic and comparison of 32-bit integers.
import type { BinaryOperator, Comparison } from '../../ir/index.js';
import { MOST_POS, WORD_BITS, exactLog2, isZero, operate, within } from '../lir/simplify.js';
import { type Value, ZERO, constant, known } from '../lir/values.js';
import type { Builder } from './builder.js';

export const OVERFLOW = 'arithmetic overflow';
const BAD_DIVISION = 'division by zero, or overflow';

/** `shl` and `shr` take a cycle for each place, so that past this `div` is as quick. */
const LONGEST_DIVIDING_SHIFT = 16;

function divideUnsigned(
  builder: Builder,
  operator: 'udiv' | 'urem',
  left: Value,
  right: Value,
): Value {
  const shift = exactLog2(known(right) ?? 0);
  if (shift === undefined) {
    const instruction = operator === 'udiv' ? 'quotient' : 'remainder';
    return operate(instruction, [ZERO, left, right], builder.site('division by zero'));
  }
  return operator === 'udiv'
    ? operate('shr', [left, constant(shift)])
    : operate('and', [left, constant(2 ** shift - 1)]);
}

function divide(builder: Builder, operator: 'div' | 'rem', left: Value, right: Value): Value {
  const by = known(right) ?? 0;
  const shift = exactLog2(by) ?? WORD_BITS;
  if (
    by > 1 &&
    shift <= LONGEST_DIVIDING_SHIFT &&
    known(left) === undefined &&
    !within(left, 0, MOST_POS)
  ) {
    // A negative dividend is first raised by one less than the divisor, so as to round to zero.
    const dividend = builder.reusable(left);
    const negative = operate('gt', [ZERO, dividend]);
    const bias =
      by === 2 ? negative : operate('and', [operate('sign', [dividend]), constant(by - 1)]);
    const raised = operate('add', [bias, dividend]);
    if (operator === 'div') return operate('sar', [raised, constant(shift)]);
    return operate('sub', [dividend, operate('and', [raised, constant(-by)])]);
  }
  const safe = by !== 0 && by !== -1;
  return operate(operator, [left, right], safe ? undefined : builder.site(BAD_DIVISION));
}

export function wordBinary(
  builder: Builder,
  operator: BinaryOperator,
  left: Value,
  right: Value,
  checked = false,
): Value {
  switch (operator) {
    case 'add':
    case 'sub':
    case 'mul':
      if (!checked) return operate(operator, [left, right]);
      if (operator === 'mul' && (known(left) === 2 || known(right) === 2)) {
        const doubled = builder.reusable(known(left) === 2 ? right : left);
        return wordBinary(builder, 'add', doubled, doubled, true);
      }
      return operate(`${operator}Checked`, [left, right], builder.site(OVERFLOW));
    case 'div':
    case 'rem':
      return divide(builder, operator, left, right);
    case 'udiv':
    case 'urem':
      return divideUnsigned(builder, operator, left, right);
    default:
      return operate(operator, [left, right]);
  }
}

export function below(left: Value, right: Value): Value {
  if (within(left, 0, MOST_POS) && within(right, 0, MOST_POS)) return operate('gt', [right, left]);
  if (known(left) === 0) return isZero(isZero(right));
  return operate('borrow', [ZERO, left, right]);
}

/** The three tests from which all comparisons of integers are made. */
export interface Ordering<T> {
  equal(left: T, right: T): Value;
  less(left: T, right: T): Value;
  below(left: T, right: T): Value;
}

export function compareBy<T>(order: Ordering<T>, operator: Comparison, left: T, right: T): Value {
  const less = operator.startsWith('u') ? order.below : order.less;
  switch (operator) {
    case 'eq':
      return order.equal(left, right);
    case 'ne':
      return isZero(order.equal(left, right));
    case 'lt':
    case 'ult':
      return less(left, right);
    case 'gt':
    case 'ugt':
      return less(right, left);
    case 'le':
    case 'ule':
      return isZero(less(right, left));
    case 'ge':
    case 'uge':
      return isZero(less(left, right));
  }
}

export const WORD_ORDER: Ordering<Value> = {
  equal: (left, right) => operate('eq', [left, right]),
  less: (left, right) => operate('gt', [right, left]),
  below,
};

/** Halts with `message` if the value is zero. */
export function insist(builder: Builder, value: Value, message: string): void {
  builder.discard(operate('count', [value, constant(-1)], builder.site(message)));
}
