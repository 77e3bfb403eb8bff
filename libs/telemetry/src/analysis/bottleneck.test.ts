import { expect, it } from 'vitest';
import { linkOf, nodeOf, planOf } from '../testing/samples.js';
import { findBottleneck } from './bottleneck.js';

function judge(loads, links = []) {
  const nodes = loads.map((load, id) => nodeOf(id, 2, load));
  const activity = { nodes, links: links.map((link) => ({ ...link, seconds: 2 })) };
  return findBottleneck(planOf(`pipeline:${loads.length}`), activity);
}

it('names a node, with its load and the neighbour that it holds up', () => {
  expect(judge([0.1, 0.98, 0.2], [linkOf(0, { senderWaitSeconds: 1.7 })]).sentence).toBe(
    'The bottleneck is node 1: it was busy 98% of the time, while the other 2 nodes averaged 15%, and node 0 spent 85% of the time waiting to send to it.',
  );
});

it('names a link, with its rate', () => {
  expect(judge([0.1, 0.3], [linkOf(0, { busySeconds: 1.9, bytes: 3.46e6 })]).sentence).toBe(
    'The bottleneck is the link from node 0 link 2 to node 1 link 1: it was moving bytes 95% of the time, at 1.73 MB/s, while no node was busy more than 30%.',
  );
});

it.each([
  ['a balanced farm', [0.05, 0.9, 0.95, 0.92], 'computation'],
  ['two slow stages of eight', [0.1, 0.9, 0.1, 0.1, 0.89, 0.1, 0.1, 0.1], 'node'],
  ['a network that mostly sleeps', [0.3, 0.01], 'waiting'],
  ['a lone busy node', [1], 'node'],
])('knows %s', (_name, loads, kind) => {
  expect(judge(loads).kind).toBe(kind);
});

it('has no figures that are not numbers for a run of no length', () => {
  const activity = { nodes: [nodeOf(0, 0, 0)], links: [{ ...linkOf(0), seconds: 0 }] };
  expect(findBottleneck(planOf('pipeline:2'), activity).sentence).not.toMatch(/NaN|Infinity/);
});
