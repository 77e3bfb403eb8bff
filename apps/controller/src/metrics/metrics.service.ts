import { Inject, Injectable } from '@nestjs/common';
import { Counter, Gauge, Registry } from 'prom-client';
import { JobRegistry } from '../jobs/job.registry.js';
import { RunsService } from '../runs/runs.service.js';
import { Scheduler } from '../scheduler/scheduler.service.js';
import { WorkerPool } from '../workers/worker-pool.service.js';

@Injectable()
export class MetricsService {
  readonly registry = new Registry();

  constructor(
    @Inject(JobRegistry) jobs: JobRegistry,
    @Inject(Scheduler) scheduler: Scheduler,
    @Inject(RunsService) runs: RunsService,
    @Inject(WorkerPool) pool: WorkerPool,
  ) {
    this.gauge('tramway_jobs_queued', 'Jobs that wait for workers', () => scheduler.queueLength);
    this.gauge('tramway_jobs_running', 'Jobs that are running', () => runs.count);
    this.gauge('tramway_workers', 'Workers that take new jobs', () => pool.ready().length);
    this.gauge('tramway_workers_wanted', 'Workers that would run every job at once', () =>
      scheduler.workersWanted(),
    );
    const ended = new Counter({
      name: 'tramway_jobs_ended_total',
      help: 'Jobs that have ended',
      labelNames: ['state'],
      registers: [this.registry],
    });
    jobs.ended.subscribe(({ status }) => ended.inc({ state: status.state }));
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.registry],
      collect: () => gauge.set(read()),
    });
  }
}
