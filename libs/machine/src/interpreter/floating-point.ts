// The instructions of the FPU. It works beside the CPU: an instruction waits until the FPU is
// free, and arithmetic then goes on while the CPU runs ahead.
import {
  INSTRUCTIONS,
  SELECTOR_BY_CODE,
  type FpuOperationName,
  type Instruction,
  type SelectorName,
} from '#isa';
import type { Cpu } from '../cpu.js';
import * as math from '../fpu/arithmetic.js';
import {
  DOUBLE,
  EMPTY_REAL,
  Rounding,
  SINGLE,
  asLength,
  doubleFromWords,
  real,
  singleFromWord,
  withSign,
  wordOf,
  type Fpu,
  type Length,
  type Real,
} from '../fpu/real.js';
import { refuseInstruction } from './illegal.js';
import type { Operation } from './operation.js';

type FpuOperation = (cpu: Cpu, fpu: Fpu) => void;

/** The mode that an instruction leaves for the next one. */
export function roundingAfter({ name }: Instruction): Rounding {
  if (name === 'fpurz') return Rounding.zero;
  if (name === 'fpurp') return Rounding.plus;
  return name === 'fpurm' ? Rounding.minus : Rounding.nearest;
}

function push(fpu: Fpu, value: Real): void {
  fpu.c = fpu.b;
  fpu.b = fpu.a;
  fpu.a = value;
}

function pop(fpu: Fpu, length: Length = workingLength(fpu)): Real {
  const { a } = fpu;
  fpu.a = fpu.b;
  fpu.b = fpu.c;
  fpu.c = EMPTY_REAL;
  return asLength(a, length);
}

/** An instruction with no length of its own works at that of FA. */
function workingLength(fpu: Fpu): Length {
  return fpu.a.length === DOUBLE ? DOUBLE : SINGLE;
}

function popBoth<T>(fpu: Fpu, operation: (fpu: Fpu, x: Real, y: Real) => T): T {
  const y = pop(fpu);
  return operation(fpu, pop(fpu, y.length), y);
}

function load(cpu: Cpu, length: Length, address: number): void {
  const low = cpu.load(address);
  if (length === DOUBLE) cpu.access(address);
  const high = cpu.memory.readWordAbove(address);
  push(cpu.fpu, length === DOUBLE ? doubleFromWords(low, high) : singleFromWord(low));
}

const binary =
  (operation: math.BinaryOperation): FpuOperation =>
  (_, fpu) =>
    push(fpu, popBoth(fpu, operation));

const unary =
  (operation: (fpu: Fpu, x: Real) => Real, length?: Length): FpuOperation =>
  (_, fpu) => {
    fpu.a = operation(fpu, asLength(fpu.a, length ?? workingLength(fpu)));
  };

const loadIndexed =
  (length: Length, shift: number): FpuOperation =>
  (cpu) =>
    load(cpu, length, (cpu.pop() + (cpu.pop() << shift)) | 0);

const loadAnd =
  (length: Length, operation: math.BinaryOperation): FpuOperation =>
  (cpu, fpu) => {
    load(cpu, length, cpu.pop());
    push(fpu, popBoth(fpu, operation));
  };

const scaleBy = (factor: number): FpuOperation => unary((fpu, x) => math.scale(fpu, x, factor));

const nothing: FpuOperation = () => undefined;

