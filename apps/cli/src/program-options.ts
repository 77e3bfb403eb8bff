// From the files and options of a command to a program. `run`, `build` and `disasm` share this.
import { existsSync, statSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { isBootFile, loadProgram } from '#host';
import { CPU_MODELS, type CpuModel, type NetworkDescription, type Program } from '#isa';
import type { CompileOptions, CompileResult, FileSource } from '#lang';
import { isShape, parseShape, parseSize, readNetwork } from '#network';
import { ExitCode, TramwayError } from '#support';
import { choice, quantity, repeated } from './option-values.js';
import { attempt, readUserFile } from './user-files.js';

export interface ProgramFlags {
  readonly include?: readonly string[];
  readonly define?: Readonly<Record<string, string>>;
  readonly usageChecks: boolean;
  readonly cpu?: CpuModel;
  readonly memory?: number;
  readonly network?: string;
  readonly emit?: readonly string[];
}

export interface LoadedProgram extends CompileResult {
  readonly program: Program;
}

function definition(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [name, ...value] = text.split('=');
  if (name === '') throw new InvalidArgumentError('It must be NAME or NAME=VALUE.');
  return { ...earlier, [name]: value.join('=') };
}

export function addProgramOptions(command: Command): Command {
  return command
    .optionsGroup('Compiling:')
    .option('-I, --include <dir>', 'search a directory for included files', repeated)
    .option('-D, --define <name[=value]>', 'define a name for the compiler', definition)
    .option('--no-usage-checks', "switch off occam's alias and usage rules")
    .optionsGroup('Hardware that the program does not describe:')
    .addOption(choice('--cpu <model>', 'the transputer; default t805', CPU_MODELS))
    .option(
      '--memory <size>',
      'memory of each node; default 2M, or what the language needs',
      quantity(parseSize, { least: '2K', most: '512M' }),
    )
    .option(
      '--network <file|shape>',
      'a map or network file, or pipeline:N ring:N mesh:AxB torus:AxB hypercube:D tree:N',
    );
}

export function addEmitOption(command: Command, what: string): Command {
  const kinds = (text: string, earlier: readonly string[] = []): string[] => [
    ...earlier,
    ...text.split(','),
  ];
  return command.optionsGroup('Compiling:').option('--emit <kind>', `list ${what}`, kinds);
}

/** The INMOS search path. DOS separated its directories by `;`, and Unix by spaces. */
export function searchPath(): string[] {
  const entries = (process.env.ISEARCH ?? '').split(';');
  const split = (entry: string): string[] => (existsSync(entry) ? [entry] : entry.split(/[\s:]+/));
  return entries.flatMap(split).filter((entry) => entry !== '');
}

async function resolveNetwork(text: string): Promise<NetworkDescription> {
  if (isShape(text) || (/^\w+:\w*$/.test(text) && !existsSync(text))) return parseShape(text);
  return readNetwork(readUserFile(text), text);
}

export async function compileOptions(flags: ProgramFlags): Promise<Omit<CompileOptions, 'files'>> {
  return {
    includeDirs: [...(flags.include ?? []), ...searchPath()],
    defines: flags.define,
    usageChecks: flags.usageChecks,
    cpu: flags.cpu,
    memoryBytes: flags.memory,
    network: flags.network === undefined ? undefined : await resolveNetwork(flags.network),
    emit: flags.emit,
  };
}

/** Shows the compiler's warnings, and throws its errors. */
export async function load(
  paths: readonly string[],
  options: Omit<CompileOptions, 'files'>,
): Promise<LoadedProgram> {
  for (const path of paths) {
    if (attempt('read', path, () => statSync(path)).isDirectory()) readUserFile(path);
  }
  const result = await loadProgram(paths, { ...options, files: await fileSource(paths) });
  const { program, diagnostics, listings } = result;
  const text = diagnostics.length > 0 ? (await import('#lang')).formatDiagnostics(diagnostics) : '';
  if (!program) throw new TramwayError(text);
  if (text !== '') process.stderr.write(text);
  const unknown = options.emit?.find((kind) => !Object.hasOwn(listings, kind));
  if (unknown !== undefined) {
    throw new TramwayError(`--emit: ${paths[0]} has no "${unknown}" listing`, ExitCode.usage);
  }
  return { ...result, program };
}

/** A boot file is read without `#lang`, which would slow the start. */
async function fileSource(paths: readonly string[]): Promise<FileSource> {
  if (!paths.some(isBootFile)) return (await import('#lang')).diskFiles;
  return { read: (path) => (existsSync(path) ? readUserFile(path) : undefined), list: () => [] };
}
