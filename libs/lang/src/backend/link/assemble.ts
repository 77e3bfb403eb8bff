// Settles the late operands, assembles, and reads the debug information off the result.
import {
  type AsmItem,
  type Assembly,
  type ImageDebugInfo,
  type LineEntry,
  type Mnemonic,
  type RoutineEntry,
  assemble,
} from '#isa';
import type { CodeLabel } from '../lir/code.js';
import type { Emitter, Item, Note } from '../select/emitter.js';

/** These do nothing when their operand comes out as zero. */
const IDLE_WITH_ZERO: ReadonlySet<Mnemonic> = new Set(['ajw', 'ldnlp']);
const NO_SOURCE = { file: '<generated>', line: 0 };

export class Code {
  readonly items: AsmItem[] = [];
  /** For each item that is not a label. */
  readonly notes: (Note | undefined)[] = [];
  readonly assembly: Assembly;
  private readonly numbers = new Map<CodeLabel, number>();

  constructor(
    parts: readonly Emitter[],
    readonly address: number,
  ) {
    for (const part of parts) for (const item of part.items) this.add(item);
    this.assembly = assemble(this.items, address);
  }

  addressOf(label: CodeLabel): number {
    return this.address + (this.assembly.labels.get(this.numberOf(label)) ?? 0);
  }

  debugInfo(): ImageDebugInfo {
    const lines: LineEntry[] = [];
    const starts: { name: string; start: number }[] = [];
    let last: Note | undefined;
    this.notes.forEach((note, index) => {
      if (!note || note === last) return;
      last = note;
      const { origin, check, waitsOn } = note;
      const offset = this.assembly.offsets[index];
      const { file, line } = origin.at ?? NO_SOURCE;
      if (starts.at(-1)?.name !== origin.routine)
        starts.push({ name: origin.routine, start: offset });
      const before = lines.at(-1);
      if (
        before?.line === line &&
        before.file === file &&
        before.check === check &&
        before.waitsOn === waitsOn
      )
        return;
      if (before?.offset === offset) lines.pop();
      lines.push({ offset, file, line, ...(check && { check }), ...(waitsOn && { waitsOn }) });
    });
    const { length } = this.assembly.bytes;
    const routines = starts.map((entry, n): RoutineEntry => ({
      ...entry,
      end: starts.at(n + 1)?.start ?? length,
    }));
    return { routines, lines };
  }

  private numberOf(label: CodeLabel): number {
    const number = this.numbers.get(label) ?? this.numbers.size;
    this.numbers.set(label, number);
    return number;
  }

  private add(item: Item): void {
    const settled = this.settle(item);
    if (!settled) return;
    this.items.push(settled);
    this.notes.push(item.kind === 'label' ? undefined : item.note);
  }

  private settle(item: Item): AsmItem | undefined {
    if (item.kind === 'label') return { kind: 'label', label: this.numberOf(item) };
    if (item.kind === 'raw') return item.item;
    const { name, operand } = item;
    if (typeof operand === 'number') return { kind: 'op', name, operand };
    if (typeof operand === 'function') {
      const value = operand();
      return value === 0 && IDLE_WITH_ZERO.has(name)
        ? undefined
        : { kind: 'op', name, operand: value };
    }
    const minus = operand.from && this.numberOf(operand.from);
    return {
      kind: 'op',
      name,
      operand: { label: this.numberOf(operand.to), minus, addend: operand.addend },
    };
  }
}
