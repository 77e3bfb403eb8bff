import { readFileSync } from 'node:fs';
import { disassemble, formatLine, hexWord } from '#isa';
import type { DisassembledLine, SourcePosition } from '#isa';
import type { HaltReport } from '#network';
import { decodeText } from '#support';

const LINES_BEFORE = 6;
const LINES_AFTER = 2;

/** The line as it is now, if the source is still there. */
function sourceLine({ file, line }: SourcePosition): string[] {
  try {
    const text = decodeText(readFileSync(file)).split('\n')[line - 1];
    return [`  ${line} | ${text.trim().replace(/\p{Cc}/gu, ' ')}`];
  } catch {
    return [];
  }
}

function registerLines({ registers }: HaltReport): string[] {
  const { iptr, wdesc, a, b, c, error } = registers;
  const priority = wdesc & 1 ? 'low' : 'high';
  const flag = error ? 'set' : 'clear';
  return [
    `  Iptr ${hexWord(iptr)}  Wptr ${hexWord(wdesc & ~3)}  ${priority} priority, error flag ${flag}`,
    `  Areg ${hexWord(a)}  Breg ${hexWord(b)}  Creg ${hexWord(c)}`,
  ];
}

function codeLines({ code, address }: HaltReport): string[] {
  const holdsHalt = (line: DisassembledLine): boolean =>
    (address - line.address) >>> 0 < line.bytes.length;
  // Only prefixes join bytes, so decoding is in step after one instruction from wherever it starts.
  const lines = disassemble(Uint8Array.from(code.bytes), code.address);
  const index = lines.findIndex(holdsHalt);
  return lines
    .slice(Math.max(0, index - LINES_BEFORE), index + LINES_AFTER + 1)
    .map((line) => `${holdsHalt(line) ? '>' : ' '} ${formatLine(line)}`);
}

export function describeHalt(halt: HaltReport, nodeName?: string): string {
  const { node, position, routine, check, message } = halt;
  const place = position ? `${position.file}:${position.line}` : 'tramway';
  const name = nodeName === undefined ? '' : ` (${nodeName})`;
  const within = routine === undefined ? '' : ` in ${routine}`;
  return [
    `${place}: node ${node}${name} halted${within}: ${check ?? message}`,
    ...(position ? sourceLine(position) : []),
    '',
    ...registerLines(halt),
    '',
    ...codeLines(halt),
    '',
  ].join('\n');
}
