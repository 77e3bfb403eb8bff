// When each variable of a frame needs its slot. Step n reads at time 2n and writes at 2n + 1.
import {
  type Frame,
  type Step,
  type Variable,
  fallsThrough,
  indexLabels,
  isSimple,
  loopDepths,
} from '../lir/code.js';
import { forEachLeaf } from '../lir/values.js';
import { firstAtLeast } from '../optimise/copies.js';

export interface Lifetime {
  start: number;
  end: number;
}

interface Block {
  readonly first: number;
  last: number;
  readonly predecessors: Block[];
  /** The variable that was last found to be live on entry here, and the last to be set here. */
  liveIn?: Usage;
  sets?: Usage;
}

interface Usage extends Lifetime {
  /** The blocks that set it, and those that read it before setting it. */
  readonly setIn: Block[];
  readonly readFirstIn: Block[];
}

/** The basic block of each step. */
function blocksOf(steps: readonly Step[]): Block[] {
  const blocks: Block[] = [];
  steps.forEach((step, index) => {
    const previous = index > 0 ? steps[index - 1] : undefined;
    const continues = previous && fallsThrough(previous);
    if (continues && previous.targets.length === 0 && step.action.kind !== 'label') {
      blocks.push(blocks[index - 1]);
      blocks[index].last = index;
    } else {
      blocks.push({
        first: index,
        last: index,
        predecessors: continues ? [blocks[index - 1]] : [],
      });
    }
  });
  indexLabels(steps);
  steps.forEach(({ targets }, index) => {
    for (const target of targets) blocks[target.index].predecessors.push(blocks[index]);
  });
  return blocks;
}

function cover(lifetime: Lifetime, start: number, end: number): void {
  lifetime.start = Math.min(lifetime.start, start);
  lifetime.end = Math.max(lifetime.end, end);
}

/** Follows the flow backwards from each read to the writes, but not out of the top of the scope. */
function extendToWrites(usage: Usage, scopeStart: number): void {
  for (const block of usage.setIn) block.sets = usage;
  const pending = usage.readFirstIn;
  for (let block = pending.pop(); block; block = pending.pop()) {
    if (block.liveIn === usage) continue;
    block.liveIn = usage;
    cover(usage, 2 * Math.max(block.first, scopeStart), usage.end);
    for (const before of block.predecessors) {
      if (before.last < scopeStart) continue;
      cover(usage, 2 * before.last + 1, 2 * before.last + 1);
      if (before.sets !== usage) pending.push(before);
    }
  }
}

function usagesOf(frame: Frame): Map<Variable, Usage> {
  const blocks = blocksOf(frame.steps);
  const usages = new Map<Variable, Usage>();
  const touch = (variable: Variable, time: number): Usage => {
    const usage = usages.get(variable) ?? { start: time, end: time, setIn: [], readFirstIn: [] };
    usages.set(variable, usage);
    usage.end = time;
    return usage;
  };
  frame.steps.forEach((step, index) => {
    const block = blocks[index];
    for (const operand of step.operands) {
      forEachLeaf(operand, (leaf) => {
        if (leaf.kind !== 'variable' && leaf.kind !== 'address') return;
        const { setIn, readFirstIn } = touch(leaf.variable, 2 * index);
        if (setIn.at(-1) !== block && readFirstIn.at(-1) !== block) readFirstIn.push(block);
      });
    }
    for (const { variable } of step.results) {
      const { setIn } = touch(variable, 2 * index + 1);
      // A call that throws sets nothing.
      if (setIn.at(-1) !== block && step.targets.length === 0) setIn.push(block);
    }
  });
  return usages;
}

/** Gives the lifetime of each variable that needs a slot. */
export function lifetimesOf(frame: Frame, variables: readonly Variable[]): Map<Variable, Lifetime> {
  const { steps } = frame;
  const usages = usagesOf(frame);
  const depths = loopDepths(steps);
  const serials = steps.map((step) => step.serial);
  // Work that has been moved to a later step keeps the variables of its first place alive.
  const earliest = steps.map((step) => step.since);
  for (let index = steps.length - 2; index >= 0; index--) {
    earliest[index] = Math.min(earliest[index], earliest[index + 1]);
  }
  const lifetimes = new Map<Variable, Lifetime>();
  for (const variable of variables) {
    const { scope } = variable;
    const usage = usages.get(variable) ?? { start: Infinity, end: 0, setIn: [], readFirstIn: [] };
    const first = scope ? firstAtLeast(serials, scope.start) : usage.start >> 1;
    // A value outlives its first and last mentions only by going round a loop that holds one of them.
    const touchesLoop = depths[usage.start >> 1] > 0 || depths[usage.end >> 1] > 0;
    if (isSimple(variable) && touchesLoop) extendToWrites(usage, first);
    else if (scope && !isSimple(variable))
      cover(usage, 2 * first, 2 * Math.max(first, firstAtLeast(earliest, scope.end + 1) - 1) + 1);
    if (variable.parameterWord !== undefined) usage.start = 0;
    lifetimes.set(variable, usage);
  }
  return lifetimes;
}
