// What translated code and the rest of the machine agree on.
import { ValueType, callIndirect, get, i32, int, type Code } from './wasm/code.js';
import type { Signature } from './wasm/module.js';

/**
 * The words at the bottom of an arena through which the running node's state passes. Times count
 * from the end of the cycles granted, so the clock is negative and runs up to zero.
 */
export const Mailbox = {
  a: 0,
  b: 1,
  c: 2,
  iptr: 3,
  wptr: 4,
  clock: 5,
  instructions: 6,
  priority: 7,
  error: 8,
  haltOnError: 9,
  breakOnJumpZero: 10,
  sliceEnd: 11,
  /** The run queue of the current priority, the only one that translated code touches. */
  front: 12,
  back: 13,
  /** Two words: the times of leaving the run queue, less the times of joining it. */
  readyBalance: 14,
  enqueued: 16,
  dequeued: 17,
  lastSwitch: 18,
  observed: 19,
  fpuError: 20,
  fpuFree: 21,
  rounding: 22,
  /** The length of each FPU register, a byte apiece. */
  fpuLengths: 23,
  /** The bits of each FPU register, two words apiece. */
  fpuRegisters: 24,
  /** The instruction that met an FPU register of a length that was not guessed, or zero. */
  misguessed: 30,
  channelWaiters: 31,
} as const;
export type MailboxField = keyof typeof Mailbox;

export const addressOf = (field: MailboxField): number => Mailbox[field] * 4;
export const read = (field: MailboxField): Code => i32.load(int(0), addressOf(field));
export const write = (field: MailboxField, value: Code): Code =>
  i32.store(int(0), addressOf(field), value);

/** Why translated code has returned. */
export const Exit = {
  /** The next instruction, or one soon after it, needs the interpreter. */
  interpret: 0,
  /** It has jumped to code that has no translation. */
  untranslated: 1,
  /** A `j` or `lend` has ended, and may have used up the time slice or reached a pause. */
  slice: 2,
  /** The process has stopped, and no other of its priority is ready. */
  stopped: 3,
  /** The workspace is not free to be stored into unchecked. */
  frame: 4,
} as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

/** The parameters of a region, and then its fixed locals. */
export const Local = {
  /** The entry word on arrival; then the block being made for, or zero. */
  selector: 0,
  clock: 1,
  instructions: 2,
  wptr: 3,
  /** Where the node's memory starts in the arena. */
  base: 4,
  a: 5,
  b: 6,
  c: 7,
  /** Where the region's window on the workspace starts in the arena. */
  frame: 8,
  iptr: 9,
  exit: 10,
} as const;
export const PARAMETER_COUNT = 5;
export const FIXED_LOCAL_COUNT = 11;

// An entry word holds a region's slot in the table, the block to start at, and how many words
// the workspace pointer then lies above the region's frame. Slot 0 leaves translated code.
export const SLOT_MASK = 0xffff;
export const BLOCK_SHIFT = 16;
export const LEVEL_SHIFT = 24;
export const MOST_BLOCKS = 255;
/** Marks the start of a block that is translated but cannot be entered. */
export const INNER_BLOCK = 1 << BLOCK_SHIFT;

export function entryWord(slot: number, block: number, level: number): number {
  return slot | (block << BLOCK_SHIFT) | (level << LEVEL_SHIFT);
}

const { i32: WORD, f64: REAL } = ValueType;

export const Type = { fiveToOne: 0, fiveToNone: 1, oneToOne: 2, twoToOne: 3, reals: 4 } as const;
export const REGION_TYPE = Type.fiveToOne;

export const SIGNATURES: readonly Signature[] = [
  { parameters: [WORD, WORD, WORD, WORD, WORD], results: [WORD] },
  { parameters: [WORD, WORD, WORD, WORD, WORD], results: [] },
  { parameters: [WORD], results: [WORD] },
  { parameters: [WORD, WORD], results: [WORD] },
  { parameters: [REAL, REAL], results: [REAL] },
];

/**
 * The JavaScript that regions call. They reach it through the table, because an import would
 * have the host compile a wrapper for each of them.
 */
export const HELPERS = {
  record: { slot: 2, type: Type.fiveToNone },
  readClock: { slot: 3, type: Type.oneToOne },
  remainder: { slot: 4, type: Type.reals },
} as const;
export const FIRST_REGION_SLOT = 5;

export function callHelper(name: keyof typeof HELPERS, ...args: Code[]): Code {
  return callIndirect(HELPERS[name].type, int(HELPERS[name].slot), args);
}

/** Puts in the mailbox what regions otherwise hand each other as parameters. */
export const SAVE_PARAMETERS: Code = [
  write('clock', get(Local.clock)),
  write('instructions', get(Local.instructions)),
  write('wptr', get(Local.wptr)),
];
