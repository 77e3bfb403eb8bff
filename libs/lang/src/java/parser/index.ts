import type { SourceFile } from '../../source/index.js';
import type { CompilationUnit } from './ast.js';
import { unitOf } from './declarations.js';
import { syntaxError } from './syntax-errors.js';
import { loadGrammar } from './syntax-tree.js';

/** Throws a `CompileError` for the first fault in the file. */
export type ParseUnit = (file: SourceFile) => CompilationUnit;

export async function loadParser(): Promise<ParseUnit> {
  const parse = await loadGrammar();
  return (file) => {
    const { root, hasErrors } = parse(file);
    if (hasErrors) throw syntaxError(root);
    return unitOf(root);
  };
}
