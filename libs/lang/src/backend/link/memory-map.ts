// From the bottom of memory: the loader, the node's words, small data, the workspace, large data
// and the code. What is used most thus lies on the chip, and has the shortest offsets from `mint`.
import { MOST_NEG } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import type { Datum } from '../lir/code.js';

/** Above the loader and its workspace. */
export const NODE_ADDRESS = MOST_NEG + 0x280;

const MOST_NEAR_BYTES = 64;
/** A larger workspace goes above the large data, so as not to lengthen all their offsets. */
const MOST_LOW_WORKSPACE_BYTES = 8 * 1024;
/** Fewer zeros than this are sent in the boot file rather than made on the node. */
const LEAST_CLEARED_BYTES = 256;
/** Keeps the code apart from what is written, which a translating emulator has to watch. */
const CODE_ALIGNMENT = 256;

export interface Extent {
  readonly address: number;
  bytes: number;
}

export interface MemoryMap {
  /** The data that the boot file holds, and the data that starts as zeros. */
  readonly loaded: readonly Extent[];
  readonly cleared: readonly Extent[];
  readonly workspace: Extent;
  readonly codeAddress: number;
}

export function alignUp(value: number, alignment: number = WORD_BYTES): number {
  return Math.ceil(value / alignment) * alignment;
}

function extend(extents: Extent[], address: number, bytes: number): void {
  const last = extents.at(-1);
  if (last && last.address + last.bytes === address) last.bytes += bytes;
  else if (bytes > 0) extents.push({ address, bytes });
}

function givenBytes({ bytes, relocations, size }: Datum): number {
  const filled = (bytes?.findLastIndex((byte) => byte !== 0) ?? -1) + 1;
  const given = relocations.reduce((end, { offset }) => Math.max(end, offset + WORD_BYTES), filled);
  return alignUp(size - given < LEAST_CLEARED_BYTES ? size : given);
}

/** Gives each datum its address. The caller checks that they fit in memory. */
export function mapMemory(
  data: readonly Datum[],
  nodeBytes: number,
  workspaceBytes: number,
): MemoryMap {
  const [loaded, cleared]: Extent[][] = [[], []];
  let next = NODE_ADDRESS + nodeBytes;
  const place = (datum: Datum): void => {
    const [given, size] = [givenBytes(datum), alignUp(datum.size)];
    next = alignUp(next, datum.alignment);
    datum.address = next;
    extend(loaded, next, given);
    extend(cleared, next + given, size - given);
    next += size;
  };
  const bySize = data.toSorted((a, b) => a.size - b.size);
  const isLow = workspaceBytes <= MOST_LOW_WORKSPACE_BYTES;
  const isBelow = (datum: Datum): boolean => !isLow || datum.size <= MOST_NEAR_BYTES;
  bySize.filter(isBelow).forEach(place);
  const workspace = { address: next, bytes: workspaceBytes };
  next += workspaceBytes;
  bySize.filter((datum) => !isBelow(datum)).forEach(place);
  return { loaded, cleared, workspace, codeAddress: alignUp(next, CODE_ALIGNMENT) };
}
