// The COBOL front end: source/ and lexer/ make tokens, parser/ builds the tree under the rules of
// check/, and lower/ turns it into IR that calls the runtime in libs/lang/runtime/cobol.
import type { FrontEnd, FrontEndContext } from '../driver/front-end.js';
import { type Compilation, type Routine, ir } from '../ir/index.js';
import { CompileError, RUNTIME_PREFIX, type SourceFile } from '../source/index.js';
import { tokenize } from './lexer/tokens.js';
import type { Needs } from './lower/context.js';
import { lowerRunUnit } from './lower/program.js';
import { parseFile } from './parser/program.js';
import { preprocess } from './source/copy.js';
import type { Program } from './tree/program.js';

const ENTRY = 'cobol.start';
const RUNTIME_FOLDER = `${RUNTIME_PREFIX}cobol`;
const KILOBYTE = 1024;
const MEGABYTE = KILOBYTE * KILOBYTE;
const STACK_BYTES = 32 * KILOBYTE;
const RECURSIVE_STACK_BYTES = MEGABYTE;
const FREE_BYTES = MEGABYTE / 2;
/**
 * Sorts and the pages of keyed files stay in memory as far as it goes, and then use the host's
 * disc.
 */
const HEAP_BYTES = 32 * MEGABYTE;
const HEAP_BYTES_IN_NETWORK = 4 * MEGABYTE;

function withContained(program: Program): Program[] {
  return [program, ...program.contained.flatMap(withContained)];
}

/** The main program is the first that takes no parameters, or else the first of all. */
function inRunOrder(outermost: readonly Program[]): Program[] {
  const callable = outermost.filter(({ isFunction }) => !isFunction);
  const main = callable.find(({ parameters }) => parameters.length === 0) ?? callable.at(0);
  if (!main) throw new CompileError('there is no program to run, only functions', outermost[0].at);
  return [main, ...outermost.filter((program) => program !== main)].flatMap(withContained);
}

function checkNames(programs: readonly Program[], { diagnostics }: FrontEndContext): void {
  programs.forEach(({ name, parent, at }, index) => {
    const first = programs.findIndex((other) => other.name === name && other.parent === parent);
    if (first < index) diagnostics.error(at, `the program ${name} is defined twice`);
  });
}

function entryRoutine(programs: readonly Program[], needs: Needs, placed: boolean): Routine {
  const parameters = placed ? [ir.local('channels'), ir.local('count')] : [];
  const recursive = programs.some(({ attributes }) => attributes.has('RECURSIVE'));
  return {
    name: ENTRY,
    parameters,
    results: [],
    stackBytes: (recursive ? RECURSIVE_STACK_BYTES : STACK_BYTES) + needs.stackBytes,
    body: [ir.invoke(placed ? 'cob_run_placed' : 'cob_run', parameters.map(ir.get))],
  };
}

function freeBytesFor({ heap }: Needs, { options, placed }: FrontEndContext): number {
  if (!heap) return FREE_BYTES;
  return placed || (options.network?.nodes.length ?? 1) > 1 ? HEAP_BYTES_IN_NETWORK : HEAP_BYTES;
}

async function compile(
  files: readonly SourceFile[],
  context: FrontEndContext,
): Promise<Compilation | undefined> {
  const { sources, diagnostics } = context;
  const functions = new Map<string, Program>();
  const parse = (file: SourceFile): Program[] =>
    parseFile(tokenize(preprocess(file, sources), file.name), diagnostics, functions);
  // A function must be known before it is used, so the files that define any come first.
  const early = files.filter(({ text }) => /FUNCTION-ID/i.test(text));
  const parsed = new Map(
    [...new Set([...early, ...files])].map((file) => [
      file,
      diagnostics.recover(() => parse(file)),
    ]),
  );
  if (diagnostics.hasErrors) return undefined;
  const programs = inRunOrder(files.flatMap((file) => parsed.get(file) ?? []));
  checkNames(programs, context);
  const { unit, needs } = lowerRunUnit(programs, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const units = [
    { ...unit, routines: [entryRoutine(programs, needs, context.placed), ...unit.routines] },
  ];
  const libraries = [await context.library('cobol'), await context.library('c')];
  return {
    module: { units, libraries },
    entry: ENTRY,
    wantsFreeBytes: freeBytesFor(needs, context),
  };
}

export const frontEnd: FrontEnd = {
  compile,
  libraries: {
    cobol: async ({ sources, compileUnits }) => {
      const names = sources.list(RUNTIME_FOLDER).filter((name) => name.endsWith('.c'));
      return {
        units: await compileUnits(
          names.flatMap((name) => sources.open(`${RUNTIME_FOLDER}/${name}`) ?? []),
        ),
      };
    },
  },
};
