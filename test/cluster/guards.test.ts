import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { ControllerClient } from '#protocol';
import { Cluster, TOKEN, jobOf, programPath } from '../testing/cluster.js';
import { until } from '../testing/processes.js';

const cluster = new Cluster();
const secretFile = join(cluster.folder(), 'secret.inc');
/** A job that runs all through this file, and must come to no harm. */
let bystander;

beforeAll(async () => {
  writeFileSync(secretFile, 'VAL secret IS 1 :\n');
  const settings = {
    TRAMWAY_MAX_UPLOAD: '64K',
    TRAMWAY_MAX_OUTPUT: '100K',
    TRAMWAY_MAX_NODES: '8',
    TRAMWAY_MAX_MEMORY: '64M',
    TRAMWAY_MAX_SIMULATED_TIME: '2s',
    GREETING: 'from the controller',
  };
  await cluster.open({ workers: 0, settings });
  await Promise.all([1, 2].map(() => cluster.addWorker([], { GREETING: 'from the worker' })));
  bystander = await cluster.follow(
    jobOf('relay.occ', { keyboard: 'pipe', options: { workers: 2 } }),
  );
  await bystander.type('ab');
});
afterAll(() => cluster.close());

async function socketUrls() {
  const base = cluster.url.replace('http', 'ws');
  const [{ linkUrl }] = await cluster.client.workers();
  return { stream: `${base}/v1/stream`, register: `${base}/v1/workers/connect`, link: linkUrl };
}

async function problemOf(response) {
  expect(response.headers.get('content-type')).toContain('application/problem+json');
  const problem = await response.json();
  expect(problem.status).toBe(response.status);
  return `${problem.status} ${problem.detail}`;
}

describe.each([
  ['a missing token', {}],
  ['a wrong token', { authorization: `Bearer ${TOKEN}x` }],
])('%s', (_name, headers) => {
  it('is refused by every route but the probes', async () => {
    const { paths } = await (await cluster.fetch('/openapi.json')).json();
    const routes = Object.entries({ ...paths, '/openapi.json': { get: {} } }).flatMap(
      ([path, methods]) => Object.keys(methods).map((method) => [method.toUpperCase(), path]),
    );
    expect(routes.length).toBeGreaterThan(12);
    for (const [method, path] of routes) {
      const url = cluster.url + path.replace(/\{\w+\}/g, bystander.id);
      const response = await fetch(url, { method, headers });
      if (['/healthz', '/readyz'].includes(path)) expect(response.status).toBe(200);
      else expect(await problemOf(response), path).toMatch(/^401 /);
    }
  });

  it('is refused by every socket', async () => {
    for (const url of Object.values(await socketUrls())) {
      const [error] = await once(new WebSocket(url, { headers }), 'error');
      expect(error.message, url).toContain('401');
    }
  });
});

it('takes the token from a browser as a subprotocol', async () => {
  const { stream } = await socketUrls();
  const offer = (token) =>
    new WebSocket(stream, [
      'tramway.v1',
      `tramway.token.${Buffer.from(token).toString('base64url')}`,
    ]);
  expect((await once(offer('wrong'), 'error'))[0].message).toContain('401');
  const socket = offer(TOKEN);
  await once(socket, 'open');
  expect(socket.protocol).toBe('tramway.v1');
  socket.close();
});

it('ends a worker or a command that has the wrong token', async () => {
  for (const name of ['node-sim', 'jobs']) {
    const { code, stderr } = await cluster
      .command([name], { env: { TRAMWAY_TOKEN: 'no' } })
      .result();
    expect([code, stderr]).toEqual([69, expect.stringContaining('refused the token')]);
  }
});

describe('malformed messages', () => {
  it.each([
    ['{"files": ', /^400 the body is not JSON/],
    ['[]', /^400 .*expected object/],
    [{ files: { 'a.occ': 1 } }, /^400 files.a.occ: it must be text/],
    [{ files: { 'a.btl': { base64: '!' } } }, /^400 .*base64/],
    [{ files: { '../a.occ': '' } }, /^400 files: "..\/a.occ": a file name/],
    [{ files: { 'a/../../b.occ': '' } }, /^400 .*a file name/],
    [{ files: { '/a.occ': '' } }, /^400 .*a file name/],
    [{ files: { 'a.occ': '' }, entry: 'b.occ' }, /^400 entry: "b.occ" is not among/],
    [{ files: { 'a.occ': '' }, options: { memory: 'lots' } }, /^400 options.memory: "lots"/],
    [{ files: { 'a.occ': '' }, options: { wokers: 2 } }, /^400 options: .*wokers/],
  ])('%j gets its problem', async (body, expected) => {
    expect(await problemOf(await cluster.post('/v1/jobs', body))).toMatch(expected);
  });

  it('a path that is no route, or no URL, gets its problem', async () => {
    expect(await problemOf(await cluster.fetch('/v1/nothing'))).toMatch(/^404/);
    expect(await problemOf(await cluster.fetch('/v1/jobs/%zz'))).toMatch(/^400/);
    expect(await problemOf(await cluster.fetch('/v1/jobs?limit=0'))).toMatch(/^400 limit/);
  });

  it('the stream answers bad JSON, and stays open', async () => {
    const socket = await cluster.socket((await socketUrls()).stream);
    const ask = async (text) => {
      socket.send(text);
      return JSON.parse((await once(socket, 'message'))[0]);
    };
    expect((await ask('{')).problem.detail).toContain('not JSON');
    expect(await ask('{"type":"dance","id":7}')).toMatchObject({ id: 7, problem: { status: 400 } });
    expect((await ask('{"type":"pause","job":"none"}')).problem.status).toBe(404);
    socket.close();
  });

  it.each([
    ['register', /malformed protobuf/],
    ['link', /malformed|frame/],
  ])('the %s socket closes on bytes that are no message, and says why', async (name, expected) => {
    const socket = await cluster.socket((await socketUrls())[name]);
    socket.send(Buffer.from([0xc1, 0xff, 0xff, 0xff]));
    const [, reason] = await once(socket, 'close');
    expect(String(reason)).toMatch(expected);
  });
});

