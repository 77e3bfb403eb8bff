import { loadProgram, MemoryFileSystem, QueuedConsole } from '#host';
import type { CpuModel, Program } from '#isa';
import { diskFiles, formatDiagnostics } from '#lang';
import { runProgram } from '#network';

export async function compileFile(path: string, cpu: CpuModel = 't805') {
  const { program, diagnostics } = await loadProgram([path], { files: diskFiles, cpu });
  if (!program) throw new Error(formatDiagnostics(diagnostics));
  return program;
}

export interface Surroundings {
  input?: string | Uint8Array;
  args?: string[];
  environment?: Record<string, string>;
  files?: Record<string, string>;
}

/** Runs a program on an in-memory host, and fails unless it exits. */
export async function runToExit(program: Program, surroundings: Surroundings = {}) {
  const { input = '', args = [], environment = {}, files = {} } = surroundings;
  const chunks: Uint8Array[] = [];
  const console = new QueuedConsole((_stream, data) => void chunks.push(data));
  console.push(Buffer.from(input));
  console.end();
  const disk = new MemoryFileSystem(
    Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]),
  );
  const host = { console, files: disk, programName: 'test', args, environment };
  const report = await runProgram({ program, options: { maxSeconds: 600 }, host });
  if (report.outcome !== 'exited') throw new Error(report.message);
  const bytes = Buffer.concat(chunks);
  return { report, bytes, output: bytes.toString('latin1'), disk };
}
