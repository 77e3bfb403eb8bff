import type { Expression, NarrowType } from '../../ir/index.js';
import { isFloat } from '../../ir/index.js';
import { operate } from '../lir/simplify.js';
import { type Value, ZERO, constant, floatConstant, known, operation } from '../lir/values.js';
import type { Builder } from './builder.js';
import { callCore } from './calls.js';
import type { Parts } from './environment.js';
import { CORE_NAMES, type FloatType, finite, floatUnary, onFpu } from './floats.js';
import { knownLong } from './longs.js';
import {
  NARROW_RANGES,
  floatOf,
  fromWords,
  isNarrow,
  knownFloat,
  toWords,
  wrapTo,
} from './memory.js';
import { insist } from './words.js';

type Conversion = Expression & { kind: 'convert' };

const OUT_OF_RANGE = 'a converted value is out of range';
const WORD_VALUES = 2 ** 32;

function flag(value: boolean | undefined): Value {
  return constant(Number(value ?? false));
}

function narrowed(builder: Builder, type: NarrowType, value: Value, checked = false): Value {
  if (!checked) return wrapTo(type, value);
  const [least, most] = NARROW_RANGES[type];
  const site = builder.site(`a value is out of the range ${least} to ${most}`);
  return operate(least === 0 ? 'index' : 'checkNarrow', [value, constant(most + 1)], site);
}

function widened(builder: Builder, value: Value, unsigned = false): Parts {
  if (unsigned) return [value, ZERO];
  const low = builder.reusable(value);
  return [low, operate('sign', [low])];
}

function shortened(builder: Builder, [low, high]: Parts, checked = false): Value {
  if (checked) return operate('checkSingle', [high, low], builder.site(OUT_OF_RANGE));
  builder.discard(high);
  return low;
}

function integerToFloat(builder: Builder, to: FloatType, parts: Parts, how: Conversion): Parts {
  const truncating = how.rounding === 'truncate';
  const isWord = parts.length === 1;
  const fixed = knownLong(
    isWord && known(parts[0]) !== undefined
      ? widened(builder, parts[0], how.unsigned)
      : [parts[0], parts[1] ?? parts[0]],
  );
  if (fixed !== undefined && (fixed >= 0n || !how.unsigned)) {
    const folded = floatOf(builder, to, Number(fixed));
    if (BigInt(knownFloat(folded) ?? 0) === fixed) return folded;
  }
  if (builder.hasFpu && isWord) {
    if (!how.unsigned) {
      return [operation(truncating && to === 'f32' ? 'fromIntTruncating' : 'fromInt', to, parts)];
    }
    const exact = [operation('fromUnsigned', 'f64', parts)];
    return floatToFloat(builder, 'f64', to, exact, how);
  }
  if (builder.hasFpu && to === 'f64' && !truncating) {
    // Both halves convert exactly, so that only their sum is rounded.
    const high = operation(how.unsigned ? 'fromUnsigned' : 'fromInt', to, [parts[1]]);
    const scaled = onFpu(builder, 'fmul', to, [high, floatConstant(to, WORD_VALUES)], false);
    return [onFpu(builder, 'fadd', to, [scaled, operation('fromUnsigned', to, [parts[0]])], false)];
  }
  const long = isWord ? widened(builder, parts[0], how.unsigned) : parts;
  const operands = [...long, flag(how.unsigned), flag(truncating)];
  const words = callCore(builder, `long.to.${CORE_NAMES[to]}`, operands, to === 'f32' ? 1 : 2);
  return fromWords(builder, to, words);
}

function floatToFloat(
  builder: Builder,
  from: FloatType,
  to: FloatType,
  parts: Parts,
  how: Partial<Conversion>,
): Parts {
  if (from === to) return parts;
  const { checked = false } = how;
  const truncating = to === 'f32' && how.rounding === 'truncate';
  const value = knownFloat(parts);
  if (
    value !== undefined &&
    !truncating &&
    Number.isFinite(to === 'f32' ? Math.fround(value) : value)
  ) {
    return floatOf(builder, to, value);
  }
  if (builder.hasFpu) {
    const shorten = truncating ? 'shortenTruncating' : 'shorten';
    return [onFpu(builder, to === 'f64' ? 'widen' : shorten, to, parts, checked)];
  }
  const result =
    to === 'f64'
      ? callCore(builder, 'single.to.double', parts, 2)
      : callCore(builder, 'double.to.single', [...parts, flag(truncating)], 1);
  return finite(builder, to, result, checked);
}

function floatToInteger(builder: Builder, from: FloatType, parts: Parts, how: Conversion): Parts {
  const { checked = false, rounding = 'truncate' } = how;
  const value = knownFloat(parts);
  const isWord = how.type === 'i32';
  if (
    value !== undefined &&
    isWord &&
    rounding === 'truncate' &&
    Math.trunc(value) === (value | 0)
  ) {
    return [constant(value)];
  }
  if (builder.hasFpu && isWord && !how.unsigned) {
    const whole = floatUnary(builder, from, rounding, parts, checked);
    return [operation('toInt', 'word', whole, checked ? builder.site(OUT_OF_RANGE) : undefined)];
  }
  const double = toWords(builder, floatToFloat(builder, from, 'f64', parts, {}));
  const operands = [...double, flag(rounding === 'truncate')];
  const [low, high, fits] = callCore(builder, 'double.to.long', operands, 3);
  if (checked) insist(builder, fits, OUT_OF_RANGE);
  return isWord ? [shortened(builder, [low, high], checked)] : [low, high];
}

function toValueType(builder: Builder, parts: Parts, how: Conversion): Parts {
  const [from, to] = [how.operand.type, how.type];
  if (isFloat(to)) {
    return isFloat(from)
      ? floatToFloat(builder, from, to, parts, how)
      : integerToFloat(builder, to, parts, how);
  }
  if (isFloat(from)) return floatToInteger(builder, from, parts, how);
  if (from === to) return parts;
  return to === 'i64'
    ? widened(builder, parts[0], how.unsigned)
    : [shortened(builder, parts, how.checked)];
}

export function convert(builder: Builder, how: Conversion): Parts {
  const parts = toValueType(builder, builder.expression(how.operand), how);
  return isNarrow(how.to) ? [narrowed(builder, how.to, parts[0], how.checked)] : parts;
}
