// ALT, and the timer instructions, which share its states.
import {
  ALT_ENABLING,
  ALT_READY,
  ALT_WAITING,
  HIGH,
  LOW,
  NONE_SELECTED,
  NOT_PROCESS,
  TIME_NOT_SET,
  TIME_SET,
  WS_SELECTED,
  WS_STATE,
  WS_TIME,
  WS_TIMER_LINK,
  isExternalChannel,
} from '../constants.js';
import type { Cpu } from '../cpu.js';
import { watchLink } from '../links.js';
import { deschedule } from '../scheduler.js';
import {
  insertInTimerQueue,
  isAfter,
  readClock,
  removeFromTimerQueue,
  setClock,
} from '../timers.js';
import { SchedulerEvent } from '../types.js';
import { extraCycles, type Operation, type Operations } from './operation.js';

function setState(cpu: Cpu, state: number): void {
  cpu.store(cpu.wptr + WS_STATE, state);
}

/** Leaves this process in an empty channel, or takes it out. Gives whether a sender waits. */
function watchChannel(cpu: Cpu, channel: number, enable: boolean): boolean {
  if (isExternalChannel(channel)) return watchLink(cpu, channel, enable);
  const holder = cpu.load(channel);
  if (holder !== NOT_PROCESS && holder !== cpu.wdesc) return true;
  if (enable) cpu.memory.noteChannel(channel, cpu.priority);
  cpu.store(channel, enable ? cpu.wdesc : NOT_PROCESS);
  return false;
}

/** The first ready guard to be disabled wins, and its offset in A is kept for `altend`. */
function select(cpu: Cpu, ready: boolean): void {
  const wins = ready && cpu.load(cpu.wptr + WS_SELECTED) === NONE_SELECTED;
  if (wins) cpu.store(cpu.wptr + WS_SELECTED, cpu.a);
  cpu.a = Number(wins);
}

function timerHasFired(cpu: Cpu, time: number): boolean {
  const link = cpu.load(cpu.wptr + WS_TIMER_LINK);
  if (link === TIME_SET) return isAfter(cpu.load(cpu.wptr + WS_TIME), time);
  if (link !== TIME_NOT_SET) {
    removeFromTimerQueue(cpu);
    cpu.store(cpu.wptr + WS_TIMER_LINK, TIME_NOT_SET);
  }
  return false;
}

/** Starts the wait of an ALT, and gives whether a guard is ready already. */
function isReadyToSelect(cpu: Cpu): boolean {
  cpu.store(cpu.wptr + WS_SELECTED, NONE_SELECTED);
  return cpu.load(cpu.wptr + WS_STATE) === ALT_READY;
}

function sleep(cpu: Cpu, reason: SchedulerEvent, until?: number): void {
  setState(cpu, ALT_WAITING);
  if (until !== undefined) insertInTimerQueue(cpu, until);
  deschedule(cpu, reason);
}

function runClock(priority: number, running: boolean): Operation {
  return (cpu) => {
    if (cpu.clocks[priority].running === running) return;
    setClock(cpu, priority, readClock(cpu, priority), running);
  };
}

export const alternation = {
  alt: (cpu) => setState(cpu, ALT_ENABLING),
  talt(cpu) {
    setState(cpu, ALT_ENABLING);
    cpu.store(cpu.wptr + WS_TIMER_LINK, TIME_NOT_SET);
  },
  enbs(cpu) {
    if (cpu.a !== 0) setState(cpu, ALT_READY);
  },
  enbc(cpu) {
    if (cpu.a !== 0 && watchChannel(cpu, cpu.b, true)) {
      cpu.time += extraCycles('enbc');
      setState(cpu, ALT_READY);
    }
    cpu.combine(cpu.a);
  },
  enbt(cpu) {
    const { wptr } = cpu;
    const first = cpu.a !== 0 && cpu.load(wptr + WS_TIMER_LINK) === TIME_NOT_SET;
    if (first) cpu.store(wptr + WS_TIMER_LINK, TIME_SET);
    if (first || (cpu.a !== 0 && isAfter(cpu.load(wptr + WS_TIME), cpu.b))) {
      cpu.store(wptr + WS_TIME, cpu.b);
    }
    cpu.combine(cpu.a);
  },
  altwt(cpu) {
    if (isReadyToSelect(cpu)) return;
    cpu.time += extraCycles('altwt');
    sleep(cpu, SchedulerEvent.alt);
  },
  taltwt(cpu) {
    const now = readClock(cpu, cpu.priority);
    const timed = cpu.load(cpu.wptr + WS_TIMER_LINK) === TIME_SET;
    const until = timed ? cpu.load(cpu.wptr + WS_TIME) : undefined;
    if (isReadyToSelect(cpu) || (until !== undefined && isAfter(now, until))) {
      setState(cpu, ALT_READY);
      cpu.store(cpu.wptr + WS_TIME, now);
      return;
    }
    cpu.time += extraCycles('taltwt');
    sleep(cpu, SchedulerEvent.alt, until);
  },
  diss(cpu) {
    select(cpu, cpu.b !== 0);
    cpu.b = cpu.c;
  },
  disc: (cpu) => select(cpu, cpu.b !== 0 && watchChannel(cpu, cpu.c, false)),
  dist: (cpu) => select(cpu, cpu.b !== 0 && timerHasFired(cpu, cpu.c)),
  altend(cpu) {
    cpu.iptr = (cpu.iptr + cpu.load(cpu.wptr + WS_SELECTED)) | 0;
  },

  ldtimer: (cpu) => cpu.push(readClock(cpu, cpu.priority)),
  tin(cpu) {
    if (isAfter(readClock(cpu, cpu.priority), cpu.a)) return;
    cpu.time += extraCycles('tin');
    sleep(cpu, SchedulerEvent.timer, cpu.a);
  },
  sttimer(cpu) {
    const value = cpu.pop();
    setClock(cpu, HIGH, value, true);
    setClock(cpu, LOW, value, true);
  },
  timerdisableh: runClock(HIGH, false),
  timerdisablel: runClock(LOW, false),
  timerenableh: runClock(HIGH, true),
  timerenablel: runClock(LOW, true),
} satisfies Operations;
