import { Inject, Injectable } from '@nestjs/common';
import { ExitCode } from '#support';
import type { BuildTask } from '../builds/build-task.js';
import { BuildThreads } from '../builds/build-threads.service.js';
import { Artifacts } from '../jobs/artifacts.js';
import { JobRegistry } from '../jobs/job.registry.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import { BlobStore } from '../store/blob.store.js';
import { Database } from '../store/database.js';
import type { Demand, QueueEntry } from './queue-entry.js';

/** Builds a queued job, if that is still to do, and plans it for a number of workers. */
@Injectable()
export class JobPreparer {
  constructor(
    @Inject(BuildThreads) private readonly threads: BuildThreads,
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(Artifacts) private readonly artifacts: Artifacts,
    @Inject(BlobStore) private readonly blobs: BlobStore,
    @Inject(Database) private readonly database: Database,
  ) {}

  /** Gives undefined if the job has ended or been abandoned instead. */
  async prepare(entry: QueueEntry, workers: number, urgent: boolean): Promise<Demand | undefined> {
    const { job } = entry;
    const { signal } = entry.abandoned;
    const result = await this.threads.run(() => this.task(job, workers), { urgent, signal });
    if (signal.aborted) return undefined;
    const { diagnostics, failure, program, planned } = result;
    if (!planned) {
      const outcome = failure?.exitCode === ExitCode.limit ? 'limit' : 'failed';
      this.registry.end(job, { state: 'failed', outcome, diagnostics, ...failure });
      return undefined;
    }
    this.database.transaction(() => {
      if (program) this.artifacts.putProgram(job.serial, program);
      if (diagnostics.length > 0) this.registry.update(job, { diagnostics });
      this.artifacts.put(job.serial, 'plan', planned.json);
    });
    return { workers, partitions: planned.partitions, rootPartition: planned.rootPartition };
  }

  private task({ serial, spec }: TrackedJob, workers: number): BuildTask {
    const { options, entries } = spec;
    if (this.artifacts.get(serial, 'boot')) {
      return { options, workers, network: this.artifacts.network(serial) };
    }
    return { options, workers, source: { entries, files: this.blobs.all(serial, 'input') } };
  }
}
