import { expect, it } from 'vitest';
import { explainMisfit, place, placeWhenIdle } from './placement.js';

const share = (nodeCount, memoryBytes = nodeCount) => ({ nodeCount, memoryBytes });
const worker = (nodes, usedSlots = 0) => ({
  capacity: { nodes, memoryBytes: 100, slots: 2 },
  used: { nodes: 0, memoryBytes: 0, slots: usedSlots },
});

it('keeps the large worker for the large partition', () => {
  const [large, small] = [worker(8), worker(2, 1)];
  expect(place([share(1), share(5)], [large, small])).toEqual([small, large]);
});

it('prefers the worker with the fewest jobs, and never uses one twice', () => {
  const [busy, idle] = [worker(8, 1), worker(8)];
  expect(place([share(1)], [busy, idle])).toEqual([idle]);
  expect(place([share(1), share(1)], [idle])).toBeUndefined();
});

it('tells a pool that is full from one that is too small', () => {
  const full = worker(8, 2);
  expect(place([share(1)], [full])).toBeUndefined();
  expect(placeWhenIdle([share(1)], [full])).toEqual([full]);
  expect(placeWhenIdle([share(1, 101)], [full])).toBeUndefined();
  expect(explainMisfit([share(1, 101)], [full])).toContain('101 bytes of memory on one worker');
  expect(explainMisfit([share(5), share(5)], [full, worker(2)])).toContain(
    'too few are that large',
  );
});
