import { loadProgram } from '#host';
import type { CpuModel, Program } from '#isa';
import { diskFiles, memoryFiles, type Diagnostic } from '#lang';
import { loadNetwork } from '#network';

export interface CompileSetup {
  /** The sources, by name. Without this they are read from the disk. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly includeDirs?: readonly string[];
  readonly defines?: Readonly<Record<string, string>>;
  /** For nodes that the program does not describe. */
  readonly cpu?: CpuModel;
  readonly memoryBytes?: number;
  /** A shape such as `ring:8`, or the name of a network file. */
  readonly network?: string;
}

export interface Compilation {
  /** Missing if there were errors. */
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Compiles the sources of one program, or reads a boot file. Bad source gives diagnostics, and a
 * bad boot file or network rejects with a `TramwayError`.
 */
export async function compile(
  entry: string | readonly string[],
  setup: CompileSetup = {},
): Promise<Compilation> {
  const files = setup.files ? memoryFiles(setup.files) : diskFiles;
  const network = setup.network === undefined ? undefined : await loadNetwork(setup.network, files);
  const { program, diagnostics } = await loadProgram([entry].flat(), { ...setup, files, network });
  return { program, diagnostics };
}
