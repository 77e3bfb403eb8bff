// Finds a region: the code that jumps can reach from one address, which is as a rule one routine,
// with a copy of each small routine that it calls.
import { MOST_NEG, decode, modelHas, type Instruction, type Mnemonic } from '#isa';
import { CALL_FRAME_BYTES } from '../constants.js';
import type { Memory } from '../memory.js';
import { MOST_BLOCKS } from './abi.js';

export interface Step {
  readonly address: number;
  readonly next: number;
  readonly instruction: Instruction;
  readonly operand: number;
  /** The workspace pointer before it runs, in words above that at the region's root. */
  readonly level: number;
  readonly scope: Scope;
  /** For a call, the copy of the routine that it goes to. */
  callee?: Scope;
}

/** The region's own code, or one copy of a routine. */
export interface Scope {
  readonly steps: Map<number, Step>;
  readonly caller?: Step;
}

export interface Region {
  readonly own: Scope;
  readonly steps: readonly Step[];
  /** The first step of each block, in the order of the code, with a copy at its call. */
  readonly blocks: readonly Step[];
  /** The addresses in its own code at which control comes back from outside. */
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
  /** Whether the call at this address has been seen to run. */
  hasCalled(address: number): boolean;
}

const MOST_STEPS = 1500;
const MOST_STEPS_IN_A_COPY = 100;
/** Copies stop early enough to leave room for the region's own code. */
const MOST_STEPS_WITH_COPIES = 900;
const MOST_BLOCKS_WITH_COPIES = 150;
const DEEPEST_COPY = 2;
const LONGEST_INSTRUCTION = 16;

/** Control never goes on from these to the next instruction. */
const FINAL: ReadonlySet<Mnemonic> = new Set(['j', 'ret', 'endp', 'start']);
/** Control leaves the region at these, and comes back at the next instruction. */
const LEAVING: ReadonlySet<Mnemonic> = new Set(['call', 'gcall', 'gajw', 'altend', 'stopp']);
/** At these it may. */
const WAITING: ReadonlySet<Mnemonic> = new Set(['in', 'out', 'outbyte', 'outword', 'altwt']);

/** The addresses of the calls that lead to a step, and then its own. */
function pathOf({ scope, address }: Step): number[] {
  return scope.caller ? [...pathOf(scope.caller), address] : [address];
}

function inCodeOrder(blocks: readonly Step[]): Step[] {
  const compare = (a: number[], b: number[]): number => {
    const at = a.findIndex((address, index) => address !== b[index]);
    return at < 0 || at === b.length ? a.length - b.length : a[at] - b[at];
  };
  const paths = blocks.map((step) => ({ step, path: pathOf(step) }));
  return paths.sort((a, b) => compare(a.path, b.path)).map(({ step }) => step);
}

/** Explores one scope, and those of the copies that it takes. */
class Explorer {
  readonly steps: Step[] = [];
  readonly entries = new Set<number>();
  /** Whether all that can be reached has been taken in. */
  complete = true;
  private readonly starts = new Set<number>();
  private readonly copiedBlocks: Step[] = [];
  private readonly pending: { address: number; level: number }[] = [];

  constructor(
    private readonly survey: Survey,
    private readonly code: Uint8Array,
    readonly scope: Scope,
    private readonly depth: number,
  ) {}

  get blocks(): Step[] {
    const own = [...this.starts].flatMap((address) => this.scope.steps.get(address) ?? []);
    return [...own, ...this.copiedBlocks];
  }

  private get blockCount(): number {
    return this.starts.size + this.copiedBlocks.length;
  }

  /** A copy starts no block, so that what its caller knows carries over into it. */
  explore(root: number, rootLevel: number): void {
    if (this.depth === 0) this.starts.add(root);
    this.entries.add(root);
    this.pending.push({ address: root, level: rootLevel });
    for (const { address, level } of this.pending) this.walk(address, level);
  }

