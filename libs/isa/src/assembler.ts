import { encodeBefore, encodedLength } from './encoding.js';
import { INSTRUCTIONS, isRelativeJump, type Mnemonic } from './instructions.js';

export type Label = string | number;

/**
 * The offset of `label`, less that of `minus`, plus `addend`. Without `minus`, the operand of an
 * instruction counts from the next instruction if it is a jump or call, and otherwise from the
 * origin of the code.
 */
export interface LabelOperand {
  readonly label: Label;
  readonly minus?: Label;
  readonly addend?: number;
}

export type Operand = number | LabelOperand;

export type AsmItem =
  /** `length` pads the instruction to at least that many bytes, as jump tables need. */
  | {
      readonly kind: 'op';
      readonly name: Mnemonic;
      readonly operand?: Operand;
      readonly length?: number;
    }
  | { readonly kind: 'label'; readonly label: Label }
  | { readonly kind: 'bytes'; readonly bytes: ArrayLike<number> }
  | { readonly kind: 'word'; readonly value: Operand }
  /** Pads to a word boundary with `pfix 0`, which does nothing if it is run. */
  | { readonly kind: 'align' };

export interface Assembly {
  readonly bytes: Uint8Array;
  /** The offset of each item, and lastly of the end. */
  readonly offsets: Int32Array;
  readonly labels: ReadonlyMap<Label, number>;
}

export class AssemblyError extends Error {
  constructor(
    message: string,
    /** The index of the item at fault. */
    readonly item: number,
  ) {
    super(message);
  }
}

const PADDING = INSTRUCTIONS.pfix.code << 4;
/** Stands for the size of an `align`, which depends on where it falls. */
const ALIGNS = -1;
const FPENTRY_LENGTH = encodedLength(INSTRUCTIONS.fpentry.code);

/** The size of an instruction whose operand is known. */
export function instructionLength(name: Mnemonic, operand = 0): number {
  const { kind, code } = INSTRUCTIONS[name];
  if (kind === 'function') return encodedLength(operand);
  return encodedLength(code) + (kind === 'selector' ? FPENTRY_LENGTH : 0);
}

function smallestSize(item: AsmItem): number {
  switch (item.kind) {
    case 'op': {
      const known = typeof item.operand === 'number' ? item.operand : 0;
      return Math.max(instructionLength(item.name, known), item.length ?? 0);
    }
    case 'bytes':
      return item.bytes.length;
    case 'word':
      return 4;
    case 'label':
    case 'align':
      return 0;
  }
}

/** Finds the size and offset of each item, and then the value of any operand. */
class Layout {
  readonly offsets: Int32Array;
  readonly labelItems = new Map<Label, number>();
  private readonly sizes: Int32Array;
  /** The instructions whose size depends on a label. */
  private readonly elastic: { index: number; operand: LabelOperand }[] = [];

  constructor(
    private readonly items: readonly AsmItem[],
    private readonly origin: number,
  ) {
    this.sizes = new Int32Array(items.length);
    this.offsets = new Int32Array(items.length + 1);
    items.forEach((item, index) => {
      this.sizes[index] = item.kind === 'align' ? ALIGNS : smallestSize(item);
      if (item.kind === 'op' && typeof item.operand === 'object') {
        this.elastic.push({ index, operand: item.operand });
      }
      if (item.kind !== 'label') return;
      if (this.labelItems.has(item.label)) {
        throw new AssemblyError(`label "${item.label}" is defined twice`, index);
      }
      this.labelItems.set(item.label, index);
    });
    // Sizes start at their least and only grow, so this ends, and at the shortest code.
    do this.place();
    while (this.grow());
  }

  valueOf(operand: Operand, index: number): number {
    if (typeof operand === 'number') return operand;
    const value = this.offsetOf(operand.label, index) + (operand.addend ?? 0);
    if (operand.minus !== undefined) return value - this.offsetOf(operand.minus, index);
    const item = this.items[index];
    const relative = item.kind === 'op' && isRelativeJump(item.name);
    return relative ? value - this.offsets[index + 1] : value + this.origin;
  }

  private offsetOf(label: Label, user: number): number {
    const index = this.labelItems.get(label);
    if (index === undefined) throw new AssemblyError(`label "${label}" is not defined`, user);
    return this.offsets[index];
  }

  private place(): void {
    const { items, offsets, sizes } = this;
    for (let index = 0; index < items.length; index++) {
      const size = sizes[index] === ALIGNS ? -offsets[index] & 3 : sizes[index];
      offsets[index + 1] = offsets[index] + size;
    }
  }

  private grow(): boolean {
    let grown = false;
    for (const { index, operand } of this.elastic) {
      const needed = encodedLength(this.valueOf(operand, index));
      if (needed <= this.sizes[index]) continue;
      this.sizes[index] = needed;
      grown = true;
    }
    return grown;
  }
}

function encodeInstruction(out: Uint8Array, end: number, name: Mnemonic, operand: number): void {
  const { kind, code } = INSTRUCTIONS[name];
  if (kind === 'function') {
    encodeBefore(out, end, code, operand);
  } else if (kind === 'operation') {
    encodeBefore(out, end, INSTRUCTIONS.opr.code, code);
  } else {
    encodeInstruction(out, end, 'fpentry', 0);
    encodeInstruction(out, end - FPENTRY_LENGTH, 'ldc', code);
  }
}

/** Assembles with the shortest prefix sequences. `origin` is the word-aligned load address. */
export function assemble(items: readonly AsmItem[], origin = 0): Assembly {
  const layout = new Layout(items, origin);
  const { offsets } = layout;
  const bytes = new Uint8Array(offsets[items.length]).fill(PADDING);
  const view = new DataView(bytes.buffer);
  items.forEach((item, index) => {
    if (item.kind === 'op') {
      const operand = layout.valueOf(item.operand ?? 0, index);
      encodeInstruction(bytes, offsets[index + 1], item.name, operand);
    } else if (item.kind === 'bytes') {
      bytes.set(item.bytes, offsets[index]);
    } else if (item.kind === 'word') {
      view.setInt32(offsets[index], layout.valueOf(item.value, index), true);
    }
  });
  const labels = new Map<Label, number>();
  for (const [label, index] of layout.labelItems) labels.set(label, offsets[index]);
  return { bytes, offsets, labels };
}
