import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Cluster, jobOf } from '../testing/cluster.js';
import { until } from '../testing/processes.js';

/** Starts the relay, and gives it once it has printed `cd` and waits for more. */
async function relayInMidRun(cluster, workers) {
  const job = await cluster.follow(jobOf('relay.occ', { keyboard: 'pipe', options: { workers } }));
  await job.type('ab');
  await until(() => job.output === 'cd');
  return job;
}

async function expectRightOutputOnce(cluster, job, attempts) {
  await job.type('cd.');
  expect(await job.stream.ended).toMatchObject({ state: 'succeeded', attempts });
  expect(job.output).toBe('cdef');
  expect(await cluster.output(job.id)).toBe('cdef');
}

async function workerOf(cluster, job, partition = 0) {
  return cluster.processOf((await cluster.client.job(job.id)).workers[partition]);
}

describe('when a worker goes', () => {
  const cluster = new Cluster();
  const settings = { TRAMWAY_MAX_ATTEMPTS: '2', TRAMWAY_WORKER_TIMEOUT: '4s' };
  beforeAll(() => cluster.open({ workers: 0, settings }));
  afterAll(() => cluster.close());

  async function poolOf(count) {
    while ((await cluster.client.workers()).length < count) await cluster.addWorker();
  }

  it.each([0, 1])(
    'by kill -9, from partition %i, the job starts again on the rest',
    async (index) => {
      await poolOf(2);
      const job = await relayInMidRun(cluster, 2);
      await (await workerOf(cluster, job, index)).kill();
      await expectRightOutputOnce(cluster, job, 2);
      expect((await cluster.client.job(job.id)).workers).toHaveLength(1);
    },
  );

  it('silent, it is given up, and may join again', async () => {
    await poolOf(2);
    const job = await relayInMidRun(cluster, 2);
    const frozen = await workerOf(cluster, job);
    frozen.child.kill('SIGSTOP');
    await expectRightOutputOnce(cluster, job, 2);
    frozen.child.kill('SIGCONT');
    await until(async () => (await cluster.client.workers()).length === 2);
  });

  it('and the next attempt prints something else, the output is rewound', async () => {
    await poolOf(2);
    const job = await cluster.follow(
      jobOf('copy.occ', { args: ['in'], attached: true, keyboard: 'pipe' }),
    );
    const supply = async (name, times, text) => {
      await until(() => job.events.filter((event) => event.name === name).length === times);
      await job.stream.send({ type: 'file', name, base64: text && btoa(text) });
    };
    await supply('in', 1, 'same, first');
    await until(() => job.output === 'same, first');
    await (await workerOf(cluster, job)).kill();
    await supply('in', 2, 'same, then');
    await until(() => job.events.some(({ type }) => type === 'rewind'));
    await cluster.client.cancel(job.id);
    await job.stream.ended;
    const { to } = job.events.find(({ type }) => type === 'rewind');
    expect(to).toEqual({ stdout: 6, stderr: 0, revision: 1 });
    expect(job.output).toBe('same, firstthen');
    expect(await cluster.output(job.id)).toBe('same, then');
  });

  it('too often, the job fails and says so', async () => {
    await poolOf(2);
    const job = await relayInMidRun(cluster, 1);
    for (const attempt of [1, 2]) {
      await cluster.when(
        job.id,
        ({ state, attempts }) => state === 'running' && attempts === attempt,
      );
      await (await workerOf(cluster, job)).kill();
    }
    const { exitCode, message } = await job.stream.ended;
    expect([exitCode, message]).toEqual([69, expect.stringMatching(/lost.*TRAMWAY_MAX_ATTEMPTS/)]);
  });

  it('by SIGTERM, it finishes its job, takes no other, and exits', async () => {
    const worker = await cluster.addWorker();
    const job = await relayInMidRun(cluster, 1);
    worker.child.kill('SIGTERM');
    await until(async () => (await cluster.client.workers())[0].state === 'draining');
    const { id } = await cluster.client.submit(jobOf('hello.occ'));
    await expectRightOutputOnce(cluster, job, 1);
    expect(await worker.ended).toBe(0);
    expect((await cluster.client.job(id)).state).toBe('queued');
    await cluster.client.cancel(id);
  });

  it('after draining in vain, that does not count against the job', async () => {
    const impatient = () => cluster.addWorker([], { TRAMWAY_DRAIN_TIMEOUT: '50ms' });
    let worker = await impatient();
    const job = await relayInMidRun(cluster, 1);
    for (const attempt of [2, 3]) {
      expect(await worker.kill('SIGTERM')).toBe(0);
      worker = await impatient();
      await cluster.when(job.id, ({ attempts }) => attempts === attempt);
    }
    await expectRightOutputOnce(cluster, job, 3);
  });
});

