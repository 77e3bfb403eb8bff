// The operands of COPY ... REPLACING and of REPLACE, and the matching that they share.
import { CompileError, type Location } from '../../source/index.js';
import { type TextWord, isWord, unquoted } from './words.js';

export interface Replacement {
  readonly part?: 'LEADING' | 'TRAILING';
  readonly from: readonly TextWord[];
  readonly to: readonly TextWord[];
}

/** Reads the words of one COPY or REPLACE statement. */
export class WordReader {
  constructor(
    private readonly words: readonly TextWord[],
    public index: number,
    private readonly statement: Location,
  ) {}

  sees(text: string): boolean {
    return isWord(this.words[this.index], text);
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    const word = this.take();
    if (!isWord(word, text))
      throw new CompileError(`expected '${text}', found '${word.text}'`, word.at);
  }

  take(): TextWord {
    if (this.index < this.words.length) return this.words[this.index++];
    throw new CompileError('the file ends inside this statement', this.statement);
  }

  /** replacements = { [LEADING | TRAILING] operand BY operand } */
  replacements(): Replacement[] {
    const list: Replacement[] = [];
    do {
      const part = (['LEADING', 'TRAILING'] as const).find((word) => this.accept(word));
      const from = this.operand();
      this.expect('BY');
      const to = this.operand();
      if (from.length === 0) throw new CompileError('the text to replace is empty', this.statement);
      if (part && (from.length > 1 || to.length > 1)) {
        throw new CompileError(`${part} replaces a part of one word only`, from[0].at);
      }
      list.push({ part, from, to });
    } while (!this.sees('.'));
    return list;
  }

  /** operand = "==" text "==" | literal | word { OF word } { "(" text ")" } */
  private operand(): TextWord[] {
    const start = this.index;
    if (this.accept('==')) {
      while (!this.accept('==')) this.take();
      return this.words.slice(start + 1, this.index - 1);
    }
    if (this.accept(':')) while (!this.accept(':')) this.take();
    else this.take();
    while (this.accept('OF') || this.accept('IN')) this.take();
    while (this.accept('(')) while (!this.accept(')')) this.take();
    return this.words.slice(start, this.index);
  }
}

function isSame(a: TextWord, b: TextWord | undefined): boolean {
  if (a.kind === 'literal' && b?.kind === 'literal') return unquoted(a.text) === unquoted(b.text);
  return isWord(b, a.text.toUpperCase());
}

/** What the words from `index` on become, if the replacement matches there. */
function attempt(
  { part, from, to }: Replacement,
  words: readonly TextWord[],
  index: number,
): TextWord[] | undefined {
  const first = words[index];
  if (!part) {
    if (!from.every((word, offset) => isSame(word, words[index + offset]))) return undefined;
    const { at, debugging } = first;
    return to.map((word, offset) => ({
      ...word,
      at,
      debugging,
      gap: offset === 0 ? first.gap : word.gap,
    }));
  }
  const [old, fresh] = [from[0].text.toUpperCase(), to[0]?.text ?? ''];
  const whole = first.text.toUpperCase();
  const matches = part === 'LEADING' ? whole.startsWith(old) : whole.endsWith(old);
  if (first.kind !== 'characters' || !matches) return undefined;
  const text =
    part === 'LEADING'
      ? fresh + first.text.slice(old.length)
      : first.text.slice(0, -old.length) + fresh;
  return text === '' ? [] : [{ ...first, text }];
}

export function replaced(
  words: readonly TextWord[],
  replacements: readonly Replacement[],
): readonly TextWord[] {
  if (replacements.length === 0) return words;
  const result: TextWord[] = [];
  // Where a word is replaced by nothing, the space before it must still part its neighbours.
  let owedGap: TextWord['gap'] = 'none';
  for (let index = 0; index < words.length;) {
    const first = words[index];
    let [made, used]: [TextWord[], number] = [[first], 1];
    for (const replacement of replacements) {
      const outcome = attempt(replacement, words, index);
      if (!outcome) continue;
      [made, used] = [outcome, replacement.from.length];
      break;
    }
    if (made[0]?.gap === 'none') made[0] = { ...made[0], gap: owedGap };
    owedGap = made.length === 0 ? first.gap : 'none';
    result.push(...made);
    index += used;
  }
  return result;
}
