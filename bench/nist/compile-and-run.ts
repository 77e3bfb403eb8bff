import { MemoryFileSystem, QueuedConsole } from '#host';
import { type CompileOptions, compile, formatDiagnostics } from '#lang';
import { type Report, runProgram } from '#network';

export interface CobolRun {
  /** Why the program did not compile, or did not run to its end. */
  readonly problem?: string;
  readonly output: string;
  readonly report?: Report;
}

export interface Surroundings {
  readonly disk?: MemoryFileSystem;
  readonly input?: string;
  readonly environment?: Record<string, string>;
  readonly maxSeconds: number;
}

/** Compiles and runs a program inside this process. */
export async function compileAndRun(
  paths: readonly string[],
  options: CompileOptions,
  surroundings: Surroundings,
): Promise<CobolRun> {
  const { disk = new MemoryFileSystem(), input = '', environment = {}, maxSeconds } = surroundings;
  const { program, diagnostics } = await compile(paths, options);
  if (!program)
    return {
      problem: formatDiagnostics(diagnostics.filter(({ severity }) => severity === 'error')),
      output: '',
    };
  const chunks: Uint8Array[] = [];
  const console = new QueuedConsole((_stream, data) => void chunks.push(data));
  console.push(Buffer.from(input, 'latin1'));
  console.end();
  const host = { console, files: disk, programName: paths[0], args: [], environment };
  const report = await runProgram({ program, options: { maxSeconds }, host });
  const output = Buffer.concat(chunks).toString('latin1');
  const ended = report.outcome === 'exited' && report.exitCode === 0;
  return {
    report,
    output,
    problem: ended ? undefined : `${report.outcome}: ${report.message ?? output}`,
  };
}
