import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  INSTRUCTION_LIST,
  assemble,
  assembleText,
  decode,
  disassemble,
  findPrimary,
  formatLine,
} from './index.js';

const hex = (text) => Buffer.from(assembleText(text).bytes).toString('hex');

describe('the assembler', () => {
  test.each([
    ['ldc 15', '4f'],
    ['ldc 16', '2140'],
    ['ldc -1', '604f'],
    ['ldc -256', '6f40'],
    ['ldc -257', '21604f'],
    ['ldc #80000000', '272f2f2f2f2f6f40'],
    ['MINT; lddevid', '24f22127fc'],
    ['fpurz', '462afb'],
    ['here: j here', '600e'],
    ['ldc data - next; ldpi; next: .align; data: .word 258', '4121fb2002010000'],
    ['.byte "a;\\n", \'b\', -1 -- note', '613b0a62ff'],
  ])('%s', (text, bytes) => {
    expect(hex(text)).toBe(bytes);
  });

  test('every operand decodes to itself', () => {
    const roundTrip = fc.property(fc.integer(), (operand) => {
      const { bytes } = assemble([{ kind: 'op', name: 'adc', operand }]);
      expect(decode(bytes, 0)).toMatchObject({ operand, length: bytes.length });
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 2000 });
  });

  test('a jump grows only when a jump that it crosses pushes its target out of reach', () => {
    const program = (gap) => `j a; .space 14; j b; a: .space ${gap}; b:`;
    expect(assembleText(program(15)).labels.get('a')).toBe(16);
    expect(assembleText(program(16)).labels.get('a')).toBe(18);
  });

  test.each([
    ['  frob', 'unknown instruction "frob"', 1, 3],
    ['rev\n j away', 'label "away" is not defined', 2, 2],
    ['a: a:', 'label "a" is defined twice', 1, 4],
    ['ldc', 'expected a number or a label', 1, 4],
    ['add 3', 'unexpected "3"', 1, 5],
    ['ldc 4294967296', 'this does not fit in a word', 1, 5],
  ])('refuses %j', (text, message, line, column) => {
    expect(() => assembleText(text)).toThrow(
      expect.objectContaining({ message, position: { line, column } }),
    );
  });
});

describe('the disassembler', () => {
  test('gives back every operation by name', () => {
    const names = INSTRUCTION_LIST.filter((i) => i.kind !== 'function').map((i) => i.name);
    const lines = disassemble(assembleText(names.join('\n')).bytes);
    expect(lines.map((line) => line.text)).toEqual(names);
  });

  test('shows jump targets, unknown operations and a dangling prefix', () => {
    const lines = disassemble(Uint8Array.of(0xa2, 0x21, 0xf1, 0x25), 0x80000070);
    expect(formatLine(lines[0])).toMatch(/^#80000070 {2}A2 +cj 2 {2}-- #80000073$/);
    expect(lines.slice(1).map((line) => line.text)).toEqual(['opr 17', '.byte 37']);
  });
});

test('the primary bootstrap is found after pokes, and a short one is named', () => {
  const poke = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  expect(findPrimary(Uint8Array.of(...poke, 2, 0x40, 0x40, 9))).toEqual({ start: 10, end: 12 });
  expect(findPrimary(Uint8Array.of(9, 1))).toEqual({ fault: expect.stringMatching(/truncated/) });
});
