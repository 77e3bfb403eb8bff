// Double-word arithmetic, and the software floating point that is built on it.
import { MOST_NEG, normaliseCycles } from '#isa';
import { SINGLE_INFINITY } from '../../interpreter/soft-float.js';
import { ValueType, i32, i64, int, plus, select, type Binary, type Code } from '../wasm/code.js';
import { loadWord } from './access.js';
import { WORD_BITS, chargePlaces, narrow, type Emitters } from './arithmetic.js';
import { constant } from './state.js';
import type { BlockWriter, Emit } from './writer.js';

const LONG_BITS = 2 * WORD_BITS;
const MOST_EXPONENT = 0xff;

const join = (low: Code, high: Code): Code =>
  i64.or(i64.shl(i64.unsigned(high), i64.const(WORD_BITS)), i64.unsigned(low));
const carryOf = (w: BlockWriter): Code => i64.unsigned(i32.and(w.c, int(1)));

function setLong(w: BlockWriter, result: Code): void {
  const long = w.keep(result, ValueType.i64);
  w.state.a = w.value(i32.wrap(long));
  w.state.b = w.value(i32.wrap(i64.shrU(long, i64.const(WORD_BITS))));
}

const checkedWithCarry =
  (operation: Binary): Emit =>
  (w, step) =>
    narrow(w, operation(operation(i64.signed(w.b), i64.signed(w.a)), carryOf(w)), step);

const withCarry =
  (operation: Binary): Emit =>
  (w) => {
    setLong(w, operation(operation(i64.unsigned(w.b), i64.unsigned(w.a)), carryOf(w)));
    w.state.b = w.value(i32.and(w.b, int(1)));
  };

/** A long shift takes its first whole word in one cycle. */
const wordStepSaving = (places: Code): Code =>
  select(i32.geU(places, int(WORD_BITS)), int(1 - WORD_BITS), int(0));

const longShift =
  (operation: Binary): Emit =>
  (w) => {
    chargePlaces(w, LONG_BITS);
    w.chargeUpTo(0, wordStepSaving(w.a));
    setLong(w, operation(join(w.b, w.c), i64.unsigned(w.a)));
    w.state.c = w.state.b;
  };

export const longArithmetic: Emitters = {
  ladd: checkedWithCarry(i64.add),
  lsub: checkedWithCarry(i64.sub),
  lsum: withCarry(i64.add),
  ldiff: withCarry(i64.sub),
  lmul(w) {
    setLong(w, i64.add(i64.mul(i64.unsigned(w.a), i64.unsigned(w.b)), i64.unsigned(w.c)));
    w.state.c = w.state.b;
  },
  ldiv(w) {
    const { a: divisor, b: low, c: high } = w;
    w.bailIf(i32.geU(high, divisor));
    w.state.a = w.value(i32.wrap(i64.divU(join(low, high), i64.unsigned(divisor))));
    w.state.b = w.state.c = w.value(i32.sub(low, i32.mul(w.a, divisor)));
  },
  lshl: longShift(i64.shl),
  lshr: longShift(i64.shrU),
  norm(w) {
    const long = w.keep(join(w.a, w.b), ValueType.i64);
    w.state.c = w.value(i32.wrap(i64.clz(long)));
    const isZero = i32.eq(w.c, int(LONG_BITS));
    const cycles = i32.add(w.c, wordStepSaving(w.c));
    w.chargeUpTo(WORD_BITS, select(isZero, int(normaliseCycles(LONG_BITS)), cycles));
    setLong(w, i64.shl(long, i64.unsigned(w.c)));
  },
  xdble(w) {
    w.state.c = w.state.b;
    w.state.b = w.value(i32.shr(w.a, int(31)));
  },
  csngl(w, step) {
    const overflows = i32.ne(w.b, i32.shr(w.a, int(31)));
    w.combine(w.state.a);
    w.setErrorIf(overflows, step);
  },

  ldinf: (w) => w.push(constant(SINGLE_INFINITY)),
  cflerr(w, step) {
    w.setErrorIf(i32.eq(i32.and(w.a, int(SINGLE_INFINITY)), int(SINGLE_INFINITY)), step);
  },
  // These three take zeros and normal numbers. The interpreter has the rest.
  unpacksn(w) {
    const exponent = w.keep(i32.and(i32.shrU(w.a, int(23)), int(MOST_EXPONENT)));
    const nonZero = w.keep(i32.ne(i32.shl(w.a, int(1)), int(0)));
    w.bailIf(i32.and(nonZero, i32.geU(plus(exponent, -1), int(MOST_EXPONENT - 1))));
    w.state.c = w.value(i32.or(i32.shl(w.b, int(2)), nonZero));
    w.state.b = w.value(exponent);
    w.state.a = w.value(select(nonZero, i32.or(i32.shl(w.a, int(8)), int(MOST_NEG)), int(0)));
  },
  postnormsn(w) {
    w.state.c = w.value(i32.sub(w.code(loadWord(w, w.workspace)), w.c));
    w.bailIf(i32.geU(plus(w.c, -1), int(MOST_EXPONENT)));
  },
  roundsn(w) {
    const { a: guard, b: fraction, c: exponent } = w;
    w.bailIf(i32.geU(exponent, int(MOST_EXPONENT)));
    const bits = i32.shrU(i32.shl(fraction, int(1)), int(9));
    const packed = w.keep(i32.or(i32.shl(exponent, int(23)), bits));
    const sticky = i32.or(i32.or(guard, i32.and(fraction, int(0x7f))), i32.and(packed, int(1)));
    const roundsUp = i32.and(i32.shrU(fraction, int(7)), i32.ne(sticky, int(0)));
    w.state.a = w.state.b = w.value(i32.add(packed, roundsUp));
    w.state.c = constant(0);
  },
};
