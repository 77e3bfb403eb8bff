import { once } from 'node:events';
import type { Job, JobState, OutputName } from '#protocol';
import { ExitCode, TramwayError } from '#support';
import { REWOUND_NOTE, connect, printable } from './connect.js';

interface ClientFlags {
  readonly controller?: string;
  readonly json?: boolean;
}

const DEFAULT_JOBS_LISTED = 20;
const LONGEST_PAGE = 1000;
const MEGABYTE = 2 ** 20;

function printTable(titles: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [titles, ...rows].map((cells) => cells.map(printable));
  const widths = titles.map((_, column) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
  );
  const padded = lines.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column])));
  process.stdout.write(padded.map((cells) => `${cells.join('  ').trimEnd()}\n`).join(''));
}

function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

function runningTime({ startedAt, endedAt }: Job): string {
  if (startedAt === undefined) return '';
  const end = endedAt === undefined ? Date.now() : Date.parse(endedAt);
  return `${(Math.max(0, end - Date.parse(startedAt)) / 1000).toFixed(1)} s`;
}

export async function jobs(
  flags: ClientFlags & { readonly state?: JobState; readonly limit?: number },
): Promise<void> {
  const { state, limit = DEFAULT_JOBS_LISTED } = flags;
  const client = connect(flags.controller);
  const found: Job[] = [];
  let cursor: string | undefined;
  do {
    const page = await client.jobs({
      state,
      cursor,
      limit: Math.min(limit - found.length, LONGEST_PAGE),
    });
    found.push(...page.jobs);
    cursor = page.next;
  } while (cursor !== undefined && found.length < limit);

  if (flags.json) return printJson(found);
  printTable(
    ['ID', 'NAME', 'STATE', 'EXIT', 'SUBMITTED', 'TIME', 'NOTE'],
    found.map((job) => [
      job.id,
      job.name,
      job.paused ? 'paused' : job.state,
      String(job.exitCode ?? ''),
      job.createdAt.replace(/\.\d+Z$/, 'Z'),
      runningTime(job),
      job.message ?? '',
    ]),
  );
}

function print(stream: OutputName, data: Uint8Array): Promise<void> | undefined {
  if (process[stream].write(data)) return undefined;
  return once(process[stream], 'drain').then(() => undefined);
}

export async function logs(
  id: string,
  flags: ClientFlags & { readonly follow?: boolean },
): Promise<void> {
  const client = connect(flags.controller);
  let job = await client.job(id);
  try {
    if (flags.follow) {
      job = await client.follow(id, {
        onOutput: print,
        onEvent: ({ type }) => type === 'rewind' && process.stderr.write(REWOUND_NOTE),
      }).ended;
    } else {
      await print('stdout', await client.output(id, 'stdout'));
      await print('stderr', await client.output(id, 'stderr'));
    }
  } catch (error) {
    // The reader has had enough, which the command as a whole deals with.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw error;
  }
  if (job.message) process.stderr.write(`tramway: ${printable(job.message)}\n`);
}

export async function cancel(ids: readonly string[], flags: ClientFlags): Promise<void> {
  const client = connect(flags.controller);
  const faults: string[] = [];
  for (const id of ids) {
    try {
      const { state } = await client.cancel(id);
      process.stdout.write(
        state === 'cancelled' ? `${id} cancelled\n` : `${id} had already ${state}\n`,
      );
    } catch (error) {
      // One wrong id must not save the other jobs.
      if (!(error instanceof TramwayError) || error.exitCode !== ExitCode.badInput) throw error;
      faults.push(error.message);
    }
  }
  if (faults.length > 0) throw new TramwayError(faults.join('; '));
}

export async function workers(flags: ClientFlags): Promise<void> {
  const pool = await connect(flags.controller).workers();
  if (flags.json) return printJson(pool);
  const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)}M`;
  printTable(
    ['ID', 'NAME', 'STATE', 'JOBS', 'NODES', 'MEMORY', 'RESIDENT'],
    pool.map(({ id, name, state, used, capacity, residentBytes }) => [
      id,
      name,
      state,
      `${used.slots}/${capacity.slots}`,
      `${used.nodes}/${capacity.nodes}`,
      `${megabytes(used.memoryBytes)}/${megabytes(capacity.memoryBytes)}`,
      megabytes(residentBytes),
    ]),
  );
}
