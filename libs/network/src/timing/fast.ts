import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { Drift } from './drift.js';
import { guessFurther, reachOf } from './guessing.js';
import { REACTION_CYCLES } from './reaction.js';
import type { Bounds, TimingMode } from './types.js';

/** A slice that goes further past its horizon is worth a checkpoint, and so is never late. */
const MOST_UNGUARDED_CYCLES = 4096;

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
    const start = node.nextActivity();
    const wakeBefore = Math.max(horizon, start + node.cycleTime / 2);
    if (node.due < start) {
      this.converse(node, reactionEnd(node, bound), wakeBefore, bound);
      node.reaction.extendIfUnfinished();
      return;
    }

    const wanted = Math.min(Math.max(horizon, this.sliceEnd(node)), limit);
    const unguarded = Math.min(MOST_UNGUARDED_CYCLES * node.cycleTime, this.window);
    const sure = Math.min(Math.max(horizon, start) + unguarded, bound);
    if (wanted > sure && !node.traced) node.speculate(wanted, wakeBefore);
    else this.converse(node, Math.min(wanted, sure), wakeBefore, bound);
  }

  /** A node that is only computing need not wait for an exchange with another worker. */
  lookAhead(node: Node, limit: number): boolean {
    if (node.due !== node.time || node.due < node.reaction.until) return false;
    return guessFurther(node, REACTION_CYCLES, limit, 0);
  }

  beforeAnswer(node: Node, time: number, awaited: boolean): void {
    // A byte for a node that listens on no link just waits, so its guess can stand.
    if (node.speculating && node.time - time < this.window && !node.listens()) node.commit();
    else node.settle(time);
    if (!awaited) return;
    const lateness = node.overrun(time);
    node.reaction.begin(time, lateness, this.window);
    if (lateness === 0) return;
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

  private sliceEnd(node: Node): number {
    const reach = Math.max(reachOf(node, REACTION_CYCLES), node.listens() ? 0 : this.window / 2);
    return Math.min(node.due + reach, node.nextWireEvent());
  }

  /** Runs a node, and goes on while its requests are answered on the spot, to spare it the queue. */
  private converse(node: Node, until: number, wakeBefore: number, bound: number): void {
    const soon = Math.min(this.ceiling(), bound, node.due + REACTION_CYCLES * node.cycleTime);
    let { answers } = node;
    let asked = node.run(Math.max(until, node.nextActivity() + node.cycleTime / 2), wakeBefore);
    while (asked && node.answers > answers && node.answeredAt < soon) {
      answers = node.answers;
      asked = node.run(reactionEnd(node, bound), node.answeredAt + node.cycleTime);
    }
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
