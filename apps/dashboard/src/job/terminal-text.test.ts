import { expect, it } from 'vitest';
import { TerminalText } from './terminal-text.js';

function shown(...pieces) {
  const terminal = new TerminalText();
  for (const piece of pieces) terminal.write(piece);
  return terminal;
}

it.each([
  [['a\r\nb\r', '\nc'], 'a\nb\nc'],
  [['10%\r', '99%\r100%\n'], '100%\n'],
  [['abx\bc\x07'], 'abc'],
  [['\x1b[1;31mred\x1b', '[', '0m é\t€'], 'red é\t€'],
  [['old\n\x1b[2J\x1b[Hnew'], 'new'],
])('shows %j as %j', (pieces, text) => {
  expect(shown(...pieces).text).toBe(text);
});

it('keeps only the end of long output, with or without lines', () => {
  for (const piece of ['a line\n'.repeat(10_000), 'x'.repeat(70_000)]) {
    const { text, trimmed } = shown(...new Array(20).fill(piece), 'end');
    expect([trimmed, text.length < 210_000, text.endsWith('end')]).toEqual([true, true, true]);
  }
});
