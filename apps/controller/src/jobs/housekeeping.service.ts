import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { SETTINGS, type Settings } from '../settings/settings.js';
import { JobRegistry } from './job.registry.js';
import { JobsService } from './jobs.service.js';
import type { TrackedJob } from './tracked-job.js';

const SWEEP_MS = 1000;
/** Deleting holds up the event loop, so a backlog is worked off over several sweeps. */
const MOST_DELETED_IN_A_SWEEP = 200;

/** Deletes jobs that are past the retention time, and cancels those whose client has gone. */
@Injectable()
export class Housekeeping implements OnModuleInit, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;
  private readonly sweepsAlone = new WeakMap<TrackedJob, number>();

  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(JobsService) private readonly jobs: JobsService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.timer = setInterval(() => this.sweep(), SWEEP_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private sweep(): void {
    const { retention, detachTimeout } = this.settings;
    this.registry.removeEndedBefore(Date.now() - retention * 1000, MOST_DELETED_IN_A_SWEEP);
    for (const job of this.registry.active().filter(({ spec }) => spec.attached)) {
      const sweeps = job.subscribers > 0 ? 0 : (this.sweepsAlone.get(job) ?? 0) + 1;
      this.sweepsAlone.set(job, sweeps);
      if (sweeps * SWEEP_MS > detachTimeout * 1000) {
        void this.jobs.cancel(job, 'the client that the job was attached to has gone');
      }
    }
  }
}
