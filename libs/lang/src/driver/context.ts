import { DEFAULT_CPU } from '../backend/index.js';
import type { Compilation, Library, Unit } from '../ir/index.js';
import {
  CompileError,
  Diagnostics,
  type Location,
  type SourceFile,
  Sources,
} from '../source/index.js';
import type { CompileOptions, FrontEnd, FrontEndContext } from './front-end.js';
import { LANGUAGES, type Language, languageOf } from './languages.js';

/** The one language that all the files are in. */
export function languageOfAll(paths: readonly string[], at?: Location): Language {
  const languages = paths.map((path) => {
    const language = languageOf(path);
    if (language) return language;
    const known = LANGUAGES.flatMap(({ extensions }) => extensions).join(' ');
    throw new CompileError(`${path} is not a source file: its extension is none of ${known}`, at);
  });
  if (languages.length === 0) throw new CompileError('there is no file to compile', at);
  const other = languages.findIndex((language) => language !== languages[0]);
  if (other < 0) return languages[0];
  const fault = `${paths[0]} and ${paths[other]} are in different languages`;
  throw new CompileError(`${fault}; an occam configuration can #USE both`, at);
}

/** The state of one compilation, as its front ends see it. */
export class Context implements FrontEndContext {
  readonly cpu: FrontEndContext['cpu'];
  readonly sources: Sources;
  readonly diagnostics: Diagnostics;
  readonly placed = false;
  readonly listings: Record<string, string> = {};
  /** The names of the languages whose front ends have run. */
  readonly languagesUsed = new Set<string>();
  private readonly placedPrograms = new Map<SourceFile, Promise<Compilation | undefined>>();

  constructor(
    readonly options: CompileOptions,
    readonly library: (name: string) => Promise<Library>,
  ) {
    this.cpu = options.cpu ?? DEFAULT_CPU;
    this.sources = new Sources(options.files, options.includeDirs);
    this.diagnostics = new Diagnostics(this.sources);
  }

  // These are arrow functions so that a front end can copy the context with other options.
  readonly emit = (kind: string, text: string): void => {
    this.listings[kind] = text;
  };

  readonly compilePlaced = (file: SourceFile, at: Location): Promise<Compilation | undefined> => {
    const compile = async (): Promise<Compilation | undefined> => {
      const frontEnd = await this.frontEndOf(languageOfAll([file.name], at));
      return frontEnd.compile([file], { ...this, placed: true });
    };
    const program = this.placedPrograms.get(file) ?? compile();
    this.placedPrograms.set(file, program);
    return program;
  };

  readonly compileUnits = async (files: readonly SourceFile[]): Promise<readonly Unit[]> => {
    const language = languageOfAll(files.map(({ name }) => name));
    const frontEnd = await this.frontEndOf(language);
    if (!frontEnd.compileUnits)
      throw new CompileError(`${language.name} cannot be part of a runtime`);
    return frontEnd.compileUnits(files, this);
  };

  async frontEndOf(language: Language): Promise<FrontEnd> {
    this.languagesUsed.add(language.name);
    return (await language.load()).frontEnd;
  }
}
