import { Injectable } from '@nestjs/common';
import { Subject, filter, type Observable } from 'rxjs';
import type { PartitionSample, Report, RunPlan } from '#network';
import type { TrackedJob } from '../jobs/tracked-job.js';

export interface TelemetryEvent {
  readonly job: string;
  readonly topic: string;
  /** A slow client gets only the latest event of each key. */
  readonly key: string;
  readonly data: unknown;
}

/** Takes the telemetry of one attempt at a job. */
export interface RunTelemetry {
  /** What a worker sent. */
  receive(topic: string, data: unknown): void;
  /** Called when every partition has ended. Gives the report to store. */
  finish(report: Report): Report;
  /** Called last, however the attempt ended. */
  close(): void;
}

/** The telemetry of all running jobs, as one stream. */
@Injectable()
export class TelemetryService {
  private readonly events = new Subject<TelemetryEvent>();

  of(job: string): Observable<TelemetryEvent> {
    return this.events.pipe(filter((event) => event.job === job));
  }

  watch(job: TrackedJob, _plan: RunPlan): RunTelemetry {
    let open = true;
    return {
      receive: (topic, data) => {
        const key = `${topic} ${(data as PartitionSample).partition}`;
        if (open) this.events.next({ job: job.id, topic, key, data });
      },
      finish: (report) => report,
      close: () => (open = false),
    };
  }
}
