import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Cluster, jobOf } from '../testing/cluster.js';
import { until } from '../testing/processes.js';

const cluster = new Cluster();
beforeAll(() => cluster.open({ workers: 3 }));
afterAll(() => cluster.close());

const BAD_SOURCE = { files: { 'bad.occ': 'PROC bad ()\n  missing := 1\n:\n' } };

describe('a job', () => {
  it('spans workers, takes standard input and leaves a report', async () => {
    const job = await cluster.run(jobOf('relay.occ', { stdin: 'abc', options: { workers: 3 } }));
    expect(job).toMatchObject({ state: 'succeeded', exitCode: 0, output: 'cde', attempts: 1 });
    const report = await cluster.client.report(job.id);
    expect(report.nodes.map(({ worker }) => worker).sort()).toEqual(['w1', 'w2', 'w3']);
    const output = await cluster.fetch(`/v1/jobs/${job.id}/output?offset=1`);
    expect(output.headers.get('content-type')).toContain('text/plain');
    expect(await output.text()).toBe('de');
  });

  it('has arguments, variables and binary files, and gives back what it changed', async () => {
    const bytes = Buffer.from([0, 255, 13, 10, 26, 128]);
    const files = { 'data/in.bin': { base64: bytes.toString('base64') }, 'old.txt': 'old' };
    const request = { files, args: ['data/in.bin'], env: { GREETING: 'hi' } };
    const job = await cluster.run(jobOf('copy.occ', request));
    expect(job).toMatchObject({ state: 'failed', outcome: 'exited', exitCode: 3 });
    expect(job.output).toMatch(/hi\n$/);
    expect(job.files).toEqual([{ name: 'copy.txt', bytes: 6 }]);
    expect(job.removedFiles).toEqual(['old.txt']);
    expect(await cluster.client.file(job.id, 'copy.txt')).toEqual(bytes);
    await expect(cluster.client.file(job.id, 'other.txt')).rejects.toThrow('wrote no file');
  });

  it('fails with diagnostics when its source is bad', async () => {
    const job = await cluster.run(BAD_SOURCE);
    expect(job).toMatchObject({ state: 'failed', exitCode: 65, attempts: 0 });
    expect(job.message).toMatch(/^bad\.occ:2:3: .*missing/);
    expect(job.diagnostics[0].location).toMatchObject({ file: 'bad.occ', line: 2, column: 3 });
  });

  it('can be compiled first and then sent as a program or as a boot file', async () => {
    expect((await cluster.client.compile(BAD_SOURCE)).program).toBeUndefined();
    const { program } = await cluster.client.compile(jobOf('hello.occ'));
    expect((await cluster.run({ program })).output).toBe('Hello\n');
    const files = { 'HELLO.BTL': { base64: program.boot } };
    expect((await cluster.run({ files })).output).toBe('Hello\n');
  });

  it('is made once for one Idempotency-Key', async () => {
    const submit = (request) => cluster.client.submit(request, 'the-key');
    const [first, second] = await Promise.all([1, 2].map(() => submit(jobOf('hello.occ'))));
    expect(second.id).toBe(first.id);
    await expect(submit(jobOf('spin.occ'))).rejects.toThrow('a different request');
  });

  it('can be cancelled and deleted', async () => {
    const job = await cluster.follow(jobOf('spin.occ'));
    await until(() => job.output === 'spinning\n');
    expect((await cluster.client.cancel(job.id)).state).toBe('cancelled');
    expect((await cluster.client.report(job.id)).nodes[0].instructions).toBeGreaterThan(0);
    expect((await cluster.client.workers()).flatMap(({ jobs }) => jobs)).toEqual([]);
    await cluster.client.delete(job.id);
    expect((await cluster.fetch(`/v1/jobs/${job.id}`)).status).toBe(404);
  });

  it('ends correctly while endless loops keep every worker busy', async () => {
    const spinners = await Promise.all([1, 2, 3].map(() => cluster.follow(jobOf('spin.occ'))));
    await until(() => spinners.every(({ output }) => output !== ''));
    const job = await cluster.run(jobOf('relay.occ', { stdin: 'abc', options: { workers: 3 } }));
    expect(job).toMatchObject({ state: 'succeeded', output: 'cde' });
    for (const { id } of spinners) {
      expect(await cluster.client.cancel(id)).toMatchObject({ state: 'cancelled', attempts: 1 });
    }
  });

  it('is listed newest first, in pages', async () => {
    const ids = [];
    for (let count = 0; count < 3; count++) ids.unshift((await cluster.run(BAD_SOURCE)).id);
    const first = await cluster.client.jobs({ state: 'failed', limit: 2 });
    const second = await cluster.client.jobs({ state: 'failed', limit: 1, cursor: first.next });
    expect([...first.jobs, ...second.jobs].map(({ id }) => id)).toEqual(ids);
    expect((await cluster.client.jobs({ limit: 1000 })).next).toBeUndefined();
  });
});

