import { MOST_NEG } from '#isa';
import type { Arena } from '../arena.js';
import { DOUBLE, SINGLE } from '../fpu/real.js';
import type { Memory } from '../memory.js';
import { LEVEL_SHIFT, SLOT_MASK } from './abi.js';
import { compileRegion, emitterFor } from './compile.js';
import type { RealLength } from './emit/state.js';
import { findRegion, type Region, type Survey } from './region.js';
import { Runtime } from './runtime.js';
import { Translation, entryAt } from './translation.js';

/** Translating an instruction costs about as much as interpreting it this often. */
export const DEFAULT_HOTNESS = 500;

const CALLED = 1;
const CALLS = 2;
const TRANSLATED = 4;
const COLDEST = -30000;
/** How far before a hot address the start of its routine is looked for. */
const LONGEST_ROUTINE = 4096;
const MOST_VERSIONS = 16;
/** A change to this few bytes is a patch, rather than new code. */
const LONGEST_PATCH = 8;

/** Decides what to translate for the nodes of one arena, and keeps the results for all of them. */
export class CodeCache {
  private started: Runtime | undefined;
  /** These two have an element for each byte of a node's memory. */
  private readonly heat: Int16Array;
  private readonly marks: Uint8Array;
  private readonly bySlot = new Map<number, Translation>();
  private readonly byEntry = new Map<number, Translation[]>();
  /** Addresses that are on their way to being hot, and the last node that ran each. */
  private readonly warming = new Map<number, Memory>();
  private readonly warmth: number;
  private readonly rewrites = new Map<number, number>();
  private readonly volatile = new Set<number>();
  private readonly hints = {
    raising: new Set<number>(),
    lengths: new Map<number, RealLength>(),
    cramped: new Set<number>(),
  };

  constructor(
    private readonly arena: Arena,
    private readonly hotness: number,
  ) {
    this.warmth = Math.ceil(hotness / 2);
    this.heat = new Int16Array(arena.size);
    this.marks = new Uint8Array(arena.size);
  }

  get runtime(): Runtime {
    return (this.started ??= new Runtime(this.arena));
  }

  noteCall(address: number): void {
    this.marks[address & this.arena.mask] |= CALLS;
  }

  /** Notes that a node has jumped to an address where it has no translation. */
  warm(memory: Memory, address: number, called: boolean): void {
    const offset = address ^ MOST_NEG;
    if (called) this.marks[offset] |= CALLED;
    if (this.marks[offset] & TRANSLATED) {
      const shared = this.byEntry.get(address)?.find((translation) => translation.fits(memory));
      shared?.install(memory);
      if (shared) return;
    }
    const heat = ++this.heat[offset];
    if (heat === this.warmth) this.warming.set(address, memory);
    if (heat < this.hotness) return;
    // Code that is warm will soon be hot, and is cheaper to translate along with this.
    this.translate(memory, address);
    for (const [other, owner] of this.warming) {
      if (entryAt(owner, other) === 0) this.translate(owner, other);
    }
    this.warming.clear();
    this.runtime.link();
  }

  /** Code that keeps changing waits longer each time, and a patched spot is left out. */
  codeChanged(memory: Memory, start: number, end: number): void {
    const count = (this.rewrites.get(start) ?? 0) + 1;
    this.rewrites.set(start, count);
    const isPatch = count > 1 && end - start <= LONGEST_PATCH;
    for (let offset = start; isPatch && offset < end; offset++)
      this.volatile.add(offset | MOST_NEG);
    for (const translation of this.bySlot.values()) {
      if (!translation.users.has(memory) || !translation.overlaps(start, end)) continue;
      if (isPatch) this.discard(translation);
      else translation.uninstall(memory);
      const heat = Math.max(COLDEST, this.hotness * (1 - 2 ** (count - 1)));
      for (const { address } of translation.entries) this.heat[address ^ MOST_NEG] = heat;
    }
  }

  /** An instruction has set the error flag and carried on, as it will again. */
  errorRaised(memory: Memory, address: number): void {
    if (this.hints.raising.has(address)) return;
    this.hints.raising.add(address);
    this.discardAt(memory, address);
  }

  /** An instruction that has met both lengths stays translated for doubles. */
  lengthMisguessed(memory: Memory, address: number): void {
    if ((this.hints.lengths.get(address) ?? SINGLE) === DOUBLE) return;
    this.hints.lengths.set(address, DOUBLE);
    this.discardAt(memory, address);
  }

  /** Opens the frame that an entry needs or, if that cannot be, has the region do without. */
  frameRefused(memory: Memory, entry: number, wptr: number): void {
    const translation = this.bySlot.get(entry & SLOT_MASK);
    if (!translation) return;
    const { start, end } = translation.frame;
    const frame = (wptr - 4 * (entry >>> LEVEL_SHIFT)) | 0;
    if (memory.contains(frame, end) && memory.makeRoom(frame + start, end - start)) return;
    for (const { address } of translation.entries) this.hints.cramped.add(address);
    this.discard(translation);
  }

  private discardAt(memory: Memory, address: number): void {
    const offset = address ^ MOST_NEG;
    if (!memory.barrier.isCode(offset)) return;
    for (const translation of this.bySlot.values()) {
      if (translation.users.has(memory) && translation.overlaps(offset, offset + 1)) {
        this.discard(translation);
      }
    }
  }

  private discard(translation: Translation): void {
    for (const user of translation.users) translation.uninstall(user);
    for (const { address } of translation.entries) {
      const others = this.byEntry.get(address)?.filter((other) => other !== translation);
      this.byEntry.set(address, others ?? []);
    }
    this.bySlot.delete(translation.slot);
  }

  /** The whole routine around a hot address if that can be found, or else what follows it. */
  private regionAround(memory: Memory, hot: number): Region {
    const { arena } = this;
    const survey: Survey = {
      memory,
      isTranslatable: (name) => emitterFor(arena, name) !== undefined,
      isEntered: (address) => (entryAt(memory, address) & SLOT_MASK) !== 0,
      hasCalled: (address) => (this.marks[address ^ MOST_NEG] & CALLS) !== 0,
      isVolatile: (address) => this.volatile.has(address),
    };
    const earliest = Math.max(MOST_NEG, hot - LONGEST_ROUTINE);
    let start = hot;
    while (start > earliest && !(this.marks[start ^ MOST_NEG] & CALLED)) start--;
    if (start > earliest && start !== hot && !survey.isEntered(start)) {
      const routine = findRegion(survey, start);
      if (routine.blocks.some(({ address, scope }) => address === hot && !scope.caller))
        return routine;
    }
    return findRegion(survey, hot);
  }

  private translate(memory: Memory, address: number): void {
    const slot = this.runtime.nextSlot;
    this.heat[address ^ MOST_NEG] = 0;
    if (slot === undefined || entryAt(memory, address) & SLOT_MASK) return;
    const region = this.regionAround(memory, address);
    const hot = region.own.steps.get(address);
    if (!hot) return;
    const compiled = compileRegion(this.arena, region, this.hints, hot);
    this.runtime.add(compiled.definition);
    const translation = new Translation(slot, region, compiled, memory);
    this.bySlot.set(slot, translation);
    for (const entry of translation.entries) {
      const versions = [translation, ...(this.byEntry.get(entry.address) ?? [])];
      this.byEntry.set(entry.address, versions);
      this.marks[entry.address ^ MOST_NEG] |= TRANSLATED;
      const unused = versions.slice(MOST_VERSIONS).filter(({ users }) => users.size === 0);
      for (const version of unused) this.discard(version);
    }
    translation.install(memory);
  }
}
