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

/**
 * Runs a busy node on as a guess, until the guess is `longest` nanoseconds long: a rollback may
 * have to run it all again. Says whether it ran.
 */
export function guessFurther(
  node: Node,
  leastCycles: number,
  longest: number,
  limit: number,
  wakeBefore = Infinity,
): boolean {
  if (node.traced || node.holdsRequest || node.machine.halt) return false;
  const farthest = (node.speculating ? node.guessedFrom : node.due) + longest;
  const wanted = node.due + reachOf(node, leastCycles);
  const until = Math.min(wanted, node.nextWireEvent(), farthest, limit);
  if (until <= node.due) return false;
  node.speculate(until, wakeBefore);
  return true;
}
