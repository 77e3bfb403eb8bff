import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { reachOf } from './reach.js';
import type { Bounds, TimingMode } from './types.js';

/** Enough cycles to be worth the cost of entering a transputer's code. */
const LEAST_SLICE_CYCLES = 256;
/** The share of the window that one slice may take. The rest is for drift between workers. */
const SLICE_SHARE_OF_WINDOW = 0.25;

/**
 * A busy node runs ahead of the others, within the window, and an answer in its past takes effect
 * at its present. A node that sleeps on its timer wakes only when no message can come sooner.
 */
export class FastTiming implements TimingMode {
  readonly inStep = false;
  private lateTransfers = 0;
  private totalLateness = 0;
  private worstLateness = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly window: number,
  ) {}

  ceiling(): number {
    return Math.max(this.bounds.safe, this.bounds.floor + this.window);
  }

  mayRun(node: Node): boolean {
    return node.due < this.bounds.safe || node.due <= awakeUntil(node);
  }

  run(node: Node, horizon: number, limit: number): void {
    const reach = Math.min(reachOf(node, LEAST_SLICE_CYCLES), this.window * SLICE_SHARE_OF_WINDOW);
    const wanted = Math.min(node.due + reach, node.nextWireEvent());
    const until = Math.min(Math.max(wanted, horizon), this.ceiling(), limit);
    node.run(until, Math.min(until, Math.max(horizon, node.due + node.cycleTime / 2)));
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
