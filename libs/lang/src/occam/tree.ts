/**
 * The checked program. Every name is resolved, every expression has a type, and constant
 * expressions are folded. Nothing here depends on how the program is compiled or run.
 */
import type { Location, SourceFile } from '../source/index.js';
import type { DyadicOperator, MonadicOperator, Rounding } from './operators.js';
import type { Direction, Field, Tag, Type } from './types.js';

/** Whatever a name can stand for at run time: also a channel, a timer or a replicator's index. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  readonly at: Location;
  readonly type: Type;
  /** It cannot be assigned to. */
  readonly isValue: boolean;
  readonly origin: 'declaration' | 'formal' | 'abbreviation' | 'retyping' | 'replicator';
  /** For an abbreviation, what it stands for. */
  readonly definition?: Expression;
  /** For a formal channel that is marked `?` or `!`. */
  readonly direction?: Direction;
  /** Set by `#PRAGMA SHARED` and `#PRAGMA PERMITALIASES`. */
  shared?: boolean;
  permitsAliases?: boolean;
}

export interface Routine {
  readonly kind: 'routine';
  readonly name: string;
  readonly at: Location;
  readonly inline: boolean;
  /** One of the routines that every program can use, such as SQRT. */
  readonly predefined: boolean;
  /** The `#OPTION` letters of its file. */
  readonly options: string;
  readonly formals: readonly Variable[];
  /** Empty for a PROC. */
  readonly results: readonly Type[];
  /** A process for a PROC, a value process for a FUNCTION; absent for `#PRAGMA EXTERNAL`. */
  readonly body?: Process | Valof;
  /** It uses a variable or channel from outside itself, or calls a routine that does. */
  readonly hasFreeVariables: boolean;
  /** The routines that its own body calls. */
  readonly callees: ReadonlySet<Routine>;
}

/** A program in another language, named by `#USE`. */
export interface ForeignProgram {
  readonly kind: 'foreignProgram';
  readonly name: string;
  readonly at: Location;
  readonly file: SourceFile;
}

interface Typed {
  readonly at: Location;
  readonly type: Type;
}

/** A scalar: an integer's value, 0 or 1 for a BOOL, or the IEEE bits of a real. */
export interface Constant extends Typed {
  readonly kind: 'constant';
  readonly value: bigint;
}

/** A constant array or record, as it lies in memory. */
export interface ConstantData extends Typed {
  readonly kind: 'data';
  readonly bytes: Uint8Array;
}

export type Expression =
  | Constant
  | ConstantData
  | (Typed &
      (
        | { readonly kind: 'name'; readonly variable: Variable }
        | { readonly kind: 'subscript'; readonly base: Expression; readonly index: Expression }
        | { readonly kind: 'field'; readonly base: Expression; readonly field: Field }
        | {
            readonly kind: 'slice';
            readonly base: Expression;
            readonly from: Expression;
            /** Absent when the slice runs to an end that is known only at run time. */
            readonly count?: Expression;
          }
        /** The elements of an array, which may be channels, or the fields of a record. */
        | { readonly kind: 'table'; readonly items: readonly Expression[] }
        | {
            readonly kind: 'monadic';
            readonly operator: MonadicOperator;
            readonly operand: Expression;
          }
        | {
            readonly kind: 'dyadic';
            readonly operator: DyadicOperator;
            readonly left: Expression;
            readonly right: Expression;
          }
        | {
            readonly kind: 'conversion';
            readonly rounding?: Rounding;
            readonly operand: Expression;
          }
        | { readonly kind: 'size' | 'bytesin'; readonly operand: Expression }
        /** With several results, `type` is that of the first. */
        | {
            readonly kind: 'call';
            readonly routine: Routine;
            readonly actuals: readonly Expression[];
          }
        | { readonly kind: 'valof'; readonly valof: Valof }
      ));

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

export interface Valof {
  readonly kind: 'valof';
  readonly at: Location;
  readonly specifications: readonly Specification[];
  readonly body: Process;
  /** One expression for each result, or one call or VALOF that gives them all. */
  readonly results: readonly Expression[];
}

/** Types, protocols and constants leave no specification: their uses carry them. */
export type Specification = { readonly at: Location } & (
  | { readonly kind: 'declaration'; readonly variable: Variable }
  | { readonly kind: 'abbreviation'; readonly variable: Variable; readonly value: Expression }
  /** RETYPES or RESHAPES. `lengths` has the dimensions as written; at most one is left open. */
  | {
      readonly kind: 'retyping';
      readonly variable: Variable;
      readonly value: Expression;
      readonly lengths: readonly (Expression | undefined)[];
    }
  | { readonly kind: 'routine'; readonly routine: Routine }
  /** `address` counts words from the bottom of memory. */
  | { readonly kind: 'placeAt'; readonly target: Expression; readonly address: Expression }
  | { readonly kind: 'placeOn'; readonly target: Expression; readonly arc: Expression }
  /** The NETWORK or MAPPING of a configuration. */
  | { readonly kind: 'description'; readonly body: Process }
);

export type SpecificationOf<Kind> = Specification & { readonly kind: Kind };

export interface Replicator {
  readonly index: Variable;
  readonly base: Expression;
  readonly count: Expression;
}

