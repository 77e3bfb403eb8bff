import type { CpuModel } from '#isa';

// Every time in this interface counts cycles of the transputer's own clock since reset.

export type Engine = 'translate' | 'interpret';

export type Priority = 'high' | 'low';

export interface TransputerConfig {
  readonly cpu: CpuModel;
  readonly memoryBytes: number;
  readonly clockHz: number;
  /** Extra cycles for each access to memory outside the chip. Default 0. */
  readonly waitStates?: number;
  /** The time-slice period. Default 1,024, as on the chip. */
  readonly timeSliceMicroseconds?: number;
}

/** What a process has asked of a link engine. Whoever owns the wire answers it. */
export type LinkRequest = { readonly link: number; readonly time: number } & (
  | { readonly kind: 'output'; readonly data: Uint8Array }
  | { readonly kind: 'input'; readonly count: number }
  /** `resetch` has abandoned whatever that direction was doing. */
  | { readonly kind: 'reset'; readonly direction: 'input' | 'output' }
);

/** Why `run` returned. */
export type RunResult =
  /** It reached the time asked for, or a pause. It may pass it by the rest of one instruction. */
  | 'time'
  /** It has nothing to do before the time asked for. Its clock stays where it went idle. */
  | 'idle'
  /** It made a link request: see `takeRequests`. */
  | 'link'
  /** It has stopped for good: see `halt`. */
  | 'halted';

export interface Registers {
  readonly iptr: number;
  /** The workspace pointer, with the priority in bit 0. */
  readonly wdesc: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly error: boolean;
  readonly haltOnError: boolean;
}

export interface Halt {
  readonly cause: 'error' | 'illegal-instruction';
  /** The instruction that stopped the processor. */
  readonly address: number;
  /** The cause as a sentence, with a hint where there is one. */
  readonly message: string;
  readonly registers: Registers;
}

export interface Counters {
  readonly cycles: number;
  readonly idleCycles: number;
  readonly highPriorityCycles: number;
  readonly lowPriorityCycles: number;
  /** Prefixes are not counted. */
  readonly instructions: number;
  readonly contextSwitches: number;
  readonly timeSlices: number;
  readonly preemptions: number;
  /** The sum of the time that processes spent in the run queues. Over `cycles`, their length. */
  readonly readyCycles: number;
  readonly readyProcesses: number;
}

export type ProcessWait =
  | { readonly kind: 'running' | 'ready' | 'event' }
  | { readonly kind: 'link'; readonly link: number; readonly direction: 'input' | 'output' }
  | { readonly kind: 'channel'; readonly channel: number; readonly direction: 'input' | 'output' }
  | { readonly kind: 'alt'; readonly channels: readonly number[]; readonly timed: boolean }
  | { readonly kind: 'timer'; readonly until: number };

export interface ProcessInfo {
  readonly wdesc: number;
  /** Where it will resume: just after the instruction at which it waits. */
  readonly iptr: number;
  readonly wait: ProcessWait;
}

/** What the scheduler did to a process. All but the first two end its turn. */
export const SchedulerEvent = {
  ready: 0,
  run: 1,
  timeSlice: 2,
  preempted: 3,
  /** `detail` is the address of the channel, internal or link, for this and for `output`. */
  input: 4,
  output: 5,
  alt: 6,
  timer: 7,
  stopped: 8,
  ended: 9,
} as const;
export type SchedulerEvent = (typeof SchedulerEvent)[keyof typeof SchedulerEvent];

export type SchedulerObserver = (
  event: SchedulerEvent,
  time: number,
  wdesc: number,
  iptr: number,
  detail: number,
) => void;

/** Called before each instruction. A traced transputer is interpreted. */
export type InstructionObserver = (time: number, registers: Registers) => void;

/** One chip with its memory, from reset: it starts by waiting to boot from any link. */
export interface Transputer {
  readonly config: TransputerConfig;
  readonly time: number;
  readonly booted: boolean;
  /** Low if it is idle. */
  readonly priority: Priority;
  readonly halt: Halt | undefined;

  /**
   * Runs the instructions that start before `until`. How a run is cut into calls never changes
   * what the transputer does, as long as each link answer is given before its time is passed.
   * An idle transputer skips ahead only to an activity before `wakeBefore`, by default `until`.
   * From `pauseFrom` on it also stops when a low-priority process could be time-sliced or resumes
   * from preemption. Translated code can be left there with no instruction interpreted.
   */
  run(until: number, wakeBefore?: number, pauseFrom?: number): RunResult;
  /** When it next acts if no further link answer comes: `time` if busy, Infinity if never. */
  nextActivity(): number;
  /** Moves the clock of a transputer that has nothing to do before `time`. */
  idleUntil(time: number): void;

  takeRequests(): readonly LinkRequest[];
  // An answer takes effect at the first instruction boundary at or after `time`. Answers due
  // together take effect in order of time, then link number, whatever order they were given in.
  /** The last byte of the output on `link` is acknowledged at `time`. */
  completeOutput(link: number, time: number): void;
  /** The last byte of the input on `link` arrives at `time`. */
  completeInput(link: number, data: Uint8Array, time: number): void;
  /**
   * From `time`, a byte waits in the buffer of `link`, until the next input request there takes
   * it. This is what an ALT on the link sees, and what starts the boot. ALTs make no requests.
   */
  offerByte(link: number, time: number): void;
  /** The priority of the process that waits on this direction of `link`, if any does. */
  waiterOn(link: number, direction: 'input' | 'output'): Priority | undefined;
  /** Whether a byte offered on a link could change anything at present, as in an ALT. */
  watchesLinks(): boolean;
  /** Raises the event pin at `time`. */
  signalEvent(time: number): void;

  /**
   * Remembers the whole state, answers included, so that `rollback` can return to it, any number
   * of times. It costs a copy of the pages written lately: a few microseconds. From here to
   * `commit`, or the next checkpoint, scheduler events are held back from the observer.
   */
  checkpoint(): void;
  rollback(): void;
  commit(): void;

  counters(): Counters;
  registers(): Registers;
  /** Every process that can be found. It searches memory, so it is for reports only. */
  processes(): ProcessInfo[];
  readMemory(address: number, length: number): Uint8Array;
  writeMemory(address: number, data: Uint8Array): void;
  /** Events arrive in order, in batches, by the end of each `run`. Observing takes no cycles. */
  observeScheduler(observer: SchedulerObserver | undefined): void;
  observeInstructions(observer: InstructionObserver | undefined): void;
}
