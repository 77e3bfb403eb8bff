import type { Node } from '../simulation/node.js';

/** What a node does within this many cycles of an answer is taken to be its reaction to it. */
export const REACTION_CYCLES = 512;
const MOST_EXTENSIONS = 8;
const LOW_PRIORITY = 1;

/**
 * What a node does because of a link answer that came late. The computing that it had done too
 * early is then as good as done afterwards, so its requests are dated back by the lateness, and
 * lateness does not add up along a route.
 */
export class Reaction {
  /** How late the answer was. */
  lead = 0;
  /** When the reaction is over, by the node's own clock. */
  until = 0;
  private extensions = 0;

  constructor(private readonly node: Node) {}

  begin(time: number, lateness: number, mostLead: number): void {
    const { node } = this;
    const underWay = this.lead > 0 && node.time < this.until;
    // An idle node may have come to its ALT only after the byte did, and then nothing was late.
    const early = lateness > 0 && (underWay || node.nextActivity() === node.time);
    this.lead = early ? Math.min(lateness, mostLead) : 0;
    this.until = time + lateness + REACTION_CYCLES * node.cycleTime;
    this.extensions = early ? MOST_EXTENSIONS : 0;
  }

  /** Gives it longer if it ends with a high-priority process still at work. */
  extendIfUnfinished(): void {
    const { node } = this;
    if (this.extensions === 0 || node.time < this.until) return;
    const unfinished = (node.machine.registers().wdesc & LOW_PRIORITY) === 0;
    this.extensions = unfinished ? this.extensions - 1 : 0;
    if (unfinished) this.until = node.time + REACTION_CYCLES * node.cycleTime;
  }

  /** The time in the network of something that the node does at `time` by its own clock. */
  date(time: number): number {
    return time < this.until ? time - this.lead : time;
  }
}
