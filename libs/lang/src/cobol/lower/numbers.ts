// Numbers are exact. Where the pictures show that every step fits in 32 or 64 bits, they are scaled
// machine integers. Everything else goes through the runtime's stack of long decimals.
import { type BinaryOperator, type Expression, WORD_BYTES, ir } from '../../ir/index.js';
import { isWordAligned } from '../check/layout.js';
import type { Item } from '../tree/data.js';
import type { FunctionCall, Operation, Operator, Reference, Value } from '../tree/values.js';
import { type Code, type Context, callInt, held, run } from './context.js';
import { powerOfTen } from './encoding.js';
import { attributeOf, fieldOf, pointerOf } from './fields.js';
import { placeOf } from './places.js';
import { addressOf } from './pool.js';

/** The number `value` over 10 to the power of `scale`. The size of `value` never passes `bound`. */
export interface Scaled {
  readonly value: Expression;
  readonly scale: number;
  readonly bound: bigint;
}

const LARGEST_INT = 2n ** 31n - 1n;
const LARGEST_LONG = 2n ** 63n - 1n;
const BYTE_VALUES = 256n;

export const DECIMAL_ROUTINES: Readonly<Record<Operator, string>> = {
  '+': 'cob_add',
  '-': 'cob_subtract',
  '*': 'cob_multiply',
  '/': 'cob_divide',
  '**': 'cob_power',
};

export function scaledConstant(value: bigint, scale = 0): Scaled {
  const bound = value < 0n ? -value : value;
  return { value: bound <= LARGEST_INT ? ir.int(Number(value)) : ir.long(value), scale, bound };
}

export function scaledInt(value: Expression): Scaled {
  return { value, scale: 0, bound: LARGEST_INT };
}

function asLong(value: Expression): Expression {
  return value.type === 'i64' ? value : ir.convert('i64', value);
}

/** The two values in one type, which is wide enough for `bound` too. */
export function sameWidth(left: Scaled, right: Scaled, bound = 0n): [Expression, Expression] {
  const isLong = bound > LARGEST_INT || left.value.type === 'i64' || right.value.type === 'i64';
  return isLong ? [asLong(left.value), asLong(right.value)] : [left.value, right.value];
}

export function combine(
  operator: BinaryOperator,
  left: Scaled,
  right: Scaled,
  scale: number,
  bound: bigint,
): Scaled | undefined {
  const fits = [bound, left.bound, right.bound].every((each) => each <= LARGEST_LONG);
  return fits
    ? { value: ir.binary(operator, ...sameWidth(left, right, bound)), scale, bound }
    : undefined;
}

/** The same number at another scale. Digits that no longer fit are dropped. */
export function rescaled(number: Scaled | undefined, scale: number): Scaled | undefined {
  if (!number || scale === number.scale) return number;
  const factor = powerOfTen(Math.abs(scale - number.scale));
  return scale > number.scale
    ? combine('mul', number, scaledConstant(factor), scale, number.bound * factor)
    : combine('div', number, scaledConstant(factor), scale, number.bound / factor);
}

export function aligned(
  left: Scaled | undefined,
  right: Scaled | undefined,
): [Scaled, Scaled] | undefined {
  if (!left || !right) return undefined;
  const scale = Math.max(left.scale, right.scale);
  const [a, b] = [rescaled(left, scale), rescaled(right, scale)];
  return a && b && [a, b];
}

/** Whether the item is a signed machine word that `ldnl` and `stnl` can reach. */
export function isMachineWord(item: Item): boolean {
  const isWord =
    item.usage === 'index' ||
    (item.usage === 'native' && item.size === WORD_BYTES && item.picture.signed);
  return isWord && isWordAligned(item);
}

/** Whether the item is just its digits. */
export function isPlainDigits({ usage, picture }: Item): boolean {
  return usage === 'display' && picture.category === 'numeric' && !picture.signed;
}

function bigEndian(context: Context, address: Expression, { size, picture }: Item): Expression {
  const code: Code[] = [];
  const start = held(context, code, address);
  let value = ir.load(picture.signed ? 'i8' : 'u8', start);
  for (let index = 1; index < size; index++) {
    value = ir.binary(
      'or',
      ir.binary('shl', value, ir.int(8)),
      ir.load('u8', ir.offset(start, index)),
    );
  }
  return ir.sequence([], code, value);
}

