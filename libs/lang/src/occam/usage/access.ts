/** One use of a variable or channel, and the part of it that the use can touch. */
import type { Location } from '../../source/index.js';
import type { Indices } from '../constants/evaluate.js';
import { tryEvaluate, valueDefinedFor } from '../constants/evaluate.js';
import { numberOf } from '../constants/fold.js';
import { operandsOf } from '../elements.js';
import type {
  Expression,
  Process,
  Replicator,
  Specification,
  SpecificationOf,
  Variable,
} from '../tree.js';
import type { Direction, Type } from '../types.js';
import { asArray, bytesOf } from '../types.js';

/** `pass` hands a channel to another language, which may use it in either direction. */
export type Mode = 'read' | 'write' | Direction | 'pass' | 'place';

/** A place where a check can be made at run time. */
export type Site = Process | Specification;

export interface Selector {
  readonly index: Expression;
  readonly position: number;
}

export interface Access {
  readonly root: Variable;
  readonly element: Expression;
  readonly mode: Mode;
  readonly at: Location;
  /** The replicators, outermost first, that the element depends on and that have been left. */
  readonly loops: readonly Replicator[];
  /** For a use as an abbreviation or a parameter: where. `elsewhere` is inside a called routine. */
  readonly site?: Site | 'elsewhere';
  /**
   * It happens only if each `index` has the value `position`. They come from the conditions of IFs,
   * and from the subscripts of tables of channels.
   */
  readonly selectors?: readonly Selector[];
  readonly allocation?: SpecificationOf<'placeAt' | 'placeOn'>;
}

/** Bytes of the root variable. If not `isExact`, the use lies somewhere among them. */
export interface Region {
  readonly start: number;
  readonly end: number;
  readonly isExact: boolean;
}

/** Stands in for a dimension that is known only at run time. */
const OPEN_LENGTH = 2 ** 16;

const NO_INDICES: ReadonlySet<Variable> = new Set();
const indicesByExpression = new WeakMap<Expression, ReadonlySet<Variable>>();

/** The replicator indices that an expression depends on. */
export function indicesIn(expression: Expression): ReadonlySet<Variable> {
  if (expression.kind === 'name') {
    const { variable } = expression;
    if (variable.origin === 'replicator') return new Set([variable]);
    const definition = valueDefinedFor(variable);
    return definition ? indicesIn(definition) : NO_INDICES;
  }
  if (expression.kind === 'constant') return NO_INDICES;
  let indices = indicesByExpression.get(expression);
  if (!indices) {
    indices = new Set(operandsOf(expression).flatMap((operand) => [...indicesIn(operand)]));
    indicesByExpression.set(expression, indices);
  }
  return indices;
}

function boundsUse(loop: Replicator, index: Variable): boolean {
  return indicesIn(loop.base).has(index) || indicesIn(loop.count).has(index);
}

export function dependsOn(access: Access, index: Variable): boolean {
  const { element, loops, selectors = [], allocation } = access;
  return (
    indicesIn(element).has(index) ||
    loops.some((loop) => boundsUse(loop, index)) ||
    selectors.some((selector) => indicesIn(selector.index).has(index)) ||
    (allocation !== undefined &&
      indicesIn(allocation.kind === 'placeAt' ? allocation.address : allocation.arc).has(index))
  );
}

/** Those of the `enclosing` replicators that decide what the accesses touch. */
export function loopsBehind(
  accesses: readonly Access[],
  enclosing: readonly Replicator[],
): Replicator[] {
  const needed: Replicator[] = [];
  for (const loop of enclosing.toReversed()) {
    const matters =
      accesses.some((access) => dependsOn(access, loop.index)) ||
      needed.some((inner) => boundsUse(inner, loop.index));
    if (matters) needed.unshift(loop);
  }
  return needed;
}

export function tryNumber(expression: Expression, indices: Indices): number | undefined {
  if (expression.kind === 'name' && indices.has(expression.variable)) {
    return indices.get(expression.variable);
  }
  return numberOf(tryEvaluate(expression, indices));
}

function spanOf(type: Type): number {
  const array = asArray(type);
  return array ? (array.length ?? OPEN_LENGTH) * spanOf(array.element) : (bytesOf(type) ?? 0);
}

export function regionOf(element: Expression, indices: Indices): Region {
  if (element.kind !== 'subscript' && element.kind !== 'field' && element.kind !== 'slice') {
    return { start: 0, end: spanOf(element.type), isExact: true };
  }
  const whole = regionOf(element.base, indices);
  if (!whole.isExact) return whole;
  if (element.kind === 'field') {
    const start = whole.start + element.field.offset;
    return { start, end: start + spanOf(element.type), isExact: true };
  }
  const stride = spanOf(asArray(element.base.type)?.element ?? element.type);
  const from = tryNumber(element.kind === 'slice' ? element.from : element.index, indices);
  if (from === undefined) return { ...whole, isExact: false };
  const start = whole.start + from * stride;
  const count =
    element.kind === 'subscript' ? 1 : element.count && tryNumber(element.count, indices);
  if (count === undefined) return { start, end: whole.end, isExact: false };
  return { start, end: start + count * stride, isExact: true };
}

export function isSelected({ selectors = [] }: Access, indices: Indices): boolean {
  return selectors.every(
    ({ index, position }) => (tryNumber(index, indices) ?? position) === position,
  );
}

/** How many more turns of replicators an analysis may try. */
export interface Budget {
  turns: number;
}

/**
 * Calls `visit` for each combination of the indices of `loops`, until it returns false or the
 * budget is spent, and tells whether it got to the end. A replicator whose bounds are not known is
 * visited once, with its index unset.
 */
export function everyTurn(
  loops: readonly Replicator[],
  indices: Map<Variable, number>,
  budget: Budget,
  visit: () => boolean,
): boolean {
  if (loops.length === 0) return visit();
  const [{ index, base, count }, ...inner] = loops;
  const [first, turns] = [tryNumber(base, indices), tryNumber(count, indices)];
  if (first === undefined || turns === undefined) return everyTurn(inner, indices, budget, visit);
  let isGoing = true;
  for (let turn = 0; turn < turns && isGoing; turn++) {
    indices.set(index, first + turn);
    isGoing = budget.turns-- > 0 && everyTurn(inner, indices, budget, visit);
  }
  indices.delete(index);
  return isGoing;
}
