// A position in the tokens of a translation unit.
import { CompileError, type Location } from '../../source/index.js';
import type { Checker } from '../check/checker.js';
import { type Token, fail } from '../lexer/token.js';
import { KEYWORDS, SPECIFIER_WORDS } from './keywords.js';

const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };

/** After one of these it is not known what the next tokens mean, so the file is given up. */
export class GrammarError extends CompileError {}

export function isIdentifier({ kind, text }: Token): boolean {
  return kind === 'name' && !KEYWORDS.has(text);
}

export class Cursor {
  position = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly checker: Checker,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  accept(text: string): Token | undefined {
    return this.sees(text) ? this.next() : undefined;
  }

  expect(text: string): Token {
    if (this.sees(text)) return this.next();
    // What is missing at the end of a line is shown there, and not at the start of the next.
    const last = this.tokens[Math.max(0, this.position - 1)];
    const isOnLaterLine = this.peek().line > last.line || this.peek().file !== last.file;
    const afterLast = { ...last, column: last.column + (last.length ?? 0), length: 1 };
    return this.expected(`'${text}'`, isOnLaterLine ? afterLast : undefined);
  }

  expected(what: string, at: Location = this.peek()): never {
    const found = this.peek();
    if (found.kind === 'other') {
      const shown = JSON.stringify(found.text);
      throw new GrammarError(
        `'"`.includes(found.text)
          ? `this ${found.text} is not closed on its line`
          : `the character ${shown} has no meaning in C`,
        found,
      );
    }
    if (found.kind !== 'end') throw new GrammarError(`expected ${what} before '${found.text}'`, at);
    throw new GrammarError(
      `expected ${what} before the end of the file`,
      at === found ? (this.tokens.at(-2) ?? at) : at,
    );
  }

  identifier(what = 'a name'): Token {
    return isIdentifier(this.peek()) ? this.next() : this.expected(what);
  }

  /** One or more adjacent string literals. */
  strings(): Token[] {
    const tokens: Token[] = [];
    while (this.peek().kind === 'string') tokens.push(this.next());
    return tokens.length > 0 ? tokens : this.expected('a string');
  }

  enclosed<T>(open: string, inside: () => T): T {
    this.expect(open);
    const result = inside();
    this.expect(CLOSERS[open] ?? open);
    return result;
  }

  /** item {"," item} */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Passes one token or, if that opens a bracket, all up to its partner. */
  skipBalanced(): void {
    const open = this.next();
    const close = Object.hasOwn(CLOSERS, open.text) && CLOSERS[open.text];
    for (let depth = close ? 1 : 0; depth > 0;) {
      const { kind, text } = this.next();
      if (kind === 'end') throw new GrammarError(`this '${open.text}' is never closed`, open);
      if (text === open.text) depth++;
      else if (text === close) depth--;
    }
  }

  isTypedefName(token: Token): boolean {
    return token.kind === 'name' && this.checker.scope.find(token.text)?.kind === 'typedef';
  }

  /** Whether a type, or any other part of a declaration's specifiers, begins here. */
  seesSpecifier(ahead = 0): boolean {
    const token = this.peek(ahead);
    return SPECIFIER_WORDS.has(token.text) || this.isTypedefName(token);
  }

  /** Reports an error of meaning in `action`, and then goes on after the tokens that `skip` passes. */
  recovering<T>(action: () => T, skip: () => void): T | undefined {
    const start = this.position;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof CompileError) || error instanceof GrammarError) throw error;
      this.checker.diagnostics.error(error.location, error.message);
      this.position = start;
      skip();
      return undefined;
    }
  }

  /** Moves to the next of these tokens that is not inside brackets. */
  skipTo(...texts: string[]): void {
    while (this.peek().kind !== 'end' && !texts.includes(this.peek().text)) this.skipBalanced();
  }
}

export function unsupported(at: Token, what: string): never {
  return fail(at, `${what} is not supported`);
}
