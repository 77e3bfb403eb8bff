import { runProgram, type Report } from '#network';
import { InstructionTrace } from './instruction-trace.js';
import type { RunRequest } from './request.js';

/** Runs the whole network in this process. */
export async function runLocally(request: RunRequest, instructionFile?: string): Promise<Report> {
  const { program, options, host, signal } = request;
  const trace = instructionFile === undefined ? undefined : new InstructionTrace(instructionFile);
  try {
    return await runProgram({
      program,
      options,
      host,
      signal,
      onSample: (sample) => request.onProgress(sample.simulatedSeconds),
      instructions: trace && ((node, memory) => trace.observer(node, memory)),
    });
  } finally {
    trace?.close();
  }
}
