// The chip's side of its links and its event pin. The wires, and their timing, are elsewhere.
import { LINK_COUNT } from '#isa';
import { bootByteOffered, bootReceived, bootSent } from './boot.js';
import {
  ALT_ENABLING,
  ALT_READY,
  ALT_WAITING,
  EVENT_CHANNEL,
  LINK_INPUT_CHANNELS,
  LINK_OUTPUT_CHANNELS,
  NOT_PROCESS,
  WS_STATE,
} from './constants.js';
import { IDLE_INPUT, type Cpu, type Signal } from './cpu.js';
import { dropSignals, requestInput, requestOutput, requestReset } from './link-requests.js';
import { deschedule, schedule } from './scheduler.js';
import { SchedulerEvent } from './types.js';

export const EVENT_PIN = LINK_COUNT;

export function isOutputChannel(channel: number): boolean {
  return channel < LINK_INPUT_CHANNELS;
}

/** The number of the link, or EVENT_PIN, that an external channel belongs to. */
export function linkOf(channel: number): number {
  return channel >= EVENT_CHANNEL ? EVENT_PIN : (channel >> 2) & 3;
}

/** The channel decides the direction of a transfer, whichever instruction asked for it. */
export function transfer(cpu: Cpu, channel: number, pointer: number, length: number): void {
  const link = linkOf(channel);
  if (link === EVENT_PIN && cpu.inputs[link].ready) {
    cpu.inputs[link] = IDLE_INPUT;
    return;
  }
  if (link !== EVENT_PIN && length === 0) return;
  const sends = isOutputChannel(channel);
  if (sends) {
    cpu.outputs[link] = cpu.wdesc;
    requestOutput(cpu, link, cpu.memory.readBlock(pointer, length));
  } else {
    if (link !== EVENT_PIN) requestInput(cpu, link, length);
    cpu.inputs[link] = { waiting: { wdesc: cpu.wdesc, pointer }, ready: false };
  }
  cpu.store(channel, cpu.wdesc);
  deschedule(cpu, sends ? SchedulerEvent.output : SchedulerEvent.input, channel);
}

/** Enables or disables a link for the current ALT, and tells whether it is ready. */
export function watchLink(cpu: Cpu, channel: number, enable: boolean): boolean {
  if (isOutputChannel(channel)) return false;
  const link = linkOf(channel);
  const { ready, waiting } = cpu.inputs[link];
  if (waiting) return false;
  cpu.inputs[link] = { ready, alt: enable ? cpu.wdesc : undefined };
  cpu.store(channel, enable ? cpu.wdesc : NOT_PROCESS);
  return ready;
}

export function resetLink(cpu: Cpu, channel: number): void {
  const link = linkOf(channel);
  const sends = isOutputChannel(channel);
  if (sends) cpu.outputs[link] = NOT_PROCESS;
  else cpu.inputs[link] = IDLE_INPUT;
  if (link === EVENT_PIN) return;
  dropSignals(cpu, link, sends ? 'output' : 'input');
  requestReset(cpu, link, sends ? 'output' : 'input');
}

/** Tells an ALT that one of its guards is ready. Gives whether it sleeps and must be woken. */
export function alertAlt(cpu: Cpu, wdesc: number, state: number): boolean {
  if (state !== ALT_ENABLING && state !== ALT_WAITING) return false;
  cpu.store((wdesc & ~3) + WS_STATE, ALT_READY);
  return state === ALT_WAITING;
}

function finish(cpu: Cpu, channel: number, wdesc: number): void {
  cpu.store(channel, NOT_PROCESS);
  schedule(cpu, wdesc);
}

function sent(cpu: Cpu, link: number): void {
  const wdesc = cpu.outputs[link];
  cpu.outputs[link] = NOT_PROCESS;
  if (wdesc !== NOT_PROCESS) finish(cpu, LINK_OUTPUT_CHANNELS + 4 * link, wdesc);
}

function received(cpu: Cpu, link: number, data: Uint8Array): void {
  const { waiting, ready } = cpu.inputs[link];
  if (!waiting) return;
  cpu.memory.writeBlock(waiting.pointer, data);
  cpu.inputs[link] = { ready };
  finish(cpu, LINK_INPUT_CHANNELS + 4 * link, waiting.wdesc);
}

function offered(cpu: Cpu, link: number): void {
  const { waiting, alt } = cpu.inputs[link];
  if (link === EVENT_PIN && waiting) {
    received(cpu, link, new Uint8Array(0));
    return;
  }
  cpu.inputs[link] = { waiting, alt, ready: true };
  if (alt === undefined) return;
  if (alertAlt(cpu, alt, cpu.load((alt & ~3) + WS_STATE))) schedule(cpu, alt);
}

export function takeSignal(cpu: Cpu, signal: Signal): void {
  const booting = cpu.boot.stage !== 'done';
  switch (signal.kind) {
    case 'offered':
      offered(cpu, signal.link);
      if (booting) bootByteOffered(cpu);
      return;
    case 'received':
      if (booting) bootReceived(cpu, signal.data);
      else received(cpu, signal.link, signal.data);
      return;
    case 'sent':
      if (booting) bootSent(cpu);
      else sent(cpu, signal.link);
  }
}
