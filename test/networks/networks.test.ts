import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packagePath } from '#support';
import { runLife } from '../../bench/networks/life.js';
import { simulatedPart } from '../../libs/network/src/testing/run.js';
import { Cluster } from '../testing/cluster.js';

const program = (name: string) => packagePath('test', 'networks', name);

const cluster = new Cluster();
beforeAll(() => cluster.open({ workers: 3 }));
afterAll(() => cluster.close());

test('exact timing gives one result in one process and on 1, 2 and 3 workers', async () => {
  const race = async (workers: number, engine: string) => {
    const file = join(cluster.folder(), 'report.json');
    const args = ['run', program('race.occ'), '--network', 'torus:3x2', '--timing', 'exact'];
    args.push('--engine', engine, '--report', file);
    const started = workers
      ? cluster.command([...args, '--workers', String(workers)], { input: '' })
      : cluster.tramway(args, { input: '' });
    const { code, stdout, stderr } = await started.result();
    expect(code, stderr).toBe(0);
    const report = JSON.parse(readFileSync(file, 'utf8'));
    expect(new Set(report.nodes.map(({ worker }) => worker)).size).toBe(workers || 1);
    const { simulatedSeconds, nodes, links } = simulatedPart(report);
    return { stdout, simulatedSeconds, nodes, links };
  };
  const alone = await race(0, 'interpret');
  expect(alone.stdout).toMatch(/^-?\d+$/);
  expect(await race(1, 'translate')).toEqual(alone);
  expect(await race(2, 'interpret')).toEqual(alone);
  expect(await race(3, 'translate')).toEqual(alone);
});

test('a worker that is stopped for two seconds fires no timeout', async () => {
  const files = { 'patient.occ': readFileSync(program('patient.occ'), 'utf8') };
  const request = { files, entry: 'patient.occ', keyboard: 'terminal', options: { workers: 2 } };
  const job = await cluster.follow(request);
  await expect.poll(() => job.output, { timeout: 60_000 }).toContain('ready');
  const { workers } = await cluster.client.job(job.id);
  const { child } = await cluster.processOf(workers[1]);
  child.kill('SIGSTOP');
  job.type('x');
  await delay(2000);
  child.kill('SIGCONT');
  await cluster.client.wait(job.id);
  expect(await cluster.output(job.id)).toBe('ready\ndone\n');
});

test('one program runs Life on every node of a torus', async () => {
  const { report } = await runLife(5, 12, []);
  expect(report.nodes).toHaveLength(25);
});

test('the cycle of a deadlock goes round the table of philosophers', async () => {
  const args = ['run', packagePath('examples', 'philosophers.occ'), '-D', 'NO.DOORKEEPER'];
  const file = join(cluster.folder(), 'report.json');
  expect(await cluster.tramway([...args, '--report', file], { input: '' }).ended).toBe(71);
  const { processes, cycle } = JSON.parse(readFileSync(file, 'utf8')).deadlock;
  expect(processes).toHaveLength(12);
  const names = cycle.map((place) => processes[place].routine);
  expect(names).toEqual(new Array(5).fill(['philosopher', 'fork']).flat());
});
