// Runtime libraries are compiled to IR once and kept in dist/libraries. The built command trusts
// what is there. From source, as in the build and the tests, a library that is stale is made again.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '#support';
import {
  CompileError,
  RUNTIME_PREFIX,
  TooManyErrors,
  diskFiles,
  formatDiagnostics,
  memoryFiles,
} from '../source/index.js';
import { Context } from './context.js';
import type { LibraryContents, LibraryRecipe } from './front-end.js';
import { LANGUAGES } from './languages.js';
import { type StoredLibrary, packLibrary, unpackLibrary } from './library-file.js';

/** The arithmetic that the back end calls where a model has no instruction. */
export const CORE_LIBRARY = 'core';
const SHARED_FOLDERS = ['src/ir', 'src/source', 'src/managed'];
const IS_BUILT = !import.meta.url.endsWith('.ts');

const coreRecipe: LibraryRecipe = async ({ sources, compileUnits }) => {
  const folder = `${RUNTIME_PREFIX}core`;
  const names = sources.list(folder).filter((name) => name.endsWith('.occ'));
  const files = names.flatMap((name) => sources.open(`${folder}/${name}`) ?? []);
  return { units: files.length === 0 ? [] : await compileUnits(files) };
};

function digestOf(folders: readonly string[]): string {
  const hash = createHash('sha256');
  for (const folder of folders
    .map((name) => packagePath('libs', 'lang', name))
    .filter(existsSync)) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
      const stats = statSync(join(folder, name));
      if (stats.isFile() && !name.endsWith('.test.ts'))
        hash.update(`${name} ${stats.size} ${stats.mtimeMs}\n`);
    }
  }
  return hash.digest('hex');
}

async function recipeOf(name: string, context: Context): Promise<LibraryRecipe> {
  if (name === CORE_LIBRARY) return coreRecipe;
  const language = LANGUAGES.find((each) => each.name === name.split('.')[0]);
  const recipe = language && (await context.frontEndOf(language)).libraries?.[name];
  if (!recipe) throw new CompileError(`there is no library ${name}`);
  return recipe;
}

async function contentsOf(name: string, context: Context): Promise<LibraryContents> {
  const recipe = await recipeOf(name, context);
  const { diagnostics } = context;
  try {
    const contents = await recipe(context);
    if (!diagnostics.hasErrors) return contents;
  } catch (error) {
    if (error instanceof CompileError) diagnostics.error(error.location, error.message);
    else if (!(error instanceof TooManyErrors)) throw error;
  }
  throw new CompileError(
    `the library ${name} does not compile:\n${formatDiagnostics(diagnostics.all)}`,
  );
}

async function compileLibrary(name: string): Promise<Uint8Array> {
  const folders = new Set(
    name === CORE_LIBRARY ? [...SHARED_FOLDERS, 'runtime/core'] : SHARED_FOLDERS,
  );
  const context = new Context({ files: memoryFiles({}) }, async (other) => {
    const library = await loadLibrary(other);
    for (const folder of library.folders) folders.add(folder);
    return library;
  });
  const contents = await contentsOf(name, context);
  for (const language of context.languagesUsed) folders.add(`src/${language}`);
  for (const file of context.sources.runtimeFilesRead())
    folders.add(`runtime/${file.split('/')[0]}`);
  return packLibrary(contents, { folders: [...folders], digest: digestOf([...folders]) });
}

function store(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } catch {
    // In a read-only installation the library is compiled for each run instead.
  }
}

async function openLibrary(name: string): Promise<StoredLibrary> {
  const path = packagePath('dist', 'libraries', `${name}.lib`);
  const storedBytes = diskFiles.read(path);
  const stored = storedBytes && unpackLibrary(storedBytes);
  if (stored && (IS_BUILT || stored.digest === digestOf(stored.folders))) return stored;
  const bytes = await compileLibrary(name);
  store(path, bytes);
  const library = unpackLibrary(bytes);
  if (!library) throw new Error(`the library ${name} cannot be read back`);
  return library;
}

const opened = new Map<string, Promise<StoredLibrary>>();

export function loadLibrary(name: string): Promise<StoredLibrary> {
  const library = opened.get(name) ?? openLibrary(name);
  opened.set(name, library);
  return library;
}

/** Brings every stored library up to date. */
export async function buildLibraries(): Promise<void> {
  await loadLibrary(CORE_LIBRARY);
  for (const language of LANGUAGES) {
    const { libraries = {} } = (await language.load()).frontEnd;
    for (const name of Object.keys(libraries)) await loadLibrary(name);
  }
}