describe('a job sees nothing of the server', () => {
  it('when it is compiled', async () => {
    const source = `#INCLUDE "${secretFile}"\nPROC main ()\n  SKIP\n:\n`;
    const job = await cluster.run({ files: { 'a.occ': source } });
    expect(job).toMatchObject({ state: 'failed', exitCode: 65 });
    expect(job.message).toMatch(/^a\.occ:1:.*secret\.inc/);
  });

  it('when it runs', async () => {
    const job = await cluster.run(jobOf('copy.occ', { args: [secretFile] }));
    expect(job.output).toBe('cannot open it\n');
  });
});

describe('each limit is named', () => {
  it.each([
    [{ stdin: 'x'.repeat(70_000) }, /^413 .*65536 bytes \(TRAMWAY_MAX_UPLOAD\)/],
    [{ options: { maxTime: '3s' } }, /^422 .*TRAMWAY_MAX_SIMULATED_TIME/],
    [{ options: { workers: 1000 } }, /^422 .*TRAMWAY_MAX_WORKERS/],
  ])('at submission: %#', async (extra, expected) => {
    const response = await cluster.post('/v1/jobs', jobOf('hello.occ', extra));
    expect(await problemOf(response)).toMatch(expected);
  });

  it.each([
    ['hello.occ', { network: 'ring:9' }, /9 nodes.*TRAMWAY_MAX_NODES/],
    ['hello.occ', { network: 'ring:8', memory: '16M' }, /TRAMWAY_MAX_MEMORY/],
    ['spin.occ', {}, /2 s of simulated time/],
  ])('for %s with %j', async (name, options, expected) => {
    const job = await cluster.run(jobOf(name, { options }));
    expect(job).toMatchObject({ state: 'failed', outcome: 'limit', exitCode: 72 });
    expect(job.message).toMatch(expected);
  });

  it('for a large program or file that the command sends', async () => {
    const cwd = cluster.folder();
    writeFileSync(join(cwd, 'large'), Buffer.alloc(8 << 20));
    const reader = cluster.command(['run', programPath('copy.occ'), '--', 'large'], { cwd });
    expect([await reader.ended, reader.stderr]).toEqual([
      72,
      expect.stringContaining('MAX_UPLOAD'),
    ]);
    expect((await cluster.client.jobs()).jobs[0].state).toBe('cancelled');
    const impatient = new ControllerClient({ url: cluster.url, token: TOKEN, patienceSeconds: 0 });
    const large = impatient.submit({ program: { boot: Buffer.alloc(8 << 20) } });
    await expect(large).rejects.toThrow('TRAMWAY_MAX_UPLOAD');
  });

  it('for an endless printer, whose output is kept up to the limit', async () => {
    const job = await cluster.run(jobOf('printer.occ'));
    expect(job).toMatchObject({ exitCode: 72, message: expect.stringContaining('MAX_OUTPUT') });
    expect(job.output).toHaveLength(100 * 1024);
  });

  it('for wall time, the queue, the request rate and compiling', async () => {
    const tight = new Cluster();
    onTestFinished(() => tight.close());
    await tight.open({
      workers: 1,
      settings: { TRAMWAY_MAX_WALL_TIME: '300ms', TRAMWAY_MAX_QUEUE: '1' },
    });
    const { program } = await cluster.client.compile(jobOf('hello.occ'));
    const endless = await tight.run(jobOf('spin.occ'));
    expect(endless).toMatchObject({ exitCode: 72, message: expect.stringContaining('WALL_TIME') });
    await tight.workers.get('worker-0').kill();
    await until(async () => (await tight.client.workers()).length === 0);
    const { id } = await tight.client.submit({ program });
    expect(await problemOf(await tight.post('/v1/jobs', { program }))).toMatch(/^429 .*MAX_QUEUE/);
    await tight.client.cancel(id);

    await tight.controller.kill('SIGTERM');
    await tight.startController({
      TRAMWAY_MAX_REQUESTS_PER_MINUTE: '3',
      TRAMWAY_MAX_COMPILE_TIME: '1ms',
    });
    expect((await tight.run(jobOf('hello.occ'))).message).toContain('TRAMWAY_MAX_COMPILE_TIME');
    const refused = await tight.fetch('/v1/workers');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await problemOf(refused)).toMatch(/^429 .*TRAMWAY_MAX_REQUESTS_PER_MINUTE/);
    expect((await tight.fetch('/healthz')).status).toBe(200);
  });
});

it('meanwhile another job finishes correctly, and the logs name it but not the token', async () => {
  await bystander.type('cd.');
  expect(await bystander.stream.ended).toMatchObject({ state: 'succeeded', attempts: 1 });
  expect(bystander.output).toBe('cdef');
  for (const { stdout, stderr } of [cluster.controller, ...cluster.workers.values()]) {
    const lines = stderr
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.some(({ job }) => job === bystander.id)).toBe(true);
    expect(stdout + stderr).not.toContain(TOKEN);
  }
});
