// What `--emit asm` and `--emit workspace` show.
import { INSTRUCTIONS, type SourcePosition } from '#isa';
import { WORD_BYTES } from '../ir/index.js';
import type { Frame, Variable } from './lir/code.js';
import type { Image } from './link/image.js';
import type { Note } from './select/emitter.js';

type LineText = (position: SourcePosition) => string | undefined;

const BYTES_COLUMN = 18;

function hex(value: number, digits = 8): string {
  return (value >>> 0).toString(16).padStart(digits, '0');
}

function heading({ request }: Image): string {
  return `-- ${request.entry} for the ${request.cpu.toUpperCase()}`;
}

function instructionText({ code }: Image, index: number): string {
  const item = code.items[index];
  if (item.kind !== 'op') return item.kind === 'label' ? '' : `.${item.kind}`;
  const { name, operand = 0 } = item;
  if (INSTRUCTIONS[name].kind !== 'function') return name;
  if (typeof operand === 'number') return `${name} ${operand}`;
  const { labels } = code.assembly;
  const [to, from] = [operand.label, operand.minus].map((label) =>
    label === undefined ? '' : `#${hex(code.address + (labels.get(label) ?? 0))}`,
  );
  return from === '' ? `${name} ${to}` : `${name} ${to} - ${from}`;
}

/** The code of an image, with each source line above the instructions that it became. */
export function assemblyListing(image: Image, lineText: LineText): string {
  const { address, notes, assembly } = image.code;
  const entries = new Map(
    image.routines.map(({ procedure }) => [
      image.code.addressOf(procedure.frame.entry),
      procedure.origin.routine,
    ]),
  );
  const lines = [heading(image)];
  let shown: Note['origin']['at'];
  notes.forEach((note, index) => {
    const [start, end] = assembly.offsets.subarray(index, index + 2);
    if (!note || start === end) return;
    const entered = entries.get(address + start);
    if (entered !== undefined) lines.push('', `${entered}:`);
    const { at } = note.origin;
    if (at && (at.line !== shown?.line || at.file !== shown.file)) {
      lines.push(`-- ${at.file}:${at.line}: ${lineText(at)?.trim() ?? ''}`);
      shown = at;
    }
    const bytes = Array.from(assembly.bytes.subarray(start, end), (byte) => hex(byte, 2)).join('');
    lines.push(
      `  ${hex(address + start)}  ${bytes.padEnd(BYTES_COLUMN)}  ${instructionText(image, index)}`,
    );
  });
  return `${lines.join('\n')}\n`;
}

function variableLines(variable: Variable, indent: string): string[] {
  const { name, slot, words, holds, parameterWord } = variable;
  const first = slot - (holds?.frame.below ?? 0);
  const where = words > 1 ? `${first}..${first + words - 1}` : `${first}`;
  const copies = holds && holds.copies > 1 ? `, ${holds.copies} times` : '';
  const role = parameterWord === undefined ? '' : ' (parameter)';
  const what = `${name || 'temporary'}${role}${copies}`;
  const line = `${indent}${where.padStart(12)}  ${what}`;
  return holds
    ? [`${line}: ${sizes(holds.frame)}`, ...frameLines(holds.frame, `${indent}    `)]
    : [line];
}

function sizes({ size, below }: Frame): string {
  return `${size} words from the workspace pointer up, ${below} below it`;
}

function frameLines(frame: Frame, indent: string): string[] {
  const used = frame.variables.filter(({ weight, words }) => weight > 0 && words > 0);
  return used
    .sort((a, b) => a.slot - b.slot)
    .flatMap((variable) => variableLines(variable, indent));
}

/** The memory map of an image, and each process's variables by word offset. */
export function workspaceListing(image: Image): string {
  const { workspace } = image.map;
  const lines = [
    heading(image),
    `workspace at #${hex(workspace.address)}, ${workspace.bytes / WORD_BYTES} words`,
    `code at #${hex(image.code.address)}, ${image.code.assembly.bytes.length} bytes`,
    `free memory from #${hex(image.end)}`,
  ];
  for (const { procedure } of image.routines.toReversed()) {
    const stack = procedure.unbounded ? ', on a checked stack' : '';
    lines.push('', `${procedure.origin.routine}: ${sizes(procedure.frame)}${stack}`);
    for (const line of frameLines(procedure.frame, '')) lines.push(line);
  }
  return `${lines.join('\n')}\n`;
}
