// Where a program's classes are sought: the library, then beside the files given, then in -I.
import { posix } from 'node:path';
import type { FrontEndContext } from '../driver/front-end.js';
import type { ClassLibrary } from './library.js';
import { type ClassPath, INTERNAL_PACKAGE, isLibraryName } from './model/class-table.js';
import type { CompilationUnit } from './parser/ast.js';
import type { ParseUnit } from './parser/index.js';

/** The folder that a file's package is counted from. */
function rootOf({ file, packageName }: CompilationUnit): string {
  const folder = posix.dirname(file);
  const depth = packageName === '' ? 0 : packageName.split('.').length;
  return posix.join(folder, ...Array.from({ length: depth }, () => '..'));
}

export function classPath(
  given: readonly CompilationUnit[],
  library: ClassLibrary,
  parse: ParseUnit,
  { sources, options }: FrontEndContext,
): ClassPath {
  const roots = [...new Set([...given.map(rootOf), ...(options.includeDirs ?? [])])];
  const read = new Set(given.map(({ file }) => file));
  const pathsOf = (name: string): string[] =>
    roots.map((root) => posix.join(root, ...name.split('.')));
  // Files are opened in either letter case, but `list` must not be taken for List.java.
  const exists = (path: string): boolean =>
    sources
      .list(posix.dirname(path))
      .some((name) => name.replace(/\.java$/i, '.java') === `${posix.basename(path)}.java`);
  return {
    compiled: (name) => library.declarations(name),
    source(name) {
      const path = isLibraryName(name) ? undefined : pathsOf(name).find(exists);
      const file = path === undefined ? undefined : sources.open(`${path}.java`);
      if (!file || read.has(file.name)) return undefined;
      read.add(file.name);
      return parse(file);
    },
    hasPackage: (name) =>
      library.classNames.some((each) => each.startsWith(`${name}.`)) ||
      pathsOf(name).some((path) => sources.list(path).length > 0),
    namesakes: (simpleName) =>
      library.classNames.filter(
        (name) => name.endsWith(`.${simpleName}`) && !name.startsWith(INTERNAL_PACKAGE),
      ),
  };
}
