// Which words of a laid-out frame still matter at each call, so that a collector can skip the rest.
import { CALL_WORDS } from '../convention.js';
import { type Frame, type Step, fallsThrough, indexLabels, isInMemory } from '../lir/code.js';
import { type Place, forEachLeaf, wordsOf } from '../lir/values.js';
import { lifetimesOf } from './lifetimes.js';

/** This bit stands for its own word and all those above. */
const LAST_BIT = 31;
export const ALL_WORDS = -1;

function bitsFor(slot: number, words: number): number {
  let bits = 0;
  const first = Math.min(slot, LAST_BIT);
  for (let bit = first; bit < first + words && bit <= LAST_BIT; bit++) bits |= 1 << bit;
  return bits;
}

function bitsOf({ variable, word, shape }: Place): number {
  // A variable that the code never touches has no slot.
  return variable.weight === 0 || isInMemory(variable)
    ? 0
    : bitsFor(variable.slot + word, wordsOf(shape));
}

function readBy({ action, operands, results }: Step): number {
  let bits = 0;
  for (const value of action.kind === 'loopEnd' ? results : operands) {
    forEachLeaf(value, (leaf) => (bits |= leaf.kind === 'variable' ? bitsOf(leaf) : 0));
  }
  return bits;
}

function writtenBy({ results }: Step): number {
  return results.reduce((bits, result) => bits | bitsOf(result), 0) & ~(1 << LAST_BIT);
}

/** For each step, the words that may be read later without being set first. */
function liveAcross(steps: readonly Step[]): Int32Array {
  indexLabels(steps);
  const [reads, writes] = [steps.map(readBy), steps.map(writtenBy)];
  const across = new Int32Array(steps.length + 1);
  const before = (index: number): number => across[index] | (reads[index] ?? 0);
  for (let changed = true; changed;) {
    changed = false;
    for (let index = steps.length - 1; index >= 0; index--) {
      let bits = fallsThrough(steps[index]) ? before(index + 1) & ~writes[index] : 0;
      for (const target of steps[index].targets) bits |= before(target.index);
      changed ||= bits !== across[index];
      across[index] = bits;
    }
  }
  return across;
}

export function extentOf(frame: Frame): number {
  const { procedure, size, variables } = frame;
  if (frame !== procedure.frame) return size;
  const declared = variables.reduce(
    (end, { parameterWord = -Infinity, words }) => Math.max(end, parameterWord + words),
    0,
  );
  return size + Math.max(CALL_WORDS, 1 + procedure.hiddenWords + declared);
}

/** Gives the mask of `FrameWord.live` for the call at a step. */
export function liveWords(frame: Frame): (step: number) => number {
  if (frame.procedure.routine.variadic) return () => ALL_WORDS;
  const across = liveAcross(frame.steps);
  const inMemory = [
    ...lifetimesOf(
      frame,
      frame.variables.filter((each) => each.weight > 0 && isInMemory(each)),
    ),
  ];
  return (step) => {
    const { action, lowWords } = frame.steps[step];
    // A variadic routine does not know how many operands it has.
    const isVariadic =
      action.kind === 'call' &&
      action.callee?.kind === 'procedure' &&
      action.callee.routine.variadic;
    let bits = across[step] | (isVariadic ? bitsFor(0, lowWords) : 0);
    for (const [{ slot, words, holds }, { start, end }] of inMemory) {
      if (start <= 2 * step && 2 * step <= end)
        bits |= bitsFor(slot - (holds?.frame.below ?? 0), words);
    }
    return bits;
  };
}
