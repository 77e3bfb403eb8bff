import { Counter, type Metric, type Registry } from 'prom-client';
import { READY_WAIT_SECONDS, sum, type Scheduling, type Window } from '#telemetry';

type Gain = (window: Window) => number;
type Total = { readonly name: string; readonly help: string } & (
  | { readonly gain: Gain }
  | { readonly label: string; readonly gains: Readonly<Record<string, Gain>> }
);

const ofNodes =
  (field: keyof Window['nodes'][number]): Gain =>
  ({ nodes }) =>
    sum(nodes, (node) => node[field]);
const ofLinks =
  (field: Exclude<keyof Window['links'][number], 'from' | 'to'>): Gain =>
  ({ links }) =>
    sum(links, (link) => link[field]);

const TOTALS: readonly Total[] = [
  {
    name: 'node_cycles',
    help: 'Cycles simulated, by what the node was doing',
    label: 'state',
    gains: {
      high: ofNodes('highPriorityCycles'),
      low: ofNodes('lowPriorityCycles'),
      idle: ofNodes('idleCycles'),
    },
  },
  { name: 'instructions', help: 'Instructions simulated', gain: ofNodes('instructions') },
  { name: 'context_switches', help: 'Turns begun', gain: ofNodes('contextSwitches') },
  { name: 'time_slices', help: 'Turns ended by a time slice', gain: ofNodes('timeSlices') },
  { name: 'preemptions', help: 'Turns ended by high priority', gain: ofNodes('preemptions') },
  { name: 'link_bytes', help: 'Bytes sent on links', gain: ofLinks('bytes') },
  { name: 'link_messages', help: 'Outputs on links', gain: ofLinks('messages') },
  {
    name: 'link_wait_seconds',
    help: 'Simulated time for which one side of a link waited for the other',
    label: 'side',
    gains: { sender: ofLinks('senderWaitSeconds'), receiver: ofLinks('receiverWaitSeconds') },
  },
];

/** Workers count into buckets themselves, and prom-client's histogram takes only single values. */
class ReadyWaitHistogram {
  readonly name = 'tramway_ready_wait_seconds';
  readonly help = 'Simulated time that a process spent in a run queue before a turn';
  readonly type = 'histogram';
  private readonly bounds = [...READY_WAIT_SECONDS, '+Inf'];
  private readonly counts = this.bounds.map(() => 0);
  private seconds = 0;

  add({ readyWaits, readyWaitSeconds }: Scheduling): void {
    readyWaits.forEach((count, bucket) => (this.counts[bucket] += count));
    this.seconds += readyWaitSeconds;
  }

  get(): object {
    const { name, help, type } = this;
    let count = 0;
    const buckets = this.bounds.map((le, bucket) => {
      count += this.counts[bucket];
      return { metricName: `${name}_bucket`, labels: { le }, value: count };
    });
    const values = [
      ...buckets,
      { metricName: `${name}_sum`, labels: {}, value: this.seconds },
      { metricName: `${name}_count`, labels: {}, value: count },
    ];
    return { name, help, type, values };
  }
}

/** Adds counters over all jobs, and gives the function that counts a window into them. */
export function addSimulationTotals(registry: Registry): (window: Window) => void {
  const series = TOTALS.flatMap((total) => {
    const counter = new Counter({
      name: `tramway_${total.name}_total`,
      help: total.help,
      labelNames: 'label' in total ? [total.label] : [],
      registers: [registry],
    });
    if ('gain' in total) return [{ counter, labels: {}, gain: total.gain }];
    return Object.entries(total.gains).map(([value, gain]) => {
      const labels = { [total.label]: value };
      counter.inc(labels, 0);
      return { counter, labels, gain };
    });
  });
  const histogram = new ReadyWaitHistogram();
  registry.registerMetric(histogram as unknown as Metric);
  return (window) => {
    for (const { counter, labels, gain } of series) counter.inc(labels, gain(window));
    if (window.scheduling) histogram.add(window.scheduling);
  };
}
