import { type AsmItem, type CpuModel, type Mnemonic, modelHas } from '#isa';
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

export type Item =
  | {
      readonly kind: 'op';
      readonly name: Mnemonic;
      readonly operand: number | Late | Distance;
      readonly note: Note;
    }
  | CodeLabel
  | { readonly kind: 'raw'; readonly item: AsmItem; readonly note: Note };

export interface CallSite {
  /** Absent for an indirect call. */
  readonly callee: Procedure | undefined;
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
  floatConstant(shape: Shape, value: number): Datum;
}

type Access = 'load' | 'store' | 'address';
const LOCAL = { load: 'ldl', store: 'stl', address: 'ldlp' } as const;
const NON_LOCAL = { load: 'ldnl', store: 'stnl', address: 'ldnlp' } as const;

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
  private lastStore:
    { readonly variable: Variable; readonly start: number; readonly end: number } | undefined;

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
    this.items.push({ kind: 'op', name, operand, note });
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
    if (variable.frame === this.frame) return this.op(LOCAL[how], () => variable.slot + word);
    let names: typeof LOCAL | typeof NON_LOCAL = LOCAL;
    let holders: Variable[] = [];
    const reach = (each: Access, target: Variable, offset: number): void => {
      const outwards = holders;
      this.op(names[each], () =>
        outwards.reduce((at, { slot }) => at - slot, target.slot + offset),
      );
    };
    for (let frame = this.frame; frame !== variable.frame;) {
      const { enclosure } = frame;
      if (!enclosure) throw new Error(`${variable.name} is used outside its routine`);
      if (enclosure.kind === 'inside') {
        holders.push(enclosure.variable);
        frame = enclosure.variable.frame;
      } else {
        frame.link.weight += this.weight;
        reach('load', frame.link, 0);
        [names, holders, frame] = [NON_LOCAL, [], enclosure.frame];
      }
    }
    reach(how, variable, word);
  }

  /** Whether this is a variable's only read, and its value has only just left the registers. */
  isFresh({ variable }: Place): boolean {
    const { lastStore } = this;
    if (lastStore?.variable !== variable || lastStore.end !== this.items.length) return false;
    return variable.reads === 1 && variable.writes === 1 && isSimple(variable);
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
    this.lastStore = { variable, start, end: this.items.length };
  }
}
