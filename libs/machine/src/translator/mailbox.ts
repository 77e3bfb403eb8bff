// Moves a node's state into the mailbox for translated code, and back.
import { HIGH, LOW } from '../constants.js';
import type { Cpu } from '../cpu.js';
import {
  DOUBLE,
  EMPTY,
  EMPTY_REAL,
  doubleFromWords,
  singleFromWord,
  wordOf,
  type Real,
  type Rounding,
} from '../fpu/real.js';
import { startSlice } from '../scheduler.js';
import { Mailbox } from './abi.js';

/** Times in the mailbox stay well inside a word. */
export const MOST_CYCLES_GRANTED = 2 ** 28;

const FAR = 2 * MOST_CYCLES_GRANTED;

function relative(time: number, end: number): number {
  return Math.max(-FAR, Math.min(time - end, FAR));
}

function postReal(words: Int32Array, index: number, value: Real): number {
  if (value.length !== EMPTY) {
    words[Mailbox.fpuRegisters + 2 * index] = wordOf(value, 0);
    words[Mailbox.fpuRegisters + 2 * index + 1] = wordOf(value, 1);
  }
  return value.length << (8 * index);
}

function collectReal(words: Int32Array, index: number): Real {
  const length = (words[Mailbox.fpuLengths] >> (8 * index)) & 0xff;
  if (length === EMPTY) return EMPTY_REAL;
  const at = Mailbox.fpuRegisters + 2 * index;
  return length === DOUBLE ? doubleFromWords(words[at], words[at + 1]) : singleFromWord(words[at]);
}

export function post(cpu: Cpu, words: Int32Array, end: number): void {
  const { fpu, priority } = cpu;
  words[Mailbox.a] = cpu.a;
  words[Mailbox.b] = cpu.b;
  words[Mailbox.c] = cpu.c;
  words[Mailbox.iptr] = cpu.iptr;
  words[Mailbox.wptr] = cpu.wptr;
  words[Mailbox.clock] = cpu.time - end;
  words[Mailbox.priority] = priority;
  words[Mailbox.error] = cpu.error ? 1 : 0;
  words[Mailbox.haltOnError] = cpu.haltOnError ? 1 : 0;
  words[Mailbox.breakOnJumpZero] = cpu.breakOnJumpZero ? 1 : 0;
  words[Mailbox.sliceEnd] =
    priority === HIGH ? FAR : relative(Math.min(cpu.sliceEnd, cpu.pauseFrom), end);
  words[Mailbox.front] = cpu.front[priority];
  words[Mailbox.back] = cpu.back[priority];
  words[Mailbox.channelWaiters] = cpu.channelWaiters;
  words[Mailbox.observed] = cpu.journal.observer ? 1 : 0;
  words[Mailbox.fpuError] = fpu.error ? 1 : 0;
  words[Mailbox.fpuFree] = relative(cpu.fpuFreeAt, end);
  words[Mailbox.rounding] = fpu.rounding;
  words[Mailbox.fpuLengths] =
    postReal(words, 0, fpu.a) | postReal(words, 1, fpu.b) | postReal(words, 2, fpu.c);
}

function collectScheduling(cpu: Cpu, words: Int32Array, end: number): void {
  const switches = words[Mailbox.dequeued];
  const growth = words[Mailbox.enqueued] - switches;
  const balance = words[Mailbox.readyBalance + 1] * 2 ** 32 + (words[Mailbox.readyBalance] >>> 0);
  cpu.front[cpu.priority] = words[Mailbox.front];
  cpu.back[cpu.priority] = words[Mailbox.back];
  cpu.contextSwitches += switches;
  cpu.readyCount += growth;
  cpu.readyBalance += balance - growth * end;
  // Translated code leaves the end of the slice as it was, which can only be too early.
  if (switches > 0 && cpu.priority === LOW) startSlice(cpu, end + words[Mailbox.lastSwitch]);
  words[Mailbox.enqueued] = words[Mailbox.dequeued] = 0;
  words[Mailbox.readyBalance] = words[Mailbox.readyBalance + 1] = 0;
}

export function collect(cpu: Cpu, words: Int32Array, end: number): void {
  const { fpu } = cpu;
  cpu.a = words[Mailbox.a];
  cpu.b = words[Mailbox.b];
  cpu.c = words[Mailbox.c];
  cpu.iptr = words[Mailbox.iptr];
  cpu.wptr = words[Mailbox.wptr];
  cpu.time = end + words[Mailbox.clock];
  cpu.instructions += words[Mailbox.instructions];
  cpu.channelWaiters = words[Mailbox.channelWaiters];
  cpu.error = words[Mailbox.error] !== 0;
  cpu.haltOnError = words[Mailbox.haltOnError] !== 0;
  cpu.fpuFreeAt = end + words[Mailbox.fpuFree];
  fpu.error = words[Mailbox.fpuError] !== 0;
  fpu.rounding = words[Mailbox.rounding] as Rounding;
  fpu.a = collectReal(words, 0);
  fpu.b = collectReal(words, 1);
  fpu.c = collectReal(words, 2);
  if (words[Mailbox.enqueued] | words[Mailbox.dequeued]) collectScheduling(cpu, words, end);
}