const operations: Record<Exclude<FpuOperationName, 'fpentry'> | SelectorName, FpuOperation> = {
  fpldnlsn: (cpu) => load(cpu, SINGLE, cpu.pop()),
  fpldnldb: (cpu) => load(cpu, DOUBLE, cpu.pop()),
  fpldnlsni: loadIndexed(SINGLE, 2),
  fpldnldbi: loadIndexed(DOUBLE, 3),
  fpldzerosn: (_, fpu) => push(fpu, real(SINGLE, 0)),
  fpldzerodb: (_, fpu) => push(fpu, real(DOUBLE, 0)),
  fpstnlsn: (cpu, fpu) => cpu.store(cpu.pop(), wordOf(pop(fpu, SINGLE), 0)),
  fpstnldb(cpu, fpu) {
    const address = cpu.pop();
    const value = pop(fpu, DOUBLE);
    cpu.access(address, 2);
    cpu.memory.writeWord(address, wordOf(value, 0));
    cpu.memory.writeWord(address + 4, wordOf(value, 1));
  },
  fpstnli32: (cpu, fpu) => cpu.store(cpu.pop(), Math.floor(pop(fpu).value) | 0),
  fpdup: (_, fpu) => push(fpu, fpu.a),
  fprev(_, fpu) {
    [fpu.a, fpu.b] = [fpu.b, fpu.a];
  },

  fpadd: binary(math.add),
  fpsub: binary(math.subtract),
  fpmul: binary(math.multiply),
  fpdiv: binary(math.divide),
  fpldnladdsn: loadAnd(SINGLE, math.add),
  fpldnladddb: loadAnd(DOUBLE, math.add),
  fpldnlmulsn: loadAnd(SINGLE, math.multiply),
  fpldnlmuldb: loadAnd(DOUBLE, math.multiply),
  fpumulby2: scaleBy(2),
  fpudivby2: scaleBy(0.5),
  fpuexpinc32: scaleBy(2 ** 32),
  fpuexpdec32: scaleBy(2 ** -32),
  fpuabs: unary((fpu, x) => {
    math.checkFinite(fpu, x);
    return withSign(x, false);
  }),
  // The steps of a root or a remainder pass on a state that programs cannot use, so one step
  // does all the work. True in A says that the remainder is complete.
  fpusqrtfirst: nothing,
  fpusqrtstep: nothing,
  fpusqrtlast: unary(math.squareRoot),
  fpremfirst(cpu, fpu) {
    const { remainder, quotient } = popBoth(fpu, math.remainder);
    push(fpu, quotient);
    push(fpu, remainder);
    cpu.push(1);
  },
  fpremstep: (cpu) => cpu.push(1),

  fpgt: (cpu, fpu) => cpu.push(Number(popBoth(fpu, math.compare) > 0)),
  fpeq: (cpu, fpu) => cpu.push(Number(popBoth(fpu, math.compare) === 0)),
  fpordered: (cpu, fpu) => cpu.push(Number(!fpu.a.nan && !fpu.b.nan)),
  fpnan: (cpu, fpu) => cpu.push(Number(Number.isNaN(fpu.a.value))),
  fpnotfinite: (cpu, fpu) => cpu.push(Number(!Number.isFinite(fpu.a.value))),

  fpi32tor32: (cpu, fpu) => push(fpu, math.toSingle(fpu, real(DOUBLE, cpu.load(cpu.pop())))),
  fpi32tor64: (cpu, fpu) => push(fpu, real(DOUBLE, cpu.load(cpu.pop()))),
  fpb32tor64: (cpu, fpu) => push(fpu, real(DOUBLE, cpu.load(cpu.pop()) >>> 0)),
  fpur32tor64: unary((fpu, x) => {
    math.checkFinite(fpu, x);
    return asLength(x, DOUBLE);
  }, SINGLE),
  fpur64tor32: unary(math.toSingle, DOUBLE),
  fpunoround: unary((_, x) => math.toSingleUnrounded(x), DOUBLE),
  fpint: unary(math.toInteger),
  fprtoi32: unary((fpu, x) => {
    const whole = math.toInteger(fpu, x);
    math.checkRange(fpu, whole, 32);
    return whole;
  }),
  fpuchki32: (_, fpu) => math.checkRange(fpu, fpu.a, 32),
  fpuchki64: (_, fpu) => math.checkRange(fpu, fpu.a, 64),

  fpurn: nothing,
  fpurz: nothing,
  fpurp: nothing,
  fpurm: nothing,

  fpchkerr: (cpu, fpu) => cpu.setErrorIf(fpu.error),
  fptesterr(cpu, fpu) {
    cpu.push(Number(!fpu.error));
    fpu.error = false;
  },
  fpuseterr(_, fpu) {
    fpu.error = true;
  },
  fpuclrerr(_, fpu) {
    fpu.error = false;
  },
};

/** Runs an FPU instruction, of which only the prefixes have been charged. */
function issue(cpu: Cpu, instruction: Instruction, operation: FpuOperation): void {
  const { fpu } = cpu;
  const cycles = (fpu.a.length === DOUBLE && instruction.double) || instruction.cycles;
  const start = Math.max(cpu.time, cpu.fpuFreeAt);
  cpu.fpuFreeAt = start + cycles;
  cpu.time = start + (instruction.issue ?? cycles);
  operation(cpu, fpu);
  fpu.rounding = roundingAfter(instruction);
}

function enter(cpu: Cpu): void {
  const selected = SELECTOR_BY_CODE.get(cpu.a);
  cpu.time += INSTRUCTIONS.fpentry.cycles;
  if (!selected) {
    refuseInstruction(cpu, `FPU operation ${cpu.a}`);
    return;
  }
  cpu.pop();
  issue(cpu, selected, operations[selected.name as SelectorName]);
}

export function fpuOperation(name: FpuOperationName): Operation {
  if (name === 'fpentry') return enter;
  const instruction = INSTRUCTIONS[name];
  const operation = operations[name];
  return (cpu) => issue(cpu, instruction, operation);
}
