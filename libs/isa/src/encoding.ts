import {
  FUNCTION_BY_CODE,
  INSTRUCTIONS,
  OPERATION_BY_CODE,
  type Instruction,
} from './instructions.js';

const PFIX = INSTRUCTIONS.pfix.code;
const NFIX = INSTRUCTIONS.nfix.code;
const OPR = INSTRUCTIONS.opr.code;

/** The bytes that a function needs for this operand, prefixes included. */
export function encodedLength(operand: number): number {
  const value = operand | 0;
  if (value < 0) return 1 + encodedLength(~value >> 4);
  return value < 16 ? 1 : (35 - Math.clz32(value)) >> 2;
}

/** Writes the shortest encoding so that it ends just before `end`. */
export function encodeBefore(out: Uint8Array, end: number, code: number, operand: number): void {
  const value = operand | 0;
  out[end - 1] = (code << 4) | (value & 0xf);
  if (value < 0) encodeBefore(out, end - 1, NFIX, ~value >> 4);
  else if (value >= 16) encodeBefore(out, end - 1, PFIX, value >> 4);
}

export interface Decoded {
  /** Missing for an operation that no model has. */
  readonly instruction: Instruction | undefined;
  readonly operand: number;
  readonly length: number;
}

/** Decodes one instruction with its prefixes. Gives nothing if the bytes end first. */
export function decode(bytes: Uint8Array, start: number): Decoded | undefined {
  let operand = 0;
  for (let at = start; at < bytes.length; at++) {
    const code = bytes[at] >> 4;
    operand |= bytes[at] & 0xf;
    if (code === PFIX) {
      operand <<= 4;
    } else if (code === NFIX) {
      operand = ~operand << 4;
    } else {
      const instruction = code === OPR ? OPERATION_BY_CODE.get(operand) : FUNCTION_BY_CODE[code];
      return { instruction, operand, length: at + 1 - start };
    }
  }
  return undefined;
}
