import { afterAll, beforeAll, expect, it } from 'vitest';
import { Cluster } from '../testing/cluster.js';
import { until } from '../testing/processes.js';
import { jobOf } from './programs.js';

const cluster = new Cluster();
beforeAll(() => cluster.open());
afterAll(() => cluster.close());

const get = async (path) => (await cluster.fetch(path)).json();
const metrics = async () => (await cluster.fetch('/metrics')).text();

it('a job has frames, profiles and metrics while it runs, and leaves no series behind', async () => {
  const request = jobOf('chatter.occ', { workers: 2, realtime: true });
  const { id, events } = await cluster.follow(request, { telemetry: true });
  const { data } = await until(() => events.find((event) => event.data?.simulatedSeconds > 0.3));
  expect(data.bottleneck).toMatchObject({ kind: 'node', node: 1 });
  expect(data.workers).toHaveLength(2);
  expect(data.fairness).toBeGreaterThan(0.99);

  const live = await get(`/v1/jobs/${id}/nodes/1`);
  const spinners = live.processes.filter(({ name }) => name === 'spin');
  expect(spinners.map(({ runCycles }) => (runCycles / live.cycles).toFixed(1))).toEqual([
    '0.5',
    '0.5',
  ]);
  expect(await metrics()).toContain(`tramway_job_node_load_ratio{job_id="${id}",node="1"}`);
  expect((await cluster.fetch(`/v1/jobs/${id}/nodes/2`)).status).toBe(404);
  expect((await cluster.fetch(`/v1/jobs/${id}/nodes/one`)).status).toBe(400);

  await cluster.client.cancel(id);
  await cluster.client.wait(id);
  const text = await metrics();
  const report = await cluster.client.report(id);
  expect(text).not.toContain(id);
  const bytes = [...report.links, ...Object.values(report.host)].reduce(
    (all, link) => all + link.bytes,
    0,
  );
  expect(text).toContain(`tramway_link_bytes_total ${bytes}\n`);

  const stored = await get(`/v1/jobs/${id}/telemetry`);
  expect(stored.history.at(-1).simulatedSeconds).toBe(report.simulatedSeconds);
  expect(stored.frame.bottleneck).toEqual(report.bottleneck);
  expect((await get(`/v1/jobs/${id}/nodes/1`)).cycles).toBe(report.nodes[1].cycles);
});

it('says why a job has no profile', async () => {
  const { id } = await cluster.run(jobOf('farm.occ', { profile: 'off' }));
  expect((await get(`/v1/jobs/${id}/nodes/0`)).detail).toContain('options.profile');
  expect((await cluster.client.report(id)).bottleneck.kind).toBe('link');
});
