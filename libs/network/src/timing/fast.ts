import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { Drift } from './drift.js';
import { reachOf } from './reach.js';
import type { Bounds, TimingMode } from './types.js';

/** Enough cycles to be worth the cost of entering a transputer's code. */
const LEAST_SLICE_CYCLES = 256;
/** The share of the window that one slice may take. The rest is for drift between workers. */
const SLICE_SHARE_OF_WINDOW = 0.1;

/**
 * A busy node runs ahead of the others, within the window, and an answer in its past takes effect
 * at its present. A node that sleeps on its timer wakes only when no message can come sooner.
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
    const reach = Math.min(reachOf(node, LEAST_SLICE_CYCLES), this.window * SLICE_SHARE_OF_WINDOW);
    const wanted = Math.min(node.due + reach, node.nextWireEvent());
    const until = Math.min(Math.max(wanted, horizon), this.ceiling(), limit);
    const moment = node.cycleTime / 2;
    const soon = Math.min(until, node.due + Math.min(reach, LEAST_SLICE_CYCLES * node.cycleTime));
    let asked = node.run(until, Math.max(horizon, node.due + moment));
    // Its request may have been answered on the spot, and then it need not queue for another turn.
    while (asked && node.answeredAt > node.time && node.answeredAt < soon) {
      asked = node.run(soon, node.answeredAt + moment);
    }
  }

  lookAhead(): boolean {
    return false;
  }

  beforeAnswer(node: Node, time: number, awaited: boolean): void {
    const lateness = node.overrun(time);
    if (!awaited || lateness <= 0) return;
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
}

/** A node that is due later than this is waiting for its timer. */
function awakeUntil(node: Node): number {
  return Math.max(node.time, node.cycleAt(node.answeredAt) * node.cycleTime);
}
