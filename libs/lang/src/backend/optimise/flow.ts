// Tidies control flow. Only `j` and `lend` let a time slice end, so a jump that closes a loop is
// never turned into a conditional one.
import { type CodeLabel, type Frame, type Step, fallsThrough, indexLabels } from '../lir/code.js';
import { isZero, truthOf, withConstant } from '../lir/simplify.js';
import { known } from '../lir/values.js';

const LONGEST_THREAD = 16;

class Flow {
  /** For each index, that of the first step from there on that is not a label. */
  private readonly nextReal: Int32Array;

  constructor(private readonly steps: readonly Step[]) {
    indexLabels(steps);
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
    const { steps } = this;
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
        for (const target of steps[index].targets) pending.push(this.indexOf(target));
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
    return this.nextReal[this.indexOf(label)];
  }

  private indexOf(label: CodeLabel): number {
    const action = this.steps.at(label.index)?.action;
    if (action?.kind === 'label' && action.label === label) return label.index;
    throw new Error('a goto leads to a label outside its own process');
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
  indexLabels(steps);
  const used = new Uint8Array(steps.length);
  for (const step of steps) for (const target of step.targets) used[target.index] = 1;
  return steps.filter(
    ({ action }, index) => action.kind !== 'label' || action.label.pinned || used[index],
  );
}

export function tidyFlow(frame: Frame): void {
  if (frame.steps.length === 0) return;
  const flow = new Flow(withoutSettledBranches(frame.steps));
  flow.thread();
  frame.steps = withoutUnusedLabels(new Flow(flow.reachable()).shortened());
}
