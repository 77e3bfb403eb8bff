// Turns a compilation into a program: an image for each kind of node, and one boot file.
import { type CpuModel, MOST_NEG, type NetworkDescription, type Program } from '#isa';
import {
  type Compilation,
  type Configuration,
  type Library,
  NodeWord,
  WORD_BYTES,
} from '../ir/index.js';
import { CompileError } from '../source/index.js';
import { NO_IMAGE, type NodeLoad, writeBootFile } from './boot/boot-file.js';
import { PACKET_BYTES } from './boot/loader.js';
import { bootOrder, nodeName } from './boot/tree.js';
import { type Image, linkImage } from './link/image.js';
import { NODE_ADDRESS, alignUp } from './link/memory-map.js';

export const DEFAULT_CPU: CpuModel = 't805';
const MEGABYTE = 2 ** 20;
const DEFAULT_MEMORY_BYTES = 2 * MEGABYTE;
const ONE_NODE: NetworkDescription = { nodes: [{}], wires: [], host: { node: 0, link: 0 } };

export interface BuildOptions {
  readonly cpu?: CpuModel;
  readonly memoryBytes?: number;
  readonly network?: NetworkDescription;
  readonly arithmetic?: Library;
}

export interface Build {
  readonly program: Program;
  readonly images: readonly Image[];
}

function configurationOf({ entry }: Compilation, network = ONE_NODE): Configuration {
  return typeof entry === 'string'
    ? { network, placements: network.nodes.map(() => ({ entry })) }
    : entry;
}

function refuseMisfit(
  where: string,
  image: Image | undefined,
  needed: number,
  memoryBytes: number,
): never {
  const [code, workspace] = [
    image?.code.assembly.bytes.length ?? 0,
    image?.map.workspace.bytes ?? 0,
  ];
  const rest = needed - code - workspace;
  const parts = `code ${code}, workspace ${workspace}, data and loader ${rest}`;
  throw new CompileError(
    `the program does not fit ${where}: it needs ${needed} bytes (${parts}), ` +
      `which is ${needed - memoryBytes} more than the ${memoryBytes} that the node has`,
  );
}

export function buildProgram(compilation: Compilation, options: BuildOptions): Build {
  const { module, wantsFreeBytes } = compilation;
  const { network, placements } = configurationOf(compilation, options.network);
  const order = bootOrder(network);
  const images: Image[] = [];
  const numbers = new Map<string, number>();
  const loads: NodeLoad[] = [];
  const nodes = [...network.nodes];

  const imageNumber = (entry: string, operandCount: number, cpu: CpuModel): number => {
    const key = [entry, operandCount, cpu].join(' ');
    if (!numbers.has(key)) {
      numbers.set(key, images.length);
      images.push(linkImage({ module, entry, operandCount, cpu, arithmetic: options.arithmetic }));
    }
    return numbers.get(key) ?? NO_IMAGE;
  };

  for (const { id } of order) {
    const cpu = nodes[id].cpu ?? options.cpu ?? DEFAULT_CPU;
    const { entry, operands = [] } = placements[id] ?? {};
    const image = entry === undefined ? NO_IMAGE : imageNumber(entry, operands.length, cpu);
    const freeStart = images[image]?.end ?? NODE_ADDRESS + NodeWord.operands * WORD_BYTES;
    const needed = freeStart + PACKET_BYTES - MOST_NEG;
    const wanted = wantsFreeBytes === undefined ? 0 : alignUp(needed + wantsFreeBytes, MEGABYTE);
    const memoryBytes =
      nodes[id].memoryBytes ?? options.memoryBytes ?? Math.max(DEFAULT_MEMORY_BYTES, wanted);
    if (needed > memoryBytes)
      refuseMisfit(nodeName(network, id), images[image], needed, memoryBytes);
    nodes[id] = { ...nodes[id], cpu, memoryBytes };
    loads[id] = { image, operands, freeStart, memoryBytes };
  }

  const debugImages = images.map(({ code }) => code.debugInfo());
  if (loads.some(({ image }) => image === NO_IMAGE)) debugImages.push({ routines: [], lines: [] });
  const debugNodes = loads.map(({ image }) =>
    image === NO_IMAGE
      ? { image: images.length, address: NODE_ADDRESS }
      : { image, address: images[image].code.address },
  );
  const boot = writeBootFile(network, order, loads, images);
  return {
    program: {
      boot,
      network: { ...network, nodes },
      debug: { images: debugImages, nodes: debugNodes },
    },
    images,
  };
}
