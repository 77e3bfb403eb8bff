// The language-neutral IR: trees of expressions inside structured statements, with goto as well.
// Locals and labels are objects, told apart by identity; routines and data are found by name.
// Nodes are never changed, so a front end may use one node in several places, provided that it
// declares no local and defines no label.
import type { AsmItem, SourcePosition } from '#isa';

/** What an expression gives. Addresses, channels and truth values (0 or 1) are `i32`. */
export type ValueType = 'i32' | 'i64' | 'f32' | 'f64';
/** Narrow types exist only in memory: they load as `i32`, extended by their signedness. */
export type NarrowType = 'i8' | 'u8' | 'i16' | 'u16';
export type MemoryType = ValueType | NarrowType;

/**
 * A variable in a workspace, aligned to a word and not initialised. It is a parameter, or is listed
 * in the `locals` of one block, which is its lifetime.
 */
export interface Local {
  readonly name: string;
  /** A scalar, or so many bytes that are reached only through `localAddress`. */
  readonly type: MemoryType | { readonly bytes: number };
}

/** A place in a routine, defined by one `label` statement. */
export interface Label {
  readonly name: string;
}

/**
 * Both operands have the node's type, except that a shift count is an `i32` from 0 to the width
 * (the full width shifts everything out). `div` truncates, and integer `rem` has the sign
 * of the dividend; a zero divisor halts. On floats `rem` is the IEEE remainder, and only the first
 * five apply.
 */
export type BinaryOperator =
  | 'add'
  | 'sub'
  | 'mul'
  | 'div'
  | 'rem'
  | 'udiv'
  | 'urem'
  | 'and'
  | 'or'
  | 'xor'
  | 'shl'
  | 'shr'
  | 'sar';

/** `not` is bitwise. `abs`, `sqrt` and the roundings to a whole float are for floats only. */
export type UnaryOperator = 'neg' | 'not' | 'abs' | 'sqrt' | 'nearest' | 'truncate';

/** With a NaN, only `ne` holds. The `u` forms compare integers as unsigned. */
export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'ult' | 'ule' | 'ugt' | 'uge';

export type Intrinsic =
  /** The clock of the current priority. */
  | 'timer'
  /** 0 at high priority, 1 at low. */
  | 'priority'
  /** In a variadic routine: the address of the words that follow the named parameters. */
  | 'varargs'
  /** One operand, a size in bytes: word-aligned memory that lasts until the routine returns. */
  | 'alloca'
  /** A mark that the `releaseStack` statement can return to. */
  | 'stackMark'
  /** The word that was given to `core.spawn` for this process; 0 in the first process. */
  | 'processContext'
  /** Where this routine will return to, and the workspace pointer that will hold there. */
  | 'returnAddress'
  | 'callerWorkspace';

export interface Call {
  /** A routine's name, or an expression that gives its address. */
  readonly callee: string | Expression;
  /** Laid out as consecutive words, two for a 64-bit value. Pass a structure by its address. */
  readonly operands: readonly Expression[];
}

/**
 * Operands behave as if evaluated left to right. Arithmetic wraps and floats follow IEEE 754,
 * unless the node is `checked`: then overflow, an infinity or a NaN halts the processor.
 */
