// A switch becomes a binary search whose leaves are comparisons or jump tables.
import type { Statement } from '../../ir/index.js';
import { WORD_BYTES } from '../../ir/index.js';
import { CodeLabel, Datum } from '../lir/code.js';
import { isZero, loadFrom, operate, plus } from '../lir/simplify.js';
import { type Value, constant, known, symbol } from '../lir/values.js';
import type { Builder } from './builder.js';
import { LONG_ORDER, longOf } from './longs.js';

interface Case {
  readonly value: number;
  readonly target: CodeLabel;
}

/** A table costs about as much as four comparisons. */
const MOST_COMPARED_CASES = 4;
const MOST_TABLE_WORDS_PER_CASE = 4;

function jumpTable(
  builder: Builder,
  value: Value,
  cases: readonly Case[],
  otherwise: CodeLabel,
): void {
  const [least, most] = [cases[0].value, cases[cases.length - 1].value];
  const targets = Array.from({ length: most - least + 1 }, () => otherwise);
  for (const each of cases) targets[each.value - least] = each.target;
  const table = new Datum('jump table', targets.length * WORD_BYTES);
  targets.forEach((target, index) => {
    target.pinned = true;
    table.relocations.push({ offset: index * WORD_BYTES, target });
  });
  builder.branchIfZero(isZero(operate('gt', [constant(least), value])), otherwise);
  builder.branchIfZero(isZero(operate('gt', [value, constant(most)])), otherwise);
  const offset = operate('mul', [plus(value, -least | 0), constant(WORD_BYTES)]);
  const entry = loadFrom(operate('add', [offset, symbol(table)]));
  builder.apply([entry], ['gcall'], { ends: true, targets: [...new Set(targets)] });
}

function search(
  builder: Builder,
  value: Value,
  cases: readonly Case[],
  otherwise: CodeLabel,
): void {
  if (cases.length <= MOST_COMPARED_CASES) {
    for (const each of cases) {
      builder.branchIfZero(isZero(operate('eq', [value, constant(each.value)])), each.target);
    }
    builder.jump(otherwise);
  } else if (
    cases[cases.length - 1].value - cases[0].value <
    cases.length * MOST_TABLE_WORDS_PER_CASE
  ) {
    jumpTable(builder, value, cases, otherwise);
  } else {
    const middle = cases.length >> 1;
    const upper = new CodeLabel();
    builder.branchIfZero(operate('gt', [constant(cases[middle].value), value]), upper);
    search(builder, value, cases.slice(0, middle), otherwise);
    builder.mark(upper);
    search(builder, value, cases.slice(middle), otherwise);
  }
}

export function lowerSwitch(builder: Builder, node: Statement & { kind: 'switch' }): void {
  const { environment } = builder;
  const parts = builder.expression(node.value).map((part) => builder.reusable(part));
  const otherwise = environment.label(node.otherwise);
  if (node.value.type === 'i64') {
    for (const { value, target } of node.cases) {
      const equal = LONG_ORDER.equal(parts, longOf(BigInt(value)));
      builder.branchIfZero(isZero(equal), environment.label(target));
    }
    builder.jump(otherwise);
    return;
  }
  const fixed = known(parts[0]);
  const cases = node.cases
    .map(({ value, target }) => ({ value: Number(value) | 0, target: environment.label(target) }))
    .filter(({ value }) => fixed === undefined || value === fixed)
    .sort((a, b) => a.value - b.value);
  search(builder, parts[0], cases, otherwise);
}
