import type { NodeCounters, RunPlan } from '#network';
import { highest, ratio, sum } from '../arithmetic.js';
import { READY_WAIT_SECONDS } from '../profile/types.js';
import { directionIndex, loadOf, utilisationOf } from './activity.js';
import { findBottleneck, type Bottleneck } from './bottleneck.js';
import type { Window } from './window.js';

/** A whole network over one window. Rates are for each second of simulated time. */
export interface Rates {
  /** When the window ends. */
  readonly simulatedSeconds: number;
  /** The mean over the nodes, and the part of it that is at high priority. */
  readonly load: number;
  readonly highPriorityLoad: number;
  readonly busiestNodeLoad: number;
  readonly busiestLinkUtilisation: number;
  readonly instructions: number;
  readonly contextSwitches: number;
  readonly timeSlices: number;
  readonly preemptions: number;
  readonly bytes: number;
  readonly messages: number;
  /** The mean length of a node's run queues, and the mean wait in them. */
  readonly runQueue: number;
  readonly readyWaitSeconds: number;
  /** Simulated seconds for each second of wall time. */
  readonly speed: number;
}

export interface WorkerRates {
  readonly id: string;
  /** Of all its nodes together, for each second of wall time. */
  readonly cyclesPerSecond: number;
  /** The share of wall time spent waiting for other workers. */
  readonly waiting: number;
}

export interface Frame extends Rates {
  /** By node. */
  readonly loads: readonly number[];
  /** By the link that sends: 4 × node + link, and then the host. */
  readonly utilisations: readonly number[];
  readonly workers: readonly WorkerRates[];
  readonly bottleneck: Bottleneck;
  /** These two are missing if profiling is off. See `Scheduling`. */
  readonly readyWaits?: readonly number[];
  readonly fairness?: number;
}

/** A frame is sent often, and nobody can see more figures than these. */
function rounded(share: number): number {
  return Math.round(share * 1e4) / 1e4;
}

function schedulingOf(windows: readonly Window[]): Pick<Frame, 'readyWaits' | 'fairness'> {
  const all = windows.flatMap(({ scheduling }) => scheduling ?? []);
  if (all.length === 0) return {};
  return {
    readyWaits: [...READY_WAIT_SECONDS, Infinity].map((_, bucket) =>
      sum(all, ({ readyWaits }) => readyWaits[bucket]),
    ),
    fairness: Math.min(...all.map(({ fairness }) => fairness)),
  };
}

function workerRates({ worker, nodes, wallSeconds, waitWallSeconds }: Window): WorkerRates {
  const cycles = sum(nodes, (node) => node.cycles);
  return {
    id: worker,
    cyclesPerSecond: ratio(cycles, wallSeconds),
    waiting: Math.min(1, ratio(waitWallSeconds, wallSeconds)),
  };
}

/** The moment that all have reached. The clock of a partition with nothing to do stands still. */
function endOf(windows: readonly Window[]): number {
  const moving = windows.filter(({ simulatedSeconds }) => simulatedSeconds > 0);
  return moving.length > 0 ? Math.min(...moving.map(({ endSeconds }) => endSeconds)) : 0;
}

/** Puts together a window from each partition. They need not cover the same stretch. */
export function frameOf(plan: RunPlan, windows: readonly Window[]): Frame {
  const nodes = windows.flatMap((window) => window.nodes);
  const links = windows.flatMap((window) => window.links);
  const clock = ({ id }: NodeCounters): number => plan.nodes[id].clockHz;
  const rate = (count: (node: NodeCounters) => number): number =>
    sum(nodes, (node) => ratio(count(node) * clock(node), node.cycles));
  const mean = (cycles: (node: NodeCounters) => number): number =>
    ratio(
      sum(nodes, (node) => ratio(cycles(node), node.cycles)),
      nodes.length,
    );

  const loads = new Array<number>(plan.nodes.length).fill(0);
  for (const node of nodes) loads[node.id] = rounded(Math.max(0, loadOf(node)));
  const utilisations = new Array<number>(directionIndex('host', loads.length) + 1).fill(0);
  for (const link of links) {
    utilisations[directionIndex(link.from, loads.length)] = rounded(utilisationOf(link));
  }
  return {
    simulatedSeconds: endOf(windows),
    load: mean((node) => node.highPriorityCycles + node.lowPriorityCycles),
    highPriorityLoad: mean((node) => node.highPriorityCycles),
    busiestNodeLoad: highest(loads, (load) => load) ?? 0,
    busiestLinkUtilisation: highest(utilisations, (share) => share) ?? 0,
    instructions: rate((node) => node.instructions),
    contextSwitches: rate((node) => node.contextSwitches),
    timeSlices: rate((node) => node.timeSlices),
    preemptions: rate((node) => node.preemptions),
    bytes: sum(links, (link) => ratio(link.bytes, link.seconds)),
    messages: sum(links, (link) => ratio(link.messages, link.seconds)),
    runQueue: mean((node) => node.readyCycles),
    readyWaitSeconds: ratio(
      sum(nodes, (node) => node.readyCycles / clock(node)),
      sum(nodes, (node) => node.contextSwitches),
    ),
    speed: Math.max(0, ...windows.map((each) => ratio(each.simulatedSeconds, each.wallSeconds))),
    loads,
    utilisations,
    workers: windows.map(workerRates),
    bottleneck: findBottleneck(plan, { nodes, links }),
    ...schedulingOf(windows),
  };
}