export type Expression =
  /** An `i32` value is taken modulo 2^32, and an `f32` value is rounded. */
  | { readonly kind: 'constant'; readonly type: 'i32' | 'f32' | 'f64'; readonly value: number }
  | { readonly kind: 'long'; readonly type: 'i64'; readonly value: bigint }
  /** The value of a scalar local, which may belong to an enclosing routine. */
  | { readonly kind: 'get'; readonly type: ValueType; readonly local: Local }
  | { readonly kind: 'localAddress'; readonly type: 'i32'; readonly local: Local }
  /** The address of data, or of a routine that is not nested. */
  | { readonly kind: 'symbol'; readonly type: 'i32'; readonly name: string }
  | { readonly kind: 'labelAddress'; readonly type: 'i32'; readonly label: Label }
  | {
      readonly kind: 'load';
      readonly type: ValueType;
      readonly from: MemoryType;
      readonly address: Expression;
      /** The address may not be a multiple of the size (or of 4, for a 64-bit value). */
      readonly unaligned?: boolean;
    }
  | {
      readonly kind: 'unary';
      readonly type: ValueType;
      readonly operator: UnaryOperator;
      readonly operand: Expression;
      readonly checked?: boolean;
    }
  /** Unchecked, the most negative integer divided by -1 may halt: guard it where it must wrap. */
  | {
      readonly kind: 'binary';
      readonly type: ValueType;
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly checked?: boolean;
    }
  | {
      readonly kind: 'compare';
      readonly type: 'i32';
      readonly operator: Comparison;
      readonly left: Expression;
      readonly right: Expression;
      /** For floats: halts on an infinity or a NaN, which also makes it quicker. */
      readonly checked?: boolean;
    }
  /**
   * Converts between any two types. To a narrow type it wraps an `i32` and extends it again. From a
   * float that is out of range, the unchecked result is not specified.
   */
  | {
      readonly kind: 'convert';
      readonly type: ValueType;
      readonly to: MemoryType;
      readonly operand: Expression;
      /** The integer side is unsigned (the operand, if both are integers). */
      readonly unsigned?: boolean;
      /** By default a float becomes an integer by truncation, and all else rounds to nearest. */
      readonly rounding?: 'nearest' | 'truncate';
      /** Halts if the value does not fit. */
      readonly checked?: boolean;
    }
  /** The same bits as another type of the same size. */
  | { readonly kind: 'bitcast'; readonly type: ValueType; readonly operand: Expression }
  /** Gives `value`, but halts unless, unsigned, value < limit or (`count`) 1 <= value <= limit. */
  | {
      readonly kind: 'check';
      readonly type: 'i32';
      readonly test: 'index' | 'count';
      readonly value: Expression;
      readonly limit: Expression;
      /** What a halt here means, if not "subscript out of range". */
      readonly message?: string;
    }
  /** Short-circuits. Any non-zero `i32` counts as true, here and in every condition. */
  | {
      readonly kind: 'logical';
      readonly type: 'i32';
      readonly operator: 'and' | 'or';
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly type: ValueType;
      readonly condition: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | ({ readonly kind: 'call'; readonly type: ValueType } & Call)
  /** Runs statements and then gives a value: VALOF, the comma operator, an assignment's value. */
  | ({ readonly kind: 'sequence'; readonly type: ValueType; readonly value: Expression } & Block)
  | {
      readonly kind: 'intrinsic';
      readonly type: 'i32';
      readonly name: Intrinsic;
      readonly operands: readonly Expression[];
    };

export interface Block {
  readonly locals?: readonly Local[];
  /** Nested routines, which may use every local that is in scope here. */
  readonly routines?: readonly Routine[];
  readonly body: readonly Statement[];
}

/** `index` takes `count` values from `base`. It is an `i32` local that an enclosing block lists. */
export interface Replicator {
  readonly index: Local;
  readonly base: Expression;
  /** Zero or less means no turns. */
  readonly count: Expression;
}

export type Guard =
  /** `channel` is the address of the channel word. The input itself is the start of the body. */
  | { readonly kind: 'channel'; readonly channel: Expression }
  | { readonly kind: 'timer'; readonly after: Expression }
  | { readonly kind: 'skip' };

/** The first ready alternative is taken. Guards are evaluated twice, to enable and to disable. */
export type Alternative =
  | {
      readonly kind: 'guarded';
      readonly condition?: Expression;
      readonly guard: Guard;
      readonly body: readonly Statement[];
      readonly at?: SourcePosition;
    }
  | ({ readonly kind: 'replicated'; readonly alternatives: readonly Alternative[] } & Replicator)
  /**
   * `setup` (abbreviations, say) runs before the guards are enabled, before they are disabled and
   * before a chosen body. A block around the whole ALT lists the locals that it sets.
   */
  | {
      readonly kind: 'prepared';
      readonly setup: readonly Statement[];
      readonly alternatives: readonly Alternative[];
    };

export interface SwitchCase {
  /** A `bigint` when the value is an `i64`. */
  readonly value: number | bigint;
  readonly target: Label;
}

/** A step of inline assembly. Instructions are named by their lower-case mnemonics. */
export type AssemblyStep =
  | { readonly kind: 'instruction'; readonly name: string; readonly operand?: number }
  /** `j`, `cj` or `call` to a label; `ldc` gives the distance from `from` to `label`. */
  | { readonly kind: 'branch'; readonly name: string; readonly label: Label; readonly from?: Label }
  | { readonly kind: 'label'; readonly label: Label }
  /**
   * Pushes up to three `i32` values, so that the first ends in A. What was in the registers
   * survives only constants, locals and addresses. A single float goes on the FPU's stack.
   */
  | { readonly kind: 'push'; readonly values: readonly Expression[] }
  /** Pops A into the first local, then B and C into the next. A single float comes from the FPU. */
  | { readonly kind: 'pop'; readonly locals: readonly Local[] }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  /** Goes to the assembler as it is. Its labels are strings, unique in the whole program. */
  | { readonly kind: 'items'; readonly items: readonly AsmItem[] };

export type StatementBody =
  | ({ readonly kind: 'block' } & Block)
  /** For a narrow local the value must already be in range. */
  | { readonly kind: 'set'; readonly local: Local; readonly value: Expression }
  /** A narrow store keeps the low bits. The address is evaluated first. */
  | {
      readonly kind: 'store';
      readonly to: MemoryType;
      readonly address: Expression;
      readonly value: Expression;
      readonly unaligned?: boolean;
    }
  /** Copies zero or more bytes between areas that are the same or do not overlap. */
  | {
      readonly kind: 'copy';
      readonly to: Expression;
      readonly from: Expression;
      readonly bytes: Expression;
    }
  /** Evaluates for the effects and checks alone. */
  | { readonly kind: 'evaluate'; readonly value: Expression }
  /** Calls, and puts the results in `into`. A single result may be dropped. */
  | ({ readonly kind: 'invoke'; readonly into?: readonly Local[] } & Call)
  | { readonly kind: 'return'; readonly values: readonly Expression[] }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly then: readonly Statement[];
      readonly otherwise?: readonly Statement[];
    }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: readonly Statement[] }
  /** A counted loop. The body may leave it by `goto`, but does not set the index. */
  | ({ readonly kind: 'for'; readonly body: readonly Statement[] } & Replicator)
  | { readonly kind: 'label'; readonly label: Label }
  /** May enter or leave any statement of its routine, except a `for` (enter) or a PAR (either). */
  | { readonly kind: 'goto'; readonly target: Label }
  /** Goes to what a `labelAddress` of this routine gave. */
  | { readonly kind: 'gotoAddress'; readonly address: Expression }
  | {
      readonly kind: 'switch';
      readonly value: Expression;
      readonly cases: readonly SwitchCase[];
      readonly otherwise: Label;
    }
  /** Halts the processor. The message reaches the user through the debug information. */
  | { readonly kind: 'halt'; readonly message: string }
  /** Stops this process alone, for ever. */
  | { readonly kind: 'stop' }
  /** With `prioritised`, the first branch runs at high priority. */
  | {
      readonly kind: 'par';
      readonly branches: readonly (readonly Statement[])[];
      readonly prioritised?: boolean;
    }
  /** This statement declares `index`; each process has its own, and its own locals of `body`. */
  | {
      readonly kind: 'replicatedPar';
      readonly index: Local;
      readonly base: Expression;
      readonly count: number;
      readonly body: readonly Statement[];
    }
  | { readonly kind: 'alt'; readonly alternatives: readonly Alternative[] }
  /** A message of one or more bytes. `channel` is the address of the channel word. */
  | {
      readonly kind: 'input' | 'output';
      readonly channel: Expression;
      readonly address: Expression;
      readonly bytes: Expression;
    }
  /** Outputs a value as a message of the size of `as`. */
  | {
      readonly kind: 'outputValue';
      readonly channel: Expression;
      readonly as: MemoryType;
      readonly value: Expression;
    }
  /** Waits until the clock is after `time`. */
  | { readonly kind: 'delay'; readonly time: Expression }
  /** Frees what `alloca` has given since the `stackMark`. */
  | { readonly kind: 'releaseStack'; readonly mark: Expression }
  /**
   * Costs nothing, but the calls in `body` get `handler` in the table `core.frames`, so that
   * a runtime can unwind to it with `resume`. The innermost one counts.
   */
  | { readonly kind: 'protected'; readonly body: readonly Statement[]; readonly handler: Label }
  /** Continues in an older activation, as if a call there had returned `value`. */
  | {
      readonly kind: 'resume';
      readonly workspace: Expression;
      readonly address: Expression;
      readonly value: Expression;
    }
  /** Inline assembly. It may use workspace word 0 and the words below, as the instructions do. */
  | { readonly kind: 'assembly'; readonly steps: readonly AssemblyStep[] };

