import type { Node } from '../simulation/node.js';

const SHARE_OF_QUIET_TIME = 0.5;

/**
 * How far to run a node that a link might affect. Messages come in bursts, so the longer its links
 * have been quiet the further it goes, and a wrong guess costs a bounded share of the time run.
 */
export function reachOf(node: Node, leastCycles: number): number {
  const quiet = node.due - node.quietSince;
  return Math.max(leastCycles * node.cycleTime, quiet * SHARE_OF_QUIET_TIME);
}
