// Writes the stream that runtime/core/loader.tasm describes. Each image is in it once.
import { MOST_NEG, type NetworkDescription } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import type { Image, Segment } from '../link/image.js';
import { CHILD_HEAD_WORDS, PACKET_BYTES, loaderBytes } from './loader.js';
import type { BootNode } from './tree.js';

export const NO_IMAGE = -1;
const NO_LINK = -1;

export interface NodeLoad {
  readonly image: number;
  readonly operands: readonly number[];
  readonly freeStart: number;
  readonly memoryBytes: number;
}

/** What a parent is told about all that lies beyond one of its links. */
interface Subtree {
  readonly words: number;
  readonly least: number;
  readonly most: number;
}

function wordBytes(words: readonly number[]): Uint8Array {
  return new Uint8Array(Int32Array.from(words).buffer);
}

/** The words of `core.node`, with the loader's head before them. */
function nodeRecord(
  { id, neighbours, children }: BootNode,
  load: NodeLoad,
  network: NetworkDescription,
): number[] {
  const info = [
    id,
    network.nodes.length,
    id === network.host.node ? network.host.link : NO_LINK,
    load.freeStart,
    MOST_NEG + (load.memoryBytes & -WORD_BYTES),
    ...neighbours.map((end) => end?.node ?? NO_LINK),
    ...neighbours.map((end) => end?.link ?? NO_LINK),
    ...load.operands,
  ];
  return [load.image, children.length, info.length * WORD_BYTES, ...info];
}

/** By node number. */
function subtreesOf(
  order: readonly BootNode[],
  records: readonly number[][],
  loads: readonly NodeLoad[],
): Subtree[] {
  const subtrees: Subtree[] = [];
  for (const { id, children } of order.toReversed()) {
    const { image } = loads[id];
    const beyond = children.map((child) => subtrees[child.id]);
    subtrees[id] = {
      words: beyond.reduce(
        (total, { words }) => total + CHILD_HEAD_WORDS + words,
        records[id].length,
      ),
      least: Math.min(
        image === NO_IMAGE ? loads.length : image,
        ...beyond.map(({ least }) => least),
      ),
      most: Math.max(image, ...beyond.map(({ most }) => most)),
    };
  }
  return subtrees;
}

function nodeRecords(
  order: readonly BootNode[],
  loads: readonly NodeLoad[],
  network: NetworkDescription,
): number[] {
  const records: number[][] = [];
  for (const node of order) records[node.id] = nodeRecord(node, loads[node.id], network);
  const subtrees = subtreesOf(order, records, loads);
  const [root, ...others] = order;
  const stream = [...records[root.id]];
  for (const { id, parentLink } of others) {
    const { words, least, most } = subtrees[id];
    const start = (stream.length + CHILD_HEAD_WORDS) * WORD_BYTES;
    const firstPiece = PACKET_BYTES - (start % PACKET_BYTES);
    stream.push(
      MOST_NEG + parentLink * WORD_BYTES,
      least,
      most,
      words * WORD_BYTES,
      firstPiece,
      ...records[id],
    );
  }
  return stream;
}

function packets(image: Image, number: number): Uint8Array[] {
  const split = ({ address, bytes }: Segment): Segment[] =>
    Array.from({ length: Math.ceil(bytes.length / PACKET_BYTES) }, (_, n) => ({
      address: address + n * PACKET_BYTES,
      bytes: bytes.subarray(n * PACKET_BYTES, (n + 1) * PACKET_BYTES),
    }));
  const [first, ...rest] = split({ address: image.code.address, bytes: image.code.assembly.bytes });
  const all = [...image.data.flatMap(split), ...rest, first];
  return all.flatMap(({ address, bytes }) => [wordBytes([number, address, bytes.length]), bytes]);
}

/** `loads` is by node number. Images that are numbered in boot order travel the least. */
export function writeBootFile(
  network: NetworkDescription,
  order: readonly BootNode[],
  loads: readonly NodeLoad[],
  images: readonly Image[],
): Uint8Array {
  const records = wordBytes(nodeRecords(order, loads, network));
  const lastHead = wordBytes([NO_IMAGE, 0, 0]);
  return new Uint8Array(
    Buffer.concat([loaderBytes(), records, ...images.flatMap(packets), lastHead]),
  );
}
