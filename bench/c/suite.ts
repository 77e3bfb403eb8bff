// Compiles and runs C programs inside this process, for the conformance runners.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CPU_MODELS, type CpuModel } from '#isa';
import { ExitCode, TramwayError } from '#support';
import { compile, run } from '../../apps/api/src/api.entry.js';

const MOST_SIMULATED_SECONDS = 600;

export interface Suite {
  readonly cpu: CpuModel;
  readonly paths: readonly string[];
}

/** Reads DIRECTORY [MODEL] [NAME...]. Names choose programs, without their `.c`. */
export function suiteOf([directory, ...filters]: readonly string[], wanted: string): Suite {
  if (!directory || !existsSync(directory))
    throw new TramwayError(`give the path of ${wanted}`, ExitCode.usage);
  const cpu = CPU_MODELS.find((model) => filters.includes(model)) ?? 't805';
  const names = filters.filter((filter) => filter !== cpu).map((name) => `${name}.c`);
  const files = readdirSync(directory).filter(
    (file) => file.endsWith('.c') && (names.length === 0 || names.includes(file)),
  );
  return { cpu, paths: files.sort().map((file) => join(directory, file)) };
}

/** Gives what went wrong, or nothing if the program ended with 0 and printed what it should. */
export async function failureOf(
  path: string,
  cpu: CpuModel,
  expected?: string,
): Promise<string | undefined> {
  try {
    const { program, diagnostics } = await compile(path, { cpu });
    if (!program) {
      const error = diagnostics.find(({ severity }) => severity === 'error');
      return `line ${error?.location?.line}: ${error?.message}`;
    }
    const { report, stdout } = await run(program, {
      options: { maxSeconds: MOST_SIMULATED_SECONDS },
    });
    if (report.outcome !== 'exited') return `${report.outcome}: ${report.message?.split('\n')[0]}`;
    if (report.exitCode !== 0) return `exit ${report.exitCode}`;
    return expected === undefined || stdout === expected ? undefined : 'wrong output';
  } catch (error) {
    return `crashed: ${error instanceof Error ? error.stack?.split('\n', 3).join(' ') : String(error)}`;
  }
}
