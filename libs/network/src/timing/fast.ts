import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { Drift } from './drift.js';
import { guessFurther, reachOf } from './guessing.js';
import { REACTION_CYCLES } from './reaction.js';
import type { Bounds, TimingMode } from './types.js';

/** A slice that goes further past its horizon is worth a checkpoint, and so is never late. */
const MOST_UNGUARDED_CYCLES = 4096;
/** The share of the window that one slice may take. The rest is for drift between workers. */
const SLICE_SHARE_OF_WINDOW = 0.25;

/**
 * A busy node runs a little ahead of the others, and a worker ahead of its peers, within the
 * window. An answer in a node's past takes effect at its present. A node that sleeps on its timer
 * wakes only when no message can come sooner.
 */
export class FastTiming implements TimingMode {
  readonly inStep = false;
  readonly markerInterval: number;
  private readonly drift: Drift;
  private lateTransfers = 0;
  private totalLateness = 0;
  private worstLateness = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly window: number,
  ) {
    this.markerInterval = window / 2;
    this.drift = new Drift(window);
  }

  noteRequest(peer: number, time: number): void {
    this.drift.noteRequest(peer, time);
  }

  ceiling(): number {
    return this.drift.ceilingAbove(this.bounds.safe);
  }

  mayRun(node: Node): boolean {
    return node.due < this.bounds.safe || node.due <= awakeUntil(node);
  }

  run(node: Node, horizon: number, limit: number): void {
    const bound = Math.min(this.bounds.safe + this.window, limit);
    const soon = Math.min(this.ceiling(), limit, node.due + REACTION_CYCLES * node.cycleTime);
    const start = node.nextActivity();
    const afterStart = start + node.cycleTime / 2;
    const wakeBefore = Math.max(horizon, afterStart);
    const reacting = node.due < start;
    const until = reacting
      ? reactionEnd(node, bound)
      : Math.min(this.sliceEnd(node, horizon), bound);
    if (until - wakeBefore > MOST_UNGUARDED_CYCLES * node.cycleTime && !node.traced) {
      node.speculate(until, wakeBefore);
      return;
    }

    let { answers } = node;
    let asked = node.run(Math.max(until, afterStart), wakeBefore);
    // Its request may have been answered on the spot, and then it need not queue for another turn.
    while (asked && node.answers > answers && node.answeredAt < soon) {
      answers = node.answers;
      asked = node.run(reactionEnd(node, bound), node.answeredAt + node.cycleTime);
    }
    if (reacting) node.reaction.extendIfUnfinished();
  }

  /** A node that is only computing need not wait for an exchange with another worker. */
  lookAhead(node: Node, limit: number): boolean {
    if (node.due !== node.time || node.due < node.reaction.until) return false;
    const bound = Math.min(this.bounds.safe + this.window, limit);
    return guessFurther(node, REACTION_CYCLES, this.window, bound, 0);
  }

  beforeAnswer(node: Node, time: number, awaited: boolean): void {
    node.settle(time);
    const lateness = node.overrun(time);
    node.reaction.begin(time, lateness, this.window);
    if (!awaited || lateness === 0) return;
    this.lateTransfers++;
    this.totalLateness += lateness;
    this.worstLateness = Math.max(this.worstLateness, lateness);
  }

  lateness(): Lateness {
    return {
      transfers: this.lateTransfers,
      totalSeconds: toSeconds(this.totalLateness),
      worstSeconds: toSeconds(this.worstLateness),
    };
  }

  private sliceEnd(node: Node, horizon: number): number {
    const reach = reachOf(node, REACTION_CYCLES);
    const longest = this.window * SLICE_SHARE_OF_WINDOW;
    return Math.max(horizon, Math.min(node.due + Math.min(reach, longest), node.nextWireEvent()));
  }
}

/** Where to stop a node that is reacting to an answer, by its own clock. */
function reactionEnd(node: Node, bound: number): number {
  return Math.min(node.reaction.until, Math.min(bound, node.nextWireEvent()) + node.reaction.lead);
}

/** A node that is due later than this is waiting for its timer. */
function awakeUntil(node: Node): number {
  return Math.max(node.time, node.cycleAt(node.answeredAt) * node.cycleTime);
}
