import { MOST_NEG, hasFastNegativeProduct, productCycles, type Mnemonic } from '#isa';
import { extraCycles } from '../../interpreter/operation.js';
import type { Step } from '../region.js';
import { ValueType, i32, i64, int, plus, select, type Binary, type Code } from '../wasm/code.js';
import { constant } from './state.js';
import type { BlockWriter, Emit } from './writer.js';

export type Emitters = { readonly [Name in Mnemonic]?: Emit };

export const WORD_BITS = 32;

const combining =
  (operation: Binary): Emit =>
  (w) =>
    w.combine(w.value(operation(w.b, w.a)));

export const isNegative = (word: Code): Code => i32.lt(word, int(0));
export const highestBit = (word: Code): Code => i32.xor(i32.clz(i32.or(word, int(1))), int(31));

/** Sets A to the low word of an exact result, and the error flag if that is not all of it. */
export function narrow(w: BlockWriter, exact: Code, step: Step): void {
  const wide = w.keep(exact, ValueType.i64);
  w.state.a = w.value(i32.wrap(wide));
  w.setErrorIf(i64.ne(wide, i64.signed(w.a)), step);
}

const checked =
  (operation: Binary): Emit =>
  (w, step) => {
    const exact = operation(i64.signed(w.b), i64.signed(w.a));
    w.pop();
    narrow(w, exact, step);
  };

/** Pops the bound in A, and leaves the value that was checked against it. */
const check =
  (fails: (value: Code, bound: Code) => Code): Emit =>
  (w, step) => {
    const condition = fails(w.b, w.a);
    w.pop();
    w.setErrorIf(condition, step);
  };

/** Charges a cycle for each place in A, and leaves shifts past `limit` to the interpreter. */
export function chargePlaces(w: BlockWriter, limit: number): void {
  const { a } = w.state;
  if (a.kind === 'constant' && a.value >>> 0 < limit) {
    w.charge(a.value);
  } else {
    w.bailIf(i32.geU(w.a, int(limit)));
    w.chargeUpTo(limit, w.a);
  }
}

const shift =
  (operation: Binary): Emit =>
  (w) => {
    chargePlaces(w, 2 * WORD_BITS + 1);
    w.combine(w.value(select(i32.ltU(w.a, int(WORD_BITS)), operation(w.b, w.a), int(0))));
  };

const dividing =
  (operation: Binary): Emit =>
  (w) => {
    const overflows = i32.and(i32.eq(w.a, int(-1)), i32.eq(w.b, int(MOST_NEG)));
    w.bailIf(i32.or(i32.eqz(w.a), overflows));
    w.combine(w.value(operation(w.b, w.a)));
  };

export const arithmetic: Emitters = {
  ldc: (w, { operand }) => w.push(constant(operand)),
  mint: (w) => w.push(constant(MOST_NEG)),
  dup: (w) => w.push(w.state.a),
  pop(w) {
    w.state.c = w.pop();
  },
  rev({ state }) {
    [state.a, state.b] = [state.b, state.a];
  },

  adc(w, step) {
    const { operand } = step;
    const { a } = w;
    if (operand === 0) return;
    w.state.a = w.value(plus(a, operand));
    const overflows =
      operand > 0 ? i32.gt(a, int(~MOST_NEG - operand)) : i32.lt(a, int(MOST_NEG - operand));
    w.setErrorIf(overflows, step);
  },
  add: checked(i64.add),
  sub: checked(i64.sub),
  mul: checked(i64.mul),
  div: dividing(i32.div),
  rem: dividing(i32.rem),
  sum: combining(i32.add),
  diff: combining(i32.sub),
  prod(w) {
    const { a } = w.state;
    const fastNegative = hasFastNegativeProduct(w.context.arena.config.cpu);
    const ifNegative = plus(highestBit(i32.sub(int(0), w.a)), 1);
    if (a.kind === 'constant') w.charge(productCycles(a.value, fastNegative));
    else if (!fastNegative) w.chargeUpTo(WORD_BITS, highestBit(w.a));
    else w.chargeUpTo(WORD_BITS, select(isNegative(w.a), ifNegative, highestBit(w.a)));
    w.combine(w.value(i32.mul(w.b, w.a)));
  },
  fmul(w) {
    w.bailIf(i32.and(i32.eq(w.a, int(MOST_NEG)), i32.eq(w.b, int(MOST_NEG))));
    const product = w.keep(i64.mul(i64.signed(w.a), i64.signed(w.b)), ValueType.i64);
    const whole = w.keep(i32.wrap(i64.shrU(product, i64.const(31))));
    const rest = i32.add(i32.and(i32.wrap(product), int(~MOST_NEG)), i32.and(whole, int(1)));
    const roundsUp = w.keep(i32.gtU(rest, int(1 << 30)));
    w.chargeUpTo(extraCycles('fmul'), i32.mul(roundsUp, int(extraCycles('fmul'))));
    w.combine(w.value(i32.add(whole, roundsUp)));
  },

  eqc(w, { operand }) {
    w.state.a = w.value(i32.eq(w.a, int(operand)));
  },
  gt: combining(i32.gt),
  and: combining(i32.and),
  or: combining(i32.or),
  xor: combining(i32.xor),
  not(w) {
    w.state.a = w.value(i32.xor(w.a, int(-1)));
  },
  shl: shift(i32.shl),
  shr: shift(i32.shrU),
  bitcnt(w) {
    w.chargeUpTo(WORD_BITS, highestBit(w.a));
    w.combine(w.value(i32.add(w.b, i32.popcnt(w.a))));
  },

  csub0: check(i32.geU),
  ccnt1: check((count, bound) => i32.geU(plus(count, -1), bound)),
  cword: check((value, sign) => {
    const outside = i32.or(i32.ge(value, sign), i32.lt(value, i32.sub(int(0), sign)));
    return i32.and(i32.ne(sign, int(MOST_NEG)), outside);
  }),
  xword: combining((value, sign) =>
    select(i32.and(value, sign), i32.or(value, i32.sub(int(0), sign)), value),
  ),
};
