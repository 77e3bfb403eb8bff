// Writes one block. The block is cut into segments, each of which changes memory only at its
// end. Whatever is unusual within a segment (an overflow, a NaN, a store into code, too few
// cycles left) bails out: it returns to the segment's start and lets the interpreter do the work.
import { Rounding } from '../../fpu/real.js';
import { Exit, Local, read, write } from '../abi.js';
import type { Scope, Step } from '../region.js';
import {
  ValueType,
  block,
  br,
  brIf,
  get,
  i32,
  int,
  later,
  newLabel,
  set,
  when,
  type Code,
  type Label,
  type Likelihood,
} from '../wasm/code.js';
import type { RegionContext } from './context.js';
import {
  floats,
  inLocal,
  initialState,
  localsInUse,
  materialise,
  timeOf,
  type State,
  type Value,
} from './state.js';

/** Emits an instruction whose basic cycles have been charged. */
export type Emit = (w: BlockWriter, step: Step) => void;

interface Segment {
  readonly address: number;
  readonly state: State;
  bail?: Label;
}

/** Long blocks check the clock again, so that little is left to the interpreter near a limit. */
const CYCLES_BETWEEN_CHECKS = 96;

export class BlockWriter {
  state: State;
  /** The code in which the target of a jump is looked for. */
  scope: Scope;
  /** Set once control has left for good. */
  ended = false;
  private readonly finished: Code[] = [];
  private out: Code[] = [];
  private segment: Segment;
  private taken = new Set<number>();
  private check = { cycles: 0 };

  constructor(
    readonly context: RegionContext,
    private readonly index: number,
  ) {
    const first = context.region.blocks[index];
    this.scope = first.scope;
    this.state = initialState(context.workspaceAt(first));
    this.segment = { address: first.address, state: { ...this.state } };
    this.checkClock();
  }

  get a(): Code {
    return this.context.codeOf(this.state.a);
  }

  get b(): Code {
    return this.context.codeOf(this.state.b);
  }

  get c(): Code {
    return this.context.codeOf(this.state.c);
  }

  get now(): Code {
    return timeOf(this.state.clock);
  }

  get workspace(): Value {
    return { kind: 'frame', offset: this.state.workspace };
  }

  code(value: Value): Code {
    return this.context.codeOf(value);
  }

  emit(code: Code): void {
    this.out.push(code);
  }

  /** Computes something once, into a local that lasts as long as the state refers to it. */
  temporary(code: Code, type: ValueType = ValueType.i32): number {
    const local = this.context.freeLocal(type, this.taken);
    this.taken.add(local);
    this.emit(set(local, code));
    return local;
  }

  keep(code: Code, type?: ValueType): Code {
    return get(this.temporary(code, type));
  }

  value(code: Code): Value {
    return inLocal(this.temporary(code));
  }

  push(value: Value): void {
    const { state } = this;
    state.c = state.b;
    state.b = state.a;
    state.a = value;
  }

  pop(): Value {
    const { a } = this.state;
    this.combine(this.state.b);
    return a;
  }

  /** Replaces the top two registers with one result. */
  combine(result: Value): void {
    this.state.a = result;
    this.state.b = this.state.c;
  }

  /** The address so many bytes above another. */
  above(address: Value, bytes: number): Value {
    if (bytes === 0) return address;
    if (address.kind === 'frame') return { kind: 'frame', offset: (address.offset + bytes) | 0 };
    if (address.kind === 'constant')
      return { kind: 'constant', value: (address.value + bytes) | 0 };
    return this.value(i32.add(this.code(address), int(bytes)));
  }

  charge(cycles: number): void {
    const { local, offset } = this.state.clock;
    this.state.clock = { local, offset: offset + cycles };
    this.spend(Math.max(0, cycles));
  }

  /** Charges cycles that depend on data, and are never more than `most`. */
  chargeUpTo(most: number, cycles: Code): void {
    this.advanceTo(most, i32.add(this.now, cycles));
  }

  advanceTo(most: number, time: Code): void {
    this.state.clock = { local: this.temporary(time), offset: 0 };
    this.spend(most);
  }

  /** A branch to the interpreter, at the start of the segment. */
  bail(condition: Code = int(1)): Code {
    if (this.state.committed) throw new Error('a bail-out follows a side effect');
    return brIf((this.segment.bail ??= newLabel()), condition, 'unlikely');
  }

  bailIf(condition: Code): void {
    this.emit(this.bail(condition));
  }

  /** Due before the first side effect of an instruction, after which it cannot bail out. */
  commit(): void {
    this.checkReals();
    this.state.committed = true;
  }

