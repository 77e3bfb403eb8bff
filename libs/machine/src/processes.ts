// Finds processes for reports. The chip keeps no list of those that wait on internal channels,
// so the words that have served as channels are searched for the name of a workspace that stands
// at a communication. A process that has stopped itself with `stopp` leaves no such trace.
import { INSTRUCTIONS, LINK_COUNT, MOST_NEG, type Mnemonic } from '#isa';
import { PAGE_BYTES } from './arena.js';
import {
  ALT_WAITING,
  HIGH,
  LINK_INPUT_CHANNELS,
  LOW,
  NOT_PROCESS,
  NO_LOW_PROCESS,
  SAVED_IPTR,
  SAVED_STATUS,
  SAVED_WDESC,
  STATUS_STOPPING,
  WS_IPTR,
  WS_STATE,
  WS_TIME,
} from './constants.js';
import type { Cpu } from './cpu.js';
import type { Memory } from './memory.js';
import { queued } from './scheduler.js';
import { cycleOfTick, findInTimerQueue } from './timers.js';
import type { ProcessInfo, ProcessWait } from './types.js';

const WAITS: readonly (readonly [Mnemonic, 'input' | 'output' | 'alt'])[] = [
  ['altwt', 'alt'],
  ['taltwt', 'alt'],
  ['in', 'input'],
  ['out', 'output'],
  ['outbyte', 'output'],
  ['outword', 'output'],
];

/** What the instruction before a workspace's saved instruction pointer waits for, if anything. */
function waitOf(memory: Memory, wptr: number): 'input' | 'output' | 'alt' | undefined {
  const iptr = memory.readWord(wptr + WS_IPTR);
  if (!memory.contains(wptr, 4) || !memory.contains(iptr, 0)) return undefined;
  const [before, last] = [memory.readByte(iptr - 2), memory.readByte(iptr - 1)];
  if (last >> 4 !== INSTRUCTIONS.opr.code) return undefined;
  const prefix = before >> 4 === INSTRUCTIONS.pfix.code ? before & 0xf : 0;
  const code = (prefix << 4) | (last & 0xf);
  const wait = WAITS.find(([name]) => INSTRUCTIONS[name].code === code)?.[1];
  return wait === 'alt' && memory.readWord(wptr + WS_STATE) !== ALT_WAITING ? undefined : wait;
}

/** For each process that waits, the internal channels that name it. */
function searchChannels(cpu: Cpu): Map<number, number[]> {
  const { memory } = cpu;
  const channels = new Map<number, number[]>();
  const alts: number[] = [];
  for (const page of [...memory.barrier.written].sort((a, b) => a - b)) {
    const start = Math.max(MOST_NEG + page * PAGE_BYTES, cpu.model.memStart);
    for (let address = start; address < MOST_NEG + (page + 1) * PAGE_BYTES; address += 4) {
      const wdesc = memory.readWord(address);
      const wptr = wdesc & ~1;
      // An ALT with no channel enabled is named nowhere, and shows only by its state.
      if (wdesc === ALT_WAITING && waitOf(memory, address - WS_STATE) === 'alt') {
        alts.push(address - WS_STATE);
      }
      const wait = memory.isChannel(address, wdesc & 1) ? waitOf(memory, wptr) : undefined;
      // The count guards against a word that has since been put to another use.
      if (wait === 'alt' || (wait && cpu.channelWaiters !== 0))
        channels.set(wdesc, [...(channels.get(wdesc) ?? []), address]);
    }
  }
  for (const wptr of alts) {
    if (!channels.has(wptr | LOW) && !channels.has(wptr | HIGH)) channels.set(wptr | LOW, []);
  }
  return channels;
}

export function findProcesses(cpu: Cpu): ProcessInfo[] {
  const { memory } = cpu;
  const found = new Map<number, ProcessInfo>();
  const add = (wdesc: number, wait: ProcessWait, iptr?: number): void => {
    const wptr = wdesc & ~3;
    if (found.has(wptr)) return;
    found.set(wptr, { wdesc, iptr: iptr ?? memory.readWord(wptr + WS_IPTR), wait });
  };
  if (!cpu.idle) add(cpu.wdesc, { kind: 'running' }, cpu.iptr);
  const saved = cpu.priority === HIGH ? memory.readWord(SAVED_WDESC) : NO_LOW_PROCESS;
  if (saved !== NO_LOW_PROCESS && !(memory.readWord(SAVED_STATUS) & STATUS_STOPPING)) {
    add(saved, { kind: 'ready' }, memory.readWord(SAVED_IPTR));
  }
  for (const priority of [HIGH, LOW]) {
    for (const wptr of queued(cpu, priority)) add(wptr | priority, { kind: 'ready' });
  }

  const channels = searchChannels(cpu);
  cpu.outputs.forEach((wdesc, link) => {
    if (wdesc !== NOT_PROCESS) add(wdesc, { kind: 'link', link, direction: 'output' });
  });
  cpu.inputs.forEach(({ waiting, alt }, link) => {
    if (waiting) {
      const isEvent = link === LINK_COUNT;
      add(waiting.wdesc, isEvent ? { kind: 'event' } : { kind: 'link', link, direction: 'input' });
    } else if (alt !== undefined) {
      if (channels.get(alt ^ LOW)?.length === 0) channels.delete(alt ^ LOW);
      channels.set(alt, [LINK_INPUT_CHANNELS + 4 * link, ...(channels.get(alt) ?? [])]);
    }
  });
  for (const priority of [HIGH, LOW]) {
    findInTimerQueue(cpu, priority, (wptr) => {
      const wdesc = wptr | priority;
      const until = cycleOfTick(cpu, priority, memory.readWord(wptr + WS_TIME));
      const alt = { kind: 'alt', channels: channels.get(wdesc) ?? [], timed: true } as const;
      add(wdesc, waitOf(memory, wptr) === 'alt' ? alt : { kind: 'timer', until });
      return false;
    });
  }

  for (const [wdesc, words] of channels) {
    const direction = waitOf(memory, wdesc & ~3);
    if (direction === 'alt') add(wdesc, { kind: 'alt', channels: words, timed: false });
    else if (direction) add(wdesc, { kind: 'channel', channel: words[0], direction });
  }
  return [...found.values()];
}
