// 64-bit integers, as a low word and a high word.
import { MOST_NEG } from '#isa';
import type { BinaryOperator } from '../../ir/index.js';
import { WORD_BITS, isZero, operate } from '../lir/simplify.js';
import { type Value, ZERO, constant, known } from '../lir/values.js';
import type { Builder } from './builder.js';
import { callCore } from './calls.js';
import type { Parts } from './environment.js';
import { OVERFLOW, type Ordering, below, insist } from './words.js';

const LONG_BITS = 64;

export function longOf(value: bigint): Parts {
  const words = [value, value >> BigInt(WORD_BITS)];
  return words.map((word) => constant(Number(BigInt.asIntN(WORD_BITS, word))));
}

export function knownLong([low, high]: Parts): bigint | undefined {
  const [a, b] = [known(low), known(high)];
  if (a === undefined || b === undefined) return undefined;
  return (BigInt(b) << BigInt(WORD_BITS)) + BigInt(a >>> 0);
}

function exactResult(operator: BinaryOperator, a: bigint, b: bigint): bigint | undefined {
  if (operator === 'add') return a + b;
  if (operator === 'sub') return a - b;
  if (operator === 'mul') return a * b;
  if (b === 0n) return undefined;
  if (operator === 'div') return a / b;
  if (operator === 'rem') return a % b;
  const [x, y] = [a, b].map((value) => BigInt.asUintN(LONG_BITS, value));
  if (operator === 'udiv') return x / y;
  return operator === 'urem' ? x % y : undefined;
}

function addOrSubtract(
  builder: Builder,
  operator: 'add' | 'sub',
  left: Parts,
  right: Parts,
  checked: boolean,
): Parts {
  const instruction = operator === 'add' ? 'lsum' : 'ldiff';
  const [low, carry] = builder.applyDouble([ZERO, left[0], right[0]], instruction);
  if (checked) {
    const withCarry = operator === 'add' ? 'addCarryChecked' : 'subBorrowChecked';
    const high = operate(withCarry, [carry, left[1], right[1]], builder.site(OVERFLOW));
    return [low, builder.save(high)];
  }
  return [low, operate(operator, [left[1], operate('add', [carry, right[1]])])];
}

function multiply(builder: Builder, left: Parts, right: Parts): Parts {
  const [a, b] = [left[0], right[0]].map((low) => builder.reusable(low));
  const [low, high] = builder.applyDouble([ZERO, a, b], 'lmul');
  const cross = operate('add', [operate('mul', [a, right[1]]), operate('mul', [b, left[1]])]);
  return [low, operate('add', [high, cross])];
}

function shift(
  builder: Builder,
  operator: 'shl' | 'shr' | 'sar',
  value: Parts,
  count: Value,
): Parts {
  const [low, high] = value;
  const places = known(count);
  if (places !== undefined && places >= WORD_BITS && places <= LONG_BITS) {
    const rest = constant(places - WORD_BITS);
    builder.discard(operator === 'shl' ? high : low);
    if (operator === 'shl') return [ZERO, operate('shl', [low, rest])];
    if (operator === 'shr') return [operate('shr', [high, rest]), ZERO];
    const top = builder.reusable(high);
    return [operate('sar', [top, rest]), operate('sign', [top])];
  }
  const fixed = knownLong(value);
  if (fixed !== undefined && places !== undefined && places >= 0 && places < WORD_BITS) {
    if (operator === 'shl') return longOf(fixed << BigInt(places));
    return longOf(
      (operator === 'shr' ? BigInt.asUintN(LONG_BITS, fixed) : fixed) >> BigInt(places),
    );
  }
  if (operator !== 'sar') return builder.applyDouble([high, low, count], `l${operator}`);
  // A negative number is shifted as its complement, so that ones come in.
  const top = builder.reusable(high);
  const sign = builder.reusable(operate('sign', [top]));
  const flip = (parts: Parts): Parts => parts.map((part) => operate('xor', [part, sign]));
  return flip(shift(builder, 'shr', flip([low, top]), count));
}

function divide(
  builder: Builder,
  operator: BinaryOperator,
  left: Parts,
  right: Parts,
  checked: boolean,
): Parts {
  const divisor = right.map((part) => builder.reusable(part));
  insist(builder, operate('or', divisor), 'division by zero');
  const dividend = left.map((part) => builder.reusable(part));
  if (checked && (operator === 'div' || operator === 'rem')) {
    const notLeast = differences(dividend, [ZERO, constant(MOST_NEG)]);
    const notMinusOne = operate('not', [operate('and', divisor)]);
    insist(builder, operate('or', [notLeast, notMinusOne]), OVERFLOW);
  }
  return callCore(builder, `long.${operator}`, [...dividend, ...divisor], 2);
}

export function longBinary(
  builder: Builder,
  operator: BinaryOperator,
  left: Parts,
  right: Parts,
  checked = false,
): Parts {
  if (operator === 'shl' || operator === 'shr' || operator === 'sar') {
    return shift(builder, operator, left, right[0]);
  }
  if (operator === 'and' || operator === 'or' || operator === 'xor') {
    return left.map((part, index) => operate(operator, [part, right[index]]));
  }
  const [a, b] = [knownLong(left), knownLong(right)];
  const exact = a === undefined || b === undefined ? undefined : exactResult(operator, a, b);
  if (exact !== undefined && (!checked || exact === BigInt.asIntN(LONG_BITS, exact))) {
    return longOf(exact);
  }
  if (operator === 'add' || operator === 'sub') {
    return addOrSubtract(builder, operator, left, right, checked);
  }
  if (operator !== 'mul') return divide(builder, operator, left, right, checked);
  if (!checked) return multiply(builder, left, right);
  const [low, high, fits] = callCore(builder, 'long.checked.mul', [...left, ...right], 3);
  insist(builder, fits, OVERFLOW);
  return [low, high];
}

/** Zero just when the two are equal. */
function differences(left: Parts, right: Parts): Value {
  return operate(
    'or',
    left.map((part, index) => operate('xor', [part, right[index]])),
  );
}

function longBelow(left: Parts, right: Parts): Value {
  return operate('borrow', [below(left[0], right[0]), left[1], right[1]]);
}

/** Maps signed order onto unsigned order. */
function biased([low, high]: Parts): Parts {
  return [low, operate('xor', [high, constant(MOST_NEG)])];
}

export const LONG_ORDER: Ordering<Parts> = {
  equal: (left, right) => isZero(differences(left, right)),
  less: (left, right) =>
    knownLong(right) === 0n && left[0].effects === 0
      ? operate('gt', [ZERO, left[1]])
      : longBelow(biased(left), biased(right)),
  below: longBelow,
};
