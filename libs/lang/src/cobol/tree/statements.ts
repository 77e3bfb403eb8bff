// Statements. The parser turns EVALUATE, SET, CORRESPONDING and their like into simpler ones.
import type { Location } from '../../source/index.js';
import type { Category, DataFile, Device, Item, OpenMode, TableKey } from './data.js';
import type { ProcedureName, Range } from './program.js';
import type { Condition, Operator, Reference, Relation, Value } from './values.js';

/** A phrase such as ON SIZE ERROR or AT END, and its NOT form. */
export interface Handlers {
  readonly failure?: readonly Statement[];
  readonly success?: readonly Statement[];
}

/** In the order of `enum Rounding` in the runtime. */
export const ROUNDINGS = [
  'TRUNCATION',
  'NEAREST-AWAY-FROM-ZERO',
  'NEAREST-EVEN',
  'NEAREST-TOWARD-ZERO',
  'AWAY-FROM-ZERO',
  'TOWARD-GREATER',
  'TOWARD-LESSER',
  'PROHIBITED',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export interface Receiver {
  readonly target: Reference;
  readonly rounding: Rounding;
}

/** Each receiver gets `value` or, if there is an operator, itself combined with `value`. */
export interface Assignment {
  readonly value: Value;
  readonly operator?: Operator;
  readonly receivers: readonly Receiver[];
}

/** One level of PERFORM UNTIL or VARYING. */
export interface LoopLevel {
  readonly start: readonly Statement[];
  readonly step: readonly Statement[];
  readonly until: Condition;
}

export type Repetition =
  | { readonly kind: 'once' }
  | { readonly kind: 'times'; readonly count: Value }
  | { readonly kind: 'until'; readonly testAfter: boolean; readonly levels: readonly LoopLevel[] };

export interface Branch {
  readonly condition: Condition;
  readonly body: readonly Statement[];
  readonly at: Location;
}

/** In the order of `enum Match` in the runtime. */
export const MATCHES = ['CHARACTERS', 'ALL', 'LEADING', 'FIRST', 'TRAILING', 'CONVERTING'] as const;

export interface InspectPhrase {
  readonly match: (typeof MATCHES)[number];
  readonly pattern?: Value;
  /** The counter of TALLYING, or the new characters. */
  readonly operand: Value;
  readonly before?: Value;
  readonly after?: Value;
}

export interface Argument {
  readonly mode: 'REFERENCE' | 'CONTENT' | 'VALUE';
  /** Absent if OMITTED. */
  readonly value?: Value;
}

export interface Advancing {
  readonly before: boolean;
  readonly lines: Value | 'page';
}

export type SortEnd = { readonly files: readonly DataFile[] } | { readonly procedure: Range };

export interface SortOrder {
  readonly keys: readonly TableKey[];
  readonly collating?: Uint8Array;
}

interface FileStatement {
  readonly file: DataFile;
  readonly handlers: Handlers;
}

interface Kinds {
  move: { source: Value; targets: readonly Reference[] };
  setPointer: { source: Value; targets: readonly Value[] };
  setSwitch: { number: number; on: boolean };
  allocate: { size: Value; targets: readonly Value[] };
  free: { target: Value };
  initialize: {
    target: Reference;
    replacing: ReadonlyMap<Category, Value>;
    withFiller: boolean;
    toValue: boolean;
    toDefault: boolean;
  };
  compute: { assignments: readonly Assignment[]; handlers: Handlers };
  divide: {
    dividend: Value;
    divisor: Value;
    quotient: Receiver;
    remainder: Reference;
    handlers: Handlers;
  };
  choice: { branches: readonly Branch[]; otherwise: readonly Statement[] };
  loop: { repetition: Repetition; body: readonly Statement[]; inline: boolean };
  perform: { range: Range };
  /** With no target, the GO TO waits to be altered. */
  goTo: { targets: readonly ProcedureName[]; dependingOn?: Value };
  alter: { paragraph: ProcedureName; target: ProcedureName };
  sentence: { body: readonly Statement[] };
  leave: {
    what:
      'sentence' | 'paragraph' | 'section' | 'loop' | 'cycle' | 'subprogram' | 'program' | 'run';
  };
  search: {
    table: Item;
    index: Reference;
    step: readonly Statement[];
    branches: readonly Branch[];
    atEnd: readonly Statement[];
  };
  searchAll: {
    table: Item;
    index: Reference;
    /** By the rank of the key. */
    tests: readonly {
      readonly key: Reference;
      readonly value: Value;
      readonly descending: boolean;
    }[];
    body: readonly Statement[];
    atEnd: readonly Statement[];
  };
  string: {
    parts: readonly { readonly source: Value; readonly delimiter?: Value }[];
    target: Reference;
    pointer?: Reference;
    handlers: Handlers;
  };
  unstring: {
    source: Value;
    delimiters: readonly { readonly value: Value; readonly all: boolean }[];
    parts: readonly {
      readonly target: Reference;
      readonly delimiter?: Reference;
      readonly count?: Reference;
    }[];
    pointer?: Reference;
    tally?: Reference;
    handlers: Handlers;
  };
  inspect: { subject: Value; tallying: boolean; phrases: readonly InspectPhrase[] };
  display: { values: readonly Value[]; device: Device; newLine: boolean };
  /** A routine of the runtime that takes fields, and says whether it failed. */
  service: { routine: string; operands: readonly Value[]; handlers: Handlers };
  call: {
    program: Value;
    operands: readonly Argument[];
    returning?: Reference;
    handlers: Handlers;
  };
  cancel: { program: Value };
  open: { file: DataFile; mode: OpenMode };
  close: { file: DataFile; how: 'file' | 'lock' | 'unit' };
  read: FileStatement & {
    direction: 'next' | 'previous' | 'keyed';
    key: number;
    into?: Reference;
    /** Whether the handlers are for AT END rather than INVALID KEY. */
    catchesEnd: boolean;
  };
  write: FileStatement & { record: Reference; advancing?: Advancing };
  rewrite: FileStatement & { record: Reference };
  delete: FileStatement;
  deleteFile: { file: DataFile };
  start: FileStatement & { relation: Relation | 'first' | 'last'; key: number; keyLength: number };
  sort: SortOrder & { file: DataFile; input: SortEnd; output: SortEnd };
  sortTable: SortOrder & { table: Reference };
  release: { file: DataFile; record: Reference };
  return: FileStatement & { into?: Reference };
}

export type StatementKind = keyof Kinds;
export type StatementOf<K extends StatementKind> = {
  readonly kind: K;
  readonly at: Location;
} & Readonly<Kinds[K]>;
export type Statement = { [K in StatementKind]: StatementOf<K> }[StatementKind];
