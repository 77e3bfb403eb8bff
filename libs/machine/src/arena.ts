import { MODELS } from '#isa';
import type { TransputerConfig } from './types.js';

export const MOST_MEMORY_BYTES = 512 << 20;
export const PAGE_SHIFT = 10;
export const PAGE_BYTES = 1 << PAGE_SHIFT;
/** Below the first node: where the interpreter and translated code hand over the registers. */
export const HEADER_BYTES = 512 * 1024;

const WASM_PAGE_BYTES = 65536;
const MOST_SHARED_BYTES = 128 << 20;

// Sizes are made with integer operators, or V8 would compute every address in floating point.
function fittedBytes({ cpu, memoryBytes }: TransputerConfig): number {
  if (!(memoryBytes <= MOST_MEMORY_BYTES)) throw new RangeError('a node has at most 512M');
  return Math.max(MODELS[cpu].onChipBytes, (memoryBytes + PAGE_BYTES - 1) & -PAGE_BYTES);
}

/** Address decoding is partial, so memory repeats at the next power of two. */
function decodedBytes(config: TransputerConfig): number {
  return 1 << (32 - Math.clz32(fittedBytes(config) - 1));
}

export function nodesPerArena(config: TransputerConfig): number {
  return Math.max(1, MOST_SHARED_BYTES / decodedBytes(config));
}

/**
 * One WebAssembly memory that holds the RAM of many like nodes, so that they can share translated
 * code. Beside the RAM lie four maps of it. The host commits only the pages that are touched.
 */
export class Arena {
  readonly memory: WebAssembly.Memory;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** The bytes fitted to each node. */
  readonly size: number;
  readonly mask: number;
  /**
   * For each word, how many words from there up (255 at most) can be stored with no more ado.
   * It is 0 at translated code, and in pages whose next write someone must hear of.
   */
  readonly room: Uint8Array;
  /** For each word that has served as a channel, one more than the priority that last waited. */
  readonly channelUse: Uint8Array;
  /** For each byte, the translated code that starts there. */
  readonly entries: Int32Array;
  /** How far above the RAM its copy for checkpoints lies. */
  readonly shadowOffset: number;

  constructor(
    readonly config: TransputerConfig,
    readonly nodeCount: number,
  ) {
    this.size = fittedBytes(config);
    this.mask = decodedBytes(config) - 1;
    const ramEnd = this.baseOf(nodeCount);
    const entriesStart = ramEnd + ramEnd / 2;
    this.shadowOffset = entriesStart + ramEnd * 4;
    const pages = Math.ceil((this.shadowOffset + ramEnd) / WASM_PAGE_BYTES);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { buffer } = this.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.room = new Uint8Array(buffer, ramEnd, ramEnd / 4);
    this.channelUse = new Uint8Array(buffer, ramEnd + ramEnd / 4, ramEnd / 4);
    this.entries = new Int32Array(buffer, entriesStart, ramEnd);
  }

  /** A spare page after each node takes a double word read at its very top. */
  baseOf(node: number): number {
    return HEADER_BYTES + node * (this.mask + 1 + PAGE_BYTES);
  }
}
