import type { Frame } from '../lir/code.js';
import { type Place, type Value, forEachLeaf, wordsOf } from '../lir/values.js';

function noteAccess({ variable, shape }: Place): void {
  variable.shape ??= shape;
  if (shape !== variable.shape || wordsOf(shape) !== variable.words) variable.irregular = true;
}

function noteRead(leaf: Value): void {
  if (leaf.kind === 'address') leaf.variable.addressed = true;
  if (leaf.kind !== 'variable') return;
  leaf.variable.reads++;
  noteAccess(leaf);
}

/** Counts the reads and writes of a frame's own variables, and notes how each is reached. */
export function takeCensus(frame: Frame): void {
  for (const variable of frame.variables) {
    variable.reads = 0;
    variable.writes = variable.parameterWord === undefined ? 0 : 1;
    variable.addressed = false;
  }
  for (const step of frame.steps) {
    for (const operand of step.operands) forEachLeaf(operand, noteRead);
    for (const result of step.results) {
      result.variable.writes++;
      if (step.action.kind === 'loopEnd') result.variable.reads++;
      noteAccess(result);
    }
  }
}
