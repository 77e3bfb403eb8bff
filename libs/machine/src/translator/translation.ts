import { MOST_NEG } from '#isa';
import type { Memory } from '../memory.js';
import { INNER_BLOCK, SLOT_MASK, entryWord } from './abi.js';
import type { CompiledRegion, Entry } from './compile.js';
import type { Region } from './region.js';

/** A run of translated bytes, as offsets from the bottom of memory. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly bytes: Uint8Array;
}

function spansOf({ steps }: Region, memory: Memory): Span[] {
  const ranges: { start: number; end: number }[] = [];
  for (const { address, next } of steps.toSorted((a, b) => a.address - b.address)) {
    const last = ranges.at(-1);
    if (last && address <= last.end) last.end = Math.max(last.end, next);
    else ranges.push({ start: address, end: next });
  }
  return ranges.map(({ start, end }) => ({
    start: start ^ MOST_NEG,
    end: end ^ MOST_NEG,
    bytes: memory.readBlock(start, end - start),
  }));
}

/** The entry word that a node has for an address. */
export function entryAt(memory: Memory, address: number): number {
  return memory.contains(address, 1) ? memory.arena.entries[memory.base + (address ^ MOST_NEG)] : 0;
}

/** A translated region. It serves any node of its arena that has the same bytes in its place. */
export class Translation {
  readonly entries: readonly Entry[];
  readonly frame: CompiledRegion['frame'];
  readonly users = new Set<Memory>();
  private readonly blocks: readonly number[];
  private readonly spans: readonly Span[];

  constructor(
    readonly slot: number,
    region: Region,
    { entries, frame }: CompiledRegion,
    memory: Memory,
  ) {
    this.entries = entries;
    this.frame = frame;
    this.blocks = region.blocks.filter(({ scope }) => !scope.caller).map(({ address }) => address);
    this.spans = spansOf(region, memory);
  }

  overlaps(start: number, end: number): boolean {
    return this.spans.some((span) => span.start < end && start < span.end);
  }

  fits({ bytes, base }: Memory): boolean {
    return this.spans.every((span) =>
      span.bytes.every((b, i) => bytes[base + span.start + i] === b),
    );
  }

  install(memory: Memory): void {
    const { entries } = memory.arena;
    const at = (address: number): number => memory.base + (address ^ MOST_NEG);
    for (const address of this.blocks) entries[at(address)] ||= INNER_BLOCK;
    for (const { address, selector, level } of this.entries) {
      entries[at(address)] = entryWord(this.slot, selector, level);
    }
    if (!this.users.has(memory)) memory.barrier.markCode(this.spans, 1);
    this.users.add(memory);
  }

  uninstall(memory: Memory): void {
    if (!this.users.delete(memory)) return;
    const { entries } = memory.arena;
    for (const address of this.blocks) {
      const at = memory.base + (address ^ MOST_NEG);
      if (entries[at] === INNER_BLOCK || (entries[at] & SLOT_MASK) === this.slot) entries[at] = 0;
    }
    memory.barrier.markCode(this.spans, -1);
  }
}
