import type { Node } from '../simulation/node.js';

/** Stopping and restarting translated code costs about as much as running this many cycles. */
const SLICE_COST_CYCLES = 65536;
/** Links that have been quiet for less than this are likely to be in the middle of a message. */
const PAUSE_CYCLES = 1024;
/** How far a guess may be extended. A rollback may have to run it all again. */
const LONGEST_GUESS_CYCLES = 1 << 20;

const quietCycles = (node: Node): number => (node.due - node.quietSince) / node.cycleTime;

export function linksAreLively(node: Node): boolean {
  return quietCycles(node) < PAUSE_CYCLES;
}

/**
 * How far to run a node that a link might affect. Its links will probably stay quiet for as long
 * again as they have been. Short slices cost their overhead, and a long one is wasted when an
 * answer lands in it, so the geometric mean of the two costs least.
 */
export function reachOf(node: Node, leastCycles: number): number {
  const quiet = quietCycles(node);
  const cycles = quiet < PAUSE_CYCLES ? leastCycles : Math.sqrt(quiet * SLICE_COST_CYCLES);
  return cycles * node.cycleTime;
}

/** Runs a busy node on as a guess while its partition waits for others. Says whether it ran. */
export function guessFurther(
  node: Node,
  leastCycles: number,
  limit: number,
  wakeBefore = Infinity,
): boolean {
  if (node.traced || node.holdsRequest || node.machine.halt) return false;
  const farthest =
    (node.speculating ? node.guessedFrom : node.due) + LONGEST_GUESS_CYCLES * node.cycleTime;
  const wanted = node.due + reachOf(node, leastCycles);
  const until = Math.min(wanted, node.nextWireEvent(), farthest, limit);
  if (until <= node.due) return false;
  node.speculate(until, wakeBefore, limit);
  return true;
}
