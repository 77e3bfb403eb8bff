// The JSON bodies of the controller's API. The controller's schemas are checked against these.
import type { CpuModel, DebugInfo, NetworkDescription } from '#isa';
import type { Diagnostic } from '#lang';
import type { Engine } from '#machine';
import type { LinkSpeed, Outcome, RunOptions, Timing } from '#network';
import type { ProfileMode } from '#telemetry';

/** Text, or bytes. */
export type Content = string | { readonly base64: string };

/** A quantity is text such as `2M`, `20MHz` or `10s`, or a number of bytes, hertz or seconds. */
export interface JobOptions {
  readonly workers?: number;
  /** A shape such as `ring:8`, or the name of one of the job's files. */
  readonly network?: string;
  readonly includeDirs?: readonly string[];
  readonly defines?: Readonly<Record<string, string>>;
  readonly usageChecks?: boolean;
  readonly cpu?: CpuModel;
  readonly memory?: string | number;
  readonly clock?: string | number;
  readonly waitStates?: number;
  readonly timeSliceMicroseconds?: number;
  readonly linkSpeed?: LinkSpeed;
  readonly linkLatency?: string | number;
  readonly timing?: Timing;
  readonly window?: string | number;
  readonly engine?: Engine;
  readonly maxTime?: string | number;
  readonly realtime?: boolean;
  readonly trace?: boolean;
  readonly profile?: ProfileMode;
}

/** What the API calls each option of a run. */
export const JOB_OPTION_NAMES = {
  cpu: 'cpu',
  memoryBytes: 'memory',
  clockHz: 'clock',
  waitStates: 'waitStates',
  timeSliceMicroseconds: 'timeSliceMicroseconds',
  linkMegabits: 'linkSpeed',
  linkLatencySeconds: 'linkLatency',
  timing: 'timing',
  windowSeconds: 'window',
  engine: 'engine',
  maxSeconds: 'maxTime',
  realtime: 'realtime',
} as const satisfies Record<keyof RunOptions, keyof JobOptions>;

export function toJobOptions(options: Partial<RunOptions>): JobOptions {
  const names = Object.entries(JOB_OPTION_NAMES) as [keyof RunOptions, keyof JobOptions][];
  return Object.fromEntries(names.map(([ours, theirs]) => [theirs, options[ours]]));
}

/** A built program, with its boot file in base64. */
export interface ProgramBody {
  readonly boot: string;
  readonly network?: NetworkDescription;
  readonly debug?: DebugInfo;
}

export interface CompileRequest {
  readonly files?: Readonly<Record<string, Content>>;
  /** The file or files to build. It may be left out when there is only one. */
  readonly entry?: string | readonly string[];
  readonly options?: JobOptions;
}

export interface CompileResponse {
  readonly diagnostics: readonly Diagnostic[];
  /** Missing if there were errors. */
  readonly program?: ProgramBody;
}

export interface JobRequest extends CompileRequest {
  readonly name?: string;
  /** In place of `entry`. */
  readonly program?: ProgramBody;
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: Content;
  /** Keeps standard input open after `stdin`, for a person or a pipe on the stream. */
  readonly keyboard?: 'terminal' | 'pipe';
  /** A client on the stream supplies missing files, and the job is cancelled if it goes away. */
  readonly attached?: boolean;
}

export const JOB_STATES = ['queued', 'running', 'succeeded', 'failed', 'cancelled'] as const;
export type JobState = (typeof JOB_STATES)[number];

export interface Job {
  readonly id: string;
  readonly name: string;
  readonly state: JobState;
  readonly createdAt: string;
  readonly startedAt?: string;
  readonly endedAt?: string;
  readonly attempts: number;
  readonly paused: boolean;
  /** The worker of each partition, in the latest attempt. */
  readonly workers: readonly string[];
  /** Why a queued job is waiting, or why a job ended other than by exiting. */
  readonly message?: string;
  readonly outcome?: Outcome;
  /** What `tramway run` would exit with. */
  readonly exitCode?: number;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that the job wrote. */
  readonly files: readonly { readonly name: string; readonly bytes: number }[];
  /** The files that it was given and removed. */
  readonly removedFiles: readonly string[];
}

export function hasEnded(job: Pick<Job, 'state'>): boolean {
  return job.state !== 'queued' && job.state !== 'running';
}

export interface JobQuery {
  readonly state?: JobState;
  readonly limit?: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

/** Newest first. */
export interface JobPage {
  readonly jobs: readonly Job[];
  readonly next?: string;
}

export interface Resources {
  readonly nodes: number;
  readonly memoryBytes: number;
  /** Partitions, each of a different job. */
  readonly slots: number;
}

export interface WorkerInfo {
  readonly id: string;
  readonly name: string;
  readonly state: 'ready' | 'draining';
  readonly linkUrl: string;
  readonly joinedAt: string;
  readonly capacity: Resources;
  readonly used: Resources;
  readonly residentBytes: number;
  readonly jobs: readonly string[];
}

/** RFC 9457. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
}
