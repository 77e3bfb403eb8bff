import type { AssemblyLine, AssemblyOperand, Process } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseExpression, parseOperand } from './expressions.js';

/** (ASM | GUY)  { ':' label | mnemonic [ operand { ',' operand } ] } */
export function parseAssembly(cursor: Cursor, indent: number): Process {
  const at = cursor.next();
  cursor.endLine();
  const guy = at.kind === 'GUY';
  const lines = cursor.block(indent, 'an instruction', () => parseLine(cursor, guy));
  return { kind: 'assembly', at, guy, lines };
}

function parseLine(cursor: Cursor, guy: boolean): AssemblyLine {
  if (cursor.accept(':')) {
    const at = cursor.name();
    cursor.endLine();
    return { kind: 'label', at };
  }
  // Some mnemonics, such as AND and ALT, are keywords too.
  if (!/^[A-Za-z]/.test(cursor.token.text)) cursor.expected('an instruction');
  const at = cursor.next();
  const operands = cursor.at('newline') ? [] : cursor.list(',', () => parseArgument(cursor, guy));
  cursor.endLine();
  return { kind: 'instruction', at, operands };
}

/** operand = ':' label [ '-' ':' label ] | '.' name | ADDRESSOF element | expression */
function parseArgument(cursor: Cursor, guy: boolean): AssemblyOperand {
  if (cursor.accept(':') || (guy && cursor.accept('.'))) {
    const label = cursor.name();
    if (!cursor.accept('-')) return { kind: 'label', label };
    cursor.expect(':');
    return { kind: 'label', label, minus: cursor.name() };
  }
  if (cursor.at('-') && cursor.peek(1).kind === '.') cursor.next();
  if (cursor.accept('.')) return { kind: 'special', name: cursor.name() };
  if (cursor.acceptWord('ADDRESSOF')) {
    return { kind: 'address', value: parseOperand(cursor) };
  }
  return { kind: 'expression', value: parseExpression(cursor) };
}
