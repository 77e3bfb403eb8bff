import { MODELS, type CpuModel, type Feature } from './models.js';

/**
 * What an instruction costs with on-chip memory, each prefix byte adding one cycle. Where the
 * data sheet gives a typical and a worst case, this is the typical one.
 */
export interface Timing {
  readonly cycles: number;
  /** The cost in another case, and what that case is. */
  readonly or?: readonly [cycles: number, when: string];
  /** A term that depends on the operands: see timing.ts. */
  readonly plus?: string;
  /** The cost on double-length operands. */
  readonly double?: number;
  /** How long the CPU is held, for an instruction that the FPU finishes on its own. */
  readonly issue?: number;
}

type Row = readonly [code: number, cycles: number, more?: Omit<Timing, 'cycles'>];

/** The sixteen functions: the top half of each instruction byte. */
const FUNCTIONS = {
  j: [0x0, 3],
  ldlp: [0x1, 1],
  pfix: [0x2, 1],
  ldnl: [0x3, 2],
  ldc: [0x4, 1],
  ldnlp: [0x5, 1],
  nfix: [0x6, 1],
  ldl: [0x7, 2],
  adc: [0x8, 1],
  call: [0x9, 7],
  cj: [0xa, 2, { or: [4, 'taken'] }],
  ajw: [0xb, 1],
  eqc: [0xc, 2],
  stl: [0xd, 1],
  stnl: [0xe, 2],
  opr: [0xf, 0],
} as const satisfies Record<string, Row>;

const BASE = {
  rev: [0x00, 1],
  lb: [0x01, 5],
  bsub: [0x02, 1],
  endp: [0x03, 13],
  diff: [0x04, 1],
  add: [0x05, 1],
  gcall: [0x06, 4],
  in: [0x07, 19, { plus: '2w' }],
  prod: [0x08, 4, { plus: 'b' }],
  gt: [0x09, 2],
  wsub: [0x0a, 2],
  out: [0x0b, 19, { plus: '2w' }],
  sub: [0x0c, 1],
  startp: [0x0d, 12],
  outbyte: [0x0e, 23],
  outword: [0x0f, 23],
  seterr: [0x10, 1],
  resetch: [0x12, 3],
  csub0: [0x13, 2],
  stopp: [0x15, 11],
  ladd: [0x16, 2],
  stlb: [0x17, 1],
  sthf: [0x18, 1],
  norm: [0x19, 5, { plus: 'n' }],
  ldiv: [0x1a, 35],
  ldpi: [0x1b, 2],
  stlf: [0x1c, 1],
  xdble: [0x1d, 2],
  ldpri: [0x1e, 1],
  rem: [0x1f, 37],
  ret: [0x20, 5],
  lend: [0x21, 5, { or: [10, 'it loops'] }],
  ldtimer: [0x22, 2],
  testlds: [0x23, 1],
  testlde: [0x24, 1],
  testldd: [0x25, 1],
  teststs: [0x26, 1],
  testste: [0x27, 1],
  teststd: [0x28, 1],
  testerr: [0x29, 2, { or: [3, 'error set'] }],
  testpranal: [0x2a, 2],
  tin: [0x2b, 4, { or: [30, 'it waits'] }],
  div: [0x2c, 39],
  dist: [0x2e, 23],
  disc: [0x2f, 8],
  diss: [0x30, 4],
  lmul: [0x31, 33],
  not: [0x32, 1],
  xor: [0x33, 1],
  bcnt: [0x34, 2],
  lshr: [0x35, 3, { plus: 'n' }],
  lshl: [0x36, 3, { plus: 'n' }],
  lsum: [0x37, 2],
  lsub: [0x38, 2],
  runp: [0x39, 10],
  xword: [0x3a, 4],
  sb: [0x3b, 4],
  gajw: [0x3c, 2],
  savel: [0x3d, 4],
  saveh: [0x3e, 4],
  wcnt: [0x3f, 5],
  shr: [0x40, 2, { plus: 'n' }],
  shl: [0x41, 2, { plus: 'n' }],
  mint: [0x42, 1],
  alt: [0x43, 2],
  altwt: [0x44, 5, { or: [17, 'it waits'] }],
  altend: [0x45, 4],
  and: [0x46, 1],
  enbt: [0x47, 8],
  enbc: [0x48, 5, { or: [7, 'channel ready'] }],
  enbs: [0x49, 3],
  move: [0x4a, 8, { plus: '2w' }],
  or: [0x4b, 1],
  csngl: [0x4c, 3],
  ccnt1: [0x4d, 3],
  talt: [0x4e, 4],
  ldiff: [0x4f, 2],
  sthb: [0x50, 1],
  taltwt: [0x51, 15, { or: [48, 'it waits'] }],
  sum: [0x52, 1],
  mul: [0x53, 38],
  sttimer: [0x54, 1],
  stoperr: [0x55, 2],
  cword: [0x56, 5],
  clrhalterr: [0x57, 1],
  sethalterr: [0x58, 1],
  testhalterr: [0x59, 2],
  fmul: [0x72, 35, { or: [40, 'it rounds'] }],
  lddevid: [0x17c, 1],
  start: [0x1ff, 1],
} as const satisfies Record<string, Row>;

