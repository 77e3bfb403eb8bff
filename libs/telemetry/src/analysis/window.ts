import type { LinkEnd } from '#isa';
import type { NodeCounters, PartitionSample } from '#network';
import type { Scheduling } from '../profile/types.js';
import { activityOf, type Activity, type LinkActivity } from './activity.js';

/** What a worker sends: totals since the start, so that nothing is lost with one left out. */
export interface Sample extends PartitionSample {
  /** Missing if profiling is off. */
  readonly scheduling?: Scheduling;
}

/** What one partition did between two of its samples. */
export interface Window extends Activity {
  readonly partition: number;
  readonly worker: string;
  readonly endSeconds: number;
  readonly simulatedSeconds: number;
  readonly wallSeconds: number;
  readonly waitWallSeconds: number;
  readonly scheduling?: Scheduling;
}

/** A node that ran ahead on a guess can be taken back, so a total may fall a little. */
function gain(now: number, before = 0): number {
  return Math.max(0, now - before);
}

function nodeGain(now: NodeCounters, before: NodeCounters | undefined): NodeCounters {
  return {
    id: now.id,
    cycles: gain(now.cycles, before?.cycles),
    idleCycles: gain(now.idleCycles, before?.idleCycles),
    highPriorityCycles: gain(now.highPriorityCycles, before?.highPriorityCycles),
    lowPriorityCycles: gain(now.lowPriorityCycles, before?.lowPriorityCycles),
    instructions: gain(now.instructions, before?.instructions),
    contextSwitches: gain(now.contextSwitches, before?.contextSwitches),
    timeSlices: gain(now.timeSlices, before?.timeSlices),
    preemptions: gain(now.preemptions, before?.preemptions),
    readyCycles: gain(now.readyCycles, before?.readyCycles),
    readyProcesses: now.readyProcesses,
  };
}

function linkGain(now: LinkActivity, before: LinkActivity | undefined): LinkActivity {
  return {
    from: now.from,
    to: now.to,
    seconds: gain(now.seconds, before?.seconds),
    bytes: gain(now.bytes, before?.bytes),
    messages: gain(now.messages, before?.messages),
    busySeconds: gain(now.busySeconds, before?.busySeconds),
    senderWaitSeconds: gain(now.senderWaitSeconds, before?.senderWaitSeconds),
    receiverWaitSeconds: gain(now.receiverWaitSeconds, before?.receiverWaitSeconds),
  };
}

function schedulingGain(now: Scheduling, before: Scheduling | undefined): Scheduling {
  return {
    readyWaits: now.readyWaits.map((count, bucket) => gain(count, before?.readyWaits[bucket])),
    readyWaitSeconds: gain(now.readyWaitSeconds, before?.readyWaitSeconds),
    fairness: now.fairness,
  };
}

/** Without `before`, the window is the whole run so far. */
export function windowBetween(before: Sample | undefined, now: Sample, hostEnd: LinkEnd): Window {
  const { nodes, links } = activityOf(now, hostEnd);
  const earlier = before && activityOf(before, hostEnd);
  return {
    partition: now.partition,
    worker: now.worker,
    endSeconds: now.simulatedSeconds,
    simulatedSeconds: gain(now.simulatedSeconds, before?.simulatedSeconds),
    wallSeconds: gain(now.wallSeconds, before?.wallSeconds),
    waitWallSeconds: gain(now.waitWallSeconds, before?.waitWallSeconds),
    nodes: nodes.map((node, place) => nodeGain(node, earlier?.nodes[place])),
    links: links.map((link, place) => linkGain(link, earlier?.links[place])),
    scheduling: now.scheduling && schedulingGain(now.scheduling, before?.scheduling),
  };
}
