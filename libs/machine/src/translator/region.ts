// Finds a region: the code that jumps can reach from one address, which is as a rule one routine.
import { MOST_NEG, decode, modelHas, type Instruction, type Mnemonic } from '#isa';
import type { Memory } from '../memory.js';
import { MOST_BLOCKS } from './abi.js';

export interface Step {
  readonly address: number;
  readonly next: number;
  readonly instruction: Instruction;
  readonly operand: number;
  /** The workspace pointer before it runs, in words above that at the region's root. */
  readonly level: number;
}

export interface Region {
  readonly steps: ReadonlyMap<number, Step>;
  /** Where blocks start, in ascending order. */
  readonly blocks: readonly number[];
  /** The blocks at which control comes back from outside. */
  readonly entries: ReadonlySet<number>;
}

export interface Survey {
  readonly memory: Memory;
  /** Whether translated code can run this instruction itself. */
  isTranslatable(name: Mnemonic): boolean;
  /** Whether some other region has an entry here. */
  isEntered(address: number): boolean;
  /** Whether a byte keeps being overwritten, and is best left to the interpreter. */
  isVolatile(address: number): boolean;
}

const MOST_STEPS = 1500;
const LONGEST_INSTRUCTION = 16;

/** Control never goes on from these to the next instruction. */
const FINAL: ReadonlySet<Mnemonic> = new Set(['j', 'ret', 'endp', 'start']);
/** Control leaves the region at these, or may, and comes back at the next instruction. */
const RESUMING: ReadonlySet<Mnemonic> = new Set([
  ...(['call', 'gcall', 'gajw', 'altend', 'altwt', 'stopp'] as const),
  ...(['in', 'out', 'outbyte', 'outword'] as const),
]);

class Explorer {
  readonly steps = new Map<number, Step>();
  readonly blocks = new Set<number>();
  readonly entries = new Set<number>();
  private readonly pending: { address: number; level: number }[] = [];
  private readonly code: Uint8Array;

  constructor(
    private readonly survey: Survey,
    root: number,
  ) {
    const { bytes, base, size } = survey.memory;
    this.code = bytes.subarray(base, base + size);
    this.blocks.add(root);
    this.entries.add(root);
    this.pending.push({ address: root, level: 0 });
    for (const { address, level } of this.pending) this.walk(address, level);
  }

  private reach(address: number, level: number, isEntry: boolean): void {
    if (!this.blocks.has(address)) {
      if (this.blocks.size === MOST_BLOCKS || this.survey.isEntered(address)) return;
      this.blocks.add(address);
      this.pending.push({ address, level });
    }
    if (isEntry) this.entries.add(address);
  }

  private decodeAt(address: number, level: number): Step | undefined {
    const { memory } = this.survey;
    if (!memory.contains(address, 1)) return undefined;
    const decoded = decode(this.code, address ^ MOST_NEG);
    if (!decoded?.instruction || decoded.length > LONGEST_INSTRUCTION) return undefined;
    const { instruction, operand, length } = decoded;
    if (!modelHas(memory.arena.config.cpu, instruction.name)) return undefined;
    for (let byte = 0; byte < length; byte++) {
      if (this.survey.isVolatile(address + byte)) return undefined;
    }
    return { address, next: address + length, instruction, operand, level };
  }

  private walk(start: number, startLevel: number): void {
    let level = startLevel;
    let previous: Step | undefined;
    for (let address = start; this.steps.size < MOST_STEPS;) {
      if (this.steps.has(address) || (previous && this.survey.isEntered(address))) {
        this.reach(address, level, false);
        return;
      }
      const step = this.decodeAt(address, level);
      if (!step) return;
      this.steps.set(address, step);
      this.followJump(step, previous);
      const { name } = step.instruction;
      if (FINAL.has(name)) return;
      if (RESUMING.has(name) || !this.survey.isTranslatable(name)) {
        this.reach(step.next, level, true);
        return;
      }
      if (name === 'ajw') level += step.operand;
      previous = step;
      address = step.next;
    }
  }

  /** A process that loses its time slice resumes at the target of a `j` or `lend`. */
  private followJump({ instruction, next, operand, level }: Step, previous?: Step): void {
    const { name } = instruction;
    if (name === 'j' || name === 'cj') {
      this.reach((next + operand) | 0, level, name === 'j' || operand < 0);
    } else if (name === 'lend' && previous?.instruction.name === 'ldc') {
      this.reach((next - previous.operand) | 0, level, true);
    }
  }
}

export function findRegion(survey: Survey, root: number): Region {
  const { steps, blocks, entries } = new Explorer(survey, root);
  const decoded = [...blocks].filter((address) => steps.has(address));
  return { steps, blocks: decoded.sort((a, b) => a - b), entries };
}
