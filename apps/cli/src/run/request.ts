import type { HostOptions } from '#host';
import type { Program } from '#isa';
import type { CompileOptions } from '#lang';
import type { LinkSpeed, RunOptions } from '#network';
import type { ProfileMode } from '#telemetry';
import type { ProgramFlags } from '../program-options.js';

/** The options of `tramway run`, parsed. Times are in seconds. */
export interface RunFlags extends ProgramFlags {
  readonly clock?: number;
  readonly waitStates?: number;
  readonly timeSlice?: number;
  readonly linkSpeed?: LinkSpeed;
  readonly linkLatency?: number;
  readonly timing?: RunOptions['timing'];
  readonly window?: number;
  readonly engine?: RunOptions['engine'];
  readonly maxTime?: number;
  readonly realtime?: boolean;
  readonly allow?: readonly string[];
  readonly workers?: number;
  readonly controller?: string;
  readonly summary?: boolean;
  readonly report?: string;
  readonly profile?: ProfileMode;
  readonly trace?: string;
  readonly traceInstructions?: string;
}

/** A run, wherever it is to happen. */
export interface RunRequest {
  /** As the user typed them. */
  readonly files: readonly string[];
  readonly compile: Omit<CompileOptions, 'files'>;
  /** Compiled here or read from a boot file, with `--network` applied. */
  readonly program: Program;
  /** The user's files that went into `program`. */
  readonly filesRead: readonly string[];
  /** Only what the user gave. */
  readonly options: Partial<RunOptions>;
  readonly host: Omit<HostOptions, 'memoryBytes' | 'repeatable'>;
  /** What `host.files` was made from, as absolute paths. */
  readonly directories: { readonly cwd: string; readonly allowed: readonly string[] };
  readonly traceFile?: string;
  /** Undefined if nothing that was asked for shows where the time went. */
  readonly profile?: ProfileMode;
  /** Aborted by Ctrl-C, by SIGTERM and when the output is closed. */
  readonly signal: AbortSignal;
  onProgress(simulatedSeconds: number): void;
}

export function runOptions(flags: RunFlags): Partial<RunOptions> {
  return {
    cpu: flags.cpu,
    memoryBytes: flags.memory,
    clockHz: flags.clock,
    waitStates: flags.waitStates,
    timeSliceMicroseconds: flags.timeSlice && Math.round(flags.timeSlice * 1e6),
    linkMegabits: flags.linkSpeed,
    linkLatencySeconds: flags.linkLatency,
    timing: flags.timing,
    windowSeconds: flags.window,
    engine: flags.engine,
    maxSeconds: flags.maxTime,
    realtime: flags.realtime,
  };
}
