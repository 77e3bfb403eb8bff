import { CodeLabel, type Variable } from '../lir/code.js';
import { MOST_POS, operate, plus, rangeOf } from '../lir/simplify.js';
import { type Range, type Value, ZERO, known, place } from '../lir/values.js';
import type { Builder } from './builder.js';

function indexRange(base: Value, count: Value): Range | undefined {
  const [least, most] = rangeOf(base);
  const last = most + rangeOf(count)[1] - 1;
  return last <= MOST_POS && last >= least ? [least, last] : undefined;
}

/** A loop on `lend`, which keeps the count in the word after the index. */
export function countedLoop(
  builder: Builder,
  index: Variable,
  base: Value,
  count: Value,
  body: () => void,
): void {
  const [top, done] = [new CodeLabel(), new CodeLabel()];
  index.words = 2;
  index.irregular = true;
  const [current, remaining] = [place(index), place(index, 'word', 1)];
  builder.setAll([current, remaining], [base, count]);
  builder.branchIfZero(operate('gt', [known(count) === undefined ? remaining : count, ZERO]), done);
  builder.mark(top);
  const range = indexRange(base, count);
  if (range) builder.ranges.set(index, range);
  body();
  builder.ranges.delete(index);
  if (builder.frame.procedure.routine.atomic) {
    builder.set(remaining, plus(remaining, -1));
    builder.branchIfZero(remaining, done);
    builder.set(current, plus(current, 1));
    builder.jump(top);
  } else {
    builder.emit({ kind: 'loopEnd' }, [], [current, remaining], [top]);
  }
  builder.mark(done);
}
