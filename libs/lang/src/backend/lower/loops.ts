import type { Statement } from '../../ir/index.js';
import { CodeLabel, type Variable } from '../lir/code.js';
import { MOST_POS, operate, plus, rangeOf } from '../lir/simplify.js';
import { type Range, type Value, ZERO, constant, known, place } from '../lir/values.js';
import type { Builder } from './builder.js';
import { variableOf } from './memory.js';
import { isShortAndStraight } from './summary.js';

/** Loops over the three or four parts of a vector are common, and `lend` would be much of them. */
const MOST_UNROLLED_TURNS = 4;
const MOST_UNROLLED_NODES = 200;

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

export function lowerFor(builder: Builder, node: Statement & { kind: 'for' }): void {
  const { index, body } = node;
  const [base, count] = builder.words([node.base, node.count]);
  const [first, turns = Infinity] = [known(base), known(count)];
  if (
    first === undefined ||
    turns > MOST_UNROLLED_TURNS ||
    !isShortAndStraight(body, index, MOST_UNROLLED_NODES / turns)
  ) {
    return countedLoop(builder, variableOf(builder, index), base, count, () =>
      builder.inside(body),
    );
  }
  for (let turn = 0; turn < turns; turn++) {
    const environment = builder.environment.inner();
    environment.locals.set(index, [constant(first + turn)]);
    builder.using(environment, () => builder.statements(body));
  }
}
