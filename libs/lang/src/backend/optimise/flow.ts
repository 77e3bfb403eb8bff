// Tidies control flow. Only `j` and `lend` let a time slice end, so a jump that closes a loop is
// never turned into a conditional one.
import { type CodeLabel, type Frame, type Step, fallsThrough } from '../lir/code.js';
import { isZero, truthOf, withConstant } from '../lir/simplify.js';
import { known } from '../lir/values.js';

const LONGEST_THREAD = 16;

export function labelIndices(steps: readonly Step[]): Map<CodeLabel, number> {
  const indices = new Map<CodeLabel, number>();
  steps.forEach(({ action }, index) => {
    if (action.kind === 'label') indices.set(action.label, index);
  });
  return indices;
}

class Flow {
  private readonly labels: Map<CodeLabel, number>;
  /** For each index, that of the first step from there on that is not a label. */
  private readonly nextReal: Int32Array;

  constructor(private readonly steps: readonly Step[]) {
    this.labels = labelIndices(steps);
    this.nextReal = new Int32Array(steps.length + 1).fill(steps.length);
    for (let index = steps.length - 1; index >= 0; index--) {
      this.nextReal[index] =
        steps[index].action.kind === 'label' ? this.nextReal[index + 1] : index;
    }
  }

  /** Sends jumps straight to where they end up, and replaces a jump to a plain return by that. */
  thread(): void {
    this.steps.forEach((step, index) => {
      const { kind } = step.action;
      if (kind !== 'jump' && kind !== 'branch') return;
      for (let hops = 0; hops < LONGEST_THREAD; hops++) {
        const next = this.steps.at(this.landing(step.targets[0]));
        if (next?.action.kind === 'return' && kind === 'jump' && next.operands.length === 0) {
          step.action = next.action;
          step.targets = [];
          return;
        }
        if (next?.action.kind !== 'jump') return;
        if (kind === 'branch' && this.landing(next.targets[0]) <= index) return;
        step.targets = next.targets;
      }
    });
  }

  reachable(): Step[] {
    const { steps, labels } = this;
    const reached = new Uint8Array(steps.length);
    const pending = [0];
    steps.forEach(({ action }, index) => {
      const isRoot =
        action.kind === 'label' ? action.label.pinned : action.kind === 'apply' && action.after;
      if (isRoot) pending.push(index);
    });
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      for (; index < steps.length && !reached[index]; index++) {
        reached[index] = 1;
        for (const target of steps[index].targets) pending.push(labels.get(target) ?? index);
        if (!fallsThrough(steps[index])) break;
      }
    }
    return steps.filter((_, index) => reached[index]);
  }

  /** Drops jumps to the next step, and turns round a branch over a jump where that is free. */
  shortened(): Step[] {
    const { steps, nextReal } = this;
    const kept: Step[] = [];
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step.action.kind === 'jump' && this.leadsTo(step, index + 1)) continue;
      kept.push(step);
      const next = steps.at(index + 1);
      if (step.action.kind !== 'branch' || next?.action.kind !== 'jump') continue;
      if (!this.leadsTo(step, index + 2) || this.landing(next.targets[0]) < nextReal[index + 2])
        continue;
      const opposite = truthOf(isZero(step.operands[0]));
      if (withConstant(opposite, 'eq')?.[0] === step.operands[0]) continue;
      step.operands = [opposite];
      step.targets = next.targets;
      index++;
    }
    return kept;
  }

  private leadsTo(step: Step, index: number): boolean {
    return this.landing(step.targets[0]) === this.nextReal[index];
  }

  private landing(label: CodeLabel): number {
    const index = this.labels.get(label);
    if (index === undefined) throw new Error('a goto leads to a label outside its own process');
    return this.nextReal[index];
  }
}

function withoutSettledBranches(steps: readonly Step[]): Step[] {
  return steps.filter((step) => {
    const value = step.action.kind === 'branch' ? known(step.operands[0]) : undefined;
    if (value !== 0) return value === undefined;
    step.action = { kind: 'jump' };
    step.operands = [];
    return true;
  });
}

function withoutUnusedLabels(steps: readonly Step[]): Step[] {
  const used = new Set<CodeLabel>();
  for (const step of steps) for (const target of step.targets) used.add(target);
  return steps.filter(
    ({ action }) => action.kind !== 'label' || action.label.pinned || used.has(action.label),
  );
}

export function tidyFlow(frame: Frame): void {
  if (frame.steps.length === 0) return;
  const flow = new Flow(withoutSettledBranches(frame.steps));
  flow.thread();
  frame.steps = withoutUnusedLabels(new Flow(flow.reachable()).shortened());
}
