// The terms of the cycle table that depend on operands.
import { MODELS, type CpuModel } from './models.js';

/** From a high-priority process becoming ready to its first instruction, when it preempts. */
export const PREEMPTION_CYCLES = 19;
export const CYCLES_PER_WORD_MOVED = 2;
/** What `j 0` costs as a breakpoint, beyond `break`. */
export const JUMP_BREAK_CYCLES = 2;

/** b: the number of the highest bit that is set. */
export function highestBit(value: number): number {
  return 31 - Math.clz32(value | 1);
}

/** w: the words that a block touches, with part words at either end counted whole. */
export function wordsSpanned(address: number, bytes: number): number {
  return bytes > 0 ? ((address & 3) + bytes + 3) >>> 2 : 0;
}

/** The models after the T414 finish early on a small negative multiplier too. */
export function hasFastNegativeProduct(cpu: CpuModel): boolean {
  return MODELS[cpu].features.includes('extended');
}

export function productCycles(multiplier: number, fastNegative: boolean): number {
  return multiplier < 0 && fastNegative ? highestBit(-multiplier) + 1 : highestBit(multiplier);
}

/** A long shift moves a whole word in one step. */
export function longShiftCycles(places: number): number {
  return places < 32 ? places : places - 31;
}

export function normaliseCycles(places: number): number {
  return places === 64 ? -2 : longShiftCycles(places);
}

export function move2dCycles(wordsPerRow: number, rows: number): number {
  return (CYCLES_PER_WORD_MOVED * wordsPerRow + 23) * rows;
}
