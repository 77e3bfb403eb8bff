// Boot from link: after reset the chip obeys whichever link speaks first.
import { BOOT_PEEK, BOOT_POKE, LINK_COUNT, bootOperandBytes } from '#isa';
import { LINK_INPUT_CHANNELS, LOW } from './constants.js';
import type { Cpu } from './cpu.js';
import { requestInput, requestOutput } from './link-requests.js';
import { account, startSlice } from './scheduler.js';
import { SchedulerEvent } from './types.js';

export function bootByteOffered(cpu: Cpu): void {
  const link = cpu.inputs.findIndex((input) => input.ready);
  if (cpu.boot.stage !== 'listening' || link < 0 || link >= LINK_COUNT) return;
  cpu.boot = { stage: 'control', link };
  requestInput(cpu, link, 1);
}

function listen(cpu: Cpu): void {
  cpu.boot = { stage: 'listening' };
  bootByteOffered(cpu);
}

export function bootSent(cpu: Cpu): void {
  if (cpu.boot.stage === 'answering') listen(cpu);
}

function runPrimary(cpu: Cpu, link: number, code: Uint8Array): void {
  const { memStart } = cpu.model;
  cpu.memory.writeBlock(memStart, code);
  account(cpu);
  cpu.a = cpu.iptr;
  cpu.b = cpu.wdesc;
  cpu.c = LINK_INPUT_CHANNELS + 4 * link;
  cpu.idle = false;
  cpu.iptr = memStart;
  cpu.wptr = (memStart + code.length + 3) & ~3;
  cpu.priority = LOW;
  cpu.boot = { stage: 'done' };
  startSlice(cpu);
  cpu.journal.record(SchedulerEvent.run, cpu.time, cpu.wdesc, cpu.iptr);
}

export function bootReceived(cpu: Cpu, data: Uint8Array): void {
  const { boot, memory } = cpu;
  if (boot.stage === 'control') {
    cpu.boot = { stage: 'operand', link: boot.link, control: data[0] };
    requestInput(cpu, boot.link, bootOperandBytes(data[0]));
  }
  if (boot.stage !== 'operand') return;
  const operands = new DataView(data.buffer, data.byteOffset, data.length);
  if (boot.control === BOOT_POKE) {
    memory.writeWord(operands.getInt32(0, true), operands.getInt32(4, true));
    listen(cpu);
  } else if (boot.control === BOOT_PEEK) {
    cpu.boot = { stage: 'answering', link: boot.link };
    requestOutput(cpu, boot.link, memory.readBlock(operands.getInt32(0, true) & ~3, 4));
  } else {
    runPrimary(cpu, boot.link, data);
  }
}
