import type { Mnemonic } from '#isa';

/** Operands are pushed in order, so the last is in A. */
export interface OperatorFacts {
  readonly code: readonly Mnemonic[];
  readonly commutes?: boolean;
  /** The fewest word registers it needs. Three also means that it may leave rubbish beneath. */
  readonly words?: number;
  /** The fewest FPU registers it needs. */
  readonly floats?: number;
  readonly readsMemory?: boolean;
  /** It cannot set the FPU's error flag. */
  readonly quiet?: boolean;
}

const FACTS = {
  load: { code: [], readsMemory: true, quiet: true },
  loadByte: { code: ['lb'], readsMemory: true },
  // `bsub` is `sum` without the prefix.
  add: { code: ['bsub'], commutes: true },
  sub: { code: ['diff'] },
  mul: { code: ['prod'], commutes: true },
  addChecked: { code: ['add'], commutes: true },
  subChecked: { code: ['sub'] },
  mulChecked: { code: ['mul'], commutes: true },
  div: { code: ['div'] },
  rem: { code: ['rem'] },
  and: { code: ['and'], commutes: true },
  or: { code: ['or'], commutes: true },
  xor: { code: ['xor'], commutes: true },
  not: { code: ['not'] },
  shl: { code: ['shl'] },
  shr: { code: ['shr'] },
  sar: { code: ['lshr'], words: 3 },
  gt: { code: ['gt'] },
  eq: { code: ['diff'], commutes: true },
  index: { code: ['csub0'] },
  count: { code: ['ccnt1'] },
  checkNarrow: { code: ['cword'] },
  extend: { code: ['xword'] },
  sign: { code: ['xdble', 'rev'], words: 3 },
  /** High word, low word. */
  checkSingle: { code: ['csngl'] },
  /** High word, low word, divisor. */
  quotient: { code: ['ldiv'] },
  remainder: { code: ['ldiv', 'rev'] },
  /** These take the carry or borrow first. */
  borrow: { code: ['ldiff', 'rev'] },
  addCarryChecked: { code: ['ladd'] },
  subBorrowChecked: { code: ['lsub'] },

  fadd: { code: ['fpadd'], commutes: true },
  fsub: { code: ['fpsub'] },
  fmul: { code: ['fpmul'], commutes: true },
  fdiv: { code: ['fpdiv'] },
  frem: { code: [], words: 3, floats: 3 },
  fsqrt: { code: [], words: 1, floats: 3 },
  fabs: { code: ['fpuabs'], words: 1 },
  fnearest: { code: ['fpint'] },
  ftruncate: { code: ['fpurz', 'fpint'], words: 1 },
  widen: { code: ['fpur32tor64'], words: 1 },
  shorten: { code: ['fpur64tor32'], words: 1 },
  shortenTruncating: { code: ['fpurz', 'fpur64tor32'], words: 1 },
  fromInt: { code: [], quiet: true },
  fromIntTruncating: { code: ['fpurz'], words: 2, quiet: true },
  fromUnsigned: { code: [], quiet: true },
  /** Of a whole float. */
  toInt: { code: [], words: 1 },
  /** Their result means nothing if there is a NaN. */
  fgt: { code: ['fpgt'] },
  feq: { code: ['fpeq'], commutes: true },
  /** These are false if there is a NaN. */
  fgtOrdered: { code: ['fpordered', 'fpgt', 'and'], words: 2 },
  feqOrdered: { code: ['fpordered', 'fpeq', 'and'], words: 2, commutes: true },
  fleOrdered: { code: [], words: 2 },
} satisfies Record<string, OperatorFacts>;

export type Operator = keyof typeof FACTS;
export const OPERATORS: Readonly<Record<Operator, OperatorFacts>> = FACTS;
