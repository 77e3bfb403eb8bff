// Takes one source file through the preprocessor, the parser and the checks.
import type { FrontEndContext } from '../driver/front-end.js';
import { CompileError, RUNTIME_PREFIX, type SourceFile } from '../source/index.js';
import { Checker } from './check/checker.js';
import type { Global } from './check/tree.js';
import type { FunctionType } from './check/types.js';
import { Cursor } from './parser/cursor.js';
import { translationUnit } from './parser/declarations.js';
import { withPlainKeywords } from './parser/keywords.js';
import { commandLineMacros } from './preprocessor/predefined.js';
import { Preprocessor } from './preprocessor/preprocessor.js';

const PREDEFINED = `${RUNTIME_PREFIX}c/predefined.h`;
const WHOLE_LIBRARY = `${RUNTIME_PREFIX}c/implicit.h`;
const COMMAND_LINE = '<command line>';

export interface Translation {
  readonly name: string;
  readonly globals: readonly Global[];
  /** What `#pragma tramway stack` asks for. */
  readonly stackBytes: number | undefined;
}

export class Translator {
  private library: ReadonlyMap<string, Global> | undefined;

  constructor(private readonly context: FrontEndContext) {}

  runtimeFile(name: string): SourceFile {
    const file = this.context.sources.open(name);
    if (!file) throw new CompileError(`${name} is missing from this installation`);
    return file;
  }

  translate(file: SourceFile): Translation {
    const { sources, diagnostics, cpu, options } = this.context;
    const defines = file.name.startsWith(RUNTIME_PREFIX) ? {} : (options.defines ?? {});
    const preprocessor = new Preprocessor(sources, diagnostics);
    const prelude = preprocessor.run(this.runtimeFile(PREDEFINED)).slice(0, -1);
    preprocessor.run(sources.add(COMMAND_LINE, commandLineMacros(cpu, defines)));
    const tokens = withPlainKeywords([...prelude, ...preprocessor.run(file)]);
    const checker = new Checker(diagnostics, (name) => this.libraryFunction(name));
    translationUnit(new Cursor(tokens, checker));
    return {
      name: file.name,
      globals: checker.globals,
      stackBytes: preprocessor.pragmas.stackBytes,
    };
  }

  /** The library's headers are read only if a program calls a function that it has not declared. */
  private libraryFunction(name: string): FunctionType | undefined {
    if (!this.library) {
      this.library = new Map();
      const { globals } = this.translate(this.runtimeFile(WHOLE_LIBRARY));
      this.library = new Map(globals.map((object) => [object.name, object]));
    }
    const type = this.library.get(name)?.type;
    return type?.kind === 'function' ? type : undefined;
  }
}