describe('the stream', () => {
  it('carries keys, output and telemetry, and resumes from an offset', async () => {
    const request = jobOf('relay.occ', { keyboard: 'terminal', options: { workers: 2 } });
    const job = await cluster.follow(request, { telemetry: true });
    await job.type('ab');
    await job.stream.send({ type: 'input', text: 'bc', offset: 1 });
    await until(() => job.output === 'cde');
    await until(() => job.events.some(({ type }) => type === 'telemetry'));
    await job.type('.');
    expect((await job.stream.ended).state).toBe('succeeded');

    const rest = [];
    const onOutput = (_stream, data) => rest.push(...data);
    await cluster.client.follow(job.id, { from: { stdout: 2 }, onOutput }).ended;
    expect(Buffer.from(rest).toString()).toBe('e');
  });

  it('pauses a job, reads a node, and lets it go on', async () => {
    const job = await cluster.follow(jobOf('spin.occ'));
    await until(() => job.output !== '');
    const inspect = (node = 0) =>
      job.stream.send({ type: 'inspect', node, address: 0x80000000, length: 4 });
    await expect(inspect()).rejects.toThrow('pause the job');
    await job.stream.send({ type: 'pause' });
    const paused = await inspect();
    // An idle link's channel word holds the most negative number.
    expect(paused.memory.bytes).toEqual([0, 0, 0, 0x80]);
    expect(paused.processes.map(({ wait }) => wait.kind)).toContain('running');
    await expect(inspect(7)).rejects.toThrow('there is no node 7');
    await cluster.run(jobOf('hello.occ'));
    expect(await inspect()).toEqual(paused);

    await until(async () => {
      await job.stream.send({ type: 'resume' });
      await job.stream.send({ type: 'pause' });
      return (await inspect()).counters.cycles > paused.counters.cycles;
    });
    expect((await cluster.client.cancel(job.id)).state).toBe('cancelled');
  });

  it('gives a client that stalls all the output, and does not hold up the job', async () => {
    let release;
    const stalled = new Promise((resolve) => (release = resolve));
    const chunks = [];
    const onOutput = (_stream, data) => chunks.push(data) && stalled;
    const request = jobOf('printer.occ', { options: { maxTime: '10s' } });
    const job = await cluster.follow(request, { onOutput, telemetry: true });
    expect((await cluster.client.wait(job.id)).outcome).toBe('limit');
    const whole = Buffer.from(await cluster.client.output(job.id));
    expect(Buffer.concat(chunks).length).toBeLessThan(whole.length / 2);
    release();
    await job.stream.ended;
    expect(Buffer.concat(chunks).equals(whole)).toBe(true);
  });
});

it('describes each route in OpenAPI, with the schemas that validate it', async () => {
  const document = await (await cluster.fetch('/openapi.json')).json();
  const { schema } = document.paths['/v1/jobs'].post.requestBody.content['application/json'];
  expect(schema.properties.options.properties.timing.enum).toEqual(['fast', 'exact']);
  expect(document.paths['/v1/jobs'].get.parameters.map(({ name }) => name)).toContain('cursor');
  expect(document.paths['/v1/jobs/{id}/files/{name}'].get.parameters).toHaveLength(2);
});
