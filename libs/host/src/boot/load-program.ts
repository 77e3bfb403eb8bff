import { extname } from 'node:path';
import { findPrimary, type CpuModel, type NetworkDescription, type Program } from '#isa';
import type { CompileOptions, CompileResult } from '#lang';
import { ExitCode, TramwayError } from '#support';

/** `.btl`, or the toolset's `.b` with a character for the processor and one for the error mode. */
const BOOT_EXTENSION = /^\.(?:btl|bxx|b([2-9])[hsxu]?|b([ab])[hsxu])$/i;

/** Class `b` is the T414 and the T425, whose floating-point support a T8 lacks. */
const IMPLIED_CPU: Readonly<Record<string, CpuModel | undefined>> = {
  4: 't414',
  5: 't425',
  b: 't425',
};
const SIXTEEN_BIT_CLASSES = ['2', '3'];

const ONE_NODE: NetworkDescription = { nodes: [{}], wires: [], host: { node: 0, link: 0 } };

export function isBootFile(path: string): boolean {
  return BOOT_EXTENSION.test(extname(path));
}

export function sideFilePath(bootPath: string): string {
  return `${bootPath}.json`;
}

export async function encodeSideFile(program: Program): Promise<string> {
  return (await import('./side-file.js')).encodeSideFile(program);
}

function impliedCpu(path: string): CpuModel | undefined {
  const [, digit, letter = ''] = BOOT_EXTENSION.exec(extname(path)) ?? [];
  if (SIXTEEN_BIT_CLASSES.includes(digit)) {
    throw new TramwayError(`${path} is for a 16-bit transputer, which Tramway does not simulate`);
  }
  return IMPLIED_CPU[digit ?? letter.toLowerCase()];
}

async function loadBootFile(path: string, options: CompileOptions): Promise<CompileResult> {
  const bytes = options.files.read(path);
  if (!bytes) throw new TramwayError(`cannot read ${path}: there is no such file`);
  const implied = impliedCpu(path);
  const primary = findPrimary(bytes);
  if ('fault' in primary) throw new TramwayError(`${path} is not a boot file: ${primary.fault}`);

  const sidePath = sideFilePath(path);
  const side = options.files.read(sidePath);
  const built: Program = side
    ? (await import('./side-file.js')).decodeSideFile(
        { path: sidePath, bytes: side },
        { path, bytes },
      )
    : { boot: bytes };

  const network = options.network ?? built.network ?? ONE_NODE;
  const nodes = network.nodes.map((node, id) => {
    const builtFor = built.network?.nodes[id];
    const cpu = node.cpu ?? builtFor?.cpu ?? options.cpu ?? implied;
    return { ...node, cpu, memoryBytes: node.memoryBytes ?? builtFor?.memoryBytes };
  });
  const program = { ...built, network: { ...network, nodes } };
  return { program, diagnostics: [], listings: {}, filesRead: side ? [path, sidePath] : [path] };
}

/**
 * Reads a boot file with its side file, or compiles sources. A bad boot file is a `TramwayError`,
 * and bad source gives diagnostics.
 */
export async function loadProgram(
  paths: readonly string[],
  options: CompileOptions,
): Promise<CompileResult> {
  const bootPath = paths.find(isBootFile);
  if (bootPath === undefined) return (await import('#lang')).compile(paths, options);
  if (paths.length > 1) {
    const hint = "put the program's own arguments after --";
    throw new TramwayError(
      `${bootPath} is a whole program, so it comes alone; ${hint}`,
      ExitCode.usage,
    );
  }
  return loadBootFile(bootPath, options);
}
