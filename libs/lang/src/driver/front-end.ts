import type { CpuModel, NetworkDescription } from '#isa';
import type { Compilation, Library, Unit } from '../ir/index.js';
import type { Diagnostics, FileSource, Location, SourceFile, Sources } from '../source/index.js';

export interface CompileOptions {
  /** Where the sources are: `diskFiles`, or `memoryFiles(...)`. */
  readonly files: FileSource;
  readonly includeDirs?: readonly string[];
  /** `-D NAME` alone gives the empty string. */
  readonly defines?: Readonly<Record<string, string>>;
  /** For nodes that neither the program nor `network` describes. */
  readonly cpu?: CpuModel;
  readonly memoryBytes?: number;
  /** The nodes on which a program without a configuration runs. By default there is one. */
  readonly network?: NetworkDescription;
  /** Listings to make: `asm` and `workspace`, or kinds that the front end knows. */
  readonly emit?: readonly string[];
  /** `false` switches off occam's alias and usage rules. */
  readonly usageChecks?: boolean;
}

export interface FrontEndContext {
  readonly options: CompileOptions;
  /** The model of nodes that the program does not describe. */
  readonly cpu: CpuModel;
  readonly sources: Sources;
  readonly diagnostics: Diagnostics;
  /** The program is to be placed by an occam configuration: see `Compilation.entry`. */
  readonly placed: boolean;
  /** Compiles a program in another language, to be placed. Put the result in `Module.imports`. */
  compilePlaced(file: SourceFile, at: Location): Promise<Compilation | undefined>;
  /** Compiles files of any one language as parts of a runtime: see `FrontEnd.compileUnits`. */
  compileUnits(files: readonly SourceFile[]): Promise<readonly Unit[]>;
  /** A library that a front end's `libraries` describes, as the build stored it. */
  library(name: string): Promise<Library>;
  /** Hands over a listing that `options.emit` asks for. */
  emit(kind: string, text: string): void;
}

export interface LibraryContents {
  readonly units: readonly Unit[];
  /** Anything that `structuredClone` can copy. */
  readonly metadata?: unknown;
}

/** A runtime library, compiled to IR once by `npm run build` and good for every CPU model. */
export type LibraryRecipe = (
  context: FrontEndContext,
) => LibraryContents | Promise<LibraryContents>;

/** The module `libs/lang/src/LANGUAGE/index.ts` exports one of these as `frontEnd`. */
export interface FrontEnd {
  /** Reports errors through the context, and may then give `undefined`. */
  compile(
    files: readonly SourceFile[],
    context: FrontEndContext,
  ): Compilation | undefined | Promise<Compilation | undefined>;
  /** Compiles files with no entry and no start-up code. Public names are spelt as in the source. */
  compileUnits?(
    files: readonly SourceFile[],
    context: FrontEndContext,
  ): readonly Unit[] | Promise<readonly Unit[]>;
  /** By name, which is the language's own or begins with it and a dot: `c`, `occam.hostio`. */
  readonly libraries?: Readonly<Record<string, LibraryRecipe>>;
}
