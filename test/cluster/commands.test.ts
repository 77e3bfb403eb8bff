import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ControllerClient } from '#protocol';
import { Cluster, jobOf, programPath } from '../testing/cluster.js';
import { childrenOf, isAlive, until } from '../testing/processes.js';

const cluster = new Cluster();
beforeAll(() => cluster.open({ workers: 2 }));
afterAll(() => cluster.close());

const locally = (args, options) => cluster.tramway(['run', ...args], options);
const privately = (args, options) => locally(['--workers', '2', ...args], options);
const remotely = (args, options) => cluster.command(['run', '--workers', '2', ...args], options);

describe.each([
  ['--workers', privately],
  ['--controller', remotely],
])('a run with %s acts like a local one', (_flag, run) => {
  it('with piped input, and reports where each node ran', async () => {
    const report = join(cluster.folder(), 'report.json');
    const args = [programPath('relay.occ'), '--report', report];
    expect(await run(args, { input: 'abc' }).result()).toEqual({
      code: 0,
      stdout: 'cde',
      stderr: '',
    });
    const { nodes } = JSON.parse(readFileSync(report, 'utf8'));
    expect(new Set(nodes.map(({ worker }) => worker)).size).toBe(2);
  });

  it('with included files, files to read, write and remove, and an exit code', async () => {
    const [cwd, elsewhere] = [cluster.folder(), cluster.folder()];
    copyFileSync(programPath('copy.occ'), join(elsewhere, 'body.inc'));
    writeFileSync(join(cwd, 'main.occ'), '#INCLUDE "body.inc"\n');
    writeFileSync(join(elsewhere, 'in.txt'), 'some text\n');
    writeFileSync(join(cwd, 'old.txt'), '');
    const args = [
      'main.occ',
      '-I',
      elsewhere,
      '--allow',
      elsewhere,
      '--',
      join(elsewhere, 'in.txt'),
    ];
    const result = await run(args, { cwd, input: '' }).result();
    expect(result).toEqual({ code: 3, stdout: 'some text\n', stderr: '' });
    expect(readFileSync(join(cwd, 'copy.txt'), 'utf8')).toBe('some text\n');
    expect(existsSync(join(cwd, 'old.txt'))).toBe(false);
  });

  it('with a file outside its directories', async () => {
    const args = [programPath('copy.occ'), '--', programPath('hello.occ')];
    const options = { cwd: cluster.folder(), input: '' };
    const local = await locally(args, options).result();
    expect(local.stdout).toBe('cannot open it\n');
    expect(await run(args, options).result()).toEqual(local);
  });

  it('with a deadlock', async () => {
    const local = await locally([programPath('deadlock.occ')]).result();
    expect(local.code).toBe(71);
    expect(await run([programPath('deadlock.occ')]).result()).toEqual(local);
  });
});

describe('no process outlives a run', () => {
  async function started() {
    const run = privately([programPath('relay.occ')]);
    run.child.stdin.write('a');
    await run.printed(/c/);
    const children = childrenOf(run.child.pid);
    expect(children).toHaveLength(2);
    return { run, children };
  }

  it.each([
    ['SIGINT', 130],
    ['SIGKILL', 'SIGKILL'],
  ])('after %s', async (signal, ending) => {
    const { run, children } = await started();
    expect(await run.kill(signal)).toBe(ending);
    await until(() => !children.some(isAlive));
  });

  it('after one of its workers is killed', async () => {
    const { run, children } = await started();
    process.kill(children[0], 'SIGKILL');
    expect(await run.ended).toBe(69);
    expect(run.stderr).toContain('lost');
    expect(children.some(isAlive)).toBe(false);
  });

  it('after its reader has had enough', async () => {
    const run = privately([programPath('printer.occ')]);
    await run.printed(/ 2000\./);
    run.child.stdout.destroy();
    expect([await run.ended, run.stderr]).toEqual([141, '']);
  });
});

it('Ctrl-C cancels a run on a controller', async () => {
  const run = remotely([programPath('spin.occ')]);
  await run.printed(/spinning/);
  expect(await run.kill('SIGINT')).toBe(130);
  expect((await cluster.client.jobs()).jobs[0].state).toBe('cancelled');
});

it('jobs, logs, workers and cancel show and steer the cluster', async () => {
  const printed = async (...args) => (await cluster.command(args).result()).stdout;
  const { id } = await cluster.client.submit(jobOf('spin.occ', { name: 'mine\x1b[2J' }));
  const follower = cluster.command(['logs', '--follow', id]);
  await follower.printed(/spinning\n/);
  expect(await printed('jobs', '--state', 'running')).toMatch(
    RegExp(`\n${id} +mine\\?\\[2J +running`),
  );
  expect(await printed('workers')).toMatch(/^w\d +worker-\d +ready +1\/16 +1\/8192 /m);
  const cancelled = await cluster.command(['cancel', 'nonesuch', id]).result();
  expect(cancelled).toMatchObject({ code: 65, stdout: `${id} cancelled\n` });
  expect(await follower.ended).toBe(0);
  expect(await printed('logs', id)).toBe('spinning\n');
});

it('up prints its token, runs jobs, and leaves nothing behind', async () => {
  const up = cluster.tramway(['up', '--port', '0', '--workers', '2', '--data', cluster.folder()]);
  const [, url, token] = await up.printed(/Controller: (\S+)\nToken: (\S+)\n/);
  const client = new ControllerClient({ url, token });
  expect(await client.workers()).toHaveLength(2);
  expect((await client.wait((await client.submit(jobOf('hello.occ'))).id)).state).toBe('succeeded');
  const children = childrenOf(up.child.pid);
  expect([await up.kill('SIGINT'), up.stderr]).toEqual([0, '']);
  expect(children.some(isAlive)).toBe(false);

  const late = await locally([programPath('hello.occ'), '--controller', url]).result();
  expect([late.code, late.stderr]).toEqual([69, expect.stringContaining('connection refused')]);
});
