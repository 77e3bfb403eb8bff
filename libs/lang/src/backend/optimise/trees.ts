// Removes work whose result is never read, and moves a value that is read once to where it is read.
import { type Frame, type Step, type Variable, isInMemory, isSimple } from '../lir/code.js';
import {
  Effect,
  FLOAT_EFFECTS,
  type Place,
  type Value,
  forEachLeaf,
  wordsOf,
} from '../lir/values.js';
import { rewrite } from './copies.js';

/** How many steps a value may be moved past. */
const WINDOW = 10;
/** How many steps' work may gather in one tree. */
const LONGEST_GATHERING = 200;

function isUnread({ variable }: Place): boolean {
  return variable.reads === 0 && !isInMemory(variable);
}

function isPure({ action }: Step): boolean {
  return action.kind === 'set' || (action.kind === 'apply' && action.pure === true);
}

function forgetRead(leaf: Value): void {
  if (leaf.kind === 'variable') leaf.variable.reads--;
}

export function removeDeadWork(frame: Frame): void {
  const kept: Step[] = [];
  for (const step of frame.steps.toReversed()) {
    const mayHalt = step.operands.some((operand) => operand.effects & Effect.mayHalt);
    if (step.mode !== 'raw' && isPure(step) && !mayHalt && step.results.every(isUnread)) {
      for (const operand of step.operands) forEachLeaf(operand, forgetRead);
      continue;
    }
    if (step.mode !== 'raw' && step.results.some(isUnread)) {
      // Words that are left in the registers do no harm, but a float must be taken off the FPU.
      const wanted = step.results.findLastIndex(
        (result) => !isUnread(result) || result.shape !== 'word',
      );
      step.results = step.results.slice(0, wanted + 1);
      if (step.action.kind === 'set' && wanted < 0)
        step.action = { kind: 'apply', code: [], pure: true };
    }
    kept.push(step);
  }
  frame.steps = kept.reverse();
}

function overlap(a: Place, b: Place): boolean {
  return (
    a.variable === b.variable &&
    a.word < b.word + wordsOf(b.shape) &&
    b.word < a.word + wordsOf(a.shape)
  );
}

function mayMovePast(value: Value, step: Step): boolean {
  const pure = isPure(step);
  if (!pure && step.action.kind !== 'store' && value.effects & Effect.mayHalt) return false;
  const writesMemory = !pure || step.results.some(({ variable }) => isInMemory(variable));
  if (writesMemory && value.effects & Effect.readsMemory) return false;
  let disturbed = false;
  forEachLeaf(value, (leaf) => {
    if (leaf.kind !== 'variable') return;
    disturbed ||=
      (!pure && isInMemory(leaf.variable)) || step.results.some((result) => overlap(result, leaf));
  });
  return !disturbed;
}

function floatEffectsIn(value: Value): number {
  if (value.kind !== 'operation' || value.floats === 0) return 0;
  return value.operands.reduce(
    (all, operand) => all | floatEffectsIn(operand),
    value.effects & FLOAT_EFFECTS,
  );
}

/** Moves into `step` the values that it alone reads from the last steps of `kept`. */
function gather(step: Step, kept: Step[], barrier: number): void {
  const wanted: Variable[] = [];
  const note = (leaf: Value): void => {
    if (leaf.kind !== 'variable') return;
    const { variable } = leaf;
    if (variable.reads === 1 && variable.writes === 1 && isSimple(variable)) wanted.push(variable);
  };
  for (const operand of step.operands) forEachLeaf(operand, note);
  if (wanted.length === 0) return;
  const moved = new Map<Variable, Value>();
  let floatEffects = step.operands.reduce((all, operand) => all | floatEffectsIn(operand), 0);
  const first = Math.max(barrier, kept.length - WINDOW);
  for (let index = kept.length - 1; index >= first; index--) {
    const { action, operands, results, since } = kept[index];
    if (action.kind !== 'set' || !wanted.includes(results[0].variable)) continue;
    const [value] = operands;
    const together = floatEffects | floatEffectsIn(value);
    if (together === FLOAT_EFFECTS || step.serial - since > LONGEST_GATHERING) continue;
    if (!kept.slice(index + 1).every((between) => mayMovePast(value, between))) continue;
    floatEffects = together;
    moved.set(results[0].variable, value);
    step.since = Math.min(step.since, since);
    kept.splice(index, 1);
  }
  if (moved.size > 0) rewrite(step, ({ variable }) => moved.get(variable));
}

export function gatherTrees(frame: Frame): void {
  const kept: Step[] = [];
  let barrier = 0;
  for (const step of frame.steps) {
    if (step.mode !== 'raw') gather(step, kept, barrier);
    kept.push(step);
    if (step.mode === 'raw' || step.action.kind === 'label' || step.targets.length > 0)
      barrier = kept.length;
  }
  frame.steps = kept;
}
