import { MemoryFileSystem, QueuedConsole } from '#host';
import { runProgram } from '#network';
import { type CompileOptions, compile, formatDiagnostics, memoryFiles } from '../../index.js';

type Files = Record<string, string | Uint8Array>;

export interface Setting extends Partial<CompileOptions> {
  /** Sources beside `main.cob`, and those of them that are named on the command line. */
  others?: Files;
  paths?: string[];
  disk?: MemoryFileSystem;
  input?: string;
  args?: string[];
  environment?: Record<string, string>;
}

/** A free-format program whose data starts on line 2. */
export function program(data: string, procedure: string) {
  return `program-id. main. data division. working-storage section.\n${data}\nprocedure division.\n${procedure}\n`;
}

/** Likewise with files. */
export function programWithFiles(selects: string, files: string, data: string, procedure: string) {
  const head = `program-id. main. environment division. input-output section. file-control. ${selects}`;
  return `${head} data division. file section. ${files} working-storage section.\n${data}\nprocedure division.\n${procedure}\n`;
}

function build(source: string | Uint8Array, { others, paths = ['main.cob'], ...options }: Setting) {
  return compile(paths, { ...options, files: memoryFiles({ 'main.cob': source, ...others }) });
}

/** Each error as `line:column: message`. */
export async function errorsOf(source: string, setting: Setting = {}) {
  const { diagnostics } = await build(source, setting);
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ location, message }) => `${location?.line}:${location?.column}: ${message}`);
}

export async function run(source: string | Uint8Array, setting: Setting = {}) {
  const { disk = new MemoryFileSystem(), input = '', args = [], environment = {} } = setting;
  const { program, diagnostics } = await build(source, setting);
  if (!program) throw new Error(formatDiagnostics(diagnostics));
  const written = { stdout: '', stderr: '' };
  const console = new QueuedConsole(
    (stream, data) => void (written[stream] += Buffer.from(data).toString()),
  );
  console.push(Buffer.from(input));
  console.end();
  const host = { console, files: disk, programName: 'main', args, environment };
  const report = await runProgram({ program, options: { maxSeconds: 100 }, host });
  return { ...written, report, disk };
}

export async function outputOf(source: string | Uint8Array, setting: Setting = {}) {
  const { stdout, stderr, report } = await run(source, setting);
  if (report.outcome !== 'exited' || report.exitCode !== 0)
    throw new Error(`${report.message} ${stderr}`);
  return stdout;
}
