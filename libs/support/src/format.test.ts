import { expect, it } from 'vitest';
import { counted, formatQuantity, formatShare } from './format.js';

it.each([
  [0, '0 B'],
  [12.345, '12.3 B'],
  [999.7, '1 kB'],
  [1_818_182, '1.82 MB'],
])('writes %d bytes as %s', (bytes, text) => {
  expect(formatQuantity(bytes, 'B')).toBe(text);
});

it('tells a small share from none', () => {
  expect([0, 0.001, 0.256, 1].map(formatShare)).toEqual(['0%', '<1%', '26%', '100%']);
});

it('counts things', () => {
  expect([counted(1, 'node'), counted(1024, 'node')]).toEqual(['1 node', '1,024 nodes']);
});
