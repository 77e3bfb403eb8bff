// The files that the user names on the command line, with errors that say what went wrong.
import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ExitCode, TramwayError } from '#support';

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file or directory',
  ENOTDIR: 'part of the path is not a directory',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function attempt<T>(verb: 'read' | 'write', path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new TramwayError(`cannot ${verb} ${path}: ${REASONS[code] ?? message}`);
  }
}

export function readUserFile(path: string): Uint8Array {
  return attempt('read', path, () => readFileSync(path));
}

export function writeUserFile(path: string, data: Uint8Array | string): void {
  attempt('write', path, () => writeFileSync(path, data));
}

/** Refuses an output file before the work is done, if it cannot be written or is also an input. */
export function checkOutputFile(path: string, inputs: readonly string[]): void {
  if (inputs.some((input) => resolve(input) === resolve(path))) {
    throw new TramwayError(`${path} is an input, and would be overwritten`, ExitCode.usage);
  }
  const existing = attempt('write', path, () => statSync(path, { throwIfNoEntry: false }));
  if (existing?.isDirectory()) throw new TramwayError(`cannot write ${path}: ${REASONS.EISDIR}`);
  attempt('write', path, () => accessSync(existing ? path : dirname(path), constants.W_OK));
}
