import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '#network';
import { packagePath, TramwayError } from '#support';
import { inScratchFolder, measureTramway, type CommandOptions, type Measured } from '../measure.js';

const LONGEST_RUN_SECONDS = 1800;

export interface NetworkRun extends Measured {
  readonly report: Report;
}

/** Runs `tramway run` in `folder`, and fails unless the program exits well. */
export async function runIn(
  folder: string,
  args: readonly string[],
  options?: CommandOptions,
): Promise<NetworkRun> {
  const file = join(folder, 'report.json');
  const measured = await measureTramway(['run', ...args, '--report', file], {
    ...options,
    cwd: folder,
    timeoutSeconds: LONGEST_RUN_SECONDS,
  });
  if (measured.exitCode !== 0) throw new TramwayError(`${args.join(' ')}:\n${measured.stderr}`);
  return { ...measured, report: JSON.parse(readFileSync(file, 'utf8')) as Report };
}

/** Runs one of the occam programs in this folder, and checks the number that it prints. */
export function runOccam(
  name: string,
  settings: Readonly<Record<string, number>>,
  args: readonly string[],
  expected: number,
): Promise<NetworkRun> {
  return inScratchFolder(async (folder) => {
    const lines = Object.entries(settings).map(([key, value]) => `VAL INT ${key} IS ${value} :\n`);
    writeFileSync(join(folder, 'settings.inc'), lines.join(''));
    const run = await runIn(folder, [
      packagePath('bench', 'networks', name),
      '-I',
      folder,
      ...args,
    ]);
    if (Number(run.stdout) !== expected) {
      throw new TramwayError(`${name} printed ${run.stdout.trim()}, not ${expected}`);
    }
    return run;
  });
}
