// The FPU, for finite numbers that round to nearest. A result that is not finite makes every
// later one so, and therefore only the last of a chain is checked.
import { INSTRUCTIONS, INSTRUCTION_LIST, SELECTOR_BY_CODE } from '#isa';
import type { FpuOperationName, Instruction, SelectorName } from '#isa';
import { DOUBLE, Rounding, SINGLE } from '../../fpu/real.js';
import { roundingAfter } from '../../interpreter/floating-point.js';
import { callHelper, read, write } from '../abi.js';
import type { Step } from '../region.js';
import { f32, f64, get, i32, int, select, set, when, type Code } from '../wasm/code.js';
import type { FloatInstructions } from '../wasm/code.js';
import { chargeAccess, forget, loadWord, recall, remember, source } from './access.js';
import { storeWord, target } from './access.js';
import { subscript } from './addressing.js';
import type { Emitters } from './arithmetic.js';
import { constant, floats, lengthAddress, registerAddress, timeOf } from './state.js';
import type { KnownReal, RealLength, RealValue, Value } from './state.js';
import type { BlockWriter, Emit } from './writer.js';

type Arithmetic = 'add' | 'sub' | 'mul' | 'div';

const EMPTY_REGISTER: RealValue = { kind: 'empty' };
const LONGEST_WAIT = Math.max(
  ...INSTRUCTION_LIST.map(({ issue, cycles, double }) =>
    issue === undefined ? 0 : (double ?? cycles),
  ),
);
const LARGEST_QUICK_QUOTIENT = 2 ** 20;
const SINGLE_PRECISION = 2 ** -23;
const TO_INTEGER = {
  [Rounding.nearest]: 'nearest',
  [Rounding.zero]: 'trunc',
  [Rounding.plus]: 'ceil',
  [Rounding.minus]: 'floor',
} as const;

function known(w: BlockWriter, length: RealLength, code: Code): KnownReal {
  return { kind: 'real', length, local: w.temporary(code, floats(length).type) };
}

function push({ state }: BlockWriter, value: RealValue): void {
  state.reals = [value, state.reals[0], state.reals[1]];
}

/** Makes sure that a register is of a length, and gives its value. */
function peek(w: BlockWriter, index: number, length: RealLength, guessedAt?: number): KnownReal {
  const value = w.state.reals[index];
  if (value.kind === 'real' && value.length === length) return value;
  if (value.kind !== 'inherited') {
    w.emit(w.bail());
    return known(w, length, floats(length).const(0));
  }
  const differs = i32.ne(i32.load8(int(0), lengthAddress(value.register)), int(length));
  if (guessedAt === undefined) w.bailIf(differs);
  else w.emit(when(differs, [write('misguessed', int(guessedAt)), w.bail()], 'unlikely'));
  const loaded = known(w, length, floats(length).load(int(0), registerAddress(value.register)));
  w.state.reals = w.state.reals.with(index, loaded);
  return loaded;
}

/** FA, for an instruction that works at either length. */
function top(w: BlockWriter, { address }: Step, operands: 1 | 2 = 1): KnownReal {
  const typed = w.state.reals.slice(0, operands).find((value) => value.kind === 'real');
  if (typed) return peek(w, 0, typed.length);
  return peek(w, 0, w.context.hints.lengths.get(address) ?? SINGLE, address);
}

function pop(w: BlockWriter, length: RealLength): KnownReal {
  const value = peek(w, 0, length);
  w.state.reals = [w.state.reals[1], w.state.reals[2], EMPTY_REGISTER];
  return value;
}

function popBoth(w: BlockWriter, step: Step): [KnownReal, KnownReal] {
  const y = pop(w, top(w, step, 2).length);
  return [pop(w, y.length), y];
}

