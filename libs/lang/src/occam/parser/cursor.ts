import type { Token } from '../lexer/token.js';
import { describeToken } from '../lexer/token.js';
import { MAX_NESTING } from '../limits.js';
import type { Problems } from '../problems.js';
import { fail, failSilently, giveUp } from '../problems.js';

/** Each level of an occam program is indented by this many columns. */
export const INDENT = 2;

/** Words of occam-pi. They are ordinary names here, but explain a line that does not parse. */
const OCCAM_PI_WORDS = new Set(
  `BARRIER CLAIM CLONE ENROLL EXTENDS FORK FORKING INITIAL MOBILE REC RECURSIVE SHARED STEP
   SUSPEND SYNC`.split(/\s+/),
);

/** A place in the token stream, with the rules of layout. */
export class Cursor {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly problems: Problems,
  ) {}

  get token(): Token {
    return this.tokens[this.index];
  }

  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  at(kind: string): boolean {
    return this.tokens[this.index].kind === kind;
  }

  next(): Token {
    const token = this.token;
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(kind: string): boolean {
    if (!this.at(kind)) return false;
    this.index++;
    return true;
  }

  /** Whether a word that is reserved only in its context is so far ahead. */
  atWord(word: string, distance = 0): boolean {
    const { kind, text } = this.peek(distance);
    return kind === 'name' && text === word;
  }

  acceptWord(word: string): boolean {
    return this.atWord(word) && this.accept('name');
  }

  expect(kind: string): Token {
    return this.at(kind) ? this.next() : this.expected(`'${kind}'`);
  }

  name(): Token {
    return this.at('name') ? this.next() : this.expected('a name');
  }

  endLine(): void {
    if (!this.accept('newline')) this.expected('the end of the line');
  }

  expected(what: string): never {
    if (this.at('invalid')) failSilently();
    const foreign = this.occamPiWord();
    if (foreign) fail(foreign, `${foreign.text} belongs to occam-pi, and is not in occam 2.1`);
    return fail(this.token, `expected ${what}, found ${describeToken(this.token)}`);
  }

  /** One or more items with `separator` between them. */
  list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Requires the next line to start at `indent`, with `what` on it. */
  startLine(indent: number, what: string): void {
    const { token } = this;
    if (token.kind === 'end') this.expected(what);
    if (token.indent === indent) return;
    fail(token, `expected ${what} indented by ${indent} spaces, but this line has ${token.indent}`);
  }

  /** Whether the next line lies inside a construct that started at `indent`. */
  isInside(indent: number): boolean {
    return !this.at('end') && this.token.indent > indent;
  }

  /** The items indented under a construct at `indent`. One that is wrong is reported and left. */
  block<T>(indent: number, what: string, item: (indent: number) => T): T[] {
    const items: T[] = [];
    while (this.isInside(indent)) {
      const parsed = this.recovering(indent + INDENT, () => {
        this.startLine(indent + INDENT, what);
        return item(indent + INDENT);
      });
      if (parsed !== undefined) items.push(parsed);
    }
    return items;
  }

  /** Runs `parse`. If it fails, moves on to the next line that is not deeper than `indent`. */
  recovering<T>(indent: number, parse: () => T): T | undefined {
    const { depth, index: start } = this;
    try {
      return parse();
    } catch (error) {
      this.problems.absorb(error);
      this.depth = depth;
      if (this.index === start || this.tokens[this.index - 1].kind !== 'newline') this.skipLine();
      while (this.isInside(indent)) this.skipLine();
      if (this.at(':') && this.token.indent === indent) this.skipLine();
      return undefined;
    }
  }

  nested<T>(parse: () => T): T {
    this.checkDepth(1);
    this.depth++;
    const result = parse();
    this.depth--;
    return result;
  }

  /** Refuses to go `levels` deeper than here if that passes the limit. */
  checkDepth(levels: number): void {
    if (this.depth + levels <= MAX_NESTING) return;
    giveUp(this.token, `this is nested more than ${MAX_NESTING} levels deep`);
  }

  private skipLine(): void {
    while (!this.at('end') && this.next().kind !== 'newline');
  }

  private occamPiWord(): Token | undefined {
    let start = this.index;
    while (start > 0 && this.tokens[start - 1].kind !== 'newline') start--;
    for (let index = start; index <= this.index; index++) {
      const token = this.tokens[index];
      if (token.kind === 'name' && OCCAM_PI_WORDS.has(token.text)) return token;
    }
    return undefined;
  }
}
