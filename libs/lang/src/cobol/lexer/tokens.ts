import { CompileError, type Location } from '../../source/index.js';
import { type TextWord, isWord, unquoted } from '../source/words.js';

export interface Token {
  readonly kind: 'word' | 'number' | 'text' | 'picture' | 'symbol' | 'end';
  /** A word in capitals, a number with `.` for its point, or a literal's bytes, one a character. */
  readonly text: string;
  readonly spelling: string;
  readonly at: Location;
  readonly gap: TextWord['gap'];
}

const LETTER = String.raw`[\p{L}\d_]`;
const NAME = String.raw`${LETTER}(?:[\p{L}\d_-]*${LETTER})?`;

function tokenPattern(point: string): RegExp {
  const number = String.raw`(?:\d*${point}\d+(?:E[+-]?\d{1,3})?|\d+(?!-*${LETTER}))`;
  return new RegExp(
    String.raw`(?<number>(?:(?<=^|[,;=<>*/])[+-])?${number})|(?<word>${NAME})|(?<comma>[,;])|\*\*|[<>]=|<>|[-+*/=<>&^.]`,
    'iuy',
  );
}

/** Text is UTF-8, and a character of COBOL is a byte. */
export function bytesOfText(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function literalToken({ text: spelling, at, gap }: TextWord): Token {
  const prefix = spelling.slice(0, spelling.search(/["']/)).toUpperCase();
  const body = unquoted(spelling);
  const token = (kind: Token['kind'], text: string): Token => ({ kind, text, spelling, at, gap });
  if (prefix === '') return token('text', bytesOfText(body || ' '));
  if (prefix === 'Z') return token('text', `${bytesOfText(body)}\0`);
  if (prefix === 'X' && /^([\dA-F]{2})+$/i.test(body)) {
    return token('text', Buffer.from(body, 'hex').toString('latin1'));
  }
  if (prefix === 'H' && /^[\dA-F]+$/i.test(body)) return token('number', `${BigInt(`0x${body}`)}`);
  if ('XH'.includes(prefix))
    throw new CompileError(`${spelling} is not made of pairs of hexadecimal digits`, at);
  throw new CompileError(
    `${prefix === 'B' ? 'boolean' : 'national'} literals are not supported`,
    at,
  );
}

class Lexer {
  readonly tokens: Token[] = [];
  private index = 0;
  private pattern = tokenPattern('\\.');
  private openPrograms = 0;

  constructor(private readonly words: readonly TextWord[]) {
    while (this.index < words.length) this.step();
  }

  private step(): void {
    const word = this.words[this.index];
    const { kind, text, at, gap } = word;
    if (this.expectsPicture() && !isWord(word, 'IS') && text !== '.') {
      const spelling = this.glued((next) => next.text !== '.' && next.kind !== 'literal');
      this.tokens.push({
        kind: 'picture',
        text: spelling,
        spelling,
        gap,
        at: { ...at, length: spelling.length },
      });
    } else if (kind === 'characters') {
      this.split(
        this.glued((next) => next.kind === 'characters'),
        word,
      );
    } else {
      this.index++;
      if (text === '==')
        throw new CompileError("'==' belongs to COPY and REPLACE; compare with '='", at);
      this.tokens.push(
        kind === 'literal' ? literalToken(word) : { kind: 'symbol', text, spelling: text, at, gap },
      );
    }
  }

  private follows(back: number, ...words: string[]): boolean {
    const token = this.tokens.at(-back);
    return token?.kind === 'word' && words.includes(token.text);
  }

  private expectsPicture(): boolean {
    return this.follows(this.follows(1, 'IS') ? 2 : 1, 'PIC', 'PICTURE');
  }

  /** Joins words that touch: the parts of a picture, or a name that REPLACING has put together. */
  private glued(joins: (next: TextWord) => boolean): string {
    let { text } = this.words[this.index++];
    while (this.words[this.index]?.gap === 'none' && joins(this.words[this.index])) {
      text += this.words[this.index++].text;
    }
    return text;
  }

  private split(characters: string, word: TextWord): void {
    let { gap } = word;
    for (let offset = 0; offset < characters.length;) {
      this.pattern.lastIndex = offset;
      const match = this.pattern.exec(characters);
      const at = { ...word.at, column: word.at.column + offset, length: match?.[0].length };
      if (!match?.groups) {
        const shown = JSON.stringify(String.fromCodePoint(characters.codePointAt(offset) ?? 0));
        throw new CompileError(`unexpected character ${shown}`, at);
      }
      const [spelling] = match;
      const { number, word: name, comma } = match.groups;
      const kind = number ? 'number' : name ? 'word' : 'symbol';
      if (!comma)
        this.add({ kind, text: spelling.toUpperCase().replace(',', '.'), spelling, at, gap });
      gap = comma ? 'comma' : 'none';
      offset += spelling.length;
    }
  }

  /** DECIMAL-POINT IS COMMA changes how numbers are written, until its program ends. */
  private add(token: Token): void {
    this.tokens.push(token);
    if (this.follows(1, 'PROGRAM-ID', 'FUNCTION-ID')) this.openPrograms++;
    if (this.follows(1, 'DECIMAL-POINT')) this.pattern = tokenPattern(',');
    if (
      this.follows(1, 'PROGRAM', 'FUNCTION') &&
      this.follows(2, 'END') &&
      --this.openPrograms === 0
    ) {
      this.pattern = tokenPattern('\\.');
    }
  }
}

/** The last token is of the kind `end`. */
export function tokenize(words: readonly TextWord[], file: string): Token[] {
  const { tokens } = new Lexer(words);
  const at = tokens.at(-1)?.at ?? { file, line: 1, column: 1 };
  return [...tokens, { kind: 'end', text: '', spelling: '', at, gap: 'space' }];
}
