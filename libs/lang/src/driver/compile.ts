import type { Program } from '#isa';
import { tuneV8 } from '#support';
import {
  UndefinedNames,
  assemblyListing,
  buildProgram,
  workspaceListing,
} from '../backend/index.js';
import type { Compilation } from '../ir/index.js';
import { CompileError, type Diagnostic, type SourceFile, TooManyErrors } from '../source/index.js';
import { Context, languageOfAll } from './context.js';
import type { CompileOptions } from './front-end.js';
import { CORE_LIBRARY, loadLibrary } from './libraries.js';

export interface CompileResult {
  /** Absent if there were errors. Its network gives every node's CPU and memory. */
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** The listings that `emit` asked for, by kind. */
  readonly listings: Readonly<Record<string, string>>;
  /** The paths of the user's files that were read. */
  readonly filesRead: readonly string[];
}

function openAll(paths: readonly string[], { sources, diagnostics }: Context): SourceFile[] {
  const files = paths.flatMap((path) => {
    const file = sources.open(path);
    if (!file) diagnostics.error(undefined, `cannot read ${path}: there is no such file`);
    return file ?? [];
  });
  return [...new Set(files)];
}

async function link(compilation: Compilation, context: Context): Promise<Program> {
  const { options, sources } = context;
  const arithmetic = await loadLibrary(CORE_LIBRARY);
  const { program, images } = buildProgram(compilation, { ...options, arithmetic });
  for (const kind of options.emit ?? []) {
    if (kind === 'asm') {
      context.emit(
        kind,
        images.map((image) => assemblyListing(image, (at) => sources.lineText(at))).join('\n'),
      );
    } else if (kind === 'workspace') {
      context.emit(kind, images.map(workspaceListing).join('\n'));
    } else if (!(kind in context.listings)) {
      throw new CompileError(`there is no ${kind} listing for this program`);
    }
  }
  return program;
}

async function compileFiles(
  paths: readonly string[],
  context: Context,
): Promise<Program | undefined> {
  const language = languageOfAll(paths);
  const files = openAll(paths, context);
  if (context.diagnostics.hasErrors) return undefined;
  const compilation = await (await context.frontEndOf(language)).compile(files, context);
  return compilation && !context.diagnostics.hasErrors ? link(compilation, context) : undefined;
}

function report(error: unknown, { diagnostics }: Context): void {
  if (error instanceof CompileError) {
    diagnostics.error(error.location, error.message);
  } else if (error instanceof UndefinedNames) {
    for (const [name, at] of error.uses) diagnostics.error(at, `${name} is used but never defined`);
  } else if (error instanceof RangeError && error.message.includes('call stack')) {
    diagnostics.error(undefined, 'the program is nested too deeply to compile');
  } else {
    throw error;
  }
}

/** Compiles and links the files of one program. Bad input gives diagnostics, not an exception. */
export async function compile(
  paths: readonly string[],
  options: CompileOptions,
): Promise<CompileResult> {
  tuneV8();
  const context = new Context(options, loadLibrary);
  const program = await compileFiles(paths, context)
    .catch((error: unknown) => void report(error, context))
    .catch((error: unknown) => {
      if (!(error instanceof TooManyErrors)) throw error;
      context.diagnostics.all.push({
        severity: 'error',
        message: 'too many errors: stopping here',
      });
      return undefined;
    });
  const { diagnostics, listings, sources } = context;
  return { program, diagnostics: diagnostics.all, listings, filesRead: sources.filesRead() };
}
