import { expect, it } from 'vitest';
import { parseShape, planRun } from '#network';
import { layOut } from './layout.js';

function layoutOf(shape) {
  const steps = layOut(planRun(parseShape(shape)));
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

it.each([
  'pipeline:1',
  'pipeline:30',
  'ring:2',
  'ring:9',
  'ring:100',
  'mesh:3x5',
  'torus:2x2',
  'torus:6x4',
  'hypercube:3',
  'tree:40',
])('no two nodes of %s overlap, nor the host', (shape) => {
  const { places, host } = layoutOf(shape);
  const all = [...places, host];
  const gaps = all.flatMap((a, at) =>
    all.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(0.7);
});

it('a torus is a grid', () => {
  const { grid, places } = layoutOf('torus:32x32');
  expect([grid, places[33], places[1023]]).toEqual([true, { x: 1, y: 1 }, { x: 31, y: 31 }]);
});
