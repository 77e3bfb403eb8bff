import type { SourceFile } from '../../source/index.js';
import type { Token } from './token.js';

const TAB_STOP = 8;

const NAME = /[A-Za-z][A-Za-z0-9._]*/y;
const NUMBER = /\d+(\.\d+(E[+-]?\d+)?)?/y;
const HEX = /#[0-9A-Fa-f]+/y;
const SYMBOL = /:=|::|<=|>=|<>|<<|>>|><|\/\\|\\\/|[-+*/\\=<>~,;:&!?()[\].]/y;
const NAME_TAIL = /[A-Za-z0-9._]+/y;
/** Not a hexadecimal number such as #FACE, which may also start a line. */
const DIRECTIVE = /#[A-F]*[G-Z][A-Z]*/y;
/** Stands for the value that `#DEFINE` or `-D` gave the name. */
const DEFINED_VALUE = /##[A-Za-z][A-Za-z0-9._]*/y;
const RAW_STRING = /"[^"\n]*"/y;
const STRING_BREAK = /\*[ \t]*\n[ \t]*\*/y;
const HEX_ESCAPE = /\*#[0-9A-Fa-f]{2}/y;
/** At the start of a string, this stands for the length of the rest. */
const LENGTH_ESCAPE = /\*[lL]/y;

const ESCAPES: Readonly<Record<string, string>> = {
  c: '\r',
  n: '\n',
  t: '\t',
  s: ' ',
  "'": "'",
  '"': '"',
  '*': '*',
};
const LARGEST_ASCII = 127;
const LARGEST_BYTE = 255;

function utf8Bytes(character: string): string {
  return String.fromCharCode(...new TextEncoder().encode(character));
}

function invalid(token: Token, fault: string): Token {
  return { ...token, kind: 'invalid', text: fault };
}

/** Cuts one file into tokens, a line at a time. */
export class Scanner {
  private offset = 0;
  private lineStart = 0;
  /** Added to a token's place in its line to give its indentation. */
  private shift: number;

  constructor(
    private readonly file: SourceFile,
    private readonly keywords: ReadonlySet<string>,
    private readonly margin: number,
    private line = 1,
  ) {
    this.shift = margin;
  }

  get atEnd(): boolean {
    return this.offset >= this.file.text.length;
  }

  /** If the line here starts with a directive such as `#INCLUDE`, takes that word. */
  directive(): Token | undefined {
    this.skipSpace();
    const word = this.file.text[this.offset] === '#' ? this.match(DIRECTIVE) : undefined;
    return word === undefined ? undefined : this.take(word, word);
  }

  /** The next token on this line, or undefined at its end or at a comment. */
  next(): Token | undefined {
    this.skipSpace();
    const { text } = this.file;
    const character = text.charAt(this.offset);
    if (character === '' || character === '\n') return undefined;
    if (character === '-' && text[this.offset + 1] === '-') return undefined;
    const name = this.match(NAME);
    if (name) return this.take(this.keywords.has(name) ? name : 'name', name);
    const symbol = this.match(SYMBOL);
    if (symbol) return this.take(symbol, symbol);
    if (character === '"' || character === "'") return this.quoted(character);
    const defined = character === '#' && this.match(DEFINED_VALUE);
    return defined ? this.take('##', defined) : (this.number() ?? this.stray());
  }

  /** A directive's quoted argument, in which `*` is an ordinary character. */
  rawString(): Token | undefined {
    this.skipSpace();
    const quoted = this.match(RAW_STRING);
    if (quoted === undefined) return undefined;
    return this.take('string', quoted.slice(1, -1), quoted.length);
  }

  /** A token of no width here. */
  mark(kind: string): Token {
    return this.take(kind, '');
  }

  nextLine(): void {
    const end = this.file.text.indexOf('\n', this.offset);
    this.offset = end < 0 ? this.file.text.length : end + 1;
    this.startLine(this.offset);
  }

  private startLine(start: number): void {
    this.line++;
    this.lineStart = start;
    this.shift = this.margin;
  }

  private match(pattern: RegExp, offset = this.offset): string | undefined {
    const { text } = this.file;
    pattern.lastIndex = offset;
    return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
  }

