import type { CpuModel } from '#isa';
import type { Engine } from '#machine';

export const TIMINGS = ['fast', 'exact'] as const;
export type Timing = (typeof TIMINGS)[number];

export const LINK_SPEEDS = [5, 10, 20] as const;
export type LinkSpeed = (typeof LINK_SPEEDS)[number];

/** How to run a program. Plain JSON. What the network says of a node or a wire comes first. */
export interface RunOptions {
  readonly cpu: CpuModel;
  readonly memoryBytes: number;
  readonly clockHz: number;
  readonly waitStates: number;
  readonly timeSliceMicroseconds: number;
  readonly linkMegabits: LinkSpeed;
  /** Extra latency of the wires between nodes. */
  readonly linkLatencySeconds: number;
  readonly timing: Timing;
  /** How far nodes may drift apart under `fast` timing, in simulated time. */
  readonly windowSeconds: number;
  readonly engine: Engine;
  /** The limit in simulated time. */
  readonly maxSeconds?: number;
  /** Keeps simulated time from running ahead of the wall clock. */
  readonly realtime: boolean;
}

export const DEFAULT_OPTIONS: RunOptions = {
  cpu: 't805',
  memoryBytes: 2 * 1024 * 1024,
  clockHz: 20e6,
  waitStates: 0,
  timeSliceMicroseconds: 1024,
  linkMegabits: 20,
  linkLatencySeconds: 0,
  timing: 'fast',
  windowSeconds: 0.01,
  engine: 'translate',
  realtime: false,
};

/** Fills in the options that are missing or undefined. */
export function withDefaults(options: Partial<RunOptions>): RunOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
}
