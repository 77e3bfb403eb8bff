import {
  ALT_READY,
  HIGH,
  NOT_PROCESS,
  TIMER_QUEUE_HEADS,
  TIME_SET,
  WS_STATE,
  WS_TIME,
  WS_TIMER_LINK,
} from './constants.js';
import type { Cpu } from './cpu.js';
import { schedule } from './scheduler.js';

const LOW_PRIORITY_MICROSECONDS = 64;

function cyclesPerTick(cpu: Cpu, priority: number): number {
  return (cpu.config.clockHz / 1e6) * (priority === HIGH ? 1 : LOW_PRIORITY_MICROSECONDS);
}

function ticksAt(cpu: Cpu, priority: number, time: number): number {
  const { since, running } = cpu.clocks[priority];
  return running ? Math.floor((time - since) / cyclesPerTick(cpu, priority)) : 0;
}

export function readClock(cpu: Cpu, priority: number, time = cpu.time): number {
  return (cpu.clocks[priority].value + ticksAt(cpu, priority, time)) | 0;
}

/** occam's AFTER: later, on a clock that wraps. */
export function isAfter(time: number, other: number): boolean {
  return ((time - other) | 0) > 0;
}

/** The first cycle at which a clock has reached `value`. */
export function cycleOfTick(cpu: Cpu, priority: number, value: number): number {
  const { since, running } = cpu.clocks[priority];
  const ahead = (value - readClock(cpu, priority)) | 0;
  if (ahead <= 0) return cpu.time;
  if (!running) return Infinity;
  const ticks = ticksAt(cpu, priority, cpu.time) + ahead;
  const cycle = since + Math.ceil(ticks * cyclesPerTick(cpu, priority));
  return ticksAt(cpu, priority, cycle) < ticks ? cycle + 1 : cycle;
}

function headAddress(priority: number): number {
  return TIMER_QUEUE_HEADS + 4 * priority;
}

function refreshDue(cpu: Cpu, priority: number): void {
  const { memory } = cpu;
  const head = memory.readWord(headAddress(priority));
  const waits = head !== NOT_PROCESS && cpu.clocks[priority].running;
  const due = waits ? cycleOfTick(cpu, priority, memory.readWord(head + WS_TIME)) : Infinity;
  const { value, since, running } = cpu.clocks[priority];
  cpu.clocks[priority] = { value, since, running, due };
  if (due < cpu.limit) cpu.handBack();
}

export function setClock(cpu: Cpu, priority: number, value: number, running: boolean): void {
  cpu.clocks[priority] = { value, since: cpu.time, running, due: Infinity };
  refreshDue(cpu, priority);
}

/**
 * Walks a timer queue to the first workspace that `found` accepts, and gives the address of the
 * word that points to it, or to the end. The walk is bounded, as a program can corrupt the queue.
 */
export function findInTimerQueue(
  cpu: Cpu,
  priority: number,
  found: (wptr: number) => boolean,
): number {
  const { memory } = cpu;
  let link = headAddress(priority);
  for (let steps = memory.size >> 4; steps > 0; steps--) {
    const wptr = memory.readWord(link);
    if (wptr === NOT_PROCESS || found(wptr)) break;
    link = (wptr + WS_TIMER_LINK) | 0;
  }
  return link;
}

/** Queues the current process, to be woken once its clock is after `time`. */
export function insertInTimerQueue(cpu: Cpu, time: number): void {
  const { memory, priority, wptr } = cpu;
  const wake = (time + 1) | 0;
  cpu.store(wptr + WS_TIME, wake);
  const later = (other: number): boolean => isAfter(memory.readWord(other + WS_TIME), wake);
  const link = findInTimerQueue(cpu, priority, later);
  cpu.store(wptr + WS_TIMER_LINK, cpu.load(link));
  cpu.store(link, wptr);
  refreshDue(cpu, priority);
}

export function removeFromTimerQueue(cpu: Cpu): void {
  const { priority, wptr } = cpu;
  const link = findInTimerQueue(cpu, priority, (other) => other === wptr);
  if (cpu.load(link) !== wptr) return;
  cpu.store(link, cpu.load(wptr + WS_TIMER_LINK));
  refreshDue(cpu, priority);
}

/** Wakes the first process of a queue, unless a channel has already woken its ALT. */
export function expireTimer(cpu: Cpu, priority: number): void {
  const wptr = cpu.load(headAddress(priority));
  if (wptr !== NOT_PROCESS && !isAfter(cpu.load(wptr + WS_TIME), readClock(cpu, priority))) {
    cpu.store(headAddress(priority), cpu.load(wptr + WS_TIMER_LINK));
    cpu.store(wptr + WS_TIMER_LINK, TIME_SET);
    if (cpu.load(wptr + WS_STATE) !== ALT_READY) {
      cpu.store(wptr + WS_STATE, ALT_READY);
      schedule(cpu, (wptr & ~3) | priority);
    }
    // Serving the timer takes the processor's time, so even a queue that loops moves it on.
    cpu.time++;
  }
  refreshDue(cpu, priority);
}
