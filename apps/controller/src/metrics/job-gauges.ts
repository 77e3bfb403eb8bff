import type { Registry } from 'prom-client';
import { LINK_COUNT } from '#isa';
import type { Frame } from '#telemetry';
import type { TelemetryService } from '../telemetry/telemetry.service.js';
import { addGauge, type Series } from './gauges.js';

/** However much runs, only so many jobs have series, and so many nodes and links of each. */
const MOST_JOBS = 20;
const MOST_PARTS = 8;

type Reading = readonly [name: string, help: string, read: (frame: Frame) => number | undefined];

const READINGS: readonly Reading[] = [
  ['simulated_seconds', 'How far its simulated clock has got', (frame) => frame.simulatedSeconds],
  ['speed_ratio', 'Simulated seconds for each second of wall time', (frame) => frame.speed],
  ['load_ratio', 'The mean share of time for which its nodes are busy', (frame) => frame.load],
  ['run_queue_length', 'The mean number of ready processes on a node', (frame) => frame.runQueue],
  ['time_slices_per_second', 'For each simulated second', (frame) => frame.timeSlices],
  ['link_bytes_per_second', 'For each simulated second', (frame) => frame.bytes],
  [
    'fairness_ratio',
    "Jain's index of time-slicing on its least fair node",
    (frame) => frame.fairness,
  ],
];

/** The places of the highest few shares, with the shares. */
function busiest(shares: readonly number[]): [place: number, share: number][] {
  const used = [...shares.entries()].filter(([, share]) => share > 0);
  return used.sort((a, b) => b[1] - a[1]).slice(0, MOST_PARTS);
}

function senderName(place: number, nodeCount: number): string {
  const node = Math.floor(place / LINK_COUNT);
  return node === nodeCount ? 'host' : `${node}:${place % LINK_COUNT}`;
}

/** The label is `job_id`, since Prometheus has its own use for `job`. */
export function addJobGauges(registry: Registry, telemetry: TelemetryService): void {
  const add = (
    name: string,
    help: string,
    more: string[],
    read: (frame: Frame) => Series[],
  ): void =>
    addGauge(registry, { name: `tramway_job_${name}`, help, labelNames: ['job_id', ...more] }, () =>
      [...telemetry.running]
        .slice(0, MOST_JOBS)
        .flatMap(([id, { frame }]) =>
          (frame ? read(frame) : []).map(([labels, value]): Series => [
            { job_id: id, ...labels },
            value,
          ]),
        ),
    );
  for (const [name, help, read] of READINGS) {
    add(name, help, [], (frame) => {
      const value = read(frame);
      return value === undefined ? [] : [[{}, value]];
    });
  }
  add('node_load_ratio', 'The load of its busiest nodes', ['node'], ({ loads }) =>
    busiest(loads).map(([node, load]) => [{ node }, load]),
  );
  add('link_utilisation_ratio', 'The utilisation of its busiest links', ['from'], (frame) =>
    busiest(frame.utilisations).map(([place, share]) => [
      { from: senderName(place, frame.loads.length) },
      share,
    ]),
  );
}
