import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { packagePath } from '#support';
import { jobOf } from '../telemetry/programs.js';
import { Cluster, TOKEN } from '../testing/cluster.js';
import { freePort } from './testing/free-port.js';
import { until } from '../testing/processes.js';

const FOLDER = packagePath('deploy', 'grafana', 'dashboards');
const QUERIES = readdirSync(FOLDER).flatMap((file) =>
  JSON.parse(readFileSync(join(FOLDER, file), 'utf8')).panels.flatMap(({ title, targets }) =>
    targets.map(({ expr }) => [`${file}: ${title}`, expr]),
  ),
);

const cluster = new Cluster();
let address;
let job;

async function query(expression) {
  const search = new URLSearchParams({ query: expression.replaceAll('$__rate_interval', '1m') });
  const response = await fetch(`http://${address}/api/v1/query?${search}`).catch(() => undefined);
  if (response?.status === 400) throw new Error(await response.text());
  return response?.ok ? (await response.json()).data.result : [];
}

beforeAll(async () => {
  await cluster.open();
  const folder = cluster.folder();
  // The configuration that is deployed, pointed at this cluster.
  const config = parse(readFileSync(packagePath('deploy', 'prometheus', 'prometheus.yml'), 'utf8'));
  const [scrape] = config.scrape_configs;
  config.global.scrape_interval = '1s';
  scrape.authorization.credentials_file = join(folder, 'token');
  scrape.static_configs = [{ targets: [new URL(cluster.url).host] }];
  writeFileSync(join(folder, 'token'), TOKEN);
  writeFileSync(join(folder, 'prometheus.yml'), stringify(config));
  address = `127.0.0.1:${await freePort()}`;
  cluster.start('prometheus', [
    `--config.file=${join(folder, 'prometheus.yml')}`,
    `--storage.tsdb.path=${join(folder, 'data')}`,
    `--web.listen-address=${address}`,
  ]);
  job = await cluster.client.submit(jobOf('chatter.occ', { workers: 2, realtime: true }));
});
afterAll(() => cluster.close());

it.each(QUERIES)('%s has data', async (_panel, expression) => {
  const series = await until(async () => {
    const found = await query(expression);
    return (
      found.length > 0 && found.every(({ value }) => Number.isFinite(Number(value[1]))) && found
    );
  });
  expect(series.every(({ value }) => Number(value[1]) >= 0)).toBe(true);
});

it('sees the work that is done, and no series of a job once it has ended', async () => {
  const ofJobs = '{job_id!=""}';
  expect(await query('rate(tramway_time_slices_total[1m]) > 10')).toHaveLength(1);
  expect((await query(ofJobs)).length).toBeGreaterThan(5);
  await cluster.client.cancel(job.id);
  await until(async () => (await query(ofJobs)).length === 0);
  expect(await query('up == 1')).toHaveLength(1);
});
