// Unreachable statements and missing returns (JLS 14.21).
import type { Diagnostics } from '../../source/index.js';
import type { Checker } from '../check/env.js';
import {
  type CheckedClass,
  type Exit,
  type Step,
  type StepOf,
  codeOf,
  forEachNode,
  isConstant,
} from '../check/tree.js';
import { VOID } from '../model/types.js';

class Reachability {
  /** The exits that a reachable jump leads to. */
  private taken = new Set<Exit>();

  constructor(private readonly diagnostics: Diagnostics) {}

  /** Whether a reachable statement can complete normally. */
  completes(step: Step): boolean {
    switch (step.kind) {
      case 'block':
        return this.sequence(step.body);
      case 'if': {
        const then = this.completes(step.then);
        return !step.otherwise || this.completes(step.otherwise) || then;
      }
      case 'loop':
        return this.loop(step);
      case 'labelled':
        return this.completes(step.body) || this.taken.has(step.exit);
      case 'switch': {
        const last = step.cases.map(({ body }) => this.sequence(body)).at(-1) ?? true;
        return last || this.taken.has(step.exit) || !step.cases.some(({ isDefault }) => isDefault);
      }
      case 'jump':
        this.taken.add(step.to);
        return false;
      case 'return':
      case 'throw':
        return false;
      case 'synchronized':
        return this.completes(step.body);
      case 'try':
        return this.attempt(step);
      default:
        return true;
    }
  }

  private sequence(steps: readonly Step[]): boolean {
    let isReachable = true;
    for (const step of steps) {
      if (!isReachable) this.diagnostics.error(step.at, 'unreachable statement');
      isReachable = this.completes(step);
    }
    return isReachable;
  }

  private loop({ condition, body, testsFirst, exit, next }: StepOf<'loop'>): boolean {
    if (testsFirst && isConstant(condition, false))
      this.diagnostics.error(body.at, 'unreachable statement');
    const reachesTest = this.completes(body) || this.taken.has(next) || testsFirst;
    return (reachesTest && !isConstant(condition, true)) || this.taken.has(exit);
  }

  private attempt({ body, catches, finaliser }: StepOf<'try'>): boolean {
    const before = finaliser && new Set(this.taken);
    const completes = [body, ...catches.map((clause) => clause.body)]
      .map((step) => this.completes(step))
      .includes(true);
    if (!finaliser || !before) return completes;
    const inside = this.taken;
    this.taken = before;
    if (!this.completes(finaliser)) return false;
    for (const exit of inside) this.taken.add(exit);
    return completes;
  }
}

export function canComplete(step: Step, { diagnostics }: Checker): boolean {
  return new Reachability(diagnostics).completes(step);
}

export function checkReachability(checked: CheckedClass, checker: Checker): void {
  const { diagnostics } = checker;
  const completes = (step: Step): boolean => canComplete(step, checker);
  for (const step of [...checked.staticSteps, ...checked.instanceSteps]) {
    if (!completes(step))
      diagnostics.error(step.at, 'initializer must be able to complete normally');
  }
  for (const { symbol, body, end } of checked.methods) {
    if (completes(body) && symbol.signature.result !== VOID)
      diagnostics.error(end, 'missing return statement');
  }
  for (const step of codeOf(checked)) {
    forEachNode(step, (node) => {
      if (node.kind === 'lambda' && completes(node.body) && node.method.signature.result !== VOID) {
        diagnostics.error(node.at, 'lambda body can complete without returning a value');
      }
    });
  }
}
