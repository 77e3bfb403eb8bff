import { DirectoryFileSystem } from '#host';
import { diskFiles, languageOf } from '#lang';
import type { CompileOptions } from '#lang';
import { abstractListing, explore, flowchartListing, loadFlowchart } from '#semantics';
import type { Flowchart } from '#semantics';
import { ExitCode, TramwayError } from '#support';
import type { Program } from '#isa';
import { compileOptions, load } from '../program-options.js';
import { runOptions } from '../run/request.js';
import type { RunFlags } from '../run/request.js';
import { allowedDirectories } from '../run/run.js';
import { Interruption } from '../terminal/interruption.js';
import { Keyboard } from '../terminal/keyboard.js';
import { checkRun } from './check-run.js';
import { showExploration, showVerdict } from './show.js';
import type { Result } from './show.js';

export interface VerifyFlags extends RunFlags {
  readonly explore?: boolean;
  readonly bound?: number;
}

type Options = Omit<CompileOptions, 'files'>;

const DEFAULT_BOUND = 2_000_000;
/** Without `--max-time`, these end the check of a program that runs for ever. */
const DEFAULT_LIMITS = { instructions: 150_000_000, events: 5_000_000 };

function requireOccam(files: readonly string[], subject: string): void {
  if (files.length === 1 && languageOf(files[0])?.name === 'occam') return;
  throw new TramwayError(
    `${subject} takes one occam source (.occ or .pgm), not ${files.join(' ')}`,
    ExitCode.usage,
  );
}

function flowchartOf(file: string, options: Options, { network }: Program): Flowchart {
  return loadFlowchart(file, { ...options, files: diskFiles }, network);
}

/** The `flowchart` or `abstract` listing of a program that has been compiled. */
export function modelListing(
  kind: string,
  files: readonly string[],
  options: Options,
  program: Program,
): string {
  requireOccam(files, `--emit ${kind}`);
  const flowchart = flowchartOf(files[0], options, program);
  return kind === 'flowchart' ? flowchartListing(flowchart) : abstractListing(flowchart);
}

/** The program talks to the user on standard error, since standard output is for the verdict. */
async function verifyRun(
  file: string,
  args: readonly string[],
  flags: VerifyFlags,
  subject: { readonly program: Program; readonly flowchart: Flowchart },
): Promise<Result | undefined> {
  let isLineOpen = false;
  const files = new DirectoryFileSystem(process.cwd(), allowedDirectories(flags));
  const keyboard = new Keyboard((_stream, data) => {
    if (data.length > 0) isLineOpen = data.at(-1) !== '\n'.charCodeAt(0);
    process.stderr.write(data);
    return undefined;
  });
  const interruption = new Interruption();
  try {
    const verdict = await checkRun({
      ...subject,
      options: { ...runOptions(flags), engine: 'interpret' },
      host: { console: keyboard, files, programName: file, args, environment: process.env },
      signal: interruption.signal,
      limits: flags.maxTime === undefined ? DEFAULT_LIMITS : undefined,
    });
    return interruption.signal.aborted ? undefined : showVerdict(verdict);
  } finally {
    if (isLineOpen) process.stderr.write('\n');
    keyboard.close();
    interruption.close();
  }
}

export async function verify(files: string[], args: string[], flags: VerifyFlags): Promise<void> {
  requireOccam(files, 'verify');
  if (flags.bound !== undefined && !flags.explore) {
    throw new TramwayError('--bound limits a search, so it needs --explore', ExitCode.usage);
  }
  const options = await compileOptions(flags);
  const { program } = await load(files, options);
  const flowchart = flowchartOf(files[0], options, program);
  const result = flags.explore
    ? showExploration(explore(flowchart, flags.bound ?? DEFAULT_BOUND))
    : await verifyRun(files[0], args, flags, { program, flowchart });
  if (!result) return;
  process.stdout.write(result.text);
  process.exitCode = result.exitCode;
}
