import { Subject } from 'rxjs';
import type { NodeInspection, StopReason } from '#network';
import { hasEnded, type Job, type OutputName } from '#protocol';
import type { ParsedOptions } from './job.schemas.js';

/** What was asked for, less the files and standard input, which are stored apart. */
export interface JobSpec {
  /** Empty for a job that was sent as a built program. */
  readonly entries: readonly string[];
  readonly options: ParsedOptions;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly terminal: boolean;
  readonly attached: boolean;
}

export type OutputLengths = Record<OutputName, number>;

/** The `record` column of the store. A change to its shape needs a migration. */
export interface JobRecord {
  readonly spec: JobSpec;
  status: Job;
  /** How many attempts ended because a worker was lost without warning. */
  losses: number;
  inputEnded: boolean;
  /** The lengths that the output has been cut back to, in order. */
  readonly rewinds: OutputLengths[];
}

/** What the API can do to an attempt that is under way. */
export interface RunControl {
  /** Gives the program more input, if it wants some and there is any. */
  offerInput(): void;
  supplyFile(name: string, data: Uint8Array | undefined): void;
  /** Stands the run still while any reason holds. */
  hold(reason: 'user' | 'reader', held: boolean): void;
  inspect(node: number, address: number, length: number): Promise<NodeInspection>;
  stop(reason: StopReason, cancelled: boolean): void;
}

/** A job in memory. There is one of these for a job until it ends. */
export class TrackedJob {
  /** Fires when the status, the output or what the program wants has changed. */
  readonly changes = new Subject<void>();
  run: RunControl | undefined;
  wantedInput: { readonly offset: number; readonly mode: 'key' | 'line' } | undefined;
  wantedFile: { readonly name: string } | undefined;
  subscribers = 0;

  constructor(
    readonly serial: number,
    readonly record: JobRecord,
  ) {}

  get id(): string {
    return this.record.status.id;
  }

  get status(): Job {
    return this.record.status;
  }

  get spec(): JobSpec {
    return this.record.spec;
  }

  get ended(): boolean {
    return hasEnded(this.status);
  }

  /** Changes the status without storing it, for what would mean nothing after a restart. */
  show(changes: Partial<Job>): void {
    this.record.status = { ...this.status, ...changes };
    this.changes.next();
  }
}
