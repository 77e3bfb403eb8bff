import type { Dashboard } from '@grafana/grafana-foundation-sdk/dashboard';
import { board, chart, distribution, figure, rate } from './panels.js';

const CYCLES = 'tramway_node_cycles_total';
const READY_WAIT = 'tramway_ready_wait_seconds';
const BYTES = rate('tramway_link_bytes_total');
const MESSAGES = rate('tramway_link_messages_total');
const SWITCHES = rate('tramway_context_switches_total');
const SLICES = rate('tramway_time_slices_total');
const PREEMPTIONS = rate('tramway_preemptions_total');

const readyWaitQuantile = (share: number): string =>
  `histogram_quantile(${share}, ${rate(`${READY_WAIT}_bucket`, 'le')})`;

/** By the name of each one's file. */
export const DASHBOARDS: Readonly<Record<string, Dashboard>> = {
  cluster: board('cluster', 'cluster', [
    figure('Workers', 'none', 'sum(tramway_workers)'),
    figure('Jobs running', 'none', 'sum(tramway_jobs_running)'),
    figure('Jobs queued', 'none', 'sum(tramway_jobs_queued)'),
    figure('Instructions a second', 'short', rate('tramway_instructions_total')),
    chart('Workers', 'none', {
      ready: 'sum(tramway_workers)',
      wanted: 'sum(tramway_workers_wanted)',
    }),
    chart('Jobs ended a minute', 'short', {
      '{{state}}': `60 * ${rate('tramway_jobs_ended_total', 'state')}`,
    }),
    chart('Cycles simulated a second', 'short', {
      '{{worker}}': 'tramway_worker_cycles_per_second',
    }),
    chart('Waiting for other workers', 'percentunit', {
      '{{worker}}': 'tramway_worker_waiting_ratio',
    }),
    chart('Nodes', 'none', { '{{worker}}': 'tramway_worker_nodes' }),
    chart('Memory', 'bytes', { '{{worker}}': 'tramway_worker_resident_bytes' }),
    chart('Speed, as a multiple of real time', 'short', {
      '{{job_id}}': 'tramway_job_speed_ratio',
    }),
    chart('Simulated time', 's', { '{{job_id}}': 'tramway_job_simulated_seconds' }),
  ]),

  'time-slicing': board('time-slicing', 'time-slicing', [
    figure('Turns ended by a time slice', 'percentunit', `${SLICES} / ${SWITCHES}`),
    figure('Turns ended by preemption', 'percentunit', `${PREEMPTIONS} / ${SWITCHES}`),
    figure(
      'Mean wait for a turn',
      's',
      `${rate(`${READY_WAIT}_sum`)} / ${rate(`${READY_WAIT}_count`)}`,
    ),
    figure('Least fairness', 'percentunit', 'min(tramway_job_fairness_ratio)'),
    chart('Share of cycles, by priority', 'percentunit', {
      '{{state}}': `${rate(CYCLES, 'state')} / scalar(${rate(CYCLES)})`,
    }),
    chart('Time slices a simulated second', 'short', {
      '{{job_id}}': 'tramway_job_time_slices_per_second',
    }),
    distribution('Waits in the run queue', READY_WAIT),
    chart('Wait for a turn', 's', {
      median: readyWaitQuantile(0.5),
      '99th percentile': readyWaitQuantile(0.99),
    }),
    chart('Run queue length', 'short', { '{{job_id}}': 'tramway_job_run_queue_length' }),
    chart('Fairness of time-slicing', 'percentunit', {
      '{{job_id}}': 'tramway_job_fairness_ratio',
    }),
    chart('Mean load', 'percentunit', { '{{job_id}}': 'tramway_job_load_ratio' }),
    chart('Busiest nodes', 'percentunit', {
      '{{job_id}} node {{node}}': 'tramway_job_node_load_ratio',
    }),
  ]),

  'link-throughput': board('link-throughput', 'link throughput', [
    figure('Bytes a second', 'Bps', BYTES),
    figure('Messages a second', 'short', MESSAGES),
    figure('Mean message', 'bytes', `${BYTES} / ${MESSAGES}`),
    figure('Fullest link', 'percentunit', 'max(tramway_job_link_utilisation_ratio)'),
    chart('Traffic in simulated time', 'Bps', {
      '{{job_id}}': 'tramway_job_link_bytes_per_second',
    }),
    chart('Traffic in wall time', 'Bps', { 'all jobs': BYTES }),
    chart('Busiest links, by the node and link that send', 'percentunit', {
      '{{job_id}} {{from}}': 'tramway_job_link_utilisation_ratio',
    }),
    chart('Wait for the other side, for each message', 's', {
      '{{side}}': `${rate('tramway_link_wait_seconds_total', 'side')} / scalar(${MESSAGES})`,
    }),
  ]),
};
