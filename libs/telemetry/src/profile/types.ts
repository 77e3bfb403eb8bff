import type { SourcePosition } from '#isa';

// Everything here is plain JSON. Times are cycles of the node's own clock.

/** `auto` sees every event while they are sparse, and samples a node on which they are not. */
export const PROFILE_MODES = ['auto', 'exact', 'off'] as const;
export type ProfileMode = (typeof PROFILE_MODES)[number];

/** How a turn on the processor can end. */
export const TURN_ENDS = ['timeSlice', 'preempted', 'channel', 'timer', 'finished'] as const;
export type TurnEnd = (typeof TURN_ENDS)[number];

/** The upper bounds of the histogram of waits in the run queue. One more bucket has the rest. */
export const READY_WAIT_SECONDS = [
  1e-6, 4e-6, 16e-6, 64e-6, 256e-6, 1024e-6, 4096e-6, 16384e-6, 65536e-6,
] as const;

export interface RawWait {
  /** The scheduler event that began it. */
  readonly event?: number;
  readonly iptr: number;
  readonly channel: number;
  /** For a thread: what it waits for, in words. */
  readonly awaits?: string;
  readonly cycles: number;
}

/** A process as a worker knows it: by addresses. */
export interface RawProcess {
  /** Its numbers in turns. It has several if it was first taken for several processes. */
  readonly ids: readonly number[];
  /** What the program calls it, if it is a thread. */
  readonly name?: string;
  readonly priority: 'high' | 'low';
  /** Its first instruction, if its start was seen. */
  readonly origin?: number;
  /** Where its turns have ended, outermost call first. */
  readonly places: readonly number[];
  readonly runCycles: number;
  readonly readyCycles: number;
  readonly blockedCycles: number;
  /** The longest few. */
  readonly waits: readonly RawWait[];
  readonly turns: Readonly<Record<TurnEnd, number>>;
}

/** The process, when it became ready, when its turn began and ended, and a place in TURN_ENDS. */
export type Turn = readonly [id: number, ready: number, start: number, end: number, why: number];

export interface RawNodeProfile {
  readonly node: number;
  readonly cycles: number;
  /** The share of the node's time that was watched. Below 1, its figures are estimates. */
  readonly coverage: number;
  readonly processes: readonly RawProcess[];
  /** The latest turns that were watched. */
  readonly turns: readonly Turn[];
  /** The stretches among them that were not watched. */
  readonly gaps: readonly (readonly [from: number, to: number])[];
}

/** What the profiler adds to a partition's sample. */
export interface Scheduling {
  /** How many turns followed a wait in each bucket of READY_WAIT_SECONDS, since the start. */
  readonly readyWaits: readonly number[];
  readonly readyWaitSeconds: number;
  /** On the least fair node: Jain's index of the service that time-sliced processes had. */
  readonly fairness: number;
}

export interface ProcessWaitProfile {
  /** In words, as in "input on results". */
  readonly on: string;
  readonly position?: SourcePosition;
  readonly cycles: number;
}

export interface ProcessProfile {
  readonly node: number;
  readonly name: string;
  readonly position?: SourcePosition;
  readonly priority: 'high' | 'low';
  /** Whether the figures are estimates from samples. */
  readonly sampled: boolean;
  readonly runCycles: number;
  readonly readyCycles: number;
  readonly blockedCycles: number;
  /** The longest first. */
  readonly waits: readonly ProcessWaitProfile[];
  readonly turns: Readonly<Record<TurnEnd, number>>;
}

/** One node for people. The first number of each turn is a place in `processes`. */
export interface NodeProfile extends Omit<RawNodeProfile, 'processes'> {
  readonly processes: readonly ProcessProfile[];
}
