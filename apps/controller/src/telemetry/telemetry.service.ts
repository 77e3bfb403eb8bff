import { Inject, Injectable } from '@nestjs/common';
import { Subject, filter, type Observable } from 'rxjs';
import type { RunPlan } from '#network';
import type { StreamFactory } from '#telemetry';
import { Artifacts } from '../jobs/artifacts.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import { RunTelemetry } from './run-telemetry.js';

export const STREAMS = Symbol('streams');

export interface TelemetryEvent {
  readonly job: string;
  readonly topic: string;
  /** A slow client gets only the latest event of each key. */
  readonly key: string;
  readonly data: unknown;
}

/** The telemetry of all running jobs. */
@Injectable()
export class TelemetryService {
  /** By job, oldest first. */
  readonly running = new Map<string, RunTelemetry>();
  readonly started = new Subject<RunTelemetry>();
  private readonly events = new Subject<TelemetryEvent>();

  constructor(
    @Inject(Artifacts) private readonly artifacts: Artifacts,
    @Inject(STREAMS) private readonly streams: StreamFactory,
  ) {}

  of(job: string): Observable<TelemetryEvent> {
    return this.events.pipe(filter((event) => event.job === job));
  }

  watch(job: TrackedJob, plan: RunPlan, probe: (node: number) => void): RunTelemetry {
    const { artifacts, streams } = this;
    const run = new RunTelemetry(job, plan, { artifacts, streams, probe });
    run.frames.subscribe((data) =>
      this.events.next({ job: job.id, topic: 'frame', key: 'frame', data }),
    );
    run.closed.subscribe(() => this.running.delete(job.id));
    this.running.set(job.id, run);
    this.started.next(run);
    return run;
  }
}