/** The value must be finite, which it is sure to be only if `from` were. */
function mustBeFinite({ state }: BlockWriter, value: KnownReal, ...from: KnownReal[]): KnownReal {
  const others = state.unchecked.filter((other) => other !== value && !from.includes(other));
  state.unchecked = [...others, value];
  return value;
}

function replaceTop(w: BlockWriter, length: RealLength, code: Code, from: KnownReal): void {
  w.state.reals = w.state.reals.with(0, mustBeFinite(w, known(w, length, code), from));
}

function needNearest(w: BlockWriter): void {
  if (w.state.rounding !== Rounding.nearest) w.emit(w.bail());
}

function compute(w: BlockWriter, step: Step, operation: Arithmetic): void {
  needNearest(w);
  const [x, y] = popBoth(w, step);
  const result = known(w, x.length, floats(x.length)[operation](get(x.local), get(y.local)));
  push(w, mustBeFinite(w, result, x, y));
  if (operation === 'div') mustBeFinite(w, y);
}

function load(w: BlockWriter, length: RealLength, address: Value): void {
  const { bytes, load: loadFloat } = floats(length);
  chargeAccess(w, address, bytes / 4);
  const stored = recall(w, address);
  const { pointer, offset } = source(w, address, bytes);
  const isKnown = stored?.kind === 'real' && stored.length === length;
  push(w, isKnown ? stored : known(w, length, loadFloat(pointer, offset)));
}

const widened = ({ length, local }: KnownReal): Code =>
  length === DOUBLE ? get(local) : f64.fromOtherLength(get(local));

/** A double as a single. Any rounding mode will do for one that loses nothing. */
function narrowed(w: BlockWriter, double: Code): Code {
  const single = w.keep(f32.fromOtherLength(double), f32.type);
  if (w.state.rounding !== Rounding.nearest) w.bailIf(f64.ne(f64.fromOtherLength(single), double));
  return single;
}

function checkRange(w: BlockWriter, { length, local }: KnownReal, bits: number): void {
  const { ge, lt, const: number } = floats(length);
  w.bailIf(i32.eqz(ge(get(local), number(-(2 ** (bits - 1))))));
  w.bailIf(i32.eqz(lt(get(local), number(2 ** (bits - 1)))));
}

/**
 * With a small quotient, and the divisor split into a short head and a tail, every product and
 * difference here is exact. Ties, zeros and all else go to the interpreter's routine.
 */
function remainder(w: BlockWriter, x: Code, y: Code, ratio: Code): Code {
  const { abs, lt, mul, sub, const: number } = f64;
  const quotient = w.keep(f64.nearest(ratio), f64.type);
  const head = w.keep(f64.fromOtherLength(f32.fromOtherLength(y)), f64.type);
  const tail = w.keep(sub(y, head), f64.type);
  const rest = w.temporary(sub(sub(x, mul(quotient, head)), mul(quotient, tail)), f64.type);
  const exact = [
    lt(abs(quotient), number(LARGEST_QUICK_QUOTIENT)),
    lt(abs(tail), mul(abs(y), number(SINGLE_PRECISION))),
    lt(abs(get(rest)), mul(abs(y), number(0.5))),
    f64.ne(get(rest), number(0)),
  ].reduce((all, each) => i32.and(all, each));
  w.emit(when(i32.eqz(exact), set(rest, callHelper('remainder', x, y)), 'unlikely'));
  return get(rest);
}

const loading =
  (length: RealLength, then?: Arithmetic): Emit =>
  (w, step) => {
    load(w, length, w.pop());
    if (then) compute(w, step, then);
  };

const loadingIndexed =
  (length: RealLength, shift: number): Emit =>
  (w) =>
    load(w, length, subscript(w, w.pop(), w.pop(), shift));

const storing =
  (length: RealLength): Emit =>
  (w) => {
    const { bytes, store } = floats(length);
    const address = w.pop();
    const value = pop(w, length);
    const place = target(w, address, bytes);
    chargeAccess(w, address, bytes / 4);
    w.commit();
    w.emit(store(place.pointer, place.offset, get(value.local)));
    forget(w, place, bytes);
    remember(w, place, value);
  };

