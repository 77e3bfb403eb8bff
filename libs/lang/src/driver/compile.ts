import type { Program } from '#isa';
import type { Diagnostic } from '../source/index.js';
import type { CompileOptions } from './front-end.js';

export interface CompileResult {
  /** Absent if there were errors. Its network gives every node's CPU and memory. */
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** The listings that `emit` asked for, by kind. */
  readonly listings: Readonly<Record<string, string>>;
  /** The paths of the user's files that were read. */
  readonly filesRead: readonly string[];
}

/** Compiles and links the files of one program. Bad input gives diagnostics, not an exception. */
export async function compile(
  paths: readonly string[],
  options: CompileOptions,
): Promise<CompileResult> {
  const message = `no front end reads ${paths.join(', ')} for the ${options.cpu ?? 't805'}`;
  return { diagnostics: [{ severity: 'error', message }], listings: {}, filesRead: [] };
}
