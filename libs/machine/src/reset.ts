import { MOST_NEG } from '#isa';
import { HIGH, LOW, NOT_PROCESS, NO_LOW_PROCESS, SAVED_WDESC } from './constants.js';
import { IDLE_INPUT, STOPPED_CLOCK, type Cpu } from './cpu.js';
import { account, recountReady } from './scheduler.js';

/** Returns the chip to waiting for a boot. Memory keeps its content, above the channel words. */
export function reset(cpu: Cpu): void {
  account(cpu);
  cpu.idle = true;
  cpu.wptr = NOT_PROCESS;
  cpu.priority = LOW;
  cpu.front[HIGH] = cpu.front[LOW] = NOT_PROCESS;
  recountReady(cpu);
  cpu.channelWaiters = 0;
  cpu.clocks.fill(STOPPED_CLOCK);
  cpu.inputs.fill(IDLE_INPUT);
  cpu.outputs.fill(NOT_PROCESS);
  cpu.boot = { stage: 'listening' };
  for (let word = MOST_NEG; word < SAVED_WDESC; word += 4) cpu.memory.writeWord(word, NOT_PROCESS);
  cpu.memory.writeWord(SAVED_WDESC, NO_LOW_PROCESS);
  cpu.handBack();
}
