import { expect, test } from 'vitest';
import { parseClock, parseDuration, parseSize } from './quantities.js';

test('quantities are read with or without their units', () => {
  expect(['2M', '64 kb', '1.5K', '4096', '#200000'].map(parseSize)).toEqual([
    2097152, 65536, 1536, 4096, 2097152,
  ]);
  expect(['20MHz', '17.5', '1ghz'].map(parseClock)).toEqual([20e6, 17.5e6, 1e9]);
  expect(['10s', '250ms', '5µs', '2min', '.5'].map(parseDuration)).toEqual([
    10, 0.25, 5e-6, 120, 0.5,
  ]);
});

test.each(['', 'M', '-1M', '2 parsecs', '1,5M'])('"%s" is not a size', (text) => {
  expect(() => parseSize(text)).toThrow(`"${text}" is not a size such as 64K or 2M`);
});