/** One item of a message. With a `count`, only so many elements of the array `value` travel. */
export interface Item {
  readonly count?: Expression;
  readonly value: Expression;
}

export interface Variant {
  readonly at: Location;
  readonly specifications: readonly Specification[];
  readonly tag: Tag;
  readonly items: readonly Item[];
  readonly body: Process;
}

/** `channel` is a timer for `readTimer` and `delay`, and may be a port for `input`. */
export type Input = { readonly at: Location; readonly channel: Expression } & (
  | { readonly kind: 'input'; readonly items: readonly Item[] }
  | { readonly kind: 'caseInput'; readonly variants: readonly Variant[] }
  | { readonly kind: 'readTimer'; readonly target: Expression }
  | { readonly kind: 'delay'; readonly time: Expression }
);

export type Choice = { readonly specifications: readonly Specification[] } & (
  | { readonly kind: 'guarded'; readonly condition: Expression; readonly body: Process }
  | { readonly kind: 'nested'; readonly conditional: ProcessOf<'if'> }
);

export type Alternative = {
  readonly at: Location;
  readonly specifications: readonly Specification[];
} & (
  | {
      readonly kind: 'guarded';
      readonly condition?: Expression;
      /** Absent for a SKIP guard. */
      readonly input?: Input;
      readonly body: Process;
    }
  | { readonly kind: 'nested'; readonly alternation: ProcessOf<'alt'> }
);

export interface Option {
  readonly specifications: readonly Specification[];
  /** Absent for ELSE. */
  readonly values?: readonly bigint[];
  readonly body: Process;
}

export interface AssemblyLabel {
  readonly name: string;
}

export type AssemblyStep =
  | { readonly kind: 'label'; readonly label: AssemblyLabel }
  /** `name` is a lower-case mnemonic. */
  | { readonly kind: 'instruction'; readonly name: string; readonly operand?: number }
  | {
      readonly kind: 'branch';
      readonly name: string;
      readonly label: AssemblyLabel;
      readonly from?: AssemblyLabel;
    }
  /** The first operand goes to, or comes from, register A. */
  | {
      readonly kind: 'load';
      readonly operands: readonly { readonly value: Expression; readonly isAddress: boolean }[];
    }
  | { readonly kind: 'store'; readonly targets: readonly Expression[] }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array };

export type Process =
  | Input
  | ({ readonly at: Location } & (
      | { readonly kind: 'skip' | 'stop' }
      | {
          readonly kind: 'scope';
          readonly specifications: readonly Specification[];
          readonly body: Process;
        }
      /** `values` has one expression for each target, or one call or VALOF for them all. */
      | {
          readonly kind: 'assign';
          readonly targets: readonly Expression[];
          readonly values: readonly Expression[];
        }
      | {
          readonly kind: 'output';
          readonly channel: Expression;
          readonly tag?: Tag;
          readonly items: readonly Item[];
        }
      | {
          readonly kind: 'instance';
          readonly routine: Routine;
          readonly actuals: readonly Expression[];
        }
      | {
          readonly kind: 'foreign';
          readonly program: ForeignProgram;
          readonly channels: readonly {
            readonly value: Expression;
            readonly direction?: Direction;
          }[];
        }
      /** A replicated construction has exactly one component. */
      | {
          readonly kind: 'seq';
          readonly replicator?: Replicator;
          readonly body: readonly Process[];
        }
      | {
          readonly kind: 'par';
          readonly form: 'plain' | 'priority' | 'placed';
          readonly replicator?: Replicator;
          readonly body: readonly Process[];
        }
      | {
          readonly kind: 'if';
          readonly replicator?: Replicator;
          readonly choices: readonly Choice[];
        }
      | {
          readonly kind: 'alt';
          readonly priority: boolean;
          readonly replicator?: Replicator;
          readonly alternatives: readonly Alternative[];
        }
      | {
          readonly kind: 'case';
          readonly selector: Expression;
          readonly options: readonly Option[];
        }
      | { readonly kind: 'while'; readonly condition: Expression; readonly body: Process }
      | { readonly kind: 'assembly'; readonly steps: readonly AssemblyStep[] }
      /** `node` is a number, or a NODE of a configuration. */
      | {
          readonly kind: 'processor';
          readonly node: Expression;
          readonly model?: { readonly name: string; readonly at: Location };
          readonly body: Process;
        }
      | {
          readonly kind: 'set';
          readonly node: Expression;
          readonly attributes: readonly { readonly name: string; readonly value: Expression }[];
        }
      | {
          readonly kind: 'connect';
          readonly from: Expression;
          readonly to: Expression;
          readonly arc?: Expression;
        }
      | {
          readonly kind: 'map';
          readonly sources: readonly Expression[];
          readonly target: Expression;
          readonly priority?: Expression;
        }
    ));

export type ProcessOf<Kind> = Process & { readonly kind: Kind };

/** One file, with all that it includes. */
export interface CheckedUnit {
  readonly specifications: readonly Specification[];
  /** The outermost process or the CONFIG, if there is one. */
  readonly body?: Process;
  /** The routines that are called from outside any routine. */
  readonly callees: ReadonlySet<Routine>;
  /** Its `#OPTION` letters. */
  readonly options: string;
  readonly end: Location;
}
