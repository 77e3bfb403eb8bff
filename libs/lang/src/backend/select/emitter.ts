import { type AsmItem, type CpuModel, type Mnemonic, type Operand, modelHas } from '#isa';
import { CompileError } from '../../source/index.js';
import {
  type CodeLabel,
  type Datum,
  type Frame,
  type Late,
  type Origin,
  type Procedure,
  Variable,
  isSimple,
} from '../lir/code.js';
import { type Place, type Shape, place, wordsOf } from '../lir/values.js';

/** The distance to a label, from another or, for a jump, from the next instruction. */
export interface Distance {
  readonly to: CodeLabel;
  readonly from?: CodeLabel;
  readonly addend?: number;
}

/** What the debug information says about an instruction. */
export interface Note {
  readonly origin: Origin;
  readonly check?: string;
  readonly waitsOn?: string;
}

/** An item for the assembler, whose operand may still be waiting for the layout. */
interface Op {
  readonly kind: 'op';
  readonly name: Mnemonic;
  operand: Operand;
  /** Adds the slot of a variable, or a late number, to the operand. */
  readonly plus: Variable | Late | undefined;
  readonly note: Note;
}

export type Item =
  Op | CodeLabel | { readonly kind: 'raw'; readonly item: AsmItem; readonly note: Note };

export interface CallSite {
  /** Absent for an indirect call. */
  readonly callee: Procedure | undefined;
  /** The index of its step. A call from the prologue has none. */
  readonly step: number | undefined;
  readonly returnsTo: CodeLabel;
  readonly handler: CodeLabel | undefined;
  readonly origin: Origin;
  /** How far the workspace pointer is moved down for the call. */
  readonly shelter: number;
}

/** What selection needs to know about the whole image. */
export interface Machine {
  readonly cpu: CpuModel;
  /** Some code checks the FPU's error flag, so other code must not leave it set. */
  readonly checksFloats: boolean;
  /** A constant in memory. */
  pooled(shape: Shape, value: number): Datum;
}

/** The items from `start` up to `end` stored a variable. */
interface Store {
  readonly variable: Variable;
  readonly shape: Shape;
  readonly start: number;
  readonly end: number;
}

type Access = 'load' | 'store' | 'address';
const LOCAL = { load: 'ldl', store: 'stl', address: 'ldlp' } as const;
const NON_LOCAL = { load: 'ldnl', store: 'stnl', address: 'ldnlp' } as const;

/** The offset of a variable from the workspace pointer of a frame that lies inside its own. */
function offsetFrom(inner: Frame, variable: Variable): Variable | Late {
  if (inner === variable.frame) return variable;
  return () => {
    let offset = variable.slot;
    for (let frame = inner; frame !== variable.frame && frame.enclosure?.kind === 'inside';) {
      offset -= frame.enclosure.variable.slot;
      frame = frame.enclosure.variable.frame;
    }
    return offset;
  };
}

/** The instructions of one frame, whose operands wait for the layout of the workspace. */
export class Emitter {
  readonly items: Item[] = [];
  readonly calls: CallSite[] = [];
  /** Temporaries that live within one step, with that step's index. */
  readonly scratch: { readonly variable: Variable; readonly step: number }[] = [];
  step = 0;
  /** What each access now adds to a variable's weight. */
  weight = 1;
  note: Note;
  private lastStore: Store | undefined;

  constructor(
    readonly frame: Frame,
    readonly machine: Machine,
  ) {
    this.note = { origin: frame.procedure.origin };
  }

  has(name: Mnemonic): boolean {
    return modelHas(this.machine.cpu, name);
  }

  op(name: Mnemonic, operand: number | Late | Distance = 0, note = this.note): void {
    if (typeof operand === 'number') this.add(name, operand, undefined, note);
    else if (typeof operand === 'function') this.add(name, 0, operand, note);
    else
      this.add(
        name,
        { label: operand.to.label, minus: operand.from?.label, addend: operand.addend },
        undefined,
        note,
      );
  }

  /** Refuses an instruction of the programmer's own that the model lacks. */
  require(name: Mnemonic): void {
    if (this.has(name)) return;
    const cpu = this.machine.cpu.toUpperCase();
    throw new CompileError(`the ${cpu} has no instruction ${name}`, this.note.origin.at);
  }

  temporary(shape: Shape = 'word'): Place {
    const variable = new Variable('', this.frame, wordsOf(shape));
    this.scratch.push({ variable, step: this.step });
    return place(variable, shape);
  }

  /** Reaches a word of a variable in this frame or one around it. It takes one register. */
  access(how: Access, variable: Variable, word: number): void {
    variable.weight += this.weight;
    if (variable.frame === this.frame) this.add(LOCAL[how], word, variable, this.note);
    else this.accessOuter(how, variable, word);
  }

  /** Whether this is a variable's only read, and its value has only just left the registers. */
  isFresh({ variable, shape }: Place): boolean {
    const { lastStore } = this;
    if (lastStore?.variable !== variable || lastStore.end !== this.items.length) return false;
    return (
      lastStore.shape === shape &&
      variable.reads === 1 &&
      variable.writes === 1 &&
      isSimple(variable)
    );
  }

  load(source: Place): void {
    if (this.lastStore && this.isFresh(source)) {
      this.items.length = this.lastStore.start;
      this.lastStore = undefined;
      source.variable.weight = 0;
      return;
    }
    this.access(source.shape === 'word' ? 'load' : 'address', source.variable, source.word);
    if (source.shape !== 'word') this.op(source.shape === 'f32' ? 'fpldnlsn' : 'fpldnldb');
  }

  store({ variable, word, shape }: Place): void {
    const start = this.items.length;
    this.access(shape === 'word' ? 'store' : 'address', variable, word);
    if (shape !== 'word') this.op(shape === 'f32' ? 'fpstnlsn' : 'fpstnldb');
    this.lastStore = { variable, shape, start, end: this.items.length };
  }

  private add(name: Mnemonic, operand: Operand, plus: Op['plus'], note: Note): void {
    this.items.push({ kind: 'op', name, operand, plus, note });
  }

  private accessOuter(how: Access, variable: Variable, word: number): void {
    let names: typeof LOCAL | typeof NON_LOCAL = LOCAL;
    let inner = this.frame;
    for (let frame = inner; frame !== variable.frame;) {
      const { enclosure } = frame;
      if (!enclosure) throw new Error(`${variable.name} is used outside its routine`);
      if (enclosure.kind === 'inside') {
        frame = enclosure.variable.frame;
        continue;
      }
      frame.link.weight += this.weight;
      this.add(names.load, 0, offsetFrom(inner, frame.link), this.note);
      names = NON_LOCAL;
      inner = frame = enclosure.frame;
    }
    this.add(names[how], word, offsetFrom(inner, variable), this.note);
  }
}
