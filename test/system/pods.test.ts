// Needs root, for the namespaces.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { TOKEN, jobOf, programPath } from '../testing/cluster.js';
import { until } from '../testing/processes.js';
import { find, render } from './testing/manifests.js';
import { Pods } from './testing/pods.js';

const CUT_MS = 4000;

const objects = render('base');
const deployment = find(objects, 'Deployment', 'tramway-worker');
const pods = new Pods({ tramway: { token: TOKEN } });
const workers = [];
let controller;
let url;

beforeAll(async () => {
  pods.open();
  controller = await pods.create(find(objects, 'StatefulSet', 'tramway-controller'));
  url = pods.serve(find(objects, 'Service', 'tramway-controller'), controller);
  const { minReplicas } = find(objects, 'HorizontalPodAutoscaler', 'tramway-worker').spec;
  while (workers.length < minReplicas) workers.push(await pods.create(deployment));
}, 300_000);
afterAll(() => pods.close());

async function api(path, ...args) {
  const options = ['-sS', '--noproxy', '*', '-H', `Authorization: Bearer ${TOKEN}`];
  return JSON.parse(
    (await pods.outside('curl', [...options, url + path, ...args]).result()).stdout,
  );
}

const latestJob = async () => (await api('/v1/jobs?limit=1')).jobs[0];

/** Starts the relay on three workers, and gives it once it has printed `c`. */
async function relayInMidRun() {
  const args = ['run', programPath('relay.occ'), '--controller', url, '--workers', '3'];
  const run = pods.tramway(args, { env: { TRAMWAY_TOKEN: TOKEN } });
  run.child.stdin.write('a');
  await run.printed(/c/);
  return run;
}

it('runs unprivileged on a read-only root, with capacity from the limits', async () => {
  for (const pod of [controller, ...workers]) {
    const { pid } = pod.process.child;
    expect(readFileSync(`/proc/${pid}/status`, 'utf8')).toMatch(/^Uid:\t1000\t1000\t/m);
    expect(() => writeFileSync(`/proc/${pid}/root/app/new`, '')).toThrow('EROFS');
    expect(await pods.passes(pod, 'livenessProbe')).toBe(true);
  }
  expect((await api('/v1/workers')).workers).toMatchObject(
    workers.map(({ name, address }) => ({
      name,
      linkUrl: `ws://${address}:8806`,
      capacity: { memoryBytes: 1.5 * 2 ** 30, slots: 4 },
    })),
  );
});

it('compiles a job in the image and spreads it over the three workers', async () => {
  const body = JSON.stringify(jobOf('relay.occ', { stdin: 'abc', options: { workers: 3 } }));
  const { id } = await api('/v1/jobs', '--data-binary', body);
  expect((await api(`/v1/jobs/${id}?wait=60`)).state).toBe('succeeded');
  const { nodes } = await api(`/v1/jobs/${id}/report`);
  expect(new Set(nodes.map(({ worker }) => worker)).size).toBe(3);
});

it('gives the right output when a worker is cut off for a few seconds', async () => {
  const run = await relayInMidRun();
  pods.connect(workers[1], false);
  run.child.stdin.write('bc');
  await sleep(CUT_MS);
  expect(run.stdout).toBe('c');
  pods.connect(workers[1], true);
  run.child.stdin.end('d');
  expect(await run.result()).toMatchObject({ code: 0, stdout: 'cdef' });
});

async function replaceEach(afterSignal) {
  for (const [index, old] of workers.entries()) {
    workers[index] = await pods.create(deployment);
    old.process.child.kill('SIGTERM');
    await until(async () => !(await pods.passes(old, 'readinessProbe')));
    await afterSignal(old);
  }
}

it('lets a job finish in the grace period while the workers are replaced', async () => {
  const run = await relayInMidRun();
  const leaving = [];
  await replaceEach(async (old) => {
    leaving.push(old.process.ended);
    run.child.stdin.write('b');
    await run.printed(RegExp(`^cd{${leaving.length}}$`));
  });
  run.child.stdin.end('c');
  expect(await run.result()).toEqual({ code: 0, stdout: 'cddde', stderr: '' });
  expect(await Promise.all(leaving)).toEqual([0, 0, 0]);
  expect((await latestJob()).attempts).toBe(1);
});

it('gives the right output when the job outlasts the grace period of each in turn', async () => {
  const run = await relayInMidRun();
  let replaced = 0;
  await replaceEach(async (old) => {
    await old.process.kill();
    run.child.stdin.write('b');
    await run.printed(RegExp(`^cd{${++replaced}}$`));
  });
  run.child.stdin.end('c');
  expect(await run.result()).toMatchObject({ code: 0, stdout: 'cddde' });
  expect((await latestJob()).attempts).toBeGreaterThan(1);
});
