// The low-level form of a program: flat lists of steps over trees of words and FPU values.
import type { AsmItem, Mnemonic, SourcePosition } from '#isa';
import type { Routine } from '../../ir/index.js';
import type { Place, Shape, Value } from './values.js';

/** Where code comes from. Inlined code keeps the name of the routine that it was written in. */
export interface Origin {
  readonly routine: string;
  readonly at?: SourcePosition;
}

/** A place where the processor may halt, and what that would mean. */
export interface Site {
  readonly origin: Origin;
  readonly message: string;
}

let labelCount = 0;

/** It serves as the assembler's item for the label too. */
export class CodeLabel {
  readonly kind = 'label';
  readonly label = labelCount++;
  /** Reached in a way that the steps do not show, so never removed. */
  pinned = false;
  /** Its place among its frame's steps, as `indexLabels` last found it. */
  index = -1;
}

/** The serial numbers of the first and last steps that a variable's block lowered to. */
export interface Scope {
  readonly start: number;
  end: number;
}

export class Variable {
  /** Other frames, or code that the steps do not show, may reach it. */
  aliased = false;
  /** Its frame's steps use its address. */
  addressed = false;
  /** It is reached in parts, or as more than one type. */
  irregular = false;
  shape: Shape | undefined;
  scope: Scope | undefined;
  /** For a parameter: its place among the words that the caller passes, hidden ones apart. */
  parameterWord: number | undefined;
  /** For the workspace of PAR branches: their frame, and how many copies of it there are. */
  holds: { readonly frame: Frame; readonly copies: number } | undefined;
  reads = 0;
  writes = 0;
  /** Its accesses in the final code, each weighted by the depth of its loops. */
  weight = 0;
  /** The whole of it as a word, which most accesses share. */
  asWord: Place | undefined;
  /** Its word offset from the frame's workspace pointer. */
  slot = 0;

  constructor(
    readonly name: string,
    readonly frame: Frame,
    public words: number,
  ) {}
}

/** How a frame finds the frame around it. */
export type Enclosure =
  /** It lies inside this variable of that frame. */
  | { readonly kind: 'inside'; readonly variable: Variable }
  /** Its `link` holds the workspace pointer of that frame. */
  | { readonly kind: 'linked'; readonly frame: Frame };

/** The workspace of one process within a routine: the routine's own, or a PAR branch's. */
export class Frame {
  readonly entry = new CodeLabel();
  steps: Step[] = [];
  readonly variables: Variable[] = [];
  /** Stands for word 0, so that its address is the workspace pointer. */
  readonly base: Variable = new Variable('workspace', this, 0);
  readonly link: Variable = this.permanent('static link');
  enclosure: Enclosure | undefined;
  /** Words from the workspace pointer upwards. */
  size = 0;
  /** Words needed below the workspace pointer, for calls and for the scheduler. */
  below = 0;

  constructor(readonly procedure: Procedure) {}

  variable(name: string, words = 1): Variable {
    const variable = new Variable(name, this, words);
    this.variables.push(variable);
    return variable;
  }

  /** A word that keeps its slot for as long as the frame exists. */
  permanent(name: string): Variable {
    const variable = this.variable(name);
    variable.aliased = true;
    variable.scope = { start: 0, end: Infinity };
    return variable;
  }
}

export class Procedure {
  readonly kind = 'procedure';
  readonly frame: Frame = new Frame(this);
  readonly frames: Frame[] = [this.frame];
  /** The lowest address of a checked stack. The word there is the process's context. */
  readonly limit: Variable = this.frame.permanent('stack limit');
  readonly origin: Origin;
  readonly callees = new Set<Procedure>();
  /** What it calls when it finds the stack full, if it does not halt. */
  onOverflow: Procedure | undefined;
  recursive = false;
  addressTaken = false;
  callsIndirectly = false;
  usesLimit = false;
  /** Its workspace cannot be sized at link time. */
  unbounded = false;
  takesLimit = false;
  takesLink = false;
  checksStack = false;
  /** Words that a call needs below the four that `call` itself stores. */
  need = 0;

  constructor(readonly routine: Routine) {
    this.origin = { routine: routine.displayName ?? routine.name, at: routine.at };
  }

