import { MemoryFileSystem, QueuedConsole } from '#host';
import type { Program } from '#isa';
import { runProgram, type Report, type RunOptions } from '#network';

export interface RunSetup {
  readonly args?: readonly string[];
  /** All the variables that the program can see. */
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string | Uint8Array;
  /** All the files that the program can see. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly options?: Partial<RunOptions>;
  /** Takes the output as it comes, which is then not gathered in the result. */
  readonly onOutput?: (stream: 'stdout' | 'stderr', data: Uint8Array) => void;
  /** Stops the run, whose outcome is then `failed`. */
  readonly signal?: AbortSignal;
}

export interface RunResult {
  readonly report: Report;
  /** Decoded as UTF-8. For the bytes, use `onOutput`. */
  readonly stdout: string;
  readonly stderr: string;
  /** The files that the program wrote. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Runs a program in this process. A halt, a deadlock or a limit is in the report, not an error. */
export async function run(program: Program, setup: RunSetup = {}): Promise<RunResult> {
  const { args = [], env: environment = {}, stdin = '', options, onOutput, signal } = setup;
  const output = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };
  const console = new QueuedConsole((stream, data) => {
    if (onOutput) onOutput(stream, data);
    else output[stream].push(data);
    return undefined;
  });
  console.push(Buffer.from(stdin));
  console.end();
  const given = Object.entries(setup.files ?? {});
  const files = new MemoryFileSystem(given.map(([name, body]) => [name, Buffer.from(body)]));
  const host = { console, files, programName: 'program', args, environment };
  const report = await runProgram({ program, options, host, signal });
  return {
    report,
    stdout: Buffer.concat(output.stdout).toString(),
    stderr: Buffer.concat(output.stderr).toString(),
    files: files.written(),
  };
}
