// Text words are the units that COPY and REPLACE match. They are coarser than tokens.
import { CompileError, type Location } from '../../source/index.js';
import type { LogicalLine } from './lines.js';

export interface TextWord {
  readonly kind: 'literal' | 'separator' | 'characters';
  readonly text: string;
  readonly at: Location;
  /** What stands between this word and the one before it. */
  readonly gap: 'none' | 'space' | 'comma';
  readonly debugging: boolean;
}

const WORD = new RegExp(
  [
    String.raw`(?<space>\s+)`,
    String.raw`(?<comma>[,;](?=\s|$))`,
    String.raw`(?<literal>(?:[XZHNB]|NX)?(?:"(?:[^"]|"")*"|'(?:[^']|'')*'))`,
    String.raw`(?<separator>==|[():]|\.(?=\s|$|==))`,
    String.raw`(?<characters>(?:[^\s():"'.,;=]|[,;](?!\s|$)|\.(?!\s|$|==)|=(?!=))+)`,
  ].join('|'),
  'iy',
);

export function textWords(lines: readonly LogicalLine[]): TextWord[] {
  const words: TextWord[] = [];
  let gap: TextWord['gap'] = 'space';
  for (const line of lines) {
    if (gap === 'none') gap = 'space';
    for (let index = 0; index < line.text.length;) {
      WORD.lastIndex = index;
      const match = WORD.exec(line.text);
      if (!match?.groups) {
        throw new CompileError('this literal has no closing quote', line.locate(index, 1));
      }
      const [text] = match;
      const { space, comma, literal, separator } = match.groups;
      if (comma) gap = 'comma';
      else if (space) gap = gap === 'comma' ? gap : 'space';
      else {
        const kind = literal ? 'literal' : separator ? 'separator' : 'characters';
        words.push({
          kind,
          text,
          at: line.locate(index, text.length),
          gap,
          debugging: line.debugging,
        });
        gap = 'none';
      }
      index += text.length;
    }
  }
  return words;
}

export function isWord(word: TextWord | undefined, text: string): boolean {
  return word?.text.length === text.length && word.text.toUpperCase() === text;
}

/** The characters that a quoted literal stands for. */
export function unquoted(literal: string): string {
  const quote = literal.slice(-1);
  return literal.slice(literal.indexOf(quote) + 1, -1).replaceAll(quote + quote, quote);
}
