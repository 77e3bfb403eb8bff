import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { Drift } from './drift.js';
import { reachOf } from './reach.js';
import type { Bounds, TimingMode } from './types.js';

/** What a node does within this many cycles of an answer is taken to be its reaction to it. */
const REACTION_CYCLES = 512;
/** The share of the window that one slice may take. The rest is for drift between workers. */
const SLICE_SHARE_OF_WINDOW = 0.25;

/**
 * A busy node runs ahead of the others, within the window, and an answer in its past takes effect
 * at its present. Its reaction is stamped as if the answer had been on time, so that lateness does
 * not add up along a route. A node that sleeps on its timer wakes only when no message can come
 * sooner.
 */
export class FastTiming implements TimingMode {
  readonly inStep = false;
  private readonly drift: Drift;
  private lateTransfers = 0;
  private totalLateness = 0;
  private worstLateness = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly window: number,
  ) {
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
    const nextCycle = node.cycleTime / 2;
    const start = node.nextActivity();
    const until =
      node.due < start
        ? reactionEnd(node, bound)
        : Math.min(Math.max(this.sliceEnd(node), horizon), bound);

    let { answers } = node;
    let asked = node.run(Math.max(until, start + nextCycle), Math.max(horizon, start + nextCycle));
    // Its request may have been answered on the spot, and then it need not queue for another turn.
    while (asked && node.answers > answers && node.answeredAt < soon) {
      answers = node.answers;
      asked = node.run(reactionEnd(node, bound), node.answeredAt + node.cycleTime);
    }
  }

  /** A node that is only computing need not wait for an exchange with another worker. */
  lookAhead(node: Node, limit: number): boolean {
    const computing = node.due === node.time && node.due >= node.reactsUntil && !node.machine.halt;
    const until = Math.min(this.sliceEnd(node), this.bounds.safe + this.window, limit);
    if (!computing || until <= node.due) return false;
    node.run(until, 0);
    return true;
  }

  beforeAnswer(node: Node, time: number, awaited: boolean): void {
    const lateness = node.overrun(time);
    node.lead = Math.min(lateness, this.window);
    node.reactsUntil = time + lateness + REACTION_CYCLES * node.cycleTime;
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

  private sliceEnd(node: Node): number {
    const reach = reachOf(node, REACTION_CYCLES);
    const longest = this.window * SLICE_SHARE_OF_WINDOW;
    return Math.min(node.due + Math.min(reach, longest), node.nextWireEvent());
  }
}

/** Where to stop a node that is reacting to an answer, by its own clock. */
function reactionEnd(node: Node, bound: number): number {
  return Math.min(node.reactsUntil, Math.min(bound, node.nextWireEvent()) + node.lead);
}

/** A node that is due later than this is waiting for its timer. */
function awakeUntil(node: Node): number {
  return Math.max(node.time, node.cycleAt(node.answeredAt) * node.cycleTime);
}