const SOFT_FLOAT = {
  unpacksn: [0x63, 15],
  postnormsn: [0x6c, 5],
  roundsn: [0x6d, 12],
  ldinf: [0x71, 1],
  cflerr: [0x73, 3],
} as const satisfies Record<string, Row>;

const EXTENDED = {
  dup: [0x5a, 1],
  move2dinit: [0x5b, 8],
  move2dall: [0x5c, 0, { plus: '(2p + 23)r' }],
  move2dnonzero: [0x5d, 0, { plus: '(2p + 23)r' }],
  move2dzero: [0x5e, 0, { plus: '(2p + 23)r' }],
  crcword: [0x74, 35],
  crcbyte: [0x75, 11],
  bitcnt: [0x76, 2, { plus: 'b' }],
  bitrevword: [0x77, 36],
  bitrevnbits: [0x78, 4, { plus: 'n' }],
  wsubdb: [0x81, 3],
} as const satisfies Record<string, Row>;

const DEBUG = {
  pop: [0x79, 1],
  timerdisableh: [0x7a, 1],
  timerdisablel: [0x7b, 1],
  timerenableh: [0x7c, 6],
  timerenablel: [0x7d, 6],
  ldmemstartval: [0x7e, 1],
  break: [0xb1, 9, { or: [11, 'low priority'] }],
  clrj0break: [0xb2, 1],
  setj0break: [0xb3, 1],
  testj0break: [0xb4, 2],
} as const satisfies Record<string, Row>;

/** The T425 answers this one too, so that start-up code can clear the flag on any model. */
const FPU_PROBE = { fptesterr: [0x9c, 2] } as const satisfies Record<string, Row>;

const FPU = {
  fpldnldbi: [0x82, 6],
  fpchkerr: [0x83, 1],
  fpstnldb: [0x84, 3],
  fpldnlsni: [0x86, 4],
  fpadd: [0x87, 6, { issue: 1 }],
  fpstnlsn: [0x88, 2],
  fpsub: [0x89, 6, { issue: 1 }],
  fpldnldb: [0x8a, 3],
  fpmul: [0x8b, 11, { double: 18, issue: 1 }],
  fpdiv: [0x8c, 16, { double: 31, issue: 1 }],
  fpldnlsn: [0x8e, 2],
  fpremfirst: [0x8f, 36],
  fpremstep: [0x90, 32],
  fpnan: [0x91, 2],
  fpordered: [0x92, 3],
  fpnotfinite: [0x93, 2],
  fpgt: [0x94, 4],
  fpeq: [0x95, 3],
  fpi32tor32: [0x96, 8, { issue: 2 }],
  fpi32tor64: [0x98, 8, { issue: 2 }],
  fpb32tor64: [0x9a, 8, { issue: 2 }],
  fprtoi32: [0x9d, 7, { issue: 1 }],
  fpstnli32: [0x9e, 4],
  fpldzerosn: [0x9f, 2],
  fpldzerodb: [0xa0, 2],
  fpint: [0xa1, 5, { issue: 1 }],
  fpdup: [0xa3, 1],
  fprev: [0xa4, 1],
  fpldnladddb: [0xa6, 9, { issue: 4 }],
  fpldnlmuldb: [0xa8, 21, { issue: 4 }],
  fpldnladdsn: [0xaa, 8, { issue: 3 }],
  fpentry: [0xab, 1],
  fpldnlmulsn: [0xac, 13, { issue: 3 }],
} as const satisfies Record<string, Row>;

