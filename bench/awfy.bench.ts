// npm run bench -- awfy DIRECTORY [NAME...]
// Runs the 14 Java benchmarks of are-we-fast-yet, unchanged, each at the smallest size that it can
// verify, on the smallest node that holds it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ExitCode, TramwayError } from '#support';
import { runJava } from './java/run.js';
import { printTable } from './measure.js';

const MEGABYTE = 2 ** 20;
const MEGABYTES = [2, 4, 8, 16, 32, 64];
const SIZES: Readonly<Record<string, number>> = {
  Bounce: 1,
  CD: 2,
  DeltaBlue: 100,
  Havlak: 1,
  Json: 1,
  List: 1,
  Mandelbrot: 1,
  NBody: 1,
  Permute: 1,
  Queens: 1,
  Richards: 1,
  Sieve: 1,
  Storage: 1,
  Towers: 1,
};

async function measure(harness: string, name: string): Promise<(string | number)[]> {
  for (const megabytes of MEGABYTES) {
    const { report, stderr } = await runJava([harness], {
      args: [name, '1', String(SIZES[name])],
      memoryBytes: megabytes * MEGABYTE,
    });
    if (/OutOfMemoryError|StackOverflowError/.test(stderr)) continue;
    const verdict = report?.exitCode === 0 ? 'verified' : stderr.split('\n')[0];
    return [
      name,
      SIZES[name],
      verdict,
      `${megabytes} MB`,
      report?.simulatedSeconds.toFixed(2) ?? '',
    ];
  }
  return [name, SIZES[name], 'out of memory', '', ''];
}

export async function run([directory = '', ...names]: string[]): Promise<void> {
  const harness = join(directory, 'Harness.java');
  if (!existsSync(harness))
    throw new TramwayError(
      "give the path of are-we-fast-yet's benchmarks/Java/src",
      ExitCode.usage,
    );
  const rows: (string | number)[][] = [
    ['benchmark', 'size', 'result', 'memory', 'simulated seconds'],
  ];
  for (const name of names.length > 0 ? names : Object.keys(SIZES))
    rows.push(await measure(harness, name));
  printTable(rows);
}
