// The text form of assembly:
//
//   line      = { label ":" } [ statement ] { ";" line } [ "--" comment ]
//   statement = mnemonic [ operand ] | ".byte" data { "," data } | ".word" operand { "," operand }
//             | ".space" number | ".align"
//   operand   = [ "-" ] term { ( "+" | "-" ) term }
//   term      = decimal | "#" hex | "0x" hex | character | label
//   data      = operand | string
import { AssemblyError, assemble, type AsmItem, type Assembly, type Operand } from './assembler.js';
import { INSTRUCTIONS, isMnemonic } from './instructions.js';

export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

export class AssemblyTextError extends Error {
  constructor(
    message: string,
    readonly position: TextPosition,
  ) {
    super(message);
  }
}

export interface ParsedAssembly {
  readonly items: AsmItem[];
  /** Where each item stands in the text. */
  readonly positions: TextPosition[];
}

interface Token extends TextPosition {
  readonly text: string;
}

const TOKEN = /--.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[#.\w][.\w]*|\S/g;
const NAME = /^[a-z_][.\w]*$/i;
const NUMBER = /^(?:\d+|(?:#|0x)[\da-f]+)$/i;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0' };
const END = ';';
const MOST_SPACE = 1 << 24;

function unquote(text: string): Uint8Array {
  const body = text.slice(1, -1).replace(/\\(.)/g, (_, name: string) => ESCAPES[name] ?? name);
  return new TextEncoder().encode(body);
}

function tokenise(text: string): Token[] {
  return text
    .split('\n')
    .flatMap((content, index) => [
      ...[...content.matchAll(TOKEN)]
        .filter((match) => !match[0].startsWith('--'))
        .map((match) => ({ text: match[0], line: index + 1, column: match.index + 1 })),
      { text: END, line: index + 1, column: content.length + 1 },
    ]);
}

function fail(message: string, { line, column }: TextPosition): never {
  throw new AssemblyTextError(message, { line, column });
}

class Parser implements ParsedAssembly {
  readonly items: AsmItem[] = [];
  readonly positions: TextPosition[] = [];
  private at = 0;

  constructor(private readonly tokens: Token[]) {
    while (this.at < tokens.length) this.statement();
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.at++;
    return true;
  }

  private add(item: AsmItem, { line, column }: Token): void {
    this.items.push(item);
    this.positions.push({ line, column });
  }

  private statement(): void {
    if (this.accept(END)) return;
    const head = this.tokens[this.at++];
    if (NAME.test(head.text) && this.accept(':')) {
      this.add({ kind: 'label', label: head.text }, head);
      return;
    }
    do this.add(this.item(head), head);
    while (/^\.(byte|word)$/i.test(head.text) && this.accept(','));
    if (!this.accept(END)) fail(`unexpected "${this.next.text}"`, this.next);
  }

  private item(head: Token): AsmItem {
    const name = head.text.toLowerCase();
    switch (name) {
      case '.align':
        return { kind: 'align' };
      case '.word':
        return { kind: 'word', value: this.operand() };
      case '.space':
        return { kind: 'bytes', bytes: new Uint8Array(this.number(0, MOST_SPACE)) };
      case '.byte':
        return { kind: 'bytes', bytes: this.data() };
    }
    if (!isMnemonic(name)) fail(`unknown instruction "${head.text}"`, head);
    if (INSTRUCTIONS[name].kind !== 'function') return { kind: 'op', name };
    const isPrefix = name === 'pfix' || name === 'nfix';
    return { kind: 'op', name, operand: isPrefix ? this.number(0, 15) : this.operand() };
  }

  private data(): ArrayLike<number> {
    const isString = this.next.text.length > 1 && this.next.text.startsWith('"');
    return isString ? unquote(this.tokens[this.at++].text) : [this.number(-128, 255)];
  }

  private number(least: number, most: number): number {
    const start = this.next;
    const value = this.operand();
    if (typeof value === 'number' && value >= least && value <= most) return value;
    return fail(`expected a number from ${least} to ${most}`, start);
  }

  private operand(): Operand {
    const start = this.next;
    const added: string[] = [];
    const subtracted: string[] = [];
    let addend = 0;
    let negative = this.accept('-');
    do {
      const term = this.term();
      if (typeof term === 'number') addend += negative ? -term : term;
      else (negative ? subtracted : added).push(term);
      negative = this.accept('-');
    } while (negative || this.accept('+'));
    if (addend < -(2 ** 31) || addend >= 2 ** 32) fail('this does not fit in a word', start);
    if (added.length > 1 || subtracted.length > added.length) {
      fail('an operand can hold one label, or the difference of two', start);
    }
    return added.length === 0 ? addend : { label: added[0], minus: subtracted[0], addend };
  }

  private term(): number | string {
    const token = this.tokens[this.at++];
    if (NUMBER.test(token.text)) return Number(token.text.replace('#', '0x'));
    if (token.text.length > 1 && token.text.startsWith("'")) return unquote(token.text)[0];
    if (NAME.test(token.text)) return token.text;
    return fail('expected a number or a label', token);
  }
}

export function parseAssembly(text: string): ParsedAssembly {
  const { items, positions } = new Parser(tokenise(text));
  return { items, positions };
}

export function assembleText(text: string, origin = 0): Assembly {
  const { items, positions } = parseAssembly(text);
  try {
    return assemble(items, origin);
  } catch (error) {
    if (error instanceof AssemblyError) fail(error.message, positions[error.item]);
    throw error;
  }
}
