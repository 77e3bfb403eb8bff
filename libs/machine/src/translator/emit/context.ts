import { MOST_NEG } from '#isa';
import type { Arena } from '../../arena.js';
import { MOST_ROOM } from '../../write-barrier.js';
import { FIXED_LOCAL_COUNT, Local, PARAMETER_COUNT } from '../abi.js';
import type { Region, Step } from '../region.js';
import { Structure } from '../structure.js';
import { ValueType, get, i32, int, newLabel, plus, type Code } from '../wasm/code.js';
import type { RealLength, Value } from './state.js';

/** What earlier translations have learnt from running. */
export interface Hints {
  /** Instructions that have set the error flag without halting. */
  readonly raising: ReadonlySet<number>;
  /** The length that an FPU instruction works at, where the code does not show it. */
  readonly lengths: ReadonlyMap<number, RealLength>;
  /** Entries whose workspace has been found to touch code or the end of memory. */
  readonly cramped: ReadonlySet<number>;
}

/** A place in the arena, as a load or store takes it. */
export interface Place {
  readonly pointer: Code;
  readonly offset: number;
}

/** The words that a call or the scheduler uses below a workspace pointer. */
const WORDS_BELOW = 5;
const MOST_LEVELS_BELOW = 200;

/**
 * What the blocks of one region share. The region's frame is a window on its workspace: it is
 * checked once, on entry, so that locals need no checks of their own.
 */
export class RegionContext {
  readonly structure = new Structure();
  readonly leave = newLabel();
  readonly jumpOut = newLabel();
  readonly switchProcess = newLabel();
  readonly locals = new Array<ValueType>(FIXED_LOCAL_COUNT - PARAMETER_COUNT).fill(ValueType.i32);
  readonly blockIndex: ReadonlyMap<Step, number>;
  /** The part of the frame that is used, in bytes. */
  readonly used = { start: Infinity, end: 0 };
  switches = false;
  /** The start of the node's memory: a constant offset where the arena holds only one. */
  readonly ram: { readonly dynamic: boolean; readonly offset: number };
  private readonly frameLevel: number;
  private readonly frameBytes: number;

  constructor(
    readonly arena: Arena,
    readonly region: Region,
    readonly hints: Hints,
    hotLevel: number,
  ) {
    this.blockIndex = new Map(region.blocks.map((step, index) => [step, index]));
    let lowest = hotLevel;
    for (const { level } of region.steps) {
      if (level < lowest && level >= hotLevel - MOST_LEVELS_BELOW) lowest = level;
    }
    this.frameLevel = lowest - WORDS_BELOW;
    const cramped = region.blocks.some(({ address }) => hints.cramped.has(address));
    this.frameBytes = cramped ? 0 : 4 * MOST_ROOM;
    const dynamic = arena.nodeCount > 1;
    this.ram = { dynamic, offset: dynamic ? 0 : arena.baseOf(0) };
  }

  /** Where the workspace pointer stands in the frame, in bytes, at an instruction. */
  workspaceAt({ level }: Step): number {
    return ((level - this.frameLevel) * 4) | 0;
  }

  /** Claims bytes of the frame, if they lie within it. */
  inFrame(offset: number, bytes: number): Place | undefined {
    if (offset < 0 || offset + bytes > this.frameBytes) return undefined;
    this.used.start = Math.min(this.used.start, offset & ~3);
    this.used.end = Math.max(this.used.end, (offset + bytes + 3) & ~3);
    // The frame's pointer counts from the RAM's constant offset, as all others do.
    return { pointer: get(Local.frame), offset: this.ram.offset + offset };
  }

  /** The place of an offset from the bottom of the node's memory. */
  inRam(offset: Code): Place {
    const { ram } = this;
    return { pointer: ram.dynamic ? i32.add(offset, get(Local.base)) : offset, offset: ram.offset };
  }

  /** The place of the word that an address reads from. */
  wordAt(address: Code): Place {
    return this.inRam(i32.and(address, int(this.arena.mask & ~3)));
  }

  roomAt({ pointer, offset }: Place): Code {
    return i32.load8(i32.shrU(pointer, int(2)), this.arena.room.byteOffset + (offset >> 2));
  }

  readonly codeOf = (value: Value): Code => {
    switch (value.kind) {
      case 'constant':
        return int(value.value);
      case 'local':
        return get(value.local);
      case 'frame': {
        const frame = get(Local.frame);
        const offset = this.ram.dynamic ? i32.sub(frame, get(Local.base)) : frame;
        return plus(offset, MOST_NEG + value.offset);
      }
    }
  };

  /** A local of this type that is not among those taken. */
  freeLocal(type: ValueType, taken: ReadonlySet<number>): number {
    const { locals } = this;
    let local = FIXED_LOCAL_COUNT;
    for (; local - PARAMETER_COUNT < locals.length; local++) {
      if (locals[local - PARAMETER_COUNT] === type && !taken.has(local)) return local;
    }
    locals.push(type);
    return local;
  }
}
