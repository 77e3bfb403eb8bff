import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';
import { toSeconds } from '../simulation/time.js';
import { Drift } from './drift.js';
import { guessFurther, linksAreLively, reachOf } from './guessing.js';
import { REACTION_CYCLES } from './reaction.js';
import type { Answer, Bounds, TimingMode } from './types.js';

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
    const start = node.nextActivity();
    if (node.due < start) return this.react(node, limit);

    const bound = this.bound(limit);
    const firstStep = start + node.cycleTime / 2;
    const wakeBefore = Math.max(horizon, this.wakeForAnswers(node, limit), firstStep);
    const wanted = Math.min(Math.max(horizon, this.sliceEnd(node)), limit);
    const sure = Math.min(Math.max(horizon, start) + this.unguarded(node), bound);
    // Just after an answer, the next request is likely to come before a guess would pay.
    const guesses = wanted > sure && !node.traced;
    if (guesses && !linksAreLively(node)) return node.speculate(wanted, wakeBefore, limit);
    const until = Math.max(Math.min(wanted, sure), firstStep);
    const asked = node.run(node.pauseLimit(until, bound), Math.min(until, wakeBefore), until);
    if (asked) this.goOn(node, limit);
    else if (guesses) this.compute(node, limit);
  }

  /** A visit to a node costs more than its requests, so it makes all that are close together. */
  goOn(node: Node, limit: number): void {
    const bound = this.bound(limit);
    while (!node.machine.halt && !node.reaction.underWay) {
      const wakeBefore = this.wakeForAnswers(node, limit);
      const end = Math.min(bound, node.nextWireEvent());
      const edge = Math.min(this.edge(node, limit), end);
      const next = node.nextActivity();
      if (next >= edge || (next > node.time && next >= wakeBefore)) return;
      const until = Math.max(edge, Math.min(next + REACTION_CYCLES * node.cycleTime, end));
      const asked = node.run(node.pauseLimit(until, bound), wakeBefore, until);
      if (!asked) return this.compute(node, limit);
    }
  }

  /** A node that is only computing need not wait for an exchange with another worker. */
  lookAhead(node: Node, limit: number): boolean {
    if (node.due !== node.time || node.reaction.underWay) return false;
    return guessFurther(node, REACTION_CYCLES, limit, 0);
  }

  beforeAnswer(node: Node, time: number, link: number, answer: Answer): void {
    // A byte for a node that listens on no link just waits, so its guess can stand.
    if (node.speculating && node.time - time < this.window && !node.listens()) node.commit();
    else node.settle(time);
    // A byte that comes before the input that takes it has kept nobody waiting.
    if (answer === 'byte' && node.sockets[link]?.input) return;
    const waiter = node.machine.waiterOn(link, answer === 'output' ? 'output' : 'input');
    if (!waiter) return;
    const lateness = node.overrun(time);
    node.reaction.begin(time, lateness, this.window, waiter);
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

  private bound(limit: number): number {
    return Math.min(this.bounds.safe + this.window, limit);
  }

  private unguarded(node: Node): number {
    return Math.min(MOST_UNGUARDED_CYCLES * node.cycleTime, this.window);
  }

  /** How far one visit may take a node from event to event. */
  private edge(node: Node, limit: number): number {
    const span = node.listens() ? REACTION_CYCLES * node.cycleTime : this.unguarded(node);
    return Math.min(node.due + span, this.ceiling(), limit);
  }

  /** An idle node may wake for the answers that it already has, if they are near. */
  private wakeForAnswers(node: Node, limit: number): number {
    return Math.min(node.answeredAt + node.cycleTime, this.edge(node, limit));
  }

  /** Goes straight on to a long slice, if the node is busy and no link can disturb it. */
  private compute(node: Node, limit: number): void {
    if (node.traced || node.nextActivity() !== node.time || node.listens()) return;
    const until = Math.min(node.due + this.window / 2, node.nextWireEvent(), limit);
    if (until > node.time) node.speculate(until, 0, limit);
  }

  /** Runs a node that has had a late answer, for as long as it has more on the spot. */
  private react(node: Node, limit: number): void {
    const { reaction } = node;
    const bound = this.bound(limit);
    const soon = Math.min(this.ceiling(), bound, node.due + REACTION_CYCLES * node.cycleTime);
    for (;;) {
      const { answers } = node;
      const start = node.nextActivity() + node.cycleTime / 2;
      const until = Math.max(reactionEnd(node, bound), start);
      const asked = node.run(until, start, reaction.urgent ? 0 : until);
      const answered = node.answers > answers;
      if (!answered) reaction.endIfDone();
      if (!asked || !reaction.underWay) return;
      if (answered ? node.answeredAt >= soon : !reaction.urgent) return;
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
