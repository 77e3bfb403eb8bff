import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DirectoryFileSystem } from '#host';
import type { Report } from '#network';
import { ExitCode, TramwayError } from '#support';
import { compileOptions, load, searchPath } from '../program-options.js';
import { describeEnding } from '../show/ending.js';
import { Interruption } from '../terminal/interruption.js';
import { Keyboard } from '../terminal/keyboard.js';
import { Screen } from '../terminal/screen.js';
import { attempt, checkOutputFile, writeUserFile } from '../user-files.js';
import { runLocally } from './local.js';
import { runOptions, type RunFlags, type RunRequest } from './request.js';

export function allowedDirectories(flags: RunFlags): string[] {
  const given = flags.allow ?? [];
  for (const path of given) {
    if (!attempt('read', path, () => statSync(path)).isDirectory()) {
      throw new TramwayError(`--allow takes a directory, and ${path} is not one`, ExitCode.usage);
    }
  }
  return [...given, ...searchPath()].map((path) => resolve(path));
}

/** Says once why a file cannot be opened, since the program can only say that it failed. */
function explainDenial(screen: Screen): (name: string) => void {
  let explained = false;
  return (name) => {
    if (explained) return;
    explained = true;
    const file = JSON.stringify(name);
    screen.note(`tramway: ${file} is outside the program's directories; see --allow\n`);
  };
}

async function dispatch(request: RunRequest, flags: RunFlags): Promise<Report> {
  if (flags.workers === undefined && flags.controller === undefined) {
    return runLocally(request, flags.traceInstructions);
  }
  return (await import('../cluster/run.js')).runOnCluster(request, flags);
}

async function publish(
  report: Report,
  files: readonly string[],
  flags: RunFlags,
  screen: Screen,
): Promise<void> {
  screen.note(describeEnding(report, flags.network === undefined ? files[0] : undefined));
  if (flags.summary) screen.note((await import('../show/summary.js')).summary(report));
  if (flags.report) writeUserFile(flags.report, `${JSON.stringify(report, undefined, 2)}\n`);
}

export async function run(files: string[], args: string[], flags: RunFlags): Promise<void> {
  const inputs = flags.network === undefined ? files : [...files, flags.network];
  for (const output of [flags.report, flags.trace, flags.traceInstructions]) {
    if (output !== undefined) checkOutputFile(output, inputs);
  }
  const directories = { cwd: process.cwd(), allowed: allowedDirectories(flags) };
  const compile = await compileOptions(flags);
  const { program, listings, filesRead } = await load(files, compile);
  for (const listing of Object.values(listings)) process.stderr.write(listing);

  const screen = new Screen(process.stdout, process.stderr);
  const keyboard = new Keyboard((stream, data) => screen.write(stream, data));
  const disk = new DirectoryFileSystem(directories.cwd, directories.allowed, explainDenial(screen));
  const interruption = new Interruption();
  const request: RunRequest = {
    files,
    compile,
    program,
    filesRead,
    options: runOptions(flags),
    host: { console: keyboard, files: disk, programName: files[0], args, environment: process.env },
    directories,
    traceFile: flags.trace,
    profile:
      flags.summary || flags.report || flags.trace ? (flags.profile ?? 'auto') : flags.profile,
    signal: interruption.signal,
    onProgress: (seconds) => {
      if (!keyboard.inUse && flags.traceInstructions !== '-') screen.showProgress(seconds);
    },
  };
  try {
    const report = interruption.amend(await dispatch(request, flags));
    await publish(report, files, flags, screen);
    process.exitCode ??= report.exitCode;
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    keyboard.close();
    screen.close();
    interruption.close();
  }
}
