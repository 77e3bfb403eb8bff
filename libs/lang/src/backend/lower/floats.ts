// Floating point: on the FPU where there is one, otherwise by the core library.
import { MOST_NEG } from '#isa';
import type { BinaryOperator, Comparison, UnaryOperator } from '../../ir/index.js';
import type { Operator } from '../lir/operators.js';
import { MOST_POS, isZero, operate } from '../lir/simplify.js';
import {
  Effect,
  ONE,
  type Shape,
  type Value,
  ZERO,
  constant,
  floatConstant,
  operation,
} from '../lir/values.js';
import type { Builder } from './builder.js';
import { callCore } from './calls.js';
import type { Parts } from './environment.js';
import { floatOf, knownFloat } from './memory.js';
import { below } from './words.js';

export type FloatType = 'f32' | 'f64';

const FLOAT_ERROR = 'floating-point overflow or invalid operation';
export const CORE_NAMES = { f32: 'single', f64: 'double' } as const;

/** The exponent's bits in the high word, all set in an infinity or a NaN. */
const EXPONENT_MASKS = { f32: 0x7f800000, f64: 0x7ff00000 } as const;

/** What the core library's `compare` gives. */
const Relation = { less: 0, equal: 1, greater: 2, unordered: 3 } as const;

const ARITHMETIC = {
  add: { operator: 'fadd', fold: (a: number, b: number) => a + b },
  sub: { operator: 'fsub', fold: (a: number, b: number) => a - b },
  mul: { operator: 'fmul', fold: (a: number, b: number) => a * b },
  div: { operator: 'fdiv', fold: (a: number, b: number) => a / b },
  rem: { operator: 'frem', fold: undefined },
} as const;

/** An operation on the FPU's values. */
export function onFpu(
  builder: Builder,
  operator: Operator,
  shape: Shape,
  operands: Parts,
  checked: boolean,
): Value {
  // There is one error flag, so checked and unchecked work cannot share the FPU's stack.
  const other = checked ? Effect.laxFloat : Effect.checkedFloat;
  const apart = operands.map((operand) =>
    operand.effects & other ? builder.save(operand) : operand,
  );
  return operation(operator, shape, apart, checked ? builder.site(FLOAT_ERROR) : undefined);
}

/** Halts, if `checked`, on an infinity or a NaN that is held as words. */
export function finite(builder: Builder, type: FloatType, words: Parts, checked: boolean): Parts {
  if (!checked) return words;
  const held = words.map((word) => builder.reusable(word));
  const mask = constant(EXPONENT_MASKS[type]);
  const exponent = operate('and', [held[held.length - 1], mask]);
  builder.discard(operate('index', [exponent, mask], builder.site(FLOAT_ERROR)));
  return held;
}

function withSignBit(words: Parts, operator: 'xor' | 'and', mask: number): Parts {
  return [...words.slice(0, -1), operate(operator, [words[words.length - 1], constant(mask)])];
}

/** The reciprocal of a power of two, by which a division can be a multiplication. */
function exactReciprocal(value: number | undefined): number | undefined {
  if (value === undefined) return undefined;
  const exponent = Math.round(Math.log2(Math.abs(value)));
  const MOST_EXPONENT = 126;
  return Math.abs(exponent) <= MOST_EXPONENT && Math.abs(value) === 2 ** exponent
    ? 1 / value
    : undefined;
}

export function floatBinary(
  builder: Builder,
  type: FloatType,
  operator: BinaryOperator,
  left: Parts,
  right: Parts,
  checked = false,
): Parts {
  if (!(operator in ARITHMETIC)) throw new Error(`${operator} does not apply to ${type}`);
  const arithmetic = ARITHMETIC[operator as keyof typeof ARITHMETIC];
  const [a, b] = [knownFloat(left), knownFloat(right)];
  if (a !== undefined && b !== undefined && arithmetic.fold && Number.isFinite(b)) {
    const folded = floatOf(builder, type, arithmetic.fold(a, b));
    if (Number.isFinite(knownFloat(folded))) return folded;
  }
  const reciprocal = operator === 'div' ? exactReciprocal(b) : undefined;
  if (reciprocal !== undefined) {
    return floatBinary(builder, type, 'mul', left, floatOf(builder, type, reciprocal), checked);
  }
  if (builder.hasFpu)
    return [onFpu(builder, arithmetic.operator, type, [...left, ...right], checked)];
  if (operator === 'sub') {
    return floatBinary(builder, type, 'add', left, withSignBit(right, 'xor', MOST_NEG), checked);
  }
  // Only as a divisor can an infinity give a finite result.
  const divisor = finite(
    builder,
    type,
    right,
    checked && (operator === 'div' || operator === 'rem'),
  );
  const result = callCore(
    builder,
    `${CORE_NAMES[type]}.${operator}`,
    [...left, ...divisor],
    left.length,
  );
  return finite(builder, type, result, checked);
}

export function floatUnary(
  builder: Builder,
  type: FloatType,
  operator: UnaryOperator,
  operand: Parts,
  checked = false,
): Parts {
  if (operator === 'not') throw new Error(`not does not apply to ${type}`);
  const value = knownFloat(operand);
  if (value !== undefined && Number.isFinite(value)) {
    if (operator === 'neg') return floatOf(builder, type, -value);
    if (operator === 'abs') return floatOf(builder, type, Math.abs(value));
  }
  if (builder.hasFpu) {
    if (operator !== 'neg') return [onFpu(builder, `f${operator}`, type, operand, checked)];
    // The FPU cannot negate. Taking from minus zero gives the right sign for both zeros.
    return [onFpu(builder, 'fsub', type, [floatConstant(type, -0), ...operand], checked)];
  }
  const name = CORE_NAMES[type];
  const soft = (): Parts => {
    if (operator === 'neg') return withSignBit(operand, 'xor', MOST_NEG);
    if (operator === 'abs') return withSignBit(operand, 'and', MOST_POS);
    if (operator === 'sqrt') return callCore(builder, `${name}.sqrt`, operand, operand.length);
    const truncating = operator === 'truncate' ? ONE : ZERO;
    return callCore(builder, `${name}.whole`, [...operand, truncating], operand.length);
  };
  return finite(builder, type, soft(), checked);
}

export function floatCompare(
  builder: Builder,
  type: FloatType,
  operator: Comparison,
  left: Parts,
  right: Parts,
  checked = false,
): Value {
  if (operator === 'ne') return isZero(floatCompare(builder, type, 'eq', left, right, checked));
  if (operator === 'lt') return floatCompare(builder, type, 'gt', right, left, checked);
  if (operator === 'ge') return floatCompare(builder, type, 'le', right, left, checked);
  if (operator !== 'eq' && operator !== 'gt' && operator !== 'le') {
    throw new Error(`${operator} does not apply to ${type}`);
  }
  if (!builder.hasFpu) {
    const operands = [left, right].flatMap((side) => finite(builder, type, side, checked));
    const [relation] = callCore(builder, `${CORE_NAMES[type]}.compare`, operands, 1);
    if (operator === 'le') return below(relation, constant(Relation.greater));
    return operate('eq', [
      relation,
      constant(operator === 'eq' ? Relation.equal : Relation.greater),
    ]);
  }
  const operands = [...left, ...right];
  if (!checked) return onFpu(builder, `f${operator}Ordered`, 'word', operands, false);
  const test = onFpu(builder, operator === 'eq' ? 'feq' : 'fgt', 'word', operands, true);
  return operator === 'le' ? isZero(test) : test;
}
