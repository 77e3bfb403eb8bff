import { createHost, type HostOptions } from '#host';
import type { Program } from '#isa';
import type { RunOptions } from './options.js';
import { startPartition } from './partition.js';
import { planRun } from './plan.js';
import { mergeReport } from './report/merge.js';
import type { Report } from './report/types.js';
import type { Observers } from './types.js';

export interface LocalRun extends Observers {
  readonly program: Program;
  readonly options?: Partial<RunOptions>;
  readonly host: Omit<HostOptions, 'memoryBytes' | 'repeatable'>;
  /** Stops the run, whose outcome is then `failed`. */
  readonly signal?: AbortSignal;
}

const LOCAL_WORKER = 'local';

/** Runs a program on its whole network in this process. */
export async function runProgram(run: LocalRun): Promise<Report> {
  const { program, options, host: hostOptions, signal, ...observers } = run;
  const plan = planRun(program.network, options);
  const host = createHost({
    ...hostOptions,
    memoryBytes: plan.nodes[plan.host.node].memoryBytes,
    repeatable: plan.options.timing === 'exact',
  });
  const root = { boot: program.boot, host };
  const partition = startPartition({ ...observers, plan, index: 0, worker: LOCAL_WORKER, root });
  const stop = (): void => partition.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    return mergeReport(plan, [await partition.done], program.debug);
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
