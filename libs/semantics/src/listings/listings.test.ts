import { expect, test } from 'vitest';
import { flowchartOf } from '../testing/flowchart.js';
import { abstractListing, flowchartListing } from './listings.js';

const SOURCE = `CHAN c :
PAR
  c ! 7 \\ 4
  VAR x :
  ALT
    c ? x
      WHILE x > 0
        x := x \\ 2
    SKIP
      STOP
`;

test("the abstract code is that of the paper's compile function", () => {
  const lines = abstractListing(flowchartOf(SOURCE)).split('\n').slice(1, -1);
  expect(
    lines.map((line) =>
      line
        .replace(/ *--.*/, '')
        .replace(/ +/g, ' ')
        .trim(),
    ),
  ).toEqual([
    ...['decl_chan(c)', 'par(l1, l2)', 'goto(l7)', 'l1: c ! 3', 'end', 'l2: decl_var(x)'],
    ...['alt_a(c ? x, SKIP)', 'alt_s(l3, l5)', 'l3: c ? x', 'l4: if(NOT (x > 0), l6)'],
    ...['x := x \\ 2', 'goto(l4)', 'l5: STOP', 'l6: decl_end(1)', 'end', 'l7: decl_end(1)', 'end'],
  ]);
});

test('the flowchart has a node at each end of every edge, and escapes its labels', () => {
  const text = flowchartListing(flowchartOf(SOURCE));
  const edges = [...text.matchAll(/(\w+) -> (\w+)/g)];
  expect(edges).toHaveLength(16);
  for (const name of edges.flatMap(([, ...ends]) => ends))
    expect(text).toContain(` ${name} [label=`);
  expect(text).toContain('[label="x := x \\\\ 2"]');
});
