import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { guessFurther, reachOf } from './guessing.js';
import type { Bounds, TimingMode } from './types.js';

/** Enough cycles to be worth the cost of a checkpoint. */
const LEAST_GUESS_CYCLES = 2048;

/**
 * Every event is carried out in order of time. A node runs on past the moment at which a link
 * could affect it only as a guess: its next request is held until it is the earliest thing in the
 * network, and an answer in its past rolls it back. So no other node ever sees a guess, and a busy
 * node costs the rest no more than an idle one whose next event is known.
 */
export class ExactTiming implements TimingMode {
  readonly inStep = true;
  readonly markerInterval = 0;

  constructor(private readonly bounds: Bounds) {}

  ceiling(): number {
    return this.bounds.safe;
  }

  mayRun(): boolean {
    return true;
  }

  run(node: Node, horizon: number, limit: number): void {
    const wanted = node.due + reachOf(node, LEAST_GUESS_CYCLES);
    const until = Math.min(wanted, node.nextWireEvent(), limit);
    if (until <= horizon || node.traced) node.run(Math.min(horizon, limit));
    else node.speculate(until, Infinity, limit);
  }

  /** A longer guess is a longer promise to the other workers, which saves round trips. */
  lookAhead(node: Node, limit: number): boolean {
    return guessFurther(node, LEAST_GUESS_CYCLES, limit);
  }

  beforeAnswer(node: Node, time: number): void {
    node.settle(time);
  }

  lateness(): Lateness {
    return { transfers: 0, totalSeconds: 0, worstSeconds: 0 };
  }
}
