// Turns blocks and jumps into WebAssembly's nested control. Blocks stay in address order, and a
// backward jump makes a loop of all that it spans. A loop can be entered only at its top, so one
// that is also entered elsewhere starts with a switch on the selector, which names the block.
import { Local } from './abi.js';
import {
  block,
  br,
  brTable,
  get,
  int,
  later,
  loop,
  newLabel,
  plus,
  set,
  when,
  type Code,
  type Label,
} from './wasm/code.js';

/** A run of blocks: a single one, or a loop. Branching to `label` reaches its start. */
interface Nest {
  readonly first: number;
  readonly last: number;
  readonly label: Label;
  readonly repeat?: Label;
  readonly parts: readonly Nest[];
}

const contains = (nest: Nest, index: number): boolean => index >= nest.first && index <= nest.last;

function partWith(nest: Nest, index: number): Nest {
  return nest.parts.find((part) => contains(part, index)) ?? nest.parts[0];
}

/** The selector's value for a block. Zero means none. */
export const selectorOf = (index: number): number => index + 1;

export class Structure {
  private readonly jumps: { from: number; to: number }[] = [];
  private readonly switched = new Set<Nest>();
  private readonly selected = new Set<number>();
  private loopEnds: number[] = [];
  private whole: Nest | undefined;

  jump(from: number, to: number): Code {
    this.jumps.push({ from, to });
    return later(() => this.branch(from, to));
  }

  /** The blocks, joined up. Control starts at the entry that the selector names. */
  join(bodies: readonly Code[], entries: readonly number[]): Code {
    this.findLoops(bodies.length);
    const last = bodies.length - 1;
    const whole = { first: 0, last, label: newLabel(), parts: this.partsOf(0, last, false) };
    this.whole = whole;
    for (const entry of entries) this.admit(whole, entry);
    for (const { from, to } of this.jumps) {
      const { nest } = this.route(from, to);
      if (nest.first !== to) this.admit(nest, to);
    }
    return this.write(whole, bodies);
  }

  private findLoops(count: number): void {
    const ends = new Array<number>(count).fill(-1);
    for (const { from, to } of this.jumps) if (to <= from) ends[to] = Math.max(ends[to], from);
    // A loop grows to hold any other that starts inside it.
    for (let head = count - 1; head >= 0; head--) {
      for (let inner = head + 1; inner <= ends[head]; inner++) {
        ends[head] = Math.max(ends[head], ends[inner]);
      }
    }
    this.loopEnds = ends;
  }

  private partsOf(first: number, last: number, inLoop: boolean): Nest[] {
    const parts: Nest[] = [];
    for (let index = first; index <= last; index = parts[parts.length - 1].last + 1) {
      const end = inLoop && index === first ? -1 : this.loopEnds[index];
      const single = { first: index, last: index, label: newLabel(), parts: [] };
      if (end < 0) parts.push(single);
      else {
        const inner = this.partsOf(index, end, true);
        parts.push({ ...single, last: end, repeat: newLabel(), parts: inner });
      }
    }
    return parts;
  }

  /** Opens the way from the start of a nest to a block within it. */
  private admit(outer: Nest, index: number): void {
    this.selected.add(index);
    for (let nest = outer; nest.first !== index; nest = partWith(nest, index)) {
      this.switched.add(nest);
    }
  }

  /** The nest whose start a jump goes to, and the label that takes it there. */
  private route(from: number, to: number): { nest: Nest; label: Label } {
    let nest = this.whole;
    while (nest) {
      nest = partWith(nest, to);
      if (!contains(nest, from)) return { nest, label: nest.label };
      if (nest.first === to && nest.repeat) return { nest, label: nest.repeat };
    }
    throw new Error('the blocks have not been joined');
  }

  private branch(from: number, to: number): Code {
    const { nest, label } = this.route(from, to);
    return [nest.first === to ? [] : set(Local.selector, int(selectorOf(to))), br(label)];
  }

  private switchOf(nest: Nest): Code {
    const [first, second] = nest.parts;
    const wanted = [...this.selected].filter((index) => contains(nest, index));
    const labels: Label[] = [];
    const from = Math.min(...wanted.filter((index) => second && index >= second.first));
    for (let index = from; index <= Math.max(...wanted); index++) {
      labels.push(partWith(nest, index).label);
    }
    if (labels.length === 0) return [];
    const place = plus(get(Local.selector), -selectorOf(from));
    const choose = brTable(place, [...labels, first.label]);
    return nest.repeat ? when(get(Local.selector), choose) : choose;
  }

  private write(nest: Nest, bodies: readonly Code[]): Code {
    if (nest.parts.length === 0) {
      const arrive = this.selected.has(nest.first) ? set(Local.selector, int(0)) : [];
      return [arrive, bodies[nest.first]];
    }
    let code = this.switched.has(nest) ? this.switchOf(nest) : [];
    for (const part of nest.parts) code = [block(part.label, code), this.write(part, bodies)];
    return nest.repeat ? loop(nest.repeat, code) : code;
  }
}