it('kill -9 of the controller in a burst of submits loses no acknowledged job', async () => {
  const cluster = new Cluster();
  onTestFinished(() => cluster.close());
  await cluster.open({ workers: 2 });
  const running = await relayInMidRun(cluster, 2);

  const acknowledged = new Map();
  const submitUntilRefused = async (client) => {
    for (let count = 0; count < 100; count++) {
      const key = `${client}-${count}`;
      const request = jobOf('copy.occ', { files: { in: key }, args: ['in'] });
      const answer = await cluster
        .post('/v1/jobs', request, { 'idempotency-key': key })
        .then((response) => response.json())
        .catch(() => undefined);
      if (!answer) return;
      acknowledged.set(answer.id, { key, request });
      if (acknowledged.size === 20) cluster.controller.child.kill('SIGKILL');
    }
  };
  await Promise.all([1, 2, 3, 4, 5].map(submitUntilRefused));
  expect(await cluster.controller.ended).toBe('SIGKILL');

  await cluster.startController();
  for (const [id, { key, request }] of acknowledged) {
    expect(await cluster.client.wait(id)).toMatchObject({ outcome: 'exited', exitCode: 3 });
    expect(await cluster.output(id)).toBe(key);
    expect((await cluster.client.submit(request, key)).id).toBe(id);
  }
  await expectRightOutputOnce(cluster, running, 2);
});

describe('a pool that is too small', () => {
  const cluster = new Cluster();
  beforeAll(() => cluster.open({ workers: 0, settings: { TRAMWAY_DETACH_TIMEOUT: '500ms' } }));
  afterAll(() => cluster.close());
  const small = ['--nodes', '2', '--slots', '1'];
  const waitingFor = (id, words) => cluster.when(id, ({ message }) => message?.includes(words));

  it('keeps a job waiting, says why and asks for workers, until enough have joined', async () => {
    const { id } = await cluster.client.submit(jobOf('relay.occ', { stdin: 'a' }));
    await waitingFor(id, 'no worker is connected');
    await cluster.addWorker(small);
    await waitingFor(id, 'it needs 2 workers, and the pool has 1');
    expect(await (await cluster.fetch('/metrics')).text()).toMatch(/^tramway_workers_wanted 2$/m);
    await cluster.addWorker(small);
    expect(await cluster.client.wait(id)).toMatchObject({ state: 'succeeded' });
  });

  it('starts a job when another has made room', async () => {
    const first = await relayInMidRun(cluster, 2);
    const { id } = await cluster.client.submit(jobOf('hello.occ'));
    await waitingFor(id, 'other jobs');
    await expectRightOutputOnce(cluster, first, 1);
    expect((await cluster.client.wait(id)).state).toBe('succeeded');
  });

  it('cancels an attached job whose client has gone', async () => {
    const job = await cluster.run(jobOf('relay.occ', { keyboard: 'pipe', attached: true }));
    expect(job).toMatchObject({ state: 'cancelled', message: expect.stringContaining('has gone') });
  });

  it('fails a job that never comes to fit, and forgets jobs after the retention time', async () => {
    const [old] = (await cluster.client.jobs()).jobs;
    expect(await cluster.controller.kill('SIGTERM')).toBe(0);
    await cluster.startController({ TRAMWAY_FIT_TIMEOUT: '100ms', TRAMWAY_RETENTION: '3s' });
    const job = await cluster.run(jobOf('relay.occ', { options: { workers: 1 } }));
    expect(job.exitCode).toBe(72);
    expect(job.message).toContain('3 nodes on one worker, and the largest takes 2');
    await until(async () => (await cluster.fetch(`/v1/jobs/${old.id}`)).status === 404);
  });
});

it('a backup of a running controller opens as a store', async () => {
  const [original, restored] = [new Cluster(), new Cluster()];
  onTestFinished(() => Promise.all([original.close(), restored.close()]));
  await original.open({ workers: 1 });
  const { id } = await original.run(jobOf('hello.occ'));
  const backup = ['backup', '--data', original.data, join(restored.data, 'tramway.db')];
  expect(await original.tramway(backup).ended).toBe(0);
  await restored.open({ workers: 0 });
  expect(await restored.output(id)).toBe('Hello\n');

  const start = (flags, env = {}) => original.tramway(['controller', ...flags], { env }).result();
  const second = await start(['--port', '0', '--data', original.data]);
  expect([second.code, second.stderr]).toEqual([69, expect.stringContaining('another controller')]);
  const damaged = original.folder();
  writeFileSync(join(damaged, 'tramway.db'), 'not a database '.repeat(100));
  expect((await start(['--port', '0', '--data', damaged])).stderr).toMatch(/^tramway: cannot open/);
  const wrong = await start(['--port', 'x', '--data', damaged], { TRAMWAY_MAX_NODES: '-1' });
  expect([wrong.code, wrong.stderr]).toEqual([64, expect.stringMatching(/--port.*\n.*MAX_NODES/)]);
});
