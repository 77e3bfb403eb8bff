// npm run bench -- cgtests DIRECTORY [MODEL...] [NUMBER...]
// Runs the occam 2.1 programs of KRoC's tests/cgtests, unchanged.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CPU_MODELS } from '#isa';
import { ExitCode, TramwayError } from '#support';
import { measureTramway, printTable } from './measure.js';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The others are occam-pi. */
const OCCAM_21_TESTS = [...range(0, 27), ...range(50, 67)];
const DEFAULT_MODELS = ['t805', 't414'];
const TIMEOUT_SECONDS = 120;

/** Gives what went wrong, or nothing if the program passed. */
async function failureOf(file: string, cpu: string): Promise<string | undefined> {
  const args = ['run', file, '-D', 'COMPILER.TOCK', '--cpu', cpu];
  const { exitCode, stdout, stderr } = await measureTramway(args, {
    timeoutSeconds: TIMEOUT_SECONDS,
  });
  if (exitCode === 0 && stdout.includes('^^^ Passed')) return undefined;
  const complaints = stdout.split('\n').filter((line) => line.includes('Failed'));
  const errors = stderr
    .split('\n')
    .filter((line) => /^\S/.test(line) && !line.includes('warning:'));
  const detail = [...complaints, ...errors].slice(0, 3).join('; ');
  return `exit ${exitCode}: ${detail.replace(/\p{Cc}/gu, '')}`;
}

export async function run([directory, ...filters]: string[]): Promise<void> {
  if (!directory || !existsSync(join(directory, 'cgmain.occ'))) {
    throw new TramwayError("give the path of KRoC's tests/cgtests", ExitCode.usage);
  }
  const models = CPU_MODELS.filter((model) => filters.includes(model));
  const chosen = OCCAM_21_TESTS.filter((number) => filters.map(Number).includes(number));
  const numbers = chosen.length > 0 ? chosen : OCCAM_21_TESTS;
  const rows: (string | number)[][] = [['processor', 'passed', 'of']];
  for (const cpu of models.length > 0 ? models : DEFAULT_MODELS) {
    let passed = 0;
    for (const number of numbers) {
      const name = `cgtest${String(number).padStart(2, '0')}.occ`;
      const failure = await failureOf(resolve(directory, name), cpu);
      if (failure) console.log(`${cpu} ${name}: ${failure}`);
      else passed++;
    }
    rows.push([cpu, passed, numbers.length]);
  }
  printTable(rows);
}