function boundOf({ usage, size, picture }: Item): bigint {
  // A short COMP item often holds more than its picture says, put there through REDEFINES.
  const fillsBytes =
    usage === 'binary' ? size < WORD_BYTES : usage !== 'display' && usage !== 'packed';
  return (
    (fillsBytes
      ? BYTE_VALUES ** BigInt(size) / (picture.signed ? 2n : 1n)
      : powerOfTen(picture.digits)) - 1n
  );
}

function scaledItem(context: Context, reference: Reference): Scaled | undefined {
  const { item } = reference;
  const { category, scale } = item.picture;
  if (category === 'pointer') return scaledInt(pointerOf(context, reference));
  const bound = boundOf(item);
  if (reference.slice || category !== 'numeric' || item.usage === 'float' || bound > LARGEST_LONG)
    return undefined;
  const { address } = placeOf(context, reference);
  const attribute = (): Expression =>
    addressOf(context.pool.attribute(attributeOf(context, reference)));
  if (isMachineWord(item)) return { value: ir.load('i32', address), scale, bound };
  if (bound > LARGEST_INT)
    return { value: ir.call('i64', 'cob_get_long', [address, attribute()]), scale, bound };
  if (item.usage === 'binary' && item.size <= WORD_BYTES)
    return { value: bigEndian(context, address, item), scale, bound };
  const isPlain = isPlainDigits(item);
  return {
    value: isPlain
      ? callInt('cob_get_digits', address, ir.int(item.size))
      : callInt('cob_get_int', address, attribute()),
    scale,
    bound,
  };
}

function scaledOperation(
  context: Context,
  { operator, left, right }: Operation,
): Scaled | undefined {
  if (operator === '/' || operator === '**') return undefined;
  const a = scaledOf(context, left);
  const b = a && scaledOf(context, right);
  if (!a || !b) return undefined;
  if (operator === '*') return combine('mul', a, b, a.scale + b.scale, a.bound * b.bound);
  const pair = aligned(a, b);
  return (
    pair &&
    combine(operator === '+' ? 'add' : 'sub', ...pair, pair[0].scale, pair[0].bound + pair[1].bound)
  );
}

/** The functions that programs use in their inner loops. */
function scaledFunction(
  context: Context,
  { name, operands, program }: FunctionCall,
): Scaled | undefined {
  const [first, second] = operands;
  if (program) return undefined;
  if (name === 'LENGTH' && first.kind === 'reference')
    return scaledInt(placeOf(context, first).size);
  if (name === 'ORD' && first.kind === 'reference') {
    return {
      value: ir.offset(ir.load('u8', placeOf(context, first).address), 1),
      scale: 0,
      bound: BYTE_VALUES,
    };
  }
  const pair =
    name === 'MOD' ? aligned(scaledOf(context, first), scaledOf(context, second)) : undefined;
  if (!pair) return undefined;
  const values = sameWidth(...pair);
  return {
    ...pair[1],
    value: ir.call(
      values[0].type,
      values[0].type === 'i64' ? 'cob_mod_long' : 'cob_mod_int',
      values,
    ),
  };
}

export function scaledOf(context: Context, value: Value): Scaled | undefined {
  switch (value.kind) {
    case 'number': {
      const constant = scaledConstant(value.value, value.scale);
      return constant.bound <= LARGEST_LONG ? constant : undefined;
    }
    case 'figurative':
      return value.is === 'zero' ? scaledConstant(0n) : undefined;
    case 'reference':
      return scaledItem(context, value);
    case 'operation':
      return scaledOperation(context, value);
    case 'function':
      return scaledFunction(context, value);
    default:
      return undefined;
  }
}

export function pushScaled({ value, scale }: Scaled): Code {
  return run(value.type === 'i64' ? 'cob_push_long' : 'cob_push_int', value, ir.int(scale));
}

/** Puts a value on the stack of decimals. */
export function push(context: Context, value: Value): Code[] {
  const scaled = scaledOf(context, value);
  if (scaled) return [pushScaled(scaled)];
  if (value.kind !== 'operation') return [run('cob_push', fieldOf(context, value))];
  return [
    ...push(context, value.left),
    ...push(context, value.right),
    run(DECIMAL_ROUTINES[value.operator]),
  ];
}

/** The whole part of a value, or the nearest `i32` to it. */
export function integerOf(context: Context, value: Value): Expression {
  const whole = rescaled(scaledOf(context, value), 0)?.value;
  if (!whole) return ir.sequence([], push(context, value), callInt('cob_pop_int'));
  return whole.type === 'i64' ? callInt('cob_clamp', whole) : whole;
}
