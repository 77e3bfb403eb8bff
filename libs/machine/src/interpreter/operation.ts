import { INSTRUCTIONS, type Mnemonic, type OperationName } from '#isa';
import type { Cpu } from '../cpu.js';

/** Carries out an operation whose basic cycles have been charged. */
export type Operation = (cpu: Cpu) => void;
export type Operations = { readonly [Name in OperationName]?: Operation };

/** What an instruction costs in its other case, beyond its basic cycles. */
export function extraCycles(name: Mnemonic): number {
  return INSTRUCTIONS[name].otherCycles - INSTRUCTIONS[name].cycles;
}
