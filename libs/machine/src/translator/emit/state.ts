// What is known, while a block is translated, of the machine that will run it. Nothing reaches
// the registers until control leaves the block.
import { EMPTY, Rounding, DOUBLE, type SINGLE } from '../../fpu/real.js';
import { Local, addressOf, write } from '../abi.js';
import {
  f32,
  f64,
  get,
  i32,
  i64,
  int,
  plus,
  set,
  type Code,
  type FloatInstructions,
} from '../wasm/code.js';

export type Value =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'local'; readonly local: number }
  /** The address that lies `offset` bytes above the region's frame. */
  | { readonly kind: 'frame'; readonly offset: number };

export type RealLength = typeof SINGLE | typeof DOUBLE;

export interface KnownReal {
  readonly kind: 'real';
  readonly length: RealLength;
  readonly local: number;
}

export type RealValue =
  | KnownReal
  | { readonly kind: 'empty' }
  /** Whatever that register held, in the mailbox, when the block began. */
  | { readonly kind: 'inherited'; readonly register: number };

export interface Moment {
  readonly local: number;
  readonly offset: number;
}

export interface State {
  a: Value;
  b: Value;
  c: Value;
  /** The workspace pointer, in bytes above the region's frame. */
  workspace: number;
  clock: Moment;
  /** No more than this many cycles have passed since the clock was last checked. */
  spent: number;
  instructions: number;
  reals: readonly RealValue[];
  rounding: Rounding;
  /** When the FPU will be free. Until it is first used, the mailbox knows. */
  fpuFree: Moment | undefined;
  /** Results that must yet be found finite, before anything depends on them. */
  unchecked: readonly KnownReal[];
  /** What some words of the frame hold, by offset. */
  remembered: readonly { readonly offset: number; readonly value: Value | KnownReal }[];
  /** Whether memory has changed since the last point at which the interpreter could take over. */
  committed: boolean;
}

export const constant = (value: number): Value => ({ kind: 'constant', value: value | 0 });
export const inLocal = (local: number): Value => ({ kind: 'local', local });
export const floats = (length: RealLength): FloatInstructions => (length === DOUBLE ? f64 : f32);
export const timeOf = ({ local, offset }: Moment): Code => plus(get(local), offset);
export const registerAddress = (register: number): number =>
  addressOf('fpuRegisters') + 8 * register;
export const lengthAddress = (register: number): number => addressOf('fpuLengths') + register;

const INHERITED = [0, 1, 2].map((register) => ({ kind: 'inherited', register }) as const);

export function initialState(workspace: number): State {
  return {
    a: inLocal(Local.a),
    b: inLocal(Local.b),
    c: inLocal(Local.c),
    workspace,
    clock: { local: Local.clock, offset: 0 },
    spent: 0,
    instructions: 0,
    reals: INHERITED,
    rounding: Rounding.nearest,
    fpuFree: undefined,
    unchecked: [],
    remembered: [],
    committed: false,
  };
}

export function localsInUse(state: State): Set<number> {
  const { a, b, c, clock, fpuFree, reals, remembered } = state;
  const used = new Set<number>();
  for (const part of [a, b, c, clock, fpuFree, ...reals, ...remembered.map((r) => r.value)]) {
    if (part && 'local' in part) used.add(part.local);
  }
  return used;
}

/** Every store finds its operands on the stack first, as registers move in both directions. */
function saveReals(reals: readonly RealValue[]): Code {
  const operands: Code[] = [];
  const stores: Code[] = [];
  const save = (store: typeof i32.store, address: number, value: Code): void => {
    operands.push(int(0), value);
    stores.unshift(store([], address, []));
  };
  reals.forEach((value, register) => {
    const [bits, length] = [registerAddress(register), lengthAddress(register)];
    if (value.kind === 'empty') {
      save(i32.store8, length, int(EMPTY));
    } else if (value.kind === 'real') {
      save(floats(value.length).store, bits, get(value.local));
      save(i32.store8, length, int(value.length));
    } else if (value.register !== register) {
      save(i64.store, bits, i64.load(int(0), registerAddress(value.register)));
      save(i32.store8, length, i32.load8(int(0), lengthAddress(value.register)));
    }
  });
  return [operands, stores];
}

/** Brings the fixed locals and the mailbox up to a state. */
export function materialise(state: State, codeOf: (value: Value) => Code): Code {
  const { clock, fpuFree, rounding } = state;
  const fpuIsFree = !fpuFree || (fpuFree.local === clock.local && fpuFree.offset <= clock.offset);
  return [
    state.reals === INHERITED ? [] : saveReals(state.reals),
    fpuIsFree ? [] : write('fpuFree', timeOf(fpuFree)),
    rounding === Rounding.nearest ? [] : write('rounding', int(rounding)),
    set(Local.clock, timeOf(clock)),
    set(Local.instructions, plus(get(Local.instructions), state.instructions)),
    set(Local.a, [codeOf(state.a), set(Local.b, [codeOf(state.b), set(Local.c, codeOf(state.c))])]),
  ];
}