  private take(kind: string, text: string, length = text.length): Token {
    const place = this.offset - this.lineStart;
    const indent = place + this.shift;
    this.offset += length;
    return { kind, text, file: this.file.name, line: this.line, column: place + 1, length, indent };
  }

  private skipSpace(): void {
    for (const { text } = this.file; ; this.offset++) {
      const character = text[this.offset];
      if (character === '\t') {
        const column = this.offset - this.lineStart + this.shift - this.margin;
        this.shift += TAB_STOP - 1 - (column % TAB_STOP);
      } else if (character === '\f') {
        this.shift--;
      } else if (character !== ' ' && character !== '\u00a0') {
        return;
      }
    }
  }

  private number(): Token | undefined {
    const hex = this.match(HEX);
    const digits = hex ?? this.match(NUMBER);
    if (!digits) return undefined;
    const tail = this.match(NAME_TAIL, this.offset + digits.length);
    if (tail && !this.keywords.has(tail)) {
      const advice = hex ? '' : ': write an integer like 12, or a real like 1.0 or 1.0E+3';
      const message = `'${digits}${tail}' is not a number${advice}`;
      return this.take('invalid', message, digits.length + tail.length);
    }
    if (hex) return this.take('hex', hex);
    return this.take(digits.includes('.') ? 'real' : 'integer', digits);
  }

  private character(): string {
    return String.fromCodePoint(this.file.text.codePointAt(this.offset) ?? 0);
  }

  private stray(): Token {
    const character = this.character();
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const shown = /[!-~]/.test(character) ? `'${character}'` : `U+${code}`;
    return this.take('invalid', `the character ${shown} has no meaning in occam`, character.length);
  }

  /** A string or a character, with its escapes worked out. */
  private quoted(quote: string): Token {
    const { text } = this.file;
    const isString = quote === '"';
    const start = this.take(isString ? 'string' : 'byte', quote);
    const lengthEscape = isString ? this.match(LENGTH_ESCAPE) : undefined;
    this.offset += lengthEscape?.length ?? 0;
    let bytes = '';
    while (text[this.offset] !== quote) {
      if (this.atEnd || text[this.offset] === '\n') {
        return invalid(start, `the closing ${quote} is missing`);
      }
      const piece = text[this.offset] === '*' ? this.escape() : this.plain(isString);
      if (typeof piece !== 'string') return piece;
      bytes += piece;
    }
    this.offset++;
    const length = this.line === start.line ? this.offset - this.lineStart - start.column + 1 : 1;
    const token = { ...start, length, text: bytes };
    if (!isString && bytes.length !== 1) return invalid(token, 'a character must be one byte');
    if (!lengthEscape) return token;
    if (bytes.length > LARGEST_BYTE) return invalid(token, 'this string is too long for *l');
    return { ...token, text: String.fromCharCode(bytes.length) + bytes };
  }

  /** Strings are UTF-8, as terminals expect. A character literal may be any of Latin-1. */
  private plain(isString: boolean): string {
    const character = this.character();
    this.offset += character.length;
    const isOneByte = character.charCodeAt(0) <= (isString ? LARGEST_ASCII : LARGEST_BYTE);
    return isOneByte ? character : utf8Bytes(character);
  }

  /** The bytes that the `*` here stands for, or an invalid token. */
  private escape(): string | Token {
    const lineBreak = this.match(STRING_BREAK);
    if (lineBreak) {
      this.startLine(this.offset + lineBreak.indexOf('\n') + 1);
      this.offset += lineBreak.length;
      return '';
    }
    const hex = this.match(HEX_ESCAPE);
    if (hex) {
      this.offset += hex.length;
      return String.fromCharCode(parseInt(hex.slice(2), 16));
    }
    const letter = this.file.text.charAt(this.offset + 1).toLowerCase();
    if (Object.hasOwn(ESCAPES, letter)) {
      this.offset += 2;
      return ESCAPES[letter];
    }
    const message = this.match(LENGTH_ESCAPE)
      ? '*l may stand only at the start of a string'
      : `this is not an escape: they are *c *n *t *s *' *" ** and *#hh`;
    return this.take('invalid', message, 1);
  }
}
