import type { Observers, PartitionResult, RunPlan } from '#network';
import type { control } from '#protocol';
import type { Uplink } from './controller-link.js';

const SAMPLE_MS = 250;
/** A sample grows with the network, so a large network is sampled less often. */
const NODES_PER_SAMPLE_MS = 1;

export interface PartitionTelemetry {
  readonly observers: Observers;
  /** Called before the result is sent. What it sends reaches the controller first. */
  finish(result: PartitionResult): void;
}

/** Watches one partition, and tells the controller what it sees. */
export function watchPartition(
  { runId }: control.Start,
  plan: RunPlan,
  uplink: Uplink,
): PartitionTelemetry {
  const send = (topic: string, data: unknown): void =>
    void uplink.send({ telemetry: { runId, topic, json: JSON.stringify(data) } });
  return {
    observers: {
      sampleMilliseconds: Math.max(SAMPLE_MS, plan.nodes.length / NODES_PER_SAMPLE_MS),
      onSample: (sample) => {
        // Samples hold totals, so nothing is lost by leaving one out.
        if (!uplink.congested) send('sample', sample);
      },
    },
    finish: (result) => send('sample', { ...result, ending: undefined, blocked: undefined }),
  };
}
