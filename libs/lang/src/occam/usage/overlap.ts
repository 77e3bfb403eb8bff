/** Whether two elements of one variable can share a byte. */
import { numberOf } from '../constants/fold.js';
import { operandsOf } from '../elements.js';
import type { Expression, Replicator, Variable } from '../tree.js';
import type { Access } from './access.js';
import { everyTurn, loopsBehind, regionOf } from './access.js';

export type Overlap = 'yes' | 'no' | 'maybe';

const MOST_TURNS = 20_000;

function isSame(a: Expression, b: Expression): boolean {
  if (a.kind === 'name') return b.kind === 'name' && a.variable === b.variable;
  if (a.kind === 'constant') return b.kind === 'constant' && a.value === b.value;
  const isAlike =
    (a.kind === 'dyadic' && b.kind === 'dyadic' && a.operator === b.operator) ||
    (a.kind === 'field' && b.kind === 'field' && a.field === b.field) ||
    (a.kind === 'subscript' && b.kind === 'subscript');
  return isAlike && operandsOf(a).every((operand, index) => isSame(operand, operandsOf(b)[index]));
}

/** `index` as an unknown term plus a constant. */
function split(index: Expression): { term?: Expression; offset: number } {
  const whole = numberOf(index);
  if (whole !== undefined) return { offset: whole };
  if (index.kind === 'dyadic' && (index.operator === '+' || index.operator === '-')) {
    const offset = numberOf(index.right);
    if (offset !== undefined)
      return { term: index.left, offset: index.operator === '+' ? offset : -offset };
  }
  return { term: index, offset: 0 };
}

function stepsOf(element: Expression): Expression[] {
  return 'base' in element ? [...stepsOf(element.base), element] : [];
}

function compareSteps(a: Expression, b: Expression): Overlap {
  if (a.kind === 'field' && b.kind === 'field') return a.field === b.field ? 'yes' : 'no';
  if (a.kind !== 'subscript' || b.kind !== 'subscript') return 'maybe';
  const [x, y] = [split(a.index), split(b.index)];
  const haveOneTerm = x.term && y.term ? isSame(x.term, y.term) : x.term === y.term;
  if (!haveOneTerm) return 'maybe';
  return x.offset === y.offset ? 'yes' : 'no';
}

/** What the two elements show as they are written. */
export function overlapOf(a: Expression, b: Expression): Overlap {
  const none = new Map<Variable, number>();
  const [x, y] = [regionOf(a, none), regionOf(b, none)];
  if (Math.max(x.start, y.start) >= Math.min(x.end, y.end)) return 'no';
  if (x.isExact && y.isExact) return 'yes';
  const [left, right] = [stepsOf(a), stepsOf(b)];
  let result: Overlap = 'yes';
  for (let depth = 0; depth < Math.min(left.length, right.length); depth++) {
    if (left[depth].kind === 'slice' || right[depth].kind === 'slice') return 'maybe';
    const step = compareSteps(left[depth], right[depth]);
    if (step === 'no') return 'no';
    if (step === 'maybe') result = 'maybe';
  }
  return result;
}

/** Tries every turn of the replicators that the two depend on. */
export function areAlwaysApart(a: Access, b: Access, enclosing: readonly Replicator[]): boolean {
  const loops = [...loopsBehind([a, b], enclosing), ...a.loops, ...b.loops];
  const indices = new Map<Variable, number>();
  return everyTurn(loops, indices, { turns: MOST_TURNS }, () => {
    const [x, y] = [regionOf(a.element, indices), regionOf(b.element, indices)];
    return Math.max(x.start, y.start) >= Math.min(x.end, y.end);
  });
}
