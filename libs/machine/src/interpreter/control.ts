// Flow of control, processes, the error flag, and the processor's own registers.
import { CALL_FRAME_BYTES, HIGH, LOW, WS_IPTR } from '../constants.js';
import type { Cpu } from '../cpu.js';
import { reset } from '../reset.js';
import {
  deschedule,
  dispatch,
  recountReady,
  schedule,
  setStatusWord,
  sliceIfDue,
  statusWord,
} from '../scheduler.js';
import { SchedulerEvent } from '../types.js';
import { extraCycles, type Operation, type Operations } from './operation.js';

const LOOP_CYCLES = extraCycles('lend');

/** Swaps context with the debugger's, which each priority keeps in two words at MemStart. */
export function breakpoint(cpu: Cpu): void {
  const context = cpu.model.memStart + 8 * cpu.priority;
  const { wptr, iptr } = cpu;
  if (cpu.priority === LOW) cpu.time += extraCycles('break');
  cpu.wptr = cpu.load(context) & ~3;
  cpu.iptr = cpu.load(context + 4);
  cpu.store(context, wptr);
  cpu.store(context + 4, iptr);
}

function setQueue(end: 'front' | 'back', priority: number): Operation {
  return (cpu) => {
    cpu[end][priority] = cpu.pop();
    recountReady(cpu);
  };
}

function saveQueue(priority: number): Operation {
  return (cpu) => {
    const address = cpu.pop();
    cpu.store(address, cpu.front[priority]);
    cpu.store(address + 4, cpu.back[priority]);
  };
}

function setFlag(flag: 'haltOnError' | 'breakOnJumpZero', value: boolean): Operation {
  return (cpu) => {
    cpu[flag] = value;
  };
}

export const control = {
  ret(cpu) {
    cpu.iptr = cpu.load(cpu.wptr);
    cpu.wptr = (cpu.wptr + CALL_FRAME_BYTES) | 0;
  },
  gcall(cpu) {
    const { iptr } = cpu;
    cpu.iptr = cpu.a;
    cpu.a = iptr;
  },
  gajw(cpu) {
    const { wptr } = cpu;
    cpu.wptr = cpu.a & ~3;
    cpu.a = wptr;
  },
  ldpi(cpu) {
    cpu.a = (cpu.a + cpu.iptr) | 0;
  },
  /** B points to an index and a count; A is the distance back to the start of the loop. */
  lend(cpu) {
    const count = cpu.load(cpu.b + 4);
    cpu.store(cpu.b + 4, count - 1);
    if (count <= 1) return;
    cpu.time += LOOP_CYCLES;
    cpu.store(cpu.b, cpu.load(cpu.b) + 1);
    cpu.iptr = (cpu.iptr - cpu.a) | 0;
    sliceIfDue(cpu);
  },

  startp(cpu) {
    const wptr = cpu.a & ~3;
    cpu.store(wptr + WS_IPTR, cpu.iptr + cpu.b);
    schedule(cpu, wptr | cpu.priority);
  },
  /** A points to where the PAR goes on, and the number of its branches that still run. */
  endp(cpu) {
    const parent = cpu.a & ~3;
    const running = cpu.load(parent + 4);
    cpu.store(parent + 4, running - 1);
    cpu.journal.record(SchedulerEvent.ended, cpu.time, cpu.wdesc, cpu.iptr);
    if (running !== 1) {
      dispatch(cpu);
      return;
    }
    cpu.wptr = parent;
    cpu.iptr = cpu.load(parent);
    cpu.journal.record(SchedulerEvent.run, cpu.time, cpu.wdesc, cpu.iptr);
  },
  runp: (cpu) => schedule(cpu, cpu.a),
  stopp: (cpu) => deschedule(cpu, SchedulerEvent.stopped),
  ldpri: (cpu) => cpu.push(cpu.priority),

  seterr: (cpu) => cpu.setErrorIf(true),
  testerr(cpu) {
    if (cpu.error) cpu.time += extraCycles('testerr');
    cpu.push(Number(!cpu.error));
    cpu.error = false;
  },
  stoperr(cpu) {
    if (cpu.error) deschedule(cpu, SchedulerEvent.stopped);
  },
  clrhalterr: setFlag('haltOnError', false),
  sethalterr: setFlag('haltOnError', true),
  testhalterr: (cpu) => cpu.push(Number(cpu.haltOnError)),

  sthf: setQueue('front', HIGH),
  sthb: setQueue('back', HIGH),
  stlf: setQueue('front', LOW),
  stlb: setQueue('back', LOW),
  saveh: saveQueue(HIGH),
  savel: saveQueue(LOW),
  testpranal: (cpu) => cpu.push(0),
  ldmemstartval: (cpu) => cpu.push(cpu.model.memStart),
  /** The T414 ignores it, and the T800 drops B, which is how programs tell those two apart. */
  lddevid(cpu) {
    if (cpu.model.deviceId !== undefined) cpu.push(cpu.model.deviceId);
    else if (cpu.model.features.includes('fpu')) cpu.b = cpu.c;
  },
  start: reset,

  break: breakpoint,
  clrj0break: setFlag('breakOnJumpZero', false),
  setj0break: setFlag('breakOnJumpZero', true),
  testj0break: (cpu) => cpu.push(Number(cpu.breakOnJumpZero)),

  testlds: (cpu) => cpu.push(statusWord(cpu)),
  teststs: (cpu) => setStatusWord(cpu, cpu.pop()),
  testldd: (cpu) => cpu.push(cpu.d),
  testlde: (cpu) => cpu.push(cpu.e),
  teststd(cpu) {
    cpu.d = cpu.pop();
  },
  testste(cpu) {
    cpu.e = cpu.pop();
  },
} satisfies Operations;
