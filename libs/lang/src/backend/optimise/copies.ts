// Replaces a variable that is set just once, to a constant or to another variable, by that.
import { encodedLength } from '#isa';
import { type Frame, type Step, type Variable, isInMemory, isSimple } from '../lir/code.js';
import { placeAt, substituteAll, truthOf } from '../lir/simplify.js';
import type { Place, Value } from '../lir/values.js';

/** A longer constant is dearer to load than the variable. */
const LONGEST_COPIED_CONSTANT = 3;

/** The index of the first number that is at least `least`, in an ascending list. */
export function firstAtLeast(numbers: ArrayLike<number>, least: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Rewrites the operands of a step, and then the step if that has made it simpler. */
export function rewrite(step: Step, replace: (variable: Place) => Value | undefined): void {
  const operands = substituteAll(step.operands, replace);
  if (operands === step.operands) return;
  const { action } = step;
  step.operands = action.kind === 'branch' ? [truthOf(operands[0])] : operands;
  const target = action.kind === 'store' && !action.byte && placeAt(operands[1], operands[0].shape);
  if (!target) return;
  step.action = { kind: 'set' };
  step.operands = [operands[0]];
  step.results = [target];
}

function writeSerials(steps: readonly Step[]): Map<Variable, number[]> {
  const serials = new Map<Variable, number[]>();
  for (const { results, serial } of steps) {
    for (const { variable } of results) {
      const list = serials.get(variable);
      if (list) list.push(serial);
      else serials.set(variable, [serial]);
    }
  }
  return serials;
}

export function propagateCopies(frame: Frame): void {
  const copies = new Map<Variable, Value>();
  let writes: Map<Variable, number[]> | undefined;
  const mayStandFor = (value: Value, { scope }: Variable): boolean => {
    if (value.kind === 'constant') {
      return value.shape !== 'word' || encodedLength(value.value) <= LONGEST_COPIED_CONSTANT;
    }
    if (value.kind === 'address') return value.variable.frame === frame;

    if (value.kind !== 'variable' || !scope || isInMemory(value.variable)) return false;
    // Without a scope, such a variable's slot is kept only from its first mention to its last.
    if (value.variable.irregular && !value.variable.scope) return false;
    writes ??= writeSerials(frame.steps);
    const serials = writes.get(value.variable) ?? [];
    return !(serials[firstAtLeast(serials, scope.start)] <= scope.end);
  };
  const replace = ({ variable }: Place): Value | undefined => copies.get(variable);
  for (const step of frame.steps) {
    if (copies.size > 0) rewrite(step, replace);
    if (step.action.kind !== 'set') continue;
    const { variable } = step.results[0];
    const [value] = step.operands;
    if (variable.writes === 1 && isSimple(variable) && mayStandFor(value, variable)) {
      copies.set(variable, value);
    }
  }
}
