// What telemetry costs: npm run bench -- telemetry [PAIRS] [PROGRAM...]
// It compares the CPU time of whole commands, workers and controller included, less their start-up.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TramwayError, packagePath } from '#support';
import { inScratchFolder, measure, printTable } from './measure.js';

const DEFAULT_PAIRS = 7;
/**
 * Examples made to run for some seconds: dense in context switches, messages, and neither. The last
 * is short, and shows the cost of warming up.
 */
const WORKLOADS: readonly (readonly [example: string, setting: string, value: number])[] = [
  ['commstime', 'turns', 20_000_000],
  ['life', 'generations.between', 900],
  ['mandelbrot', 'samples', 48],
  ['mandelbrot', 'samples', 16],
];
const PLACES = [
  { name: 'in one process', flags: [], off: [] },
  { name: 'on a worker', flags: ['--workers', '1'], off: ['--profile', 'off'] },
];

async function cpuSeconds(args: readonly string[]): Promise<number> {
  const command = [process.execPath, packagePath('bin', 'tramway.js'), 'run', ...args];
  // `times` prints the user and system time of the shell, and then of all its descendants.
  const { stdout } = await measure('bash', ['-c', '"$@" >/dev/null; times', 'bash', ...command]);
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(2);
  return times.reduce(
    (total, [, minutes, seconds]) => total + 60 * Number(minutes) + Number(seconds),
    0,
  );
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

async function compare(
  program: string,
  place: (typeof PLACES)[number],
  pairs: number,
): Promise<string[]> {
  const time = (...flags: string[]): Promise<number> =>
    cpuSeconds([program, ...place.flags, ...flags]);
  const startUp = await time(...place.off, '--max-time', '1us');
  const runs: { off: number; auto: number }[] = [];
  while (runs.length < pairs) {
    runs.push({ off: await time(...place.off), auto: await time('--profile', 'auto') });
  }
  const off = median(runs.map((pair) => pair.off));
  const costs = runs.map((pair) => (pair.auto - pair.off) / (off - startUp));
  const range = `${percent(Math.min(...costs))} to ${percent(Math.max(...costs))}`;
  const seconds = (off - startUp).toFixed(2);
  return [basename(program), place.name, seconds, percent(median(costs)), range];
}

export async function run([count, ...given]: string[]): Promise<void> {
  const pairs = Number(count ?? DEFAULT_PAIRS);
  if (!(pairs >= 1)) throw new TramwayError('usage: telemetry [PAIRS] [PROGRAM...]');
  await inScratchFolder(async (folder) => {
    const own = WORKLOADS.map(([example, setting, value]) => {
      const source = readFileSync(packagePath('examples', `${example}.occ`), 'utf8');
      const file = join(folder, `${example}-${value}.occ`);
      writeFileSync(file, source.replace(new RegExp(`(?<=${setting} IS )\\d+`), String(value)));
      return file;
    });
    const rows = [['program', 'where', 'CPU seconds', 'default', 'range']];
    for (const program of given.length > 0 ? given : own) {
      for (const place of PLACES) rows.push(await compare(program, place, pairs));
    }
    printTable(rows);
  });
}
