import { decode, type Decoded } from './encoding.js';
import { SELECTOR_BY_CODE, isRelativeJump } from './instructions.js';

export interface DisassembledLine {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** The instruction as the assembler would take it. */
  readonly text: string;
  /** Where a jump or call goes. */
  readonly target?: number;
}

const LARGEST_DECIMAL = 0xffff;

/** A word as occam writes it: `#80000070`. */
export function hexWord(value: number): string {
  return `#${(value >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

function textOf({ instruction, operand }: Decoded): string {
  if (instruction?.kind === 'operation') return instruction.name;
  const shown = Math.abs(operand) > LARGEST_DECIMAL ? hexWord(operand) : operand;
  return `${instruction?.name ?? 'opr'} ${shown}`;
}

/** The instruction at `offset`. `ldc n; fpentry` is shown as the one operation that it selects. */
export function disassembleAt(code: Uint8Array, offset: number, origin = 0): DisassembledLine {
  const address = (origin + offset) | 0;
  const decoded = decode(code, offset);
  if (!decoded) {
    return { address, bytes: code.subarray(offset, offset + 1), text: `.byte ${code[offset]}` };
  }
  const { instruction, operand, length } = decoded;
  const selected = instruction?.name === 'ldc' ? SELECTOR_BY_CODE.get(operand) : undefined;
  const following = selected && decode(code, offset + length);
  if (selected && following?.instruction?.name === 'fpentry') {
    const bytes = code.subarray(offset, offset + length + following.length);
    return { address, bytes, text: selected.name };
  }
  const line = { address, bytes: code.subarray(offset, offset + length), text: textOf(decoded) };
  const jumps = instruction && isRelativeJump(instruction.name);
  return jumps ? { ...line, target: (address + length + operand) | 0 } : line;
}

export function disassemble(code: Uint8Array, origin = 0): DisassembledLine[] {
  const lines: DisassembledLine[] = [];
  for (let offset = 0; offset < code.length;) {
    const line = disassembleAt(code, offset, origin);
    lines.push(line);
    offset += line.bytes.length;
  }
  return lines;
}

export function formatLine({ address, bytes, text, target }: DisassembledLine): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
  const note = target === undefined ? '' : `  -- ${hexWord(target)}`;
  return `${hexWord(address)}  ${hex.toUpperCase().padEnd(23)}  ${text}${note}`;
}
