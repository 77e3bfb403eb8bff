import { PREEMPTION_CYCLES } from '#isa';
import {
  HIGH,
  LOW,
  NOT_PROCESS,
  NO_LOW_PROCESS,
  SAVED_A,
  SAVED_B,
  SAVED_C,
  SAVED_IPTR,
  SAVED_STATUS,
  SAVED_WDESC,
  STATUS_ERROR,
  STATUS_HALT_ON_ERROR,
  STATUS_STOPPING,
  WS_IPTR,
  WS_LINK,
} from './constants.js';
import type { Cpu } from './cpu.js';
import { Rounding } from './fpu/real.js';
import { SchedulerEvent } from './types.js';

/** Brings the idle and high-priority counters up to date. Due before either state changes. */
export function account(cpu: Cpu): void {
  const elapsed = cpu.time - cpu.accountedTo;
  if (cpu.idle) cpu.idleCycles += elapsed;
  else if (cpu.priority === HIGH) cpu.highPriorityCycles += elapsed;
  cpu.accountedTo = cpu.time;
}

export function statusWord(cpu: Cpu): number {
  return (cpu.error ? STATUS_ERROR : 0) | (cpu.haltOnError ? STATUS_HALT_ON_ERROR : 0);
}

export function setStatusWord(cpu: Cpu, status: number): void {
  cpu.error = (status & STATUS_ERROR) !== 0;
  cpu.haltOnError = (status & STATUS_HALT_ON_ERROR) !== 0;
}

/** A slice ends with the second period, counting the one in which the process starts. */
export function startSlice(cpu: Cpu, time = cpu.time): void {
  cpu.sliceEnd = (Math.floor(time / cpu.slicePeriod) + 2) * cpu.slicePeriod;
}

function countReady(cpu: Cpu, change: number): void {
  cpu.readyCount += change;
  cpu.readyBalance -= change * cpu.time;
}

function enqueue(cpu: Cpu, wptr: number, priority: number): void {
  if (cpu.front[priority] === NOT_PROCESS) cpu.front[priority] = wptr;
  else cpu.store(cpu.back[priority] + WS_LINK, wptr);
  cpu.back[priority] = wptr;
  countReady(cpu, 1);
}

function dequeue(cpu: Cpu, priority: number): number {
  const wptr = cpu.front[priority];
  cpu.front[priority] = wptr === cpu.back[priority] ? NOT_PROCESS : cpu.load(wptr + WS_LINK);
  countReady(cpu, -1);
  return wptr & ~3;
}

/** The workspaces in a run queue. A queue that a program has corrupted is cut short. */
export function queued(cpu: Cpu, priority: number): number[] {
  const seen = new Set<number>();
  let wptr = cpu.front[priority];
  while (wptr !== NOT_PROCESS && cpu.memory.contains(wptr, 4) && !seen.has(wptr)) {
    seen.add(wptr);
    if (wptr === cpu.back[priority]) break;
    wptr = cpu.memory.readWord(wptr + WS_LINK);
  }
  return [...seen];
}

/** For when a program has set a queue register itself. */
export function recountReady(cpu: Cpu): void {
  countReady(cpu, queued(cpu, HIGH).length + queued(cpu, LOW).length - cpu.readyCount);
}

function start(cpu: Cpu, wptr: number, priority: number): void {
  account(cpu);
  if (priority < cpu.priority) cpu.store(SAVED_WDESC, NO_LOW_PROCESS);
  cpu.idle = false;
  cpu.wptr = wptr;
  cpu.priority = priority;
  cpu.iptr = cpu.load(wptr + WS_IPTR);
  cpu.contextSwitches++;
  if (priority === LOW) startSlice(cpu);
  cpu.journal.record(SchedulerEvent.run, cpu.time, cpu.wdesc, cpu.iptr);
}

/** Saves the low-priority process in memory, where operating systems swap it for another. */
function preempt(cpu: Cpu, stopping: boolean): void {
  if (!stopping) cpu.journal.record(SchedulerEvent.preempted, cpu.time, cpu.wdesc, cpu.iptr);
  cpu.store(SAVED_WDESC, cpu.wdesc);
  cpu.store(SAVED_IPTR, cpu.iptr);
  cpu.store(SAVED_A, cpu.a);
  cpu.store(SAVED_B, cpu.b);
  cpu.store(SAVED_C, cpu.c);
  cpu.store(SAVED_STATUS, statusWord(cpu) | (stopping ? STATUS_STOPPING : 0));
  cpu.preemptedFpu = { ...cpu.fpu };
  cpu.fpu.rounding = Rounding.nearest;
  cpu.preemptedOwed = cpu.owed;
  cpu.owed = 0;
  cpu.preemptions++;
  account(cpu);
  cpu.priority = HIGH;
  cpu.time += PREEMPTION_CYCLES;
}

