import { LINK_COUNT, MODELS, MOST_NEG, hexWord, type ModelFacts } from '#isa';
import { LOW, NOT_PROCESS } from './constants.js';
import { EMPTY_REAL, Rounding, type Fpu } from './fpu/real.js';
import type { Journal } from './journal.js';
import type { Memory } from './memory.js';
import type { Halt, LinkRequest, Registers, TransputerConfig } from './types.js';

const DEFAULT_TIME_SLICE_MICROSECONDS = 1024;

export interface Clock {
  /** What it read at the cycle `since`. */
  readonly value: number;
  readonly since: number;
  readonly running: boolean;
  /** The cycle at which the first process of its queue wakes. */
  readonly due: number;
}

/** What a link's input engine, or the event pin, is doing. */
export interface InputEngine {
  readonly waiting?: { readonly wdesc: number; readonly pointer: number };
  /** The process whose ALT has enabled it. */
  readonly alt?: number;
  readonly ready: boolean;
}

/** Something that reaches the chip from outside. The event pin counts as link 4. */
export type Signal = { readonly time: number; readonly link: number } & (
  { readonly kind: 'sent' | 'offered' } | { readonly kind: 'received'; readonly data: Uint8Array }
);

export type BootState =
  | { readonly stage: 'listening' | 'done' }
  | { readonly stage: 'control' | 'answering'; readonly link: number }
  | { readonly stage: 'operand'; readonly link: number; readonly control: number };

export const STOPPED_CLOCK: Clock = { value: 0, since: 0, running: false, due: Infinity };
export const IDLE_INPUT: InputEngine = { ready: false };
export const NO_SIGNALS: readonly Signal[] = [];
export const NO_REQUESTS: readonly LinkRequest[] = [];

/**
 * The whole state of a transputer but its memory. Apart from `fpu` and the arrays that `copyCpu`
 * copies, each field is replaced rather than changed in place.
 */
export class Cpu {
  a = 0;
  b = 0;
  c = 0;
  iptr = 0;
  idle = true;
  wptr = NOT_PROCESS;
  priority = LOW;
  error = false;
  haltOnError = false;
  breakOnJumpZero = false;
  /** The chip's scratch registers, which the test instructions reach. */
  d = 0;
  e = 0;
  move2d = { rows: 0, toStride: 0, fromStride: 0 };
  fpu: Fpu = {
    a: EMPTY_REAL,
    b: EMPTY_REAL,
    c: EMPTY_REAL,
    error: false,
    rounding: Rounding.nearest,
  };
  fpuFreeAt = 0;

  time = 0;
  /** The engine runs while `time` is below this. Lowering it hands control back. */
  limit = 0;
  /** From this cycle on, a low-priority process sets `paused` when it jumps or resumes. */
  pauseFrom = Infinity;
  paused = false;
  /** What is left of a block move that has been made, but not yet paid for. */
  owed = 0;
  /** The address of the instruction in hand. */
  instruction = 0;

  /** The run queues, by priority. */
  front = [NOT_PROCESS, NOT_PROCESS];
  back = [NOT_PROCESS, NOT_PROCESS];
  /** The rest of a preempted process is saved in memory. */
  preemptedFpu: Readonly<Fpu> = { ...this.fpu };
  preemptedOwed = 0;
  /** From this cycle on, the low-priority process gives way at its next `j` or `lend`. */
  sliceEnd = 0;
  clocks = [STOPPED_CLOCK, STOPPED_CLOCK];

  inputs = new Array<InputEngine>(LINK_COUNT + 1).fill(IDLE_INPUT);
  /** The process that waits for each link's output. */
  outputs = new Array<number>(LINK_COUNT).fill(NOT_PROCESS);
  signals = NO_SIGNALS;
  requests = NO_REQUESTS;
  boot: BootState = { stage: 'listening' };
  halt: Halt | undefined = undefined;

  instructions = 0;
  contextSwitches = 0;
  timeSlices = 0;
  preemptions = 0;
  idleCycles = 0;
  highPriorityCycles = 0;
  /** The two counters above are complete up to this cycle. */
  accountedTo = 0;
  /** How many processes wait to input or output on internal channels. */
  channelWaiters = 0;
  readyCount = 0;
  /** The times of leaving the run queues, less the times of joining them. */
  readyBalance = 0;

  readonly model: ModelFacts;
  readonly waitStates: number;
  readonly slicePeriod: number;
  /** Told of an instruction that has set the error flag and not halted. */
  onError: (address: number) => void = () => undefined;

  constructor(
    readonly config: TransputerConfig,
    readonly memory: Memory,
    readonly journal: Journal,
  ) {
    this.model = MODELS[config.cpu];
    this.waitStates = config.waitStates ?? 0;
    const microseconds = config.timeSliceMicroseconds ?? DEFAULT_TIME_SLICE_MICROSECONDS;
    this.slicePeriod = Math.max(1, Math.round((microseconds * config.clockHz) / 1e6));
  }

  get wdesc(): number {
    return this.wptr | this.priority;
  }

  push(value: number): void {
    this.c = this.b;
    this.b = this.a;
    this.a = value;
  }

  pop(): number {
    const { a } = this;
    this.a = this.b;
    this.b = this.c;
    return a;
  }

  /** Replaces the top two registers with one result. */
  combine(result: number): void {
    this.a = result;
    this.b = this.c;
  }

  /** Charges the wait states of `count` accesses. */
  access(address: number, count = 1): void {
    if (this.waitStates !== 0 && (address ^ MOST_NEG) >>> 0 >= this.memory.onChipBytes) {
      this.time += this.waitStates * count;
    }
  }

  /** Spends cycles in a way that can be interrupted, as those of a block move can. */
  spend(cycles: number): void {
    const paid = Math.max(0, Math.min(cycles, Math.ceil(this.limit) - this.time));
    this.time += paid;
    this.owed = cycles - paid;
  }

  load(address: number): number {
    this.access(address);
    return this.memory.readWord(address);
  }

  store(address: number, value: number): void {
    this.access(address);
    this.memory.writeWord(address, value);
  }

  setErrorIf(condition: boolean): void {
    if (!condition) return;
    const rises = !this.error;
    this.error = true;
    if (rises && this.haltOnError) {
      this.stop('error', `the error flag was set at ${hexWord(this.instruction)}`);
    } else {
      this.onError(this.instruction);
    }
  }

  stop(cause: Halt['cause'], message: string): void {
    this.halt = { cause, message, address: this.instruction, registers: this.registers() };
    this.handBack();
  }

  handBack(): void {
    this.limit = 0;
  }

  registers(): Registers {
    const { iptr, wdesc, a, b, c, error, haltOnError } = this;
    return { iptr, wdesc, a, b, c, error, haltOnError };
  }
}
