// Channels. The first process to come leaves its name in the channel word and waits; the second
// moves the message and wakes it.
import { CYCLES_PER_WORD_MOVED, wordsSpanned } from '#isa';
import { NOT_PROCESS, WS_STATE, isAltState, isExternalChannel } from '../constants.js';
import type { Cpu } from '../cpu.js';
import { alertAlt, resetLink, transfer } from '../links.js';
import { deschedule, dispatch, schedule, suspend } from '../scheduler.js';
import { SchedulerEvent } from '../types.js';
import { moveBlock } from './addressing.js';
import type { Operations } from './operation.js';

/** A process that waits moves nothing, and pays as for one word. */
export const WAITING_CYCLES = CYCLES_PER_WORD_MOVED;

function leaveMessage(cpu: Cpu, channel: number, pointer: number): void {
  cpu.store(channel, cpu.wdesc);
  cpu.store(cpu.wptr + WS_STATE, pointer);
  cpu.memory.noteChannel(channel, cpu.priority);
  cpu.channelWaiters++;
}

function release(cpu: Cpu, channel: number, waiter: number): void {
  cpu.store(channel, NOT_PROCESS);
  cpu.channelWaiters--;
  schedule(cpu, waiter);
}

function pointerOf(cpu: Cpu, wdesc: number): number {
  return cpu.load((wdesc & ~3) + WS_STATE);
}

function input(cpu: Cpu): void {
  const { b: channel, c: pointer } = cpu;
  const length = cpu.memory.usableLength(cpu.a);
  const external = isExternalChannel(channel);
  const sender = external ? NOT_PROCESS : cpu.load(channel);
  if (sender !== NOT_PROCESS) {
    cpu.time += CYCLES_PER_WORD_MOVED * wordsSpanned(pointer, length);
    moveBlock(cpu, pointer, pointerOf(cpu, sender), length);
    release(cpu, channel, sender);
    return;
  }
  cpu.time += WAITING_CYCLES;
  if (external) {
    transfer(cpu, channel, pointer, length);
  } else {
    leaveMessage(cpu, channel, pointer);
    deschedule(cpu, SchedulerEvent.input, channel);
  }
}

/** `cyclesPerWord` is zero for the instructions whose cost includes their message. */
function output(cpu: Cpu, pointer: number, length: number, cyclesPerWord: number): void {
  const channel = cpu.b;
  const external = isExternalChannel(channel);
  const receiver = external ? NOT_PROCESS : cpu.load(channel);
  const target = receiver === NOT_PROCESS ? NOT_PROCESS : pointerOf(cpu, receiver);
  if (receiver !== NOT_PROCESS && !isAltState(target)) {
    cpu.time += cyclesPerWord * wordsSpanned(pointer, length);
    moveBlock(cpu, target, pointer, length);
    release(cpu, channel, receiver);
    return;
  }
  cpu.time += cyclesPerWord;
  if (external) {
    transfer(cpu, channel, pointer, length);
    return;
  }
  leaveMessage(cpu, channel, pointer);
  suspend(cpu, SchedulerEvent.output, channel);
  if (alertAlt(cpu, receiver, target)) schedule(cpu, receiver, true);
  else dispatch(cpu);
}

/** The message goes by way of local 0. */
function outputRegister(cpu: Cpu, length: number): void {
  cpu.store(cpu.wptr, cpu.a);
  output(cpu, cpu.wptr, length, 0);
}

export const communication = {
  in: input,
  out: (cpu) => output(cpu, cpu.c, cpu.memory.usableLength(cpu.a), CYCLES_PER_WORD_MOVED),
  outbyte: (cpu) => outputRegister(cpu, 1),
  outword: (cpu) => outputRegister(cpu, 4),
  resetch(cpu) {
    const channel = cpu.a;
    cpu.a = cpu.load(channel);
    cpu.store(channel, NOT_PROCESS);
    if (isExternalChannel(channel)) resetLink(cpu, channel);
  },
} satisfies Operations;
