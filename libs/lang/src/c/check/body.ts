// The labels, loops and switches of the function that is being defined.
import { ir } from '../../ir/index.js';
import { type Token, fail } from '../lexer/token.js';
import type { Case, Global, JumpTarget, LiveArrays, Statement, Variable } from './tree.js';
import type { FunctionType, Type } from './types.js';

export interface OpenSwitch {
  readonly type: Type;
  readonly arrays: LiveArrays | undefined;
  readonly cases: Case[];
  /** The values of the cases that are not ranges, and the cases that are. */
  readonly singles: Set<bigint>;
  readonly ranges: Case[];
  otherwise?: JumpTarget;
}

/** Where `break`, `continue` and `case` lead. */
export interface Enclosure {
  readonly exit?: JumpTarget;
  readonly next?: JumpTarget;
  readonly selection?: OpenSwitch;
}

function refuseEntry(at: Token, from: LiveArrays | undefined, to: LiveArrays | undefined): void {
  let live = from;
  while (live && live !== to) live = live.outer;
  if (to && !live)
    fail(at, `this jumps into the scope of the variable-length array ${to.variable.name}`);
}

export class Body {
  readonly lengths: Variable[] = [];
  readonly addressedLabels: JumpTarget[] = [];
  arrays: LiveArrays | undefined;
  enclosure: Enclosure = {};
  /** The labels that blocks have declared with `__label__`, innermost last. */
  readonly localLabels: { name: string; target: JumpTarget }[] = [];
  private readonly labels = new Map<string, JumpTarget>();
  private readonly uses: { at: Token; target: JumpTarget; arrays: LiveArrays | undefined }[] = [];

  constructor(
    readonly owner: Global,
    readonly type: FunctionType,
  ) {}

  /** A target that no label in the source names. */
  targetHere(): JumpTarget {
    return { label: ir.label(), arrays: this.arrays, isPlaced: true };
  }

  inside<T>(enclosure: Enclosure, action: () => T): T {
    const outer = this.enclosure;
    this.enclosure = { ...outer, ...enclosure };
    try {
      return action();
    } finally {
      this.enclosure = outer;
    }
  }

  use(name: Token): JumpTarget {
    const target = this.named(name.text);
    this.uses.push({ at: name, target, arrays: this.arrays });
    return target;
  }

  place(name: Token): JumpTarget {
    const target = this.named(name.text);
    if (target.isPlaced) fail(name, `the label ${name.text} is already defined`);
    target.isPlaced = true;
    target.arrays = this.arrays;
    return target;
  }

  addressOf(name: Token): number {
    const target = this.use(name);
    if (!this.addressedLabels.includes(target)) this.addressedLabels.push(target);
    return this.addressedLabels.indexOf(target) + 1;
  }

  jump(at: Token, target: JumpTarget): Statement {
    return { kind: 'goto', at, target, arrays: this.arrays };
  }

  openSwitch(at: Token): OpenSwitch {
    const selection = this.enclosure.selection ?? fail(at, `${at.text} is not inside a switch`);
    refuseEntry(at, selection.arrays, this.arrays);
    return selection;
  }

  addCase(at: Token, low: bigint, high: bigint): JumpTarget {
    const { cases, singles, ranges } = this.openSwitch(at);
    const overlaps = (other: Case): boolean => other.low <= high && low <= other.high;
    if (singles.has(low) || (low === high ? ranges : cases).some(overlaps))
      fail(at, `the switch already has a case for ${low === high ? low : 'part of this range'}`);
    const added = { low, high, target: this.targetHere() };
    cases.push(added);
    if (low === high) singles.add(low);
    else ranges.push(added);
    return added.target;
  }

  checkJumps(): void {
    for (const { at, target, arrays } of this.uses) {
      if (!target.isPlaced) fail(at, `there is no label ${at.text} in ${this.owner.name}`);
      if (!this.addressedLabels.includes(target)) refuseEntry(at, arrays, target.arrays);
    }
  }

  private named(name: string): JumpTarget {
    const local = this.localLabels.findLast((label) => label.name === name);
    if (local) return local.target;
    const target = this.labels.get(name) ?? { label: ir.label(name) };
    this.labels.set(name, target);
    return target;
  }
}
