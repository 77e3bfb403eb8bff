import { CALL_FRAME_BYTES, WS_SELECTED } from '../../constants.js';
import { extraCycles } from '../../interpreter/operation.js';
import { callHelper, read, write } from '../abi.js';
import { i32, int } from '../wasm/code.js';
import { chargeAccess, loadWord, put, target, wordOf } from './access.js';
import type { Emitters } from './arithmetic.js';
import { constant } from './state.js';
import type { Emit } from './writer.js';

const setHaltOnError =
  (value: number): Emit =>
  (w) => {
    w.commit();
    w.emit(write('haltOnError', int(value)));
  };

export const control: Emitters = {
  j(w, { next, operand }) {
    if (operand === 0) w.bailIf(read('breakOnJumpZero'));
    w.jump(constant(next + operand), true);
  },
  cj(w, { next, operand }) {
    const { a } = w.state;
    const jump = (): void => {
      w.state.a = constant(0);
      w.charge(extraCycles('cj'));
      w.jump(constant(next + operand));
    };
    if (a.kind !== 'constant') w.fork(i32.eqz(w.a), undefined, jump);
    else if (a.value === 0) jump();
    w.pop();
  },
  lend(w, { next }) {
    const { a: distance, b: index } = w.state;
    const counter = w.above(index, 4);
    const place = target(w, index, 8);
    const count = loadWord(w, counter);
    chargeAccess(w, counter);
    put(w, wordOf(place, 1), w.above(count, -1));
    w.fork(i32.gt(w.code(count), int(1)), undefined, () => {
      w.charge(extraCycles('lend'));
      chargeAccess(w, index);
      put(w, place, w.above(loadWord(w, index), 1));
      const fixed = distance.kind === 'constant';
      w.jump(fixed ? constant(next - distance.value) : w.value(i32.sub(int(next), w.a)), true);
    });
  },

  ajw({ state }, { operand }) {
    state.workspace = (state.workspace + (operand << 2)) | 0;
  },
  gajw(w, { next }) {
    const wptr = w.keep(i32.and(w.a, int(~3)));
    w.state.a = w.workspace;
    w.jump(constant(next), false, wptr);
  },
  call(w, { next, operand, callee }) {
    const { state } = w;
    state.workspace = (state.workspace - CALL_FRAME_BYTES) | 0;
    const frame = target(w, w.workspace, CALL_FRAME_BYTES);
    [constant(next), state.a, state.b, state.c].forEach((value, index) => {
      chargeAccess(w, w.above(w.workspace, 4 * index));
      put(w, wordOf(frame, index), value);
    });
    w.combine(constant(next));
    if (callee) w.scope = callee;
    else w.jump(constant(next + operand));
  },
  ret(w, { scope: { caller } }) {
    const address = loadWord(w, w.workspace);
    w.state.workspace = (w.state.workspace + CALL_FRAME_BYTES) | 0;
    if (!caller) {
      w.jump(address);
      return;
    }
    // A copy of a routine goes back to its caller, unless it has changed its return address.
    w.fork(i32.ne(w.code(address), int(caller.next)), 'unlikely', () => w.jump(address));
    w.scope = caller.scope;
    w.jump(constant(caller.next));
  },
  gcall(w, { next }) {
    const address = w.state.a;
    w.state.a = constant(next);
    w.jump(address);
  },
  altend: (w, { next }) => w.jump(w.above(loadWord(w, w.above(w.workspace, WS_SELECTED)), next)),

  ldpri: (w) => w.push(w.value(read('priority'))),
  ldtimer: (w) => w.push(w.value(callHelper('readClock', w.now))),
  seterr: (w, step) => w.setErrorIf(int(1), step),
  stoperr: (w) => w.bailIf(read('error')),
  testerr(w) {
    const error = w.keep(read('error'));
    w.chargeUpTo(extraCycles('testerr'), i32.mul(error, int(extraCycles('testerr'))));
    w.push(w.value(i32.eqz(error)));
    w.commit();
    w.emit(write('error', int(0)));
  },
  clrhalterr: setHaltOnError(0),
  sethalterr: setHaltOnError(1),
  testhalterr: (w) => w.push(w.value(read('haltOnError'))),
};
