import { Inject, Injectable } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';
import { mergeMap } from 'rxjs';
import { JOB_STATES, hasEnded } from '#protocol';
import { JobRegistry } from '../jobs/job.registry.js';
import { RunsService } from '../runs/runs.service.js';
import { Scheduler } from '../scheduler/scheduler.service.js';
import { TelemetryService } from '../telemetry/telemetry.service.js';
import { WorkerPool } from '../workers/worker-pool.service.js';
import { addGauge } from './gauges.js';
import { addJobGauges } from './job-gauges.js';
import { addSimulationTotals } from './simulation-totals.js';
import { addWorkerGauges } from './worker-gauges.js';

@Injectable()
export class MetricsService {
  readonly registry = new Registry();

  constructor(
    @Inject(JobRegistry) jobs: JobRegistry,
    @Inject(Scheduler) scheduler: Scheduler,
    @Inject(RunsService) runs: RunsService,
    @Inject(WorkerPool) pool: WorkerPool,
    @Inject(TelemetryService) telemetry: TelemetryService,
  ) {
    const { registry } = this;
    const gauge = (name: string, help: string, read: () => number): void =>
      addGauge(registry, { name, help }, read);
    gauge('tramway_jobs_queued', 'Jobs that wait for workers', () => scheduler.queueLength);
    gauge('tramway_jobs_running', 'Jobs that are running', () => runs.count);
    gauge('tramway_workers', 'Workers that take new jobs', () => pool.ready().length);
    gauge('tramway_workers_wanted', 'Workers that would run every job at once', () =>
      scheduler.workersWanted(),
    );
    const ended = new Counter({
      name: 'tramway_jobs_ended_total',
      help: 'Jobs that have ended',
      labelNames: ['state'],
      registers: [registry],
    });
    // A series that first appears at 1 shows no increase.
    for (const state of JOB_STATES) if (hasEnded({ state })) ended.inc({ state }, 0);
    jobs.ended.subscribe(({ status }) => ended.inc({ state: status.state }));

    const count = addSimulationTotals(registry);
    telemetry.started.pipe(mergeMap(({ windows }) => windows)).subscribe(count);
    addWorkerGauges(registry, pool, telemetry);
    addJobGauges(registry, telemetry);
  }
}