  /** The last thing that an instruction may do. Errors are bail-outs, except where seen before. */
  setErrorIf(condition: Code, { address }: Step): void {
    if (!this.context.hints.raising.has(address)) {
      this.bailIf(condition);
      return;
    }
    const raised = this.keep(condition);
    this.bailIf(i32.and(raised, read('haltOnError')));
    this.commit();
    this.emit(write('error', i32.or(raised, read('error'))));
  }

  /** Writes a path that is taken on a condition, and leaves the block. */
  fork(condition: Code, hint: Likelihood, path: () => void): void {
    this.checkReals();
    const { state, out } = this;
    this.state = { ...state };
    this.out = [];
    path();
    out.push(when(condition, this.out, hint));
    this.state = state;
    this.out = out;
    this.ended = false;
  }

  /** Goes on at another address, by way of the scheduler if `slicing` and the slice is over. */
  jump(target: Value, slicing = false, wptr?: Code): void {
    const { context, state } = this;
    this.checkReals();
    const place = this.position(this.code(target), wptr);
    const inner = target.kind === 'constant' && !wptr ? this.blockAt(target.value) : undefined;
    // A computed target may be in a register that is about to be overwritten.
    const [early, late] = inner === undefined ? [place, []] : [[], place];
    this.emit([early, materialise(state, context.codeOf)]);
    if (slicing) {
      const over = i32.ge(get(Local.clock), read('sliceEnd'));
      this.emit(when(over, [late, this.leaveFor(Exit.slice)], 'unlikely'));
    }
    if (state.rounding !== Rounding.nearest) this.emit([late, this.leaveFor(Exit.interpret)]);
    else if (inner === undefined) this.emit(br(context.jumpOut));
    else this.emit(context.structure.jump(this.index, inner));
    this.ended = true;
  }

  /** Hands the instruction at `address` to the interpreter. */
  interpret(address: number): void {
    this.checkReals();
    this.emit([this.stopAt(address, this.state), this.leaveFor(Exit.interpret)]);
    this.ended = true;
  }

  /** The process has been suspended before `address`: run the next one. */
  switchProcess(address: number): void {
    this.context.switches = true;
    this.emit([this.stopAt(address, this.state), br(this.context.switchProcess)]);
    this.ended = true;
  }

  startSegment(address: number): void {
    this.checkReals();
    this.endSegment();
    this.state.committed = false;
    this.segment = { address, state: { ...this.state } };
    this.taken = localsInUse(this.state);
    if (this.state.spent > CYCLES_BETWEEN_CHECKS) this.checkClock();
  }

  finish(): Code {
    this.endSegment();
    return this.finished;
  }

  private spend(cycles: number): void {
    this.state.spent += cycles;
    this.check.cycles = Math.max(this.check.cycles, this.state.spent);
  }

  private checkClock(): void {
    const check = { cycles: 0 };
    const { local, offset } = this.state.clock;
    this.check = check;
    this.state.spent = 0;
    this.bailIf(later(() => i32.gt(get(local), int(-offset - check.cycles))));
  }

  private checkReals(): void {
    for (const { local, length } of this.state.unchecked) {
      // Only a finite number less itself is equal to anything.
      const { sub, ne, type } = floats(length);
      const difference = this.keep(sub(get(local), get(local)), type);
      this.bailIf(ne(difference, difference));
    }
    this.state.unchecked = [];
  }

  private blockAt(address: number): number | undefined {
    const { context } = this;
    const step = this.scope.steps.get(address);
    const sameLevel = step && context.workspaceAt(step) === this.state.workspace;
    return sameLevel ? context.blockIndex.get(step) : undefined;
  }

  private position(iptr: Code, wptr = this.code(this.workspace)): Code {
    return [set(Local.iptr, iptr), set(Local.wptr, wptr)];
  }

  private stopAt(address: number, state: State): Code {
    const wptr = this.code({ kind: 'frame', offset: state.workspace });
    return [this.position(int(address), wptr), materialise(state, this.context.codeOf)];
  }

  private leaveFor(exit: Exit): Code {
    return [set(Local.exit, int(exit)), br(this.context.leave)];
  }

  private endSegment(): void {
    const { address, state, bail } = this.segment;
    let code: Code = this.out;
    if (bail) {
      const done = newLabel();
      const handOver = [this.stopAt(address, state), this.leaveFor(Exit.interpret)];
      code = block(done, [block(bail, [code, br(done)]), handOver]);
    }
    this.finished.push(code);
    this.out = [];
  }
}
