import type { BuildResult } from '../builds/build-task.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import { largestCapacity, placeWhenIdle, totalOf, workersToHold } from './placement.js';
import type { Candidate } from './placement.js';

/** What a stored plan asks of the pool, and how many workers it was made for. */
export type Demand = Omit<NonNullable<BuildResult['planned']>, 'json'> & {
  readonly workers: number;
};

/** A job that waits for workers. */
export class QueueEntry {
  readonly queuedAt = performance.now();
  readonly abandoned = new AbortController();
  /** Missing while the job is being built or planned. */
  demand: Demand | undefined;
  /** Since when the pool has been too small for it. */
  misfitSince: number | undefined;

  /** From `shrinkAt` on, a job that has been interrupted makes do with the workers there are. */
  constructor(
    readonly job: TrackedJob,
    private readonly shrinkAt = Infinity,
  ) {}

  /** How many workers the job should be planned for, given the pool as it is. */
  workersWanted(demand: Demand, pool: readonly Candidate[], most: number): number {
    const asked = this.job.spec.options.workers;
    if (pool.length === 0) return demand.workers;
    if (asked !== undefined) {
      return performance.now() < this.shrinkAt ? asked : Math.min(asked, pool.length);
    }
    // Links between workers are slow beside links within one, so use as few as will hold the job.
    if (placeWhenIdle(demand.partitions, pool)) return demand.workers;
    const total = totalOf(demand.partitions);
    const fewest = workersToHold({ ...total, slots: 1 }, largestCapacity(pool));
    const oneMore = Math.min(demand.workers + 1, pool.length);
    return Math.min(Math.max(fewest, oneMore), total.nodes, most);
  }
}