const unary =
  (operation: (float: FloatInstructions, x: Code, w: BlockWriter) => Code): Emit =>
  (w, step) => {
    const x = top(w, step);
    replaceTop(w, x.length, operation(floats(x.length), get(x.local), w), x);
  };

const scaling = (factor: number): Emit =>
  unary((float, x, w) => {
    needNearest(w);
    return float.mul(x, float.const(factor));
  });

const toInteger = unary((float, x, w) => float[TO_INTEGER[w.state.rounding]](x));

const comparing =
  (relation: 'gt' | 'eq'): Emit =>
  (w, step) => {
    const [x, y] = popBoth(w, step).map((operand) => mustBeFinite(w, operand));
    w.push(w.value(floats(x.length)[relation](get(x.local), get(y.local))));
  };

const isNan = (float: FloatInstructions, x: Code): Code => float.ne(x, x);

const testing =
  (test: (float: FloatInstructions, x: Code) => Code): Emit =>
  (w, step) => {
    const { length, local } = top(w, step);
    w.push(w.value(test(floats(length), get(local))));
  };

function setFpuError(w: BlockWriter, value: number): void {
  w.commit();
  w.emit(write('fpuError', int(value)));
}

const loadInteger = (w: BlockWriter): Code => w.code(loadWord(w, w.pop()));
const nothing: Emit = () => undefined;

