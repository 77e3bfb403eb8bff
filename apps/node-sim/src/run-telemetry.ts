import type { Observers, PartitionResult, PartitionSample, RunPlan } from '#network';
import type { control } from '#protocol';
import { PROFILE_MODES, PartitionWatch } from '#telemetry';
import type { Uplink } from './controller-link.js';

/** Samples come thick at first, so that a short run has a chart too, and then thin out. */
const FIRST_SAMPLE_MS = 25;
const LATER_SAMPLE_MS = 250;
const SHARE_OF_AGE = 0.05;
/** A sample grows with the network, so a large network is sampled less often. */
const SAMPLE_MS_PER_NODE = 1;

export interface PartitionTelemetry {
  readonly observers: Observers;
  /** Sends the profile of one node as it is in `sample`. */
  probe(node: number, sample: PartitionSample): void;
  /** Called before the result is sent. What it sends reaches the controller first. */
  finish(result: PartitionResult): void;
  close(): void;
}

/** Watches one partition, and tells the controller what it sees. */
export function watchPartition(
  { runId, trace, profile }: control.Start,
  plan: RunPlan,
  uplink: Uplink,
): PartitionTelemetry {
  const mode = PROFILE_MODES.find((known) => known === profile) ?? 'auto';
  const watch = new PartitionWatch(plan, { profile: mode, trace });
  const send = (topic: string, data: unknown): void =>
    void uplink.send({ telemetry: { runId, topic, json: JSON.stringify(data) } });
  // Under exact timing a sample makes each node run its latest guess again.
  const quick = plan.options.timing === 'fast' && mode !== 'off';
  const period = quick ? FIRST_SAMPLE_MS : LATER_SAMPLE_MS;
  let sentAt = 0;
  let held: NodeJS.Timeout | undefined;
  let latest: PartitionSample;
  const sendLatest = (): void => {
    held = undefined;
    sentAt = performance.now();
    // Samples hold totals, so nothing is lost by leaving one out.
    if (!uplink.congested) send('sample', watch.enrich(latest));
  };
  const close = (): void => {
    clearTimeout(held);
    watch.close();
  };
  return {
    observers: {
      ...watch.observers,
      sampleMilliseconds: Math.max(period, plan.nodes.length * SAMPLE_MS_PER_NODE),
      onSample: (sample) => {
        latest = sample;
        const gap = Math.min(LATER_SAMPLE_MS, sample.wallSeconds * 1000 * SHARE_OF_AGE);
        held ??= setTimeout(sendLatest, Math.max(0, sentAt + gap - performance.now()));
      },
    },
    probe: (node, { nodes }) => {
      const [found] = watch.profiles(nodes.filter(({ id }) => id === node));
      send('node', { node, profile: found });
    },
    finish: (result) => {
      close();
      send(
        'sample',
        watch.enrich({ ...result, ending: undefined, blocked: undefined } as PartitionSample),
      );
      send('findings', watch.findings(result.nodes));
    },
    close,
  };
}