  get hiddenWords(): number {
    return Number(this.takesLimit) + Number(this.takesLink);
  }

  get ownsStack(): boolean {
    return this.unbounded && this.routine.stackBytes !== undefined;
  }
}

export class Datum {
  readonly kind = 'datum';
  address = 0;
  /** Its bytes are all that it will ever hold. */
  fixed = false;
  readonly relocations: { readonly offset: number; readonly target: Target }[] = [];

  constructor(
    readonly name: string,
    public size: number,
    public bytes?: Uint8Array,
    readonly alignment = 1,
  ) {}
}

/** A name that nothing defines. That is an error only if live code uses it. */
export interface Missing {
  readonly kind: 'missing';
  readonly name: string;
}

export type Target = Procedure | Datum | CodeLabel | Missing;

/** A number that is known only once workspaces and data are laid out. */
export type Late = () => number;

/** A mnemonic, with its operand if it has one. */
export type Instruction = Mnemonic | readonly [name: Mnemonic, operand: number | Late];

export type Action =
  /** Puts its operand in its result. */
  | { readonly kind: 'set' }
  /** The operands are the value and the address. */
  | { readonly kind: 'store'; readonly byte: boolean }
  /** Pushes the operands in order, runs `code`, and pops the results in order. */
  | {
      readonly kind: 'apply';
      readonly code: readonly Instruction[];
      /** It does nothing but compute its results. */
      readonly pure?: boolean;
      /** Control goes to one of the targets, or nowhere. */
      readonly ends?: boolean;
      /** Defined just after the code. */
      readonly after?: CodeLabel;
      readonly check?: string;
      readonly waitsOn?: string;
    }
  /** Without a callee, the last operand is the address to call. The target is the handler. */
  | { readonly kind: 'call'; readonly callee?: Target; readonly waitsOn?: string }
  | { readonly kind: 'return' }
  | { readonly kind: 'label'; readonly label: CodeLabel }
  | { readonly kind: 'jump' }
  /** Goes to the target if the operand is zero. */
  | { readonly kind: 'branch' }
  /** `lend`: its results are the index and the count, and its target is the top of the loop. */
  | { readonly kind: 'loopEnd' }
  /** Inline assembly that names a label, its target. */
  | { readonly kind: 'relative'; readonly name: Mnemonic }
  | { readonly kind: 'items'; readonly items: readonly AsmItem[] };

export interface Step {
  action: Action;
  operands: readonly Value[];
  results: readonly Place[];
  targets: readonly CodeLabel[];
  readonly origin: Origin;
  /** Never less than that of the step before. */
  readonly serial: number;
  /** The serial of the earliest step whose work has been moved into this one. */
  since: number;
  /** `alt`: an ALT's state is in word 0 and below. `raw`: registers carry over between steps. */
  readonly mode: StepMode;
  /** How many words from word 0 it needs for itself. */
  lowWords: number;
}

export type StepMode = 'plain' | 'alt' | 'raw';

export function indexLabels(steps: readonly Step[]): void {
  for (let index = 0; index < steps.length; index++) {
    const { action } = steps[index];
    if (action.kind === 'label') action.label.index = index;
  }
}

/** How many loops each step is in, taking each backward jump's target as the top of one. */
export function loopDepths(steps: readonly Step[]): Int32Array {
  indexLabels(steps);
  const bottoms = new Map<number, number>();
  steps.forEach(({ targets }, index) => {
    for (const { index: top } of targets) if (top <= index) bottoms.set(top, index);
  });
  const depths = new Int32Array(steps.length + 1);
  for (const [top, bottom] of bottoms) {
    depths[top]++;
    depths[bottom + 1]--;
  }
  for (let index = 1; index < steps.length; index++) depths[index] += depths[index - 1];
  return depths;
}

export function fallsThrough({ action }: Step): boolean {
  if (action.kind === 'apply') return !action.ends;
  return action.kind !== 'jump' && action.kind !== 'return';
}

export function isInMemory(variable: Variable): boolean {
  return variable.aliased || variable.addressed;
}

/** Whether only its own frame's steps reach a variable, and always as a whole. */
export function isSimple(variable: Variable): boolean {
  return !isInMemory(variable) && !variable.irregular;
}