/** Operations reached by `ldc code; fpentry`. Their cycles come on top of those two. */
const FPU_SELECTORS = {
  fpusqrtfirst: [0x01, 27, { issue: 0 }],
  fpusqrtstep: [0x02, 42, { issue: 0 }],
  fpusqrtlast: [0x03, 8, { issue: 0 }],
  fpurp: [0x04, 1, { issue: 0 }],
  fpurm: [0x05, 1, { issue: 0 }],
  fpurz: [0x06, 1, { issue: 0 }],
  fpur32tor64: [0x07, 3, { issue: 0 }],
  fpur64tor32: [0x08, 6, { issue: 0 }],
  fpuexpdec32: [0x09, 6, { issue: 0 }],
  fpuexpinc32: [0x0a, 6, { issue: 0 }],
  fpuabs: [0x0b, 2, { issue: 0 }],
  fpunoround: [0x0d, 2, { issue: 0 }],
  fpuchki32: [0x0e, 3, { issue: 0 }],
  fpuchki64: [0x0f, 3, { issue: 0 }],
  fpudivby2: [0x11, 6, { issue: 0 }],
  fpumulby2: [0x12, 6, { issue: 0 }],
  fpurn: [0x22, 1, { issue: 0 }],
  fpuseterr: [0x23, 1, { issue: 0 }],
  fpuclrerr: [0x9c, 1, { issue: 0 }],
} as const satisfies Record<string, Row>;

export type FunctionName = keyof typeof FUNCTIONS;
export type FpuOperationName = keyof (typeof FPU & typeof FPU_PROBE);
export type OperationName =
  keyof (typeof BASE & typeof SOFT_FLOAT & typeof EXTENDED & typeof DEBUG) | FpuOperationName;
export type SelectorName = keyof typeof FPU_SELECTORS;
export type Mnemonic = FunctionName | OperationName | SelectorName;

export interface Instruction extends Timing {
  readonly name: Mnemonic;
  readonly kind: 'function' | 'operation' | 'selector';
  readonly code: number;
  readonly feature: Feature;
  /** The first half of `or`, or `cycles` where there is no other case. */
  readonly otherCycles: number;
}

function group(
  rows: Record<string, Row>,
  kind: Instruction['kind'],
  feature: Feature,
): Instruction[] {
  return Object.entries(rows).map(([name, [code, cycles, more]]) => ({
    name: name as Mnemonic,
    kind,
    code,
    feature,
    cycles,
    or: more?.or,
    otherCycles: more?.or?.[0] ?? cycles,
    plus: more?.plus,
    double: more?.double,
    issue: more?.issue,
  }));
}

export const INSTRUCTION_LIST: readonly Instruction[] = [
  ...group(FUNCTIONS, 'function', 'base'),
  ...group(BASE, 'operation', 'base'),
  ...group(SOFT_FLOAT, 'operation', 'softFloat'),
  ...group(EXTENDED, 'operation', 'extended'),
  ...group(DEBUG, 'operation', 'debug'),
  ...group(FPU_PROBE, 'operation', 'fpuProbe'),
  ...group(FPU, 'operation', 'fpu'),
  ...group(FPU_SELECTORS, 'selector', 'fpu'),
];

export const INSTRUCTIONS = Object.fromEntries(
  INSTRUCTION_LIST.map((instruction) => [instruction.name, instruction]),
) as Readonly<Record<Mnemonic, Instruction>>;

function byCode(kind: Instruction['kind']): ReadonlyMap<number, Instruction> {
  const ofKind = INSTRUCTION_LIST.filter((instruction) => instruction.kind === kind);
  return new Map(ofKind.map((instruction) => [instruction.code, instruction]));
}

export const FUNCTION_BY_CODE = [...byCode('function').values()];
export const OPERATION_BY_CODE = byCode('operation');
export const SELECTOR_BY_CODE = byCode('selector');

export function isMnemonic(name: string): name is Mnemonic {
  return Object.hasOwn(INSTRUCTIONS, name);
}

/** Whether the operand of this function is a distance from the next instruction. */
export function isRelativeJump(name: Mnemonic): boolean {
  return name === 'j' || name === 'cj' || name === 'call';
}

export function modelHas(cpu: CpuModel, name: Mnemonic): boolean {
  return MODELS[cpu].features.includes(INSTRUCTIONS[name].feature);
}