export type Statement = StatementBody & {
  /** Without it, a statement belongs to the line of the one that holds or precedes it. */
  readonly at?: SourcePosition;
  /** For a statement that can block: what it waits on, as the source names it. */
  readonly waitsOn?: string;
};

/** How the linker treats a name: by default it is seen by the whole module. */
export type Linkage =
  /** Seen in its own unit only. */
  | 'private'
  /** Gives way to another definition. */
  | 'weak';

export interface Routine {
  /** Unique in its unit, also for a nested routine. */
  readonly name: string;
  /** The name that people see, if it is not `name`. */
  readonly displayName?: string;
  readonly linkage?: Linkage;
  readonly at?: SourcePosition;
  /** Scalars only. */
  readonly parameters: readonly Local[];
  readonly results: readonly ValueType[];
  readonly body: readonly Statement[];
  readonly variadic?: boolean;
  /** By default the back end inlines small routines that call nothing. */
  readonly inline?: 'always' | 'never';
  /** Has no `j` or `lend`, so it is never time-sliced: a critical section at low priority. */
  readonly atomic?: boolean;
  /** Like `setjmp`: a call to it may be resumed later, so its callers share no workspace slots. */
  readonly returnsTwice?: boolean;
  /**
   * Workspace is sized at link time, except below recursion, an indirect call or `alloca`, which
   * need a checked stack. This gives the routine one, as a part of its own fixed workspace.
   */
  readonly stackBytes?: number;
}

/** Adds the address of `symbol` to the word at `offset`, which is a multiple of 4. */
export interface Relocation {
  readonly offset: number;
  readonly symbol: string;
}

/** Word-aligned static memory: a global variable or a constant table. */
export interface Data {
  readonly name: string;
  readonly linkage?: Linkage;
  readonly size: number;
  /** The first bytes. The rest are zero. */
  readonly bytes?: Uint8Array;
  readonly relocations?: readonly Relocation[];
  /** A word of it at a known place may be read at compile time. */
  readonly readOnly?: boolean;
  /** A power of two, where a word is not enough. */
  readonly alignment?: number;
  readonly at?: SourcePosition;
}

/** What one source file compiles to. Only what the entry can reach goes into a program. */
export interface Unit {
  readonly name: string;
  readonly routines: readonly Routine[];
  readonly data: readonly Data[];
}
