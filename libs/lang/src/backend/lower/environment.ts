import type { Label, Local, Routine } from '../../ir/index.js';
import { CodeLabel, type Procedure, type Target, type Variable } from '../lir/code.js';
import type { Place, Value } from '../lir/values.js';

/** A value as registers hold it: one word or FPU value, or a low word and then a high word. */
export type Parts = readonly Value[];

/** The top-level names that a unit can see. */
export interface Names {
  resolve(name: string): Target;
  /** The names that a top-level routine sees. */
  namesOf(procedure: Procedure): Names;
}

/** A parameter of an inlined routine may stand for a value that never changes. */
export type Binding = Variable | Parts;

export interface NestedRoutine {
  readonly procedure: Procedure;
  readonly environment: Environment;
  queued: boolean;
}

/** Where the `return` of an inlined routine goes. */
export interface InlineExit {
  readonly label: CodeLabel;
  readonly results: readonly (readonly Place[])[];
}

/** What the IR's names mean in one copy of a routine, or of a part that is lowered repeatedly. */
export class Environment {
  readonly locals = new Map<Local, Binding>();
  readonly routines = new Map<string, NestedRoutine>();
  private readonly labels = new Map<Label, CodeLabel>();
  exit: InlineExit | undefined;

  constructor(
    readonly names: Names,
    /** The top-level routine that holds this code. */
    readonly outermost: Routine,
    private readonly parent?: Environment,
  ) {}

  /** Sees the same locals and routines, and has labels of its own. */
  inner(): Environment {
    return new Environment(this.names, this.outermost, this);
  }

  binding(local: Local): Binding {
    const binding = this.locals.get(local) ?? this.parent?.binding(local);
    if (!binding) throw new Error(`no block of ${this.outermost.name} declares ${local.name}`);
    return binding;
  }

  nested(name: string): NestedRoutine | undefined {
    return this.routines.get(name) ?? this.parent?.nested(name);
  }

  label(label: Label): CodeLabel {
    const found = this.labels.get(label) ?? new CodeLabel();
    this.labels.set(label, found);
    return found;
  }
}
