import type { RunPlan } from '#network';
import type { Resources } from '#protocol';

export type Partitions = RunPlan['partitions'];
type Share = Partitions[number];

export interface Candidate {
  readonly capacity: Resources;
  readonly used: Resources;
}

const UNUSED: Resources = { nodes: 0, memoryBytes: 0, slots: 0 };

function holds({ capacity, used }: Candidate, share: Share): boolean {
  return (
    used.slots < capacity.slots &&
    used.nodes + share.nodeCount <= capacity.nodes &&
    used.memoryBytes + share.memoryBytes <= capacity.memoryBytes
  );
}

function largestFirst(a: Share, b: Share): number {
  return b.memoryBytes - a.memoryBytes || b.nodeCount - a.nodeCount;
}

/** A different worker for each partition, the least busy that will do; or undefined. */
export function place<W extends Candidate>(
  partitions: Partitions,
  workers: readonly W[],
): W[] | undefined {
  const free = workers.toSorted((a, b) => a.used.slots - b.used.slots);
  const chosen: W[] = [];
  // The largest choose first, lest a small one take the only worker that a large one fits.
  for (const [index, share] of [...partitions.entries()].sort(([, a], [, b]) =>
    largestFirst(a, b),
  )) {
    const found = free.findIndex((worker) => holds(worker, share));
    if (found < 0) return undefined;
    [chosen[index]] = free.splice(found, 1);
  }
  return chosen;
}

/** Where the partitions would go if nothing else were running. */
export function placeWhenIdle<W extends Candidate>(
  partitions: Partitions,
  workers: readonly W[],
): W[] | undefined {
  const idle = workers.map((worker) => ({ worker, capacity: worker.capacity, used: UNUSED }));
  return place(partitions, idle)?.map(({ worker }) => worker);
}

export function totalOf(partitions: Partitions): Resources {
  return {
    nodes: partitions.reduce((sum, { nodeCount }) => sum + nodeCount, 0),
    memoryBytes: partitions.reduce((sum, { memoryBytes }) => sum + memoryBytes, 0),
    slots: partitions.length,
  };
}

/** The most of each resource that any one worker has. */
export function largestCapacity(workers: readonly Candidate[]): Resources {
  const most = (key: keyof Resources): number =>
    Math.max(0, ...workers.map(({ capacity }) => capacity[key]));
  return { nodes: most('nodes'), memoryBytes: most('memoryBytes'), slots: most('slots') };
}

/** How many workers of the size `each` it takes to hold `total`. */
export function workersToHold(total: Resources, each: Resources): number {
  const { nodes, memoryBytes, slots } = total;
  return Math.ceil(
    Math.max(nodes / each.nodes, memoryBytes / each.memoryBytes, slots / each.slots),
  );
}

/** Why the partitions do not fit these workers even when they are idle. */
export function explainMisfit(partitions: Partitions, workers: readonly Candidate[]): string {
  if (workers.length === 0) return 'no worker is connected';
  const largest = largestCapacity(workers);
  const nodes = Math.max(...partitions.map(({ nodeCount }) => nodeCount));
  const memory = Math.max(...partitions.map(({ memoryBytes }) => memoryBytes));
  if (nodes > largest.nodes) {
    return `it needs ${nodes} nodes on one worker, and the largest takes ${largest.nodes}`;
  }
  if (memory > largest.memoryBytes) {
    return `it needs ${memory} bytes of memory on one worker, and the largest has ${largest.memoryBytes}`;
  }
  const needs = `it needs ${partitions.length} workers`;
  if (partitions.length > workers.length) return `${needs}, and the pool has ${workers.length}`;
  return `${needs} with up to ${nodes} nodes and ${memory} bytes each, and too few are that large`;
}