  private belongsElsewhere(address: number): boolean {
    return this.depth === 0 && this.survey.isEntered(address);
  }

  private reach(address: number, level: number, isEntry: boolean): void {
    if (!this.starts.has(address)) {
      if (this.blockCount >= MOST_BLOCKS || this.belongsElsewhere(address)) return;
      this.starts.add(address);
      this.pending.push({ address, level });
    }
    if (isEntry) this.entries.add(address);
  }

  private decodeAt(address: number, level: number): Step | undefined {
    const { survey, scope } = this;
    if (!survey.memory.contains(address, 1)) return undefined;
    const decoded = decode(this.code, address ^ MOST_NEG);
    if (!decoded?.instruction || decoded.length > LONGEST_INSTRUCTION) return undefined;
    const { instruction, operand, length } = decoded;
    if (!modelHas(survey.memory.arena.config.cpu, instruction.name)) return undefined;
    for (let byte = 0; byte < length; byte++) {
      if (survey.isVolatile(address + byte)) return undefined;
    }
    return {
      address,
      next: address + length,
      instruction,
      operand,
      level,
      scope,
      callee: undefined,
    };
  }

  private walk(start: number, startLevel: number): void {
    const isCopy = this.depth > 0;
    const mostSteps = isCopy ? MOST_STEPS_IN_A_COPY : MOST_STEPS;
    let level = startLevel;
    let previous: Step | undefined;
    for (let address = start; !isCopy || this.complete;) {
      if (this.scope.steps.has(address) || (previous && this.belongsElsewhere(address))) {
        this.reach(address, level, false);
        return;
      }
      const step = this.steps.length < mostSteps ? this.decodeAt(address, level) : undefined;
      if (!step) {
        this.complete = false;
        return;
      }
      this.scope.steps.set(address, step);
      this.steps.push(step);
      this.follow(step, previous);
      const { name } = step.instruction;
      if (FINAL.has(name)) return;
      const leaves = LEAVING.has(name) || !this.survey.isTranslatable(name);
      // Control comes back to the routine itself, never to a copy of it.
      if (isCopy && leaves && !step.callee) return;
      if (leaves || WAITING.has(name)) {
        this.reach(step.next, level, true);
        return;
      }
      if (name === 'ajw') level += step.operand;
      previous = step;
      address = step.next;
    }
  }

  /** A process that loses its time slice resumes at the target of a `j` or `lend`. */
  private follow(step: Step, previous?: Step): void {
    const { instruction, next, operand, level } = step;
    const { name } = instruction;
    if (name === 'j' || name === 'cj') {
      this.reach((next + operand) | 0, level, name === 'j' || operand < 0);
    } else if (name === 'lend' && previous?.instruction.name === 'ldc') {
      this.reach((next - previous.operand) | 0, level, true);
    } else if (name === 'call') {
      this.copyCallee(step);
    }
  }

  private copyCallee(call: Step): void {
    if (this.depth === DEEPEST_COPY || !this.survey.hasCalled(call.address)) return;
    if (this.steps.length > MOST_STEPS_WITH_COPIES) return;
    const scope = { steps: new Map<number, Step>(), caller: call };
    const copy = new Explorer(this.survey, this.code, scope, this.depth + 1);
    copy.explore((call.next + call.operand) | 0, call.level - CALL_FRAME_BYTES / 4);
    if (!copy.complete || this.blockCount + copy.blockCount > MOST_BLOCKS_WITH_COPIES) return;
    call.callee = scope;
    this.steps.push(...copy.steps);
    this.copiedBlocks.push(...copy.blocks);
  }
}

export function findRegion(survey: Survey, root: number): Region {
  const { bytes, base, size } = survey.memory;
  const explorer = new Explorer(survey, bytes.subarray(base, base + size), { steps: new Map() }, 0);
  explorer.explore(root, 0);
  const { scope, steps, blocks, entries } = explorer;
  return { own: scope, steps, blocks: inCodeOrder(blocks), entries };
}
