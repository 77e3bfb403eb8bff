import { expect, it } from 'vitest';
import { decodeNetpbm } from './netpbm.js';

const decode = (text) => decodeNetpbm(Buffer.from(text, 'latin1'));
const WHITE_THEN_BLACK = [255, 255, 255, 255, 0, 0, 0, 255];

it.each([
  'P1 2 1 01',
  'P2\r\n# a comment\r\n2 1\r\n15\r\n15 0',
  'P3 2 1 7 7 7 7 0 0 0\n',
  'P4 2 1\n\x40',
  'P5 2 1 65535\n\xff\xff\x00\x00',
  'P6\n2 1\n10\n\n\n\n\0\0\0',
])('reads %j', (text) => {
  const { width, height, pixels } = decode(text);
  expect([width, height, [...pixels]]).toEqual([2, 1, WHITE_THEN_BLACK]);
});

it('leaves other files alone, and says what is wrong with a bad one', () => {
  expect(decode('\x89PNG')).toBeUndefined();
  expect(() => decode('P6 2 2 255\nabc')).toThrow('ends before');
  expect(() => decode('P6 99999 99999 255\n')).toThrow('99999 by 99999');
  expect(() => decode('P3 wide')).toThrow('number');
});
