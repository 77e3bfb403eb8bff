import type { Priority } from '#machine';
import type { Node } from '../simulation/node.js';

/** What a node does within this many cycles of an answer is taken to be its reaction to it. */
export const REACTION_CYCLES = 512;
/** A high-priority process reacts until it gives the processor back, or for this long. */
const URGENT_CYCLES = 8192;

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
  /** Whether it is that of a high-priority process. */
  urgent = false;

  constructor(private readonly node: Node) {}

  get underWay(): boolean {
    return this.lead > 0 && this.node.time < this.until;
  }

  begin(time: number, lateness: number, mostLead: number, waiter: Priority): void {
    const { node, underWay } = this;
    // An idle node may have come to its ALT only after the byte did, and then nothing was late.
    const early = lateness > 0 && (underWay || node.nextActivity() === node.time);
    this.lead = early ? Math.min(lateness, mostLead) : 0;
    this.urgent = early && (waiter === 'high' || (underWay && this.urgent));
    this.until = time + lateness + (this.urgent ? URGENT_CYCLES : REACTION_CYCLES) * node.cycleTime;
  }

  /** Ends an urgent reaction once no high-priority process is at work. */
  endIfDone(): void {
    if (this.urgent && this.node.machine.priority === 'low') this.lead = 0;
  }

  /** The time in the network of something that the node does at `time` by its own clock. */
  date(time: number): number {
    return time < this.until ? time - this.lead : time;
  }
}
