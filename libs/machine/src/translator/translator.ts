import type { Executor } from '../chip.js';
import { HIGH, NOT_PROCESS } from '../constants.js';
import type { Cpu } from '../cpu.js';
import { Rounding } from '../fpu/real.js';
import { Flow, type Interpreter } from '../interpreter/interpreter.js';
import { dispatch, sliceIfDue } from '../scheduler.js';
import { Exit, Mailbox, SLOT_MASK } from './abi.js';
import type { CodeCache } from './code-cache.js';
import { entryAt } from './translation.js';

/** With fewer cycles than this in hand, entering translated code costs more than it saves. */
const FEWEST_CYCLES = 24;

/** Runs a node on translated code where it has some, and otherwise interprets and counts heat. */
export class Translator implements Executor {
  constructor(
    private readonly cpu: Cpu,
    private readonly interpreter: Interpreter,
    private readonly cache: CodeCache,
  ) {
    const { memory } = cpu;
    memory.barrier.onCodeChanged = (start, end) => cache.codeChanged(memory, start, end);
    cpu.onError = (address) => cache.errorRaised(memory, address);
  }

  execute(): void {
    const { cpu, interpreter } = this;
    while (cpu.time < cpu.limit) {
      const entry = entryAt(cpu.memory, cpu.iptr);
      if (entry & SLOT_MASK && this.mayEnter() && !this.enter(entry)) continue;
      const flow = interpreter.step(cpu);
      if (flow === Flow.call) this.cache.noteCall(cpu.instruction);
      if (flow !== Flow.next) this.arrive(flow);
    }
  }

  private mayEnter(): boolean {
    const { cpu } = this;
    return (
      cpu.limit - cpu.time >= FEWEST_CYCLES &&
      cpu.fpu.rounding === Rounding.nearest &&
      (cpu.priority === HIGH || cpu.front[HIGH] === NOT_PROCESS)
    );
  }

  /** A plain jump into translated code will soon meet an entry, so it needs none of its own. */
  private arrive(flow: Flow): void {
    const { memory, iptr, idle } = this.cpu;
    const entry = entryAt(memory, iptr);
    if (entry & SLOT_MASK || (entry && flow === Flow.jump) || idle) return;
    if (memory.contains(iptr, 1)) this.cache.warm(memory, iptr, flow === Flow.call);
  }

  /** Runs translated code, and tells whether the interpreter must take the next step. */
  private enter(entry: number): boolean {
    const { cpu, cache } = this;
    const { memory } = cpu;
    switch (cache.runtime.run(cpu, entry)) {
      case Exit.interpret: {
        const { words } = memory.arena;
        if (words[Mailbox.misguessed]) cache.lengthMisguessed(memory, words[Mailbox.misguessed]);
        words[Mailbox.misguessed] = 0;
        return cpu.time < cpu.limit;
      }
      case Exit.untranslated:
        // Just after a call, A and local 0 both hold the return address.
        this.arrive(cpu.a === memory.readWord(cpu.wptr) ? Flow.call : Flow.computed);
        return false;
      case Exit.slice:
        sliceIfDue(cpu);
        return false;
      case Exit.stopped:
        dispatch(cpu);
        return false;
      case Exit.frame:
        cache.frameRefused(memory, entryAt(memory, cpu.iptr), cpu.wptr);
        return false;
    }
  }
}
