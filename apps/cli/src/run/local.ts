import { runProgram, type LocalRun, type Report } from '#network';
import { InstructionTrace } from './instruction-trace.js';
import type { RunRequest } from './request.js';

/** Runs the whole network in this process. */
export async function runLocally(request: RunRequest, instructionFile?: string): Promise<Report> {
  const { program, options, host, signal } = request;
  const trace = instructionFile === undefined ? undefined : new InstructionTrace(instructionFile);
  const run: LocalRun = {
    program,
    options,
    host,
    signal,
    onSample: (sample) => request.onProgress(sample.simulatedSeconds),
    instructions: trace && ((node, memory) => trace.observer(node, memory)),
  };
  try {
    const { profile, traceFile } = request;
    if (profile === undefined) return await runProgram(run);
    return await (await import('./watched.js')).runWatched(run, profile, traceFile);
  } finally {
    trace?.close();
  }
}