const operations: Record<Exclude<FpuOperationName, 'fpentry'> | SelectorName, Emit> = {
  fpldnlsn: loading(SINGLE),
  fpldnldb: loading(DOUBLE),
  fpldnlsni: loadingIndexed(SINGLE, 2),
  fpldnldbi: loadingIndexed(DOUBLE, 3),
  fpldzerosn: (w) => push(w, known(w, SINGLE, f32.const(0))),
  fpldzerodb: (w) => push(w, known(w, DOUBLE, f64.const(0))),
  fpstnlsn: storing(SINGLE),
  fpstnldb: storing(DOUBLE),
  fpstnli32(w, step) {
    const x = pop(w, top(w, step).length);
    const { toI64, floor } = floats(x.length);
    checkRange(w, x, 64);
    storeWord(w, w.pop(), w.value(i32.wrap(toI64(floor(get(x.local))))));
  },
  fpdup: (w) => push(w, w.state.reals[0]),
  fprev({ state }) {
    state.reals = [state.reals[1], state.reals[0], state.reals[2]];
  },

  fpadd: (w, step) => compute(w, step, 'add'),
  fpsub: (w, step) => compute(w, step, 'sub'),
  fpmul: (w, step) => compute(w, step, 'mul'),
  fpdiv: (w, step) => compute(w, step, 'div'),
  fpldnladdsn: loading(SINGLE, 'add'),
  fpldnladddb: loading(DOUBLE, 'add'),
  fpldnlmulsn: loading(SINGLE, 'mul'),
  fpldnlmuldb: loading(DOUBLE, 'mul'),
  fpumulby2: scaling(2),
  fpudivby2: scaling(0.5),
  fpuexpinc32: scaling(2 ** 32),
  fpuexpdec32: scaling(2 ** -32),
  fpuabs: unary((float, x) => float.abs(x)),
  fpusqrtfirst: nothing,
  fpusqrtstep: nothing,
  fpusqrtlast: unary((float, x, w) => {
    needNearest(w);
    return float.sqrt(x);
  }),
  fpremfirst(w, step) {
    const operands = popBoth(w, step).map((operand) => mustBeFinite(w, operand));
    const [x, y] = operands.map(widened);
    const ratio = w.keep(f64.div(x, y), f64.type);
    const rest = remainder(w, x, y, ratio);
    const size = f64.floor(f64.add(f64.abs(f64.sub(ratio, f64.div(rest, y))), f64.const(0.5)));
    const { length } = operands[0];
    for (const result of [f64.copysign(size, ratio), rest]) {
      const fitted = length === DOUBLE ? result : f32.fromOtherLength(result);
      push(w, mustBeFinite(w, known(w, length, fitted)));
    }
    w.push(constant(1));
  },
  fpremstep: (w) => w.push(constant(1)),

  fpgt: comparing('gt'),
  fpeq: comparing('eq'),
  fpordered(w, step) {
    const y = top(w, step, 2);
    const nans = [peek(w, 1, y.length), y].map(({ local }) => isNan(floats(y.length), get(local)));
    w.push(w.value(i32.eqz(i32.or(nans[0], nans[1]))));
  },
  fpnan: testing(isNan),
  fpnotfinite: testing((float, x) => isNan(float, float.sub(x, x))),

  fpi32tor32: (w) => push(w, known(w, SINGLE, narrowed(w, f64.fromI32(loadInteger(w))))),
  fpi32tor64: (w) => push(w, known(w, DOUBLE, f64.fromI32(loadInteger(w)))),
  fpb32tor64: (w) => push(w, known(w, DOUBLE, f64.fromU32(loadInteger(w)))),
  fpur32tor64(w) {
    const x = peek(w, 0, SINGLE);
    replaceTop(w, DOUBLE, widened(x), x);
  },
  fpur64tor32(w) {
    const x = peek(w, 0, DOUBLE);
    replaceTop(w, SINGLE, narrowed(w, get(x.local)), x);
  },
  fpunoround: (w) => w.emit(w.bail()),
  fpint: toInteger,
  fprtoi32(w, step) {
    toInteger(w, step);
    checkRange(w, top(w, step), 32);
  },
  fpuchki32: (w, step) => checkRange(w, top(w, step), 32),
  fpuchki64: (w, step) => checkRange(w, top(w, step), 64),

  fpurn: nothing,
  fpurz: nothing,
  fpurp: nothing,
  fpurm: nothing,

  fpchkerr: (w, step) => w.setErrorIf(read('fpuError'), step),
  fptesterr(w) {
    w.push(w.value(i32.eqz(read('fpuError'))));
    setFpuError(w, 0);
  },
  fpuseterr: (w) => setFpuError(w, 1),
  fpuclrerr: (w) => setFpuError(w, 0),
};

function waitForFpu(w: BlockWriter): void {
  const { clock, fpuFree } = w.state;
  if (fpuFree?.local === clock.local) {
    w.charge(Math.max(0, fpuFree.offset - clock.offset));
    return;
  }
  const free = w.keep(fpuFree ? timeOf(fpuFree) : read('fpuFree'));
  w.advanceTo(LONGEST_WAIT, select(i32.gt(free, w.now), free, w.now));
}

function issue(w: BlockWriter, step: Step, instruction: Instruction): void {
  const { name, double } = instruction;
  const cycles = double && top(w, step, 2).length === DOUBLE ? double : instruction.cycles;
  waitForFpu(w);
  const { local, offset } = w.state.clock;
  w.state.fpuFree = { local, offset: offset + cycles };
  w.charge(instruction.issue ?? cycles);
  operations[name as keyof typeof operations](w, step);
  w.state.rounding = roundingAfter(instruction);
}

const issuing: Emit = (w, step) => issue(w, step, step.instruction);

/** These charge their own cycles. */
export const floatingPoint: Emitters = {
  ...Object.fromEntries(Object.keys(operations).map((name) => [name, issuing])),
  fpentry(w, step) {
    const code = w.pop();
    const selected = code.kind === 'constant' ? SELECTOR_BY_CODE.get(code.value) : undefined;
    w.charge(INSTRUCTIONS.fpentry.cycles);
    if (selected) issue(w, step, selected);
    else w.emit(w.bail());
  },
};
