import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Subject, type Subscription } from 'rxjs';
import { runIdOf } from '#protocol';
import { ExitCode } from '#support';
import type { TrackedJob } from '../jobs/tracked-job.js';
import type { Demand } from '../scheduler/queue-entry.js';
import { describeLimit } from '../settings/settings.js';
import { WorkerPool, type PoolEvent } from '../workers/worker-pool.service.js';
import type { Worker } from '../workers/worker.js';
import { RunContext } from './run-context.js';
import { Run, type Interruption } from './run.js';

/** The runs that are under way. It passes each the news of its workers. */
@Injectable()
export class RunsService implements OnModuleDestroy {
  /** Jobs that are queued again because an attempt was cut short. */
  readonly interrupted = new Subject<TrackedJob>();
  private readonly runs = new Map<string, Run>();
  private readonly subscription: Subscription;

  constructor(
    @Inject(RunContext) private readonly context: RunContext,
    @Inject(WorkerPool) pool: WorkerPool,
  ) {
    this.subscription = pool.events.subscribe((event) => this.route(event));
  }

  /** The jobs stay `running` in the store, and the next controller starts them again. */
  onModuleDestroy(): void {
    this.subscription.unsubscribe();
    for (const run of this.runs.values()) run.close();
  }

  get count(): number {
    return this.runs.size;
  }

  start(job: TrackedJob, demand: Demand, workers: readonly Worker[]): void {
    const { registry, log } = this.context;
    registry.update(job, {
      state: 'running',
      startedAt: new Date().toISOString(),
      attempts: job.status.attempts + 1,
      workers: workers.map(({ id }) => id),
      message: undefined,
    });
    const run = new Run(this.context, job, demand, workers, (interruption) => {
      this.runs.delete(run.id);
      if (interruption) this.retry(job, interruption);
    });
    this.runs.set(run.id, run);
    job.run = run;
    const { attempts, workers: ids } = job.status;
    log.info({ job: job.id, attempt: attempts, workers: ids }, 'job started');
    run.start();
  }

  private route(event: PoolEvent): void {
    const { worker } = event;
    if (event.kind === 'left') {
      for (const run of this.runs.values()) if (run.workers.includes(worker)) run.lose(worker);
    }
    if (event.kind !== 'message') return;
    const run = this.runs.get(runIdOf(event.message));
    if (!run?.workers.includes(worker)) return;
    try {
      run.receive(worker, event.message);
    } catch (error) {
      const cause = `a message from worker ${worker.id} could not be handled`;
      this.context.log.error({ job: run.job.id, err: error }, cause);
      run.close({ cause: `${cause}: ${(error as Error).message}`, expected: false });
    }
  }

  private retry(job: TrackedJob, { cause, expected }: Interruption): void {
    const { registry, settings, log } = this.context;
    log.warn({ job: job.id, reason: cause }, 'job interrupted');
    if (!expected) job.record.losses += 1;
    if (job.record.losses < settings.maxAttempts) {
      registry.update(job, { state: 'queued', paused: false, message: `starting again: ${cause}` });
      this.interrupted.next(job);
      return;
    }
    const limit = describeLimit(settings, 'maxAttempts', 'attempts');
    const message = settings.oneRun ? cause : `${cause}, and the job has reached ${limit}`;
    registry.end(job, {
      state: 'failed',
      outcome: 'failed',
      exitCode: ExitCode.unavailable,
      message,
    });
  }
}
