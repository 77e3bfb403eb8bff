import type { Registry } from 'prom-client';
import { ratio, sum, type Frame } from '#telemetry';
import type { TelemetryService } from '../telemetry/telemetry.service.js';
import type { WorkerPool } from '../workers/worker-pool.service.js';
import type { Worker } from '../workers/worker.js';
import { addGauge } from './gauges.js';

/** `rates` has an entry for each of the worker's jobs. */
type Reading = (worker: Worker, rates: Frame['workers']) => number;

const READINGS: readonly (readonly [name: string, help: string, read: Reading])[] = [
  ['nodes', 'Transputers placed on it', (worker) => worker.used.nodes],
  ['resident_bytes', 'The memory of its process', (worker) => worker.residentBytes],
  [
    'cycles_per_second',
    'Cycles simulated for each second of wall time, over all its nodes',
    (_worker, rates) => sum(rates, ({ cyclesPerSecond }) => cyclesPerSecond),
  ],
  [
    'waiting_ratio',
    'The share of wall time for which its jobs wait for other workers',
    (_worker, rates) =>
      ratio(
        sum(rates, ({ waiting }) => waiting),
        rates.length,
      ),
  ],
];

export function addWorkerGauges(
  registry: Registry,
  pool: WorkerPool,
  telemetry: TelemetryService,
): void {
  for (const [name, help, read] of READINGS) {
    addGauge(registry, { name: `tramway_worker_${name}`, help, labelNames: ['worker'] }, () => {
      const rates = [...telemetry.running.values()].flatMap(({ frame }) => frame?.workers ?? []);
      return pool.all().map((worker) => {
        const own = rates.filter(({ id }) => id === worker.id);
        return [{ worker: worker.id }, read(worker, own)];
      });
    });
  }
}
