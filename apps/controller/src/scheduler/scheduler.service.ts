import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Subscription, filter, interval, merge } from 'rxjs';
import { ExitCode } from '#support';
import { JobRegistry } from '../jobs/job.registry.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import { RunsService } from '../runs/runs.service.js';
import { SETTINGS, type Settings } from '../settings/settings.js';
import { WorkerPool } from '../workers/worker-pool.service.js';
import type { Worker } from '../workers/worker.js';
import { JobPreparer } from './job-preparer.service.js';
import { explainMisfit, largestCapacity, place, placeWhenIdle } from './placement.js';
import { totalOf, workersToHold } from './placement.js';
import { QueueEntry, type Demand } from './queue-entry.js';

const TICK_MS = 500;
/** After a restart of the controller, how long workers get to come back. */
const RECONNECT_MS = 5000;
/** Smaller jobs may pass a waiting one for this long. Then its workers are kept for it. */
const OVERTAKING_MS = 60_000;
const BUSY = 'waiting for other jobs to end';

/** Starts queued jobs, oldest first, as workers have room for them. */
@Injectable()
export class Scheduler implements OnModuleInit, OnModuleDestroy {
  private readonly queue: QueueEntry[] = [];
  private readonly subscriptions = new Subscription();
  private nextPass: NodeJS.Immediate | undefined;

  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(WorkerPool) private readonly pool: WorkerPool,
    @Inject(JobPreparer) private readonly preparer: JobPreparer,
    @Inject(RunsService) private readonly runs: RunsService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const { registry, subscriptions } = this;
    for (const job of registry.active()) {
      if (job.status.state === 'running') registry.update(job, { state: 'queued', paused: false });
      this.enqueue(job, job.status.attempts > 0 ? performance.now() + RECONNECT_MS : Infinity);
    }
    subscriptions.add(registry.submitted.subscribe((job) => this.enqueue(job, Infinity)));
    subscriptions.add(this.runs.interrupted.subscribe((job) => this.enqueue(job, 0)));
    subscriptions.add(registry.ended.subscribe((job) => this.dequeue(job)));
    const membership = this.pool.events.pipe(filter(({ kind }) => kind !== 'message'));
    const causes = merge(membership, registry.ended, interval(TICK_MS));
    subscriptions.add(causes.subscribe(() => this.passSoon()));
  }

  onModuleDestroy(): void {
    this.subscriptions.unsubscribe();
    clearImmediate(this.nextPass);
    for (const entry of this.queue.splice(0)) entry.abandoned.abort();
  }

  get queueLength(): number {
    return this.queue.length;
  }

  /** How many workers would run every job at once. An autoscaler follows this. */
  workersWanted(): number {
    const workers = this.pool.all();
    const queued = this.queue.flatMap(({ demand }) => (demand ? [totalOf(demand.partitions)] : []));
    const widest = queued.reduce((most, { slots }) => Math.max(most, slots), 0);
    if (workers.length === 0) return widest;
    const total = [...queued, ...workers.map(({ used }) => used)].reduce((a, b) => ({
      nodes: a.nodes + b.nodes,
      memoryBytes: a.memoryBytes + b.memoryBytes,
      slots: a.slots + b.slots,
    }));
    // A worker that is in use counts even if its work would fit elsewhere: work cannot move.
    const inUse = workers.filter(({ used }) => used.slots > 0).length;
    return Math.max(widest, inUse, workersToHold(total, largestCapacity(workers)));
  }

  private enqueue(job: TrackedJob, shrinkAt: number): void {
    const entry = new QueueEntry(job, shrinkAt);
    const older = this.queue.findLastIndex((other) => other.job.serial < job.serial);
    this.queue.splice(older + 1, 0, entry);
    this.prepare(entry, job.spec.options.workers ?? 1, shrinkAt === 0);
  }

  private dequeue(job: TrackedJob): void {
    const index = this.queue.findIndex((entry) => entry.job === job);
    if (index >= 0) this.queue.splice(index, 1)[0].abandoned.abort();
  }

  private prepare(entry: QueueEntry, workers: number, urgent: boolean): void {
    entry.demand = undefined;
    void this.preparer.prepare(entry, workers, urgent).then((demand) => {
      entry.demand = demand;
      if (demand) this.passSoon();
    });
  }

  private passSoon(): void {
    this.nextPass ??= setImmediate(() => {
      this.nextPass = undefined;
      this.pass();
    });
  }

  private pass(): void {
    const pool = this.pool.ready();
    const open = new Set(pool);
    for (const entry of [...this.queue]) {
      const { demand } = entry;
      // When every slot is taken, a job that has been told so needs no second look.
      if (!demand || (open.size === 0 && entry.job.status.message === BUSY && pool.length > 0)) {
        continue;
      }
      const wanted = entry.workersWanted(demand, pool, this.settings.maxWorkers);
      if (wanted === demand.workers) this.consider(entry, demand, pool, open);
      else this.prepare(entry, wanted, true);
      for (const worker of open)
        if (worker.used.slots >= worker.capacity.slots) open.delete(worker);
    }
  }

  /** `open` holds the workers that have a free slot and that no older job has claimed. */
  private consider(entry: QueueEntry, demand: Demand, pool: Worker[], open: Set<Worker>): void {
    const chosen = place(demand.partitions, [...open]);
    if (chosen) {
      this.dequeue(entry.job);
      this.runs.start(entry.job, demand, chosen);
      return;
    }
    const eventual = placeWhenIdle(demand.partitions, pool);
    if (!eventual) return this.misfit(entry, demand, pool);
    entry.misfitSince = undefined;
    this.tell(entry, BUSY);
    if (performance.now() - entry.queuedAt > OVERTAKING_MS) {
      for (const worker of eventual) open.delete(worker);
    }
  }

  /** More workers may yet join, so the job is given time. An empty pool is an outage: it waits. */
  private misfit(entry: QueueEntry, demand: Demand, pool: Worker[]): void {
    const reason = explainMisfit(demand.partitions, pool);
    const now = performance.now();
    entry.misfitSince = pool.length === 0 ? undefined : (entry.misfitSince ?? now);
    if (now - (entry.misfitSince ?? now) <= this.settings.fitTimeout * 1000) {
      return this.tell(entry, `waiting for workers: ${reason}`);
    }
    this.registry.end(entry.job, {
      state: 'failed',
      outcome: 'limit',
      exitCode: ExitCode.limit,
      message: `the job does not fit this cluster: ${reason}`,
    });
  }

  private tell({ job }: QueueEntry, message: string): void {
    if (job.status.message !== message) job.show({ message });
  }
}
