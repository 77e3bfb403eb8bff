import type { Cpu } from './cpu.js';

function copyItems<T>(to: T[], from: readonly T[]): void {
  for (let index = 0; index < from.length; index++) to[index] = from[index];
}

/**
 * Copies all that outlasts a call of `run`. Networks take checkpoints by the million, and naming
 * each field is many times quicker than a spread or `Object.assign`.
 */
export function copyCpu(to: Cpu, from: Cpu): void {
  to.a = from.a;
  to.b = from.b;
  to.c = from.c;
  to.iptr = from.iptr;
  to.idle = from.idle;
  to.wptr = from.wptr;
  to.priority = from.priority;
  to.error = from.error;
  to.haltOnError = from.haltOnError;
  to.breakOnJumpZero = from.breakOnJumpZero;
  to.d = from.d;
  to.e = from.e;
  to.move2d = from.move2d;
  to.fpuFreeAt = from.fpuFreeAt;
  to.time = from.time;
  to.owed = from.owed;
  to.instruction = from.instruction;
  to.preemptedFpu = from.preemptedFpu;
  to.preemptedOwed = from.preemptedOwed;
  to.sliceEnd = from.sliceEnd;
  to.signals = from.signals;
  to.requests = from.requests;
  to.boot = from.boot;
  to.halt = from.halt;
  to.instructions = from.instructions;
  to.contextSwitches = from.contextSwitches;
  to.timeSlices = from.timeSlices;
  to.preemptions = from.preemptions;
  to.idleCycles = from.idleCycles;
  to.highPriorityCycles = from.highPriorityCycles;
  to.accountedTo = from.accountedTo;
  to.channelWaiters = from.channelWaiters;
  to.readyCount = from.readyCount;
  to.readyBalance = from.readyBalance;
  to.fpu.a = from.fpu.a;
  to.fpu.b = from.fpu.b;
  to.fpu.c = from.fpu.c;
  to.fpu.error = from.fpu.error;
  to.fpu.rounding = from.fpu.rounding;
  copyItems(to.front, from.front);
  copyItems(to.back, from.back);
  copyItems(to.clocks, from.clocks);
  copyItems(to.inputs, from.inputs);
  copyItems(to.outputs, from.outputs);
}
