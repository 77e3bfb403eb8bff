import { CYCLES_PER_WORD_MOVED } from '#isa';
import { i32, int } from '../wasm/code.js';
import {
  chargeAccess,
  chargePerWord,
  forget,
  loadWord,
  performMove,
  prepareMove,
  source,
  storeWord,
  target,
} from './access.js';
import type { Emitters } from './arithmetic.js';
import type { Value } from './state.js';
import type { BlockWriter, Emit } from './writer.js';

export function subscript(w: BlockWriter, base: Value, index: Value, shift: number): Value {
  if (index.kind === 'constant') return w.above(base, index.value << shift);
  return w.value(i32.add(w.code(base), i32.shl(w.code(index), int(shift))));
}

const subscripting =
  (shift: number): Emit =>
  (w) =>
    w.combine(subscript(w, w.state.a, w.state.b, shift));

export const addressing: Emitters = {
  ldlp: (w, { operand }) => w.push(w.above(w.workspace, operand << 2)),
  ldl: (w, { operand }) => w.push(loadWord(w, w.above(w.workspace, operand << 2))),
  stl: (w, { operand }) => storeWord(w, w.above(w.workspace, operand << 2), w.pop()),
  ldnlp(w, { operand }) {
    w.state.a = w.above(w.state.a, operand << 2);
  },
  ldnl(w, { operand }) {
    w.state.a = loadWord(w, w.above(w.state.a, operand << 2));
  },
  stnl(w, { operand }) {
    storeWord(w, w.above(w.state.a, operand << 2), w.state.b);
    w.state.a = w.state.c;
  },
  ldpi(w, { next }) {
    w.state.a = w.above(w.state.a, next);
  },

  bsub(w) {
    const { a, b } = w.state;
    w.combine(a.kind === 'constant' ? subscript(w, b, a, 0) : subscript(w, a, b, 0));
  },
  wsub: subscripting(2),
  wsubdb: subscripting(3),
  bcnt(w) {
    w.state.a = w.value(i32.shl(w.a, int(2)));
  },
  wcnt(w) {
    w.state.c = w.state.b;
    w.state.b = w.value(i32.and(w.a, int(3)));
    w.state.a = w.value(i32.shr(w.a, int(2)));
  },
  lb(w) {
    chargeAccess(w, w.state.a);
    const { pointer, offset } = source(w, w.state.a, 1);
    w.state.a = w.value(i32.load8(pointer, offset));
  },
  sb(w) {
    chargeAccess(w, w.state.a);
    const place = target(w, w.state.a, 1);
    w.commit();
    w.emit(i32.store8(place.pointer, place.offset, w.b));
    forget(w, place, 1);
    w.state.a = w.state.c;
  },
  move(w) {
    const { a: length, b: to, c: from } = w.state;
    const move = prepareMove(w, to, from, length);
    chargePerWord(w, CYCLES_PER_WORD_MOVED, from, length);
    performMove(w, move);
  },
};
