// The C front end, and the recipe of its library.
import type { FrontEnd, FrontEndContext } from '../driver/front-end.js';
import type { Compilation, Unit } from '../ir/index.js';
import { CompileError, RUNTIME_PREFIX, type SourceFile } from '../source/index.js';
import { ENTRY, entryUnit, preparationOf } from './lower/entry.js';
import { lowerUnit } from './lower/unit.js';
import { type Translation, Translator } from './translate.js';

const LIBRARY = 'c';
const LIBRARY_FOLDER = `${RUNTIME_PREFIX}c/lib`;
const KILOBYTE = 1024;
const USUAL_MEMORY_BYTES = 2048 * KILOBYTE;
/** The stack takes this share of the smallest node, unless the program says how much it wants. */
const STACK_SHARE = 1 / 4;
/** A placed program may share its node with others, whose sizes are not known here. */
const PLACED_STACK_BYTES = 64 * KILOBYTE;
/** Where nobody says how much memory a node has, at least this much is left for `malloc`. */
const LEAST_HEAP_BYTES = 1024 * KILOBYTE;

/** Gives nothing if there were errors. */
function translateAll(files: readonly SourceFile[], context: FrontEndContext): Translation[] {
  const translator = new Translator(context);
  const all = files.flatMap(
    (file) => context.diagnostics.recover(() => translator.translate(file)) ?? [],
  );
  return context.diagnostics.hasErrors ? [] : all;
}

function compileUnits(files: readonly SourceFile[], context: FrontEndContext): Unit[] {
  return translateAll(files, context).map(({ name, globals }) => lowerUnit(name, globals));
}

function stackBytesOf(
  translations: readonly Translation[],
  { options, placed }: FrontEndContext,
): number {
  const asked = translations.flatMap(({ stackBytes }) => stackBytes ?? []);
  if (asked.length > 0) return Math.max(...asked);
  const smallest = (options.network?.nodes ?? [{}]).reduce(
    (least, node) => Math.min(least, node.memoryBytes ?? options.memoryBytes ?? USUAL_MEMORY_BYTES),
    Infinity,
  );
  return Math.min(Math.floor(smallest * STACK_SHARE), placed ? PLACED_STACK_BYTES : Infinity);
}

async function compile(
  files: readonly SourceFile[],
  context: FrontEndContext,
): Promise<Compilation | undefined> {
  const translations = translateAll(files, context);
  if (translations.length === 0) return undefined;
  const main = translations
    .flatMap(({ globals }) => globals)
    .find(({ name, definition, isPrivate }) => name === 'main' && definition && !isPrivate);
  if (!main)
    throw new CompileError(
      `there is no function main in ${files.map(({ name }) => name).join(', ')}`,
    );
  const preparations: string[] = [];
  const units = translations.map(({ name, globals }) => {
    const unit = lowerUnit(name, globals);
    const preparation = preparationOf(name, globals);
    if (!preparation) return unit;
    preparations.push(preparation.name);
    return { ...unit, routines: [...unit.routines, preparation] };
  });
  const entry = entryUnit({
    main,
    preparations,
    stackBytes: stackBytesOf(translations, context),
    placed: context.placed,
  });
  const module = { units: [...units, entry], libraries: [await context.library(LIBRARY)] };
  return { module, entry: ENTRY, wantsFreeBytes: LEAST_HEAP_BYTES };
}

function librarySources({ sources }: FrontEndContext, folder = LIBRARY_FOLDER): SourceFile[] {
  const inFolder = (name: string): string[] =>
    sources
      .list(name)
      .toSorted()
      .map((each) => `${name}/${each}`);
  const paths = inFolder(folder).flatMap(inFolder);
  return paths.filter((path) => path.endsWith('.c')).flatMap((path) => sources.open(path) ?? []);
}

export const frontEnd: FrontEnd = {
  compile,
  compileUnits,
  libraries: {
    [LIBRARY]: (context) => ({ units: compileUnits(librarySources(context), context) }),
  },
};
