import { loadProgram } from '#host';
import type { NetworkDescription } from '#isa';
import { loadNetwork, planRun } from '#network';
import { ExitCode, TramwayError } from '#support';
import { runOptionsOf } from '../jobs/job-request.js';
import { describeLimit, type Settings } from '../settings/settings.js';
import { failedBuild, type BuildResult, type BuildTask } from './build-task.js';

function overLimit(need: string, limit: string): TramwayError {
  return new TramwayError(`the network has ${need}, which is over ${limit}`, ExitCode.limit);
}

function checkNodeCount(network: NetworkDescription | undefined, settings: Settings): void {
  const nodes = network?.nodes.length ?? 1;
  if (nodes <= settings.maxNodes) return;
  throw overLimit(`${nodes} nodes`, describeLimit(settings, 'maxNodes', 'nodes'));
}

async function load({ source, options }: BuildTask, settings: Settings): Promise<BuildResult> {
  if (!source) return { diagnostics: [] };
  const { formatDiagnostics, memoryFiles } = await import('#lang');
  const files = memoryFiles(Object.fromEntries(source.files));
  const network =
    options.network === undefined ? undefined : await loadNetwork(options.network, files);
  checkNodeCount(network, settings);
  const { includeDirs, defines, usageChecks, cpu, memory: memoryBytes } = options;
  const compileOptions = { files, network, includeDirs, defines, usageChecks, cpu, memoryBytes };
  const { program, diagnostics } = await loadProgram(source.entries, compileOptions);
  if (program) return { program, diagnostics };
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [message] = formatDiagnostics(errors)
    .replace(/^error: /, '')
    .split('\n', 1);
  return { diagnostics, failure: { message, exitCode: ExitCode.badInput } };
}

function plan(
  network: NetworkDescription | undefined,
  { options, workers }: BuildTask,
  settings: Settings,
): BuildResult['planned'] {
  checkNodeCount(network, settings);
  const longest = Number.isFinite(settings.maxSimulatedTime)
    ? settings.maxSimulatedTime
    : undefined;
  const runOptions = runOptionsOf({ ...options, maxTime: options.maxTime ?? longest });
  const planned = planRun(network, runOptions, workers);
  const { partitions, rootPartition } = planned;
  const memory = partitions.reduce((sum, { memoryBytes }) => sum + memoryBytes, 0);
  if (memory > settings.maxMemory) {
    throw overLimit(`${memory} bytes of memory`, describeLimit(settings, 'maxMemory', 'bytes'));
  }
  return { json: JSON.stringify(planned), partitions, rootPartition };
}

/** Sees nothing but the task: no file of the server can be reached from here. */
export async function build(task: BuildTask, settings: Settings): Promise<BuildResult> {
  try {
    const loaded = await load(task, settings);
    if (loaded.failure || task.workers === undefined) return loaded;
    return { ...loaded, planned: plan(loaded.program?.network ?? task.network, task, settings) };
  } catch (error) {
    if (error instanceof TramwayError) return failedBuild(error.message, error.exitCode);
    throw error;
  }
}
