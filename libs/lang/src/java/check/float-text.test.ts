import { expect, it } from 'vitest';
import { floatingText } from './float-text.js';

// The texts are those of OpenJDK 17.
it.each([
  [100, 'double', '100.0'],
  [-0.00125, 'double', '-0.00125'],
  [1e7, 'double', '1.0E7'],
  [0.0009, 'double', '9.0E-4'],
  [5e-324, 'double', '4.9E-324'],
  [2e23, 'double', '1.9999999999999998E23'],
  [2 ** 31, 'float', '2.14748365E9'],
  [2 ** -126, 'float', '1.17549435E-38'],
  [Math.fround(0.1), 'float', '0.1'],
] as const)('writes %d as a %s', (value, type, text) => {
  expect(floatingText(value, type)).toBe(text);
});
