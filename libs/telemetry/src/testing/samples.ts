import { parseShape, planRun } from '#network';

export const CLOCK = 20e6;

export const planOf = (shape, workers = 1) => planRun(parseShape(shape), {}, workers);

/** The totals of a node that has been busy for a share of `seconds`. */
export function nodeOf(id, seconds, load, more = {}) {
  const cycles = seconds * CLOCK;
  return {
    id,
    cycles,
    idleCycles: cycles * (1 - load),
    highPriorityCycles: 0,
    lowPriorityCycles: cycles * load,
    instructions: 0,
    contextSwitches: 0,
    timeSlices: 0,
    preemptions: 0,
    readyCycles: 0,
    readyProcesses: 0,
    ...more,
  };
}

/** The link east from a node of a pipeline. */
export function linkOf(node, more = {}) {
  const idle = {
    bytes: 0,
    messages: 0,
    busySeconds: 0,
    senderWaitSeconds: 0,
    receiverWaitSeconds: 0,
  };
  return { from: { node, link: 2 }, to: { node: node + 1, link: 1 }, ...idle, ...more };
}

export function sampleOf(partition, simulatedSeconds, nodes, more = {}) {
  return {
    partition,
    worker: `w${partition}`,
    simulatedSeconds,
    wallSeconds: simulatedSeconds / 2,
    busyWallSeconds: 0,
    waitWallSeconds: 0,
    nodes,
    links: [],
    late: { transfers: 0, totalSeconds: 0, worstSeconds: 0 },
    ...more,
  };
}
