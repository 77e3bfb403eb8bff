/** The paper's NODE, with its functions `cmd` and `next`. */
import type { SourcePosition } from '#isa';
import type { occam } from '#lang';
import { WORD_BYTES } from '../occam.js';

// An environment is the address of the variables of one routine, or of one branch of a PAR.
export type Action = (env: number) => void;
export type Word = (env: number) => number;
/** An INT64 is a bigint. Every other scalar is a number. */
export type Value = number | bigint;
export type Evaluate = (env: number) => Value;

/** Offsets in an environment. The first leads to the one around it in the text. */
export const ENV_OUTER = 0;
export const ENV_CALLER = WORD_BYTES;
export const ROUTINE_HEADER_BYTES = 2 * WORD_BYTES;

/** One item of a protocol. It is in the store at `address`, which must be evaluated first. */
export interface Message {
  readonly channel: Word;
  readonly address: Word;
  readonly bytes: Word;
  readonly type: occam.Type;
  /** The channel as it is written. */
  readonly source: occam.Expression;
  /** The tags that it may be, if it is one. */
  readonly tags?: readonly occam.Tag[];
  readonly isFirst: boolean;
}

export type GuardKind = 'channel' | 'time' | 'skip';

export interface Guard {
  readonly kind: GuardKind;
  readonly at: SourcePosition;
  readonly text: () => string;
  /** The edge from `alt_s` to its process. */
  readonly edge: number;
  /** It comes after all the guards before it in priority, rather than level with the last. */
  readonly yields: boolean;
}

/** Gets a guard whose condition is true, and its channel or time. Returns true to stop. */
export type GuardVisitor = (guard: Guard, operand: number) => boolean;
/** Goes through the guards in order. If stopped, it leaves that guard's names in scope. */
export type Guards = (env: number, visit: GuardVisitor) => boolean;

/** One process of a PAR, or with a replicator `count` of them, `stride` bytes apart. */
export interface Son {
  readonly offset: number;
  readonly stride: number;
  readonly count: number;
  /** Where the son has its replicator's index, and the first value of that. */
  readonly index?: { readonly offset: number; readonly base: Word };
}

export type Command =
  | { readonly kind: 'skip' | 'end' | 'return' | 'result' }
  | { readonly kind: 'stop'; readonly cause: string }
  | { readonly kind: 'unsupported'; readonly subject: string }
  | {
      readonly kind: 'ass' | 'decl_var' | 'decl_chan' | 'decl_abbr' | 'decl_end';
      readonly act: Action;
    }
  /** Edge 0 is `yes` and edge 1 is `no`. */
  | { readonly kind: 'if'; readonly holds: Word }
  | { readonly kind: 'case'; readonly edge: Word }
  /** `pass` fills in the environment of the routine, which lies at `offset` in the caller's. */
  | { readonly kind: 'call'; readonly pass: Action; readonly offset: number; readonly chart: Chart }
  | { readonly kind: 'time'; readonly target: Word }
  | { readonly kind: 'delay'; readonly time: Word }
  | { readonly kind: 'inp' | 'out'; readonly message: Message }
  | { readonly kind: 'alt_a' | 'alt_s'; readonly guards: Guards }
  /** Edge 0 is where the father goes on. Each later edge leads to one of `sons`. */
  | { readonly kind: 'par'; readonly sons: readonly Son[]; readonly prioritised: boolean };

export type CommandOf<Kind> = Command & { readonly kind: Kind };

export interface Node {
  readonly id: number;
  readonly cmd: Command;
  readonly next: Node[];
  readonly at: SourcePosition;
  /** The command as the paper would write it. Absent for the model's own housekeeping. */
  readonly text: (() => string) | undefined;
  /** What to write on each edge, where there are several. */
  readonly edges: readonly string[] | undefined;
}

/** The flowchart of the program, of a routine or of a VALOF. The first node is its entry. */
export interface Chart {
  readonly name: string;
  readonly at: SourcePosition;
  readonly nodes: Node[];
}
