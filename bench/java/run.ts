// Compiles and runs a Java program inside this process.
import { MemoryFileSystem, QueuedConsole } from '#host';
import { type CompileOptions, compile, diskFiles, formatDiagnostics } from '#lang';
import { type Report, type RunOptions, runProgram } from '#network';

export interface JavaRun extends Partial<CompileOptions> {
  readonly args?: readonly string[];
  readonly input?: string;
  readonly run?: Partial<RunOptions>;
}

export interface JavaResult {
  /** Absent if the program did not compile, and then `stderr` says why. */
  readonly report?: Report;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, in the order in which they were written. */
  readonly output: string;
}

export async function runJava(
  paths: readonly string[],
  { args = [], input = '', run, ...options }: JavaRun = {},
): Promise<JavaResult> {
  const { program, diagnostics } = await compile(paths, { files: diskFiles, ...options });
  const errors = formatDiagnostics(diagnostics);
  if (!program) return { stdout: '', stderr: errors, output: errors };
  const written: { isError: boolean; bytes: Uint8Array }[] = [];
  const console = new QueuedConsole(
    (stream, bytes) =>
      void written.push({ isError: stream === 'stderr', bytes: Uint8Array.from(bytes) }),
  );
  console.push(Buffer.from(input));
  console.end();
  const host = {
    console,
    files: new MemoryFileSystem(),
    programName: 'program',
    args,
    environment: {},
  };
  const report = await runProgram({ program, options: run, host });
  const textOf = (parts: typeof written): string =>
    Buffer.concat(parts.map(({ bytes }) => bytes)).toString();
  return {
    report,
    stdout: textOf(written.filter(({ isError }) => !isError)),
    stderr: textOf(written.filter(({ isError }) => isError)),
    output: textOf(written),
  };
}
