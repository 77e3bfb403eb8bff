// Assembles the network loader, runtime/core/loader.tasm.
import { readFileSync } from 'node:fs';
import { type AsmItem, type Assembly, MODELS, MOST_NEG, assemble, parseAssembly } from '#isa';
import { packagePath } from '#support';
import { NodeWord, WORD_BYTES } from '../../ir/index.js';
import { SCHEDULER_WORDS } from '../convention.js';
import { NODE_ADDRESS } from '../link/memory-map.js';

/** The most bytes in a packet. A node needs this much free memory while it loads. */
export const PACKET_BYTES = 512;

/** In order from word 0. The words that one message fills stand together. */
const WORKSPACE = [
  'SCRATCH',
  'PARENT',
  'CHILD',
  'LEFT',
  'PACKET.IMAGE',
  'ADDRESS',
  'BYTES',
  'IMAGE',
  'CHILDREN',
  'INFO.BYTES',
  'INFO',
  'BUFFER',
  'PLACE',
  'ENTRY',
  'TABLE.END',
  'TABLE',
];
const CHILD_WORDS = ['CHILD.LINK', 'CHILD.LEAST', 'CHILD.MOST', 'CHILD.BYTES', 'CHILD.PIECE'];
export const CHILD_HEAD_WORDS = CHILD_WORDS.length;
const MOST_CHILDREN = 3;
const SECONDARY_WORDS = 72;

const CONSTANTS: ReadonlyMap<string | number, number> = new Map([
  ...[WORKSPACE, CHILD_WORDS].flatMap((names) => names.map((name, word) => [name, word] as const)),
  ['PAST.LOADER', SECONDARY_WORDS + SCHEDULER_WORDS],
  ['CHILD.WORDS', CHILD_HEAD_WORDS],
  ['RESERVED.CHANNELS', 9],
  ['HIGH.TIMER.QUEUE', 9],
  ['LOW.TIMER.QUEUE', 10],
  ['NODE', (NODE_ADDRESS - MOST_NEG) / WORD_BYTES],
  ['FREE.START', NodeWord.freeStart],
  ['HOST.LINK', NodeWord.hostLink],
  ['PACKET', PACKET_BYTES],
]);

function withConstants(item: AsmItem): AsmItem {
  if (item.kind !== 'op' || typeof item.operand !== 'object') return item;
  return { ...item, operand: CONSTANTS.get(item.operand.label) ?? item.operand };
}

function checkRoom({ bytes }: Assembly, primaryBytes: number): void {
  const words =
    SECONDARY_WORDS + SCHEDULER_WORDS + WORKSPACE.length + MOST_CHILDREN * CHILD_WORDS.length;
  const end = MODELS.t805.memStart + primaryBytes + words * WORD_BYTES;
  if (bytes.length - primaryBytes > SECONDARY_WORDS * WORD_BYTES || end > NODE_ADDRESS) {
    throw new Error(`the loader, of ${bytes.length} bytes, has outgrown its room`);
  }
}

let assembled: Uint8Array | undefined;

/** The loader as it goes down a link, with the length of its primary part first. */
export function loaderBytes(): Uint8Array {
  if (assembled) return assembled;
  const text = readFileSync(packagePath('libs', 'lang', 'runtime', 'core', 'loader.tasm'), 'utf8');
  const assembly = assemble(parseAssembly(text).items.map(withConstants));
  const primaryBytes = assembly.labels.get('secondary') ?? 0;
  checkRoom(assembly, primaryBytes);
  assembled = Uint8Array.of(primaryBytes, ...assembly.bytes);
  return assembled;
}
