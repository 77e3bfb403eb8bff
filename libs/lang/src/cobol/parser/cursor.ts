import { CompileError, type Location } from '../../source/index.js';
import { RESERVED } from '../lexer/reserved.js';
import type { Token } from '../lexer/tokens.js';

interface Part {
  readonly word: string;
  readonly optional: boolean;
}

const splitPhrases = new Map<string, readonly Part[]>();

function partsOf(phrase: string): readonly Part[] {
  let parts = splitPhrases.get(phrase);
  if (!parts) {
    parts = phrase
      .split(' ')
      .map((part) => ({ word: part.replace('?', ''), optional: part.endsWith('?') }));
    splitPhrases.set(phrase, parts);
  }
  return parts;
}

/**
 * A place in the tokens. A phrase is words parted by spaces; one that ends in `?` may be left out.
 */
export class Cursor {
  position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get at(): Location {
    return this.peek().at;
  }

  get atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  /** The word or symbol that far ahead, or nothing for a literal. */
  word(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' || kind === 'symbol' ? text : '';
  }

  take(): Token {
    const token = this.peek();
    if (!this.atEnd) this.position++;
    return token;
  }

  sees(...phrases: string[]): boolean {
    return phrases.some((phrase) => this.lengthOf(phrase) !== undefined);
  }

  /** Takes the first of the phrases that is there. */
  oneOf<T extends string>(...phrases: readonly T[]): T | undefined {
    for (const phrase of phrases) {
      const length = this.lengthOf(phrase);
      if (length === undefined) continue;
      this.position += length;
      return phrase;
    }
    return undefined;
  }

  accept(...phrases: string[]): boolean {
    return this.oneOf(...phrases) !== undefined;
  }

  expect<T extends string>(...phrases: readonly T[]): T {
    const shown = (phrase: string): string =>
      phrase === '.' ? 'a period' : phrase.replace(/\S+\? ?/g, '').trim();
    return this.oneOf(...phrases) ?? this.expected(phrases.map(shown).join(' or '));
  }

  expected(what: string): never {
    const { kind, spelling } = this.peek();
    const found =
      kind === 'end' ? 'the end of the file' : kind === 'text' ? spelling : `'${spelling}'`;
    return this.fail(`expected ${what}, found ${found}`);
  }

  fail(message: string, at: Location = this.at): never {
    throw new CompileError(message, at);
  }

  unsupported(what: string, at: Location = this.at): never {
    return this.fail(`${what} is not supported`, at);
  }

  seesName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' && !RESERVED.has(text);
  }

  name(what = 'a name'): string {
    if (this.seesName()) return this.take().text;
    if (this.peek().kind !== 'word') this.expected(what);
    return this.fail(`expected ${what}, found the reserved word ${this.word()}`);
  }

  /** One or more. */
  list<T>(more: () => boolean, element: () => T): T[] {
    const elements = [element()];
    while (more()) elements.push(element());
    return elements;
  }

  /** Parses at another place, and comes back. */
  revisit<T>(position: number, parse: () => T): T {
    const here = this.position;
    this.position = position;
    try {
      return parse();
    } finally {
      this.position = here;
    }
  }

  skipSentence(): void {
    while (!this.atEnd && !this.accept('.')) this.take();
  }

  /** For a `(` here: the words directly inside it, and how far ahead the token after its `)` is. */
  parenthesised(): { readonly words: readonly string[]; readonly after: number } {
    const words: string[] = [];
    let [ahead, depth] = [1, 1];
    for (; depth > 0 && this.word(ahead) !== '.' && this.peek(ahead).kind !== 'end'; ahead++) {
      const word = this.word(ahead);
      if (word === '(') depth++;
      else if (word === ')') depth--;
      else if (depth === 1) words.push(word);
    }
    return { words, after: ahead };
  }

  private lengthOf(phrase: string): number | undefined {
    let length = 0;
    for (const { word, optional } of partsOf(phrase)) {
      if (this.word(length) === word) length++;
      else if (!optional) return undefined;
    }
    return length;
  }
}
