import type { CodeLabel, Late, Site, Target, Variable } from './code.js';
import { OPERATORS, type Operator } from './operators.js';

/** Which stack a value goes on: the three word registers, or the FPU's three. */
export type Shape = 'word' | 'f32' | 'f64';
export type Range = readonly [least: number, most: number];

export const REGISTERS = 3;

export const Effect = {
  readsMemory: 1,
  mayHalt: 2,
  /** The FPU's error flag must be checked when this value leaves the FPU. */
  checkedFloat: 4,
  /** The FPU's error flag may be set, and must not be taken for an error. */
  laxFloat: 8,
} as const;
export const FLOAT_EFFECTS = Effect.checkedFloat | Effect.laxFloat;

interface Traits {
  readonly shape: Shape;
  /** The registers of each stack that evaluating it needs, at best. */
  readonly words: number;
  readonly floats: number;
  readonly effects: number;
}

export interface Constant extends Traits {
  readonly kind: 'constant';
  readonly value: number;
}

export interface Place extends Traits {
  readonly kind: 'variable';
  readonly variable: Variable;
  readonly word: number;
  readonly range?: Range;
}

export interface Operation extends Traits {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly operands: readonly Value[];
  /** Present if it may halt. */
  readonly site: Site | undefined;
}

/** Evaluating a value changes nothing, though it may halt. */
export type Value =
  | Constant
  | Place
  | Operation
  | (Traits & { readonly kind: 'address'; readonly variable: Variable; readonly offset: number })
  | (Traits & { readonly kind: 'symbol'; readonly target: Target; readonly offset: number })
  | (Traits & { readonly kind: 'late'; readonly value: Late })
  | (Traits & { readonly kind: 'distance'; readonly to: CodeLabel; readonly from: CodeLabel });

function newConstant(value: number): Constant {
  return { kind: 'constant', shape: 'word', words: 1, floats: 0, effects: 0, value };
}

const SHARED_CONSTANTS = Array.from({ length: 256 }, (_, value) => newConstant(value));

export function constant(value: number): Constant {
  const word = value | 0;
  return word >= 0 && word < SHARED_CONSTANTS.length ? SHARED_CONSTANTS[word] : newConstant(word);
}

export const ZERO = constant(0);
export const ONE = constant(1);

export function floatConstant(shape: Shape, value: number): Constant {
  return { kind: 'constant', shape, words: 1, floats: 1, effects: 0, value };
}

export function place(variable: Variable, shape: Shape = 'word', word = 0, range?: Range): Place {
  const isPlain = shape === 'word' && word === 0 && !range;
  if (isPlain && variable.asWord) return variable.asWord;
  const floats = shape === 'word' ? 0 : 1;
  const made: Place = {
    kind: 'variable',
    shape,
    words: 1,
    floats,
    effects: 0,
    variable,
    word,
    range,
  };
  if (isPlain) variable.asWord = made;
  return made;
}

export function address(variable: Variable, offset = 0): Value {
  return { kind: 'address', shape: 'word', words: 1, floats: 0, effects: 0, variable, offset };
}

export function symbol(target: Target, offset = 0): Value {
  if (target.kind === 'label') target.pinned = true;
  return { kind: 'symbol', shape: 'word', words: 1, floats: 0, effects: 0, target, offset };
}

export function late(value: Late): Value {
  return { kind: 'late', shape: 'word', words: 1, floats: 0, effects: 0, value };
}

export function distance(to: CodeLabel, from: CodeLabel): Value {
  to.pinned = true;
  return { kind: 'distance', shape: 'word', words: 1, floats: 0, effects: 0, to, from };
}

export function wordsOf(shape: Shape): number {
  return shape === 'f64' ? 2 : 1;
}

/** The value of a word constant. */
export function known(value: Value): number | undefined {
  return value.kind === 'constant' && value.shape === 'word' ? value.value : undefined;
}

export function isOperation(value: Value, operator: Operator): value is Operation {
  return value.kind === 'operation' && value.operator === operator;
}

/** The constant that `adc`, `eqc` or `ldnlp` can carry, so that it takes no register. */
export function immediateOf(operator: Operator, operands: readonly Value[]): number | undefined {
  const value = operands.length === 2 ? known(operands[1]) : undefined;
  if (value === undefined) return undefined;
  const fits =
    operator === 'eq' || operator === 'addChecked' || (operator === 'add' && value % 4 === 0);
  return fits ? value : undefined;
}

/** Sethi and Ullman's count. Beyond the three registers, an operand waits in the workspace. */
function pairNeed(left: number, right: number): number {
  return Math.min(REGISTERS, left === right ? left + 1 : Math.max(left, right));
}

/** Makes an operation just as given. `operate` in `simplify.ts` improves it first. */
export function operation(
  operator: Operator,
  shape: Shape,
  operands: readonly Value[],
  site?: Site,
): Operation {
  const facts = OPERATORS[operator];
  let words = facts.words ?? 1;
  let floats = facts.floats ?? (shape === 'word' ? 0 : 1);
  let effects = (facts.readsMemory ? Effect.readsMemory : 0) | (site ? Effect.mayHalt : 0);
  for (const operand of operands) {
    words = Math.max(words, operand.words);
    floats = Math.max(floats, operand.floats);
    effects |= operand.shape === 'word' ? operand.effects & ~FLOAT_EFFECTS : operand.effects;
  }
  const onFpu = operands[0].shape !== 'word';
  if (onFpu && !facts.quiet) effects |= site ? Effect.checkedFloat : Effect.laxFloat;
  if (operands.length === REGISTERS) {
    words = REGISTERS;
  } else if (operands.length === 2 && onFpu) {
    floats = Math.max(floats, pairNeed(operands[0].floats, operands[1].floats));
  } else if (operands.length === 2 && immediateOf(operator, operands) === undefined) {
    words = Math.max(words, pairNeed(operands[0].words, operands[1].words));
  }
  return { kind: 'operation', shape, words, floats, effects, operator, operands, site };
}

/** Calls `visit` for each value in the tree that is not an operation. */
export function forEachLeaf(value: Value, visit: (leaf: Value) => void): void {
  if (value.kind !== 'operation') return visit(value);
  for (const operand of value.operands) forEachLeaf(operand, visit);
}