function pauseIfDue(cpu: Cpu): void {
  if (cpu.time < cpu.pauseFrom) return;
  cpu.paused = true;
  cpu.handBack();
}

/** Goes back to the saved low-priority process, if there is one and it had not stopped. */
function resumePreempted(cpu: Cpu): boolean {
  const wdesc = cpu.load(SAVED_WDESC);
  if ((wdesc & ~3) === NOT_PROCESS) return false;
  account(cpu);
  cpu.wptr = wdesc & ~3;
  cpu.priority = LOW;
  cpu.iptr = cpu.load(SAVED_IPTR);
  cpu.a = cpu.load(SAVED_A);
  cpu.b = cpu.load(SAVED_B);
  cpu.c = cpu.load(SAVED_C);
  const status = cpu.load(SAVED_STATUS);
  setStatusWord(cpu, status);
  cpu.fpu = { ...cpu.preemptedFpu };
  if (status & STATUS_STOPPING) return false;
  cpu.owed = cpu.preemptedOwed;
  if (cpu.owed > 0) cpu.handBack();
  cpu.preemptedOwed = 0;
  pauseIfDue(cpu);
  cpu.contextSwitches++;
  cpu.journal.record(SchedulerEvent.run, cpu.time, cpu.wdesc, cpu.iptr);
  return true;
}

/** Gives the processor to the most urgent process that is ready, or leaves it idle. */
export function dispatch(cpu: Cpu): void {
  if (cpu.front[HIGH] !== NOT_PROCESS) {
    start(cpu, dequeue(cpu, HIGH), HIGH);
    return;
  }
  if (cpu.priority === HIGH && resumePreempted(cpu)) return;
  if (cpu.front[LOW] !== NOT_PROCESS) {
    start(cpu, dequeue(cpu, LOW), LOW);
    return;
  }
  account(cpu);
  cpu.idle = true;
  cpu.wptr = NOT_PROCESS;
  cpu.priority = LOW;
  cpu.handBack();
}

function recordReady(cpu: Cpu, wdesc: number): void {
  if (!cpu.journal.observer) return;
  const iptr = cpu.memory.readWord((wdesc & ~3) + WS_IPTR);
  cpu.journal.record(SchedulerEvent.ready, cpu.time, wdesc, iptr);
}

/**
 * Makes a process ready. It starts at once if the processor is idle or it is the more urgent.
 * `stopping` says that the current process has been suspended, and another must take over.
 */
export function schedule(cpu: Cpu, wdesc: number, stopping = false): void {
  const priority = wdesc & 1;
  recordReady(cpu, wdesc);
  if (cpu.idle || priority < cpu.priority) {
    if (!cpu.idle) preempt(cpu, stopping);
    start(cpu, wdesc & ~3, priority);
  } else {
    enqueue(cpu, wdesc & ~3, priority);
    if (stopping) dispatch(cpu);
  }
}

/** Ends the turn of the current process, which can be resumed. `dispatch` must follow. */
export function suspend(cpu: Cpu, reason: SchedulerEvent, detail = 0): void {
  cpu.store(cpu.wptr + WS_IPTR, cpu.iptr);
  cpu.journal.record(reason, cpu.time, cpu.wdesc, cpu.iptr, detail);
}

export function deschedule(cpu: Cpu, reason: SchedulerEvent, detail = 0): void {
  suspend(cpu, reason, detail);
  dispatch(cpu);
}

/** What follows a `j`, and a `lend` that loops. */
export function sliceIfDue(cpu: Cpu): void {
  if (cpu.priority === HIGH) return;
  pauseIfDue(cpu);
  if (cpu.time < cpu.sliceEnd) return;
  cpu.timeSlices++;
  suspend(cpu, SchedulerEvent.timeSlice);
  enqueue(cpu, cpu.wptr, LOW);
  dispatch(cpu);
}
