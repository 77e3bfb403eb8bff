// npm run bench -- controller [JOBS]: small jobs through a real controller and two workers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ControllerClient } from '#protocol';
import { packagePath } from '#support';
import { inScratchFolder, printTable } from './measure.js';

const TOKEN = 'benchmark';
const CLIENTS = 20;
const DEFAULT_JOBS = 1000;
const WARM_UP_JOBS = 100;
const LONE_JOBS = 31;
const STATUS_INTERVAL_MS = 10;
const MEMORY_READINGS = 4;

/** Each job's source differs, so every one is compiled. */
function source(number: number): string {
  return `#INCLUDE "hostio.inc"
#USE "hostio.lib"
PROC sum (CHAN OF SP fs, ts)
  INT total :
  SEQ
    total := ${number}
    SEQ i = 1 FOR 1000
      total := total + i
    so.write.int (fs, ts, total, 0)
    so.exit (fs, ts, sps.success)
:
`;
}

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function percentile(values: readonly number[], share: number): string {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
  return `${value.toFixed(1)} ms`;
}

/** Gives the job's id, and throws unless its output is right. */
async function smallJob(client: ControllerClient, number: number): Promise<string> {
  const { id } = await client.submit({ files: { 'sum.occ': source(number) } });
  const { state, message } = await client.wait(id);
  const output = Buffer.from(await client.output(id)).toString();
  if (state === 'succeeded' && output === String(number + 500_500)) return id;
  throw new Error(`job ${number} ${state}: ${message ?? output}`);
}

async function burst(client: ControllerClient, jobs: number): Promise<void> {
  let next = 0;
  const oneClient = async (): Promise<void> => {
    while (next < jobs) await smallJob(client, next++);
  };
  await Promise.all(Array.from({ length: CLIENTS }, oneClient));
}

async function memory(client: ControllerClient, pid: number | undefined): Promise<number[]> {
  const kilobytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  const workers = (await client.workers()).map(({ residentBytes }) => residentBytes);
  return [Number(kilobytes) * 1024, ...workers].map((bytes) => Math.round(bytes / 2 ** 20));
}

async function measure(
  client: ControllerClient,
  pid: number | undefined,
  jobs: number,
): Promise<void> {
  await burst(client, WARM_UP_JOBS);
  const lone: number[] = [];
  while (lone.length < LONE_JOBS)
    lone.push(await millisecondsOf(() => smallJob(client, lone.length)));

  const known = await smallJob(client, 0);
  const status: number[] = [];
  let busy = true;
  const polling = (async () => {
    while (busy) {
      status.push(await millisecondsOf(() => client.job(known)));
      await sleep(STATUS_INTERVAL_MS);
    }
  })();
  const part = Math.ceil(jobs / MEMORY_READINGS);
  const readings = [[0, ...(await memory(client, pid))]];
  const total = await millisecondsOf(async () => {
    for (let done = part; readings.length <= MEMORY_READINGS; done += part) {
      await burst(client, part);
      readings.push([done, ...(await memory(client, pid))]);
    }
  }).finally(() => (busy = false));
  await polling;

  printTable([
    ['Measure', 'Result', 'Target'],
    [`Jobs with the right output, from ${CLIENTS} clients`, part * MEMORY_READINGS, 'all'],
    ['Jobs a second', ((part * MEMORY_READINGS * 1000) / total).toFixed(1), ''],
    ['One job alone, submit to result: median', percentile(lone, 0.5), '300 ms'],
    ['One job alone: slowest', percentile(lone, 1), '300 ms'],
    ['Status request under load: median', percentile(status, 0.5), ''],
    ['Status request under load: 99th percentile', percentile(status, 0.99), '50 ms'],
  ]);
  console.log();
  printTable([['Jobs done', 'Controller, MB', 'Worker 1, MB', 'Worker 2, MB'], ...readings]);
}

export async function run([jobs = String(DEFAULT_JOBS)]: string[]): Promise<void> {
  await inScratchFolder(async (data) => {
    const args = [
      packagePath('bin', 'tramway.js'),
      'up',
      '--workers',
      '2',
      '--port',
      '0',
      '--data',
      data,
    ];
    const env = { ...process.env, TRAMWAY_TOKEN: TOKEN };
    const up = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const ended = once(up, 'close');
    try {
      const [banner] = (await Promise.race([once(up.stdout, 'data'), ended])) as unknown[];
      const url = /Controller: (\S+)/.exec(String(banner))?.[1];
      if (url === undefined) throw new Error('tramway up did not start');
      await measure(new ControllerClient({ url, token: TOKEN }), up.pid, Number(jobs));
    } finally {
      up.kill();
      await ended;
    }
  });
}
