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

  constructor(
    parts: readonly Emitter[],
    readonly address: number,
  ) {
    for (const part of parts) for (const item of part.items) this.add(item);
    this.assembly = assemble(this.items, address);
  }

  addressOf(label: CodeLabel): number {
    return this.address + (this.assembly.labels.get(label.label) ?? 0);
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
      lines.push({ offset, file, line, check, waitsOn });
    });
    const { length } = this.assembly.bytes;
    const routines = starts.map((entry, n): RoutineEntry => ({
      ...entry,
      end: starts.at(n + 1)?.start ?? length,
    }));
    return { routines, lines };
  }

  private add(item: Item): void {
    if (item.kind === 'op' && item.plus && typeof item.operand === 'number') {
      item.operand += typeof item.plus === 'function' ? item.plus() : item.plus.slot;
      if (item.operand === 0 && IDLE_WITH_ZERO.has(item.name)) return;
    }
    this.items.push(item.kind === 'raw' ? item.item : item);
    this.notes.push(item.kind === 'label' ? undefined : item.note);
  }
}
