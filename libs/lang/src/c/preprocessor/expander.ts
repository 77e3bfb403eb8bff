// Macro replacement, by Prosser's algorithm: each token remembers the macros that it came out of.
import { tokenize } from '../lexer/lexer.js';
import { type HiddenMacros, type Token, fail, spell } from '../lexer/token.js';
import type { Macro, Macros } from './macros.js';

/** Ends a macro that doubles and doubles before it takes all the memory. */
const MOST_REPLACED_TOKENS = 5_000_000;

export interface MacroState {
  readonly macros: Macros;
  replacedTokens: number;
}

function hides(hidden: HiddenMacros | undefined, name: string): boolean {
  for (let link = hidden; link; link = link.rest) if (link.name === name) return true;
  return false;
}

function union(extra: HiddenMacros | undefined, base: HiddenMacros): HiddenMacros {
  let all = base;
  for (let link = extra; link; link = link.rest) {
    if (!hides(base, link.name)) all = { name: link.name, rest: all };
  }
  return all;
}

function intersection(a: Token, b: Token): HiddenMacros | undefined {
  if (a.hidden === b.hidden) return a.hidden;
  let both: HiddenMacros | undefined;
  for (let link = a.hidden; link; link = link.rest) {
    if (hides(b.hidden, link.name)) both = { name: link.name, rest: both };
  }
  return both;
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** The one token that `text` spells, standing where `at` does. */
function tokenAt(at: Token, text: string): Token | undefined {
  const tokens = text.startsWith('/*') ? [] : tokenize({ name: at.file, text });
  return tokens.length === 2 ? { ...at, kind: tokens[0].kind, text: tokens[0].text } : undefined;
}

function stringize(at: Token, argument: readonly Token[]): Token {
  const escaped = argument.map((token) => {
    const isQuoted = token.kind === 'string' || token.kind === 'character';
    return isQuoted ? { ...token, text: quote(token.text).slice(1, -1) } : token;
  });
  return { ...at, kind: 'string', text: `"${spell(escaped)}"` };
}

function paste(left: Token, right: Token): Token {
  const pasted = tokenAt(left, left.text + right.text);
  if (!pasted) fail(left, `pasting ${left.text} and ${right.text} does not give one token`);
  return { ...pasted, hidden: intersection(left, right) };
}

/** A token of a macro's body is reported where the macro is used. */
function movedTo({ file, line, column, length }: Token, token: Token): Token {
  return { ...token, file, line, column, length };
}

export class Expander {
  /** Tokens to be read again, with the next one last. */
  private readonly pending: Token[] = [];

  constructor(
    private readonly state: MacroState,
    private readonly source: () => Token | undefined,
  ) {}

  static over(state: MacroState, tokens: readonly Token[]): Expander {
    let next = 0;
    return new Expander(state, () => tokens[next++]);
  }

  unexpanded(): Token | undefined {
    return this.pending.pop() ?? this.source();
  }

  next(): Token | undefined {
    // The space before a macro stays, even if the macro comes to nothing.
    for (let isSpaced = false; ;) {
      const read = this.unexpanded();
      const token: Token | undefined =
        read && isSpaced && !read.afterSpace ? { ...read, afterSpace: true } : read;
      if (token?.kind !== 'name') return token;
      const macro = this.state.macros.get(token.text);
      if (!macro || hides(token.hidden, token.text)) return token;
      if (macro.computed) return tokenAt(token, macro.computed(token));
      if (!this.replace(token, macro)) return token;
      isSpaced = token.afterSpace;
    }
  }

  all(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  private replace(use: Token, macro: Macro): boolean {
    let operands: Token[][] = [];
    let outer = use.hidden;
    if (macro.parameters) {
      const open = this.unexpanded();
      if (open?.text !== '(') {
        if (open) this.pending.push(open);
        return false;
      }
      const call = this.readArguments(use, macro.parameters.length, macro.variadic);
      operands = call.operands;
      outer = intersection(use, call.close);
    }
    const hidden = { name: use.text, rest: outer };
    const tokens = this.substitute(use, macro, macro.body, operands);
    this.state.replacedTokens += tokens.length;
    if (this.state.replacedTokens > MOST_REPLACED_TOKENS)
      fail(use, `macros expand to more than ${MOST_REPLACED_TOKENS} tokens`);
    for (let n = tokens.length - 1; n >= 0; n--) {
      const { afterSpace } = n === 0 ? use : tokens[n];
      this.pending.push({ ...tokens[n], afterSpace, hidden: union(tokens[n].hidden, hidden) });
    }
    return true;
  }

  private readArguments(
    use: Token,
    count: number,
    variadic = false,
  ): { operands: Token[][]; close: Token } {
    const operands: Token[][] = [[]];
    let depth = 0;
    let token = this.unexpanded();
    for (; token?.text !== ')' || depth > 0; token = this.unexpanded()) {
      if (!token) fail(use, `the arguments of the macro ${use.text} have no closing ')'`);
      if (token.text === '(') depth++;
      else if (token.text === ')') depth--;
      const takesRest = variadic && operands.length === count;
      if (token.text === ',' && depth === 0 && !takesRest) operands.push([]);
      else operands[operands.length - 1].push(token);
    }
    if (count === 0 && operands.length === 1 && operands[0].length === 0) operands.pop();
    if (variadic && operands.length === count - 1) operands.push([]);
    if (operands.length !== count) {
      const wanted = variadic ? `at least ${count - 1}` : count;
      fail(
        use,
        `the macro ${use.text} takes ${wanted} argument${count === 1 ? '' : 's'}, not ${operands.length}`,
      );
    }
    return { operands, close: token };
  }

  private substitute(
    use: Token,
    macro: Macro,
    body: readonly Token[],
    operands: readonly Token[][],
  ): Token[] {
    const { parameters, variadic } = macro;
    const result: Token[] = [];
    const expanded: Token[][] = [];
    const rest = variadic ? operands.at(-1) : undefined;
    let [leftIsEmpty, isSpaced] = [true, false];
    for (let n = 0; n < body.length; n++) {
      const pastes = body[n].text === '##';
      while (body[n].text === '##') n++;
      const token = body[n];
      const index = parameters?.indexOf(token.text) ?? -1;
      let piece = [movedTo(use, token)];
      if (parameters && token.text === '#') {
        piece = [stringize(piece[0], operands[parameters.indexOf(body[++n].text)])];
      } else if (rest && token.text === '__VA_OPT__') {
        const close = closingParenthesis(body, n + 1);
        piece =
          rest.length > 0 ? this.substitute(use, macro, body.slice(n + 2, close), operands) : [];
        n = close;
      } else if (index >= 0) {
        const asWritten = pastes || body[n + 1]?.text === '##';
        piece = asWritten
          ? operands[index]
          : (expanded[index] ??= Expander.over(this.state, operands[index]).all());
      }
      // GNU: `, ## __VA_ARGS__` pastes nothing, and drops the comma if there are no arguments.
      const afterComma =
        pastes && operands[index] === rest && index >= 0 && result.at(-1)?.text === ',';
      if (afterComma && piece.length === 0) result.pop();
      const left = pastes && !afterComma && !leftIsEmpty && piece.length > 0 && result.pop();
      const afterSpace: boolean = (leftIsEmpty && isSpaced) || (!pastes && token.afterSpace);
      piece.forEach((each, place) => {
        if (place > 0 || afterComma) result.push(each);
        else result.push(left ? paste(left, each) : { ...each, afterSpace });
      });
      isSpaced = afterSpace;
      leftIsEmpty = piece.length === 0 && (!pastes || leftIsEmpty);
    }
    return result;
  }
}

function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let n = open; n < tokens.length && tokens[open].text === '('; n++) {
    if (tokens[n].text === '(') depth++;
    else if (tokens[n].text === ')' && --depth === 0) return n;
  }
  return fail(tokens[open - 1], `${tokens[open - 1].text} needs tokens in parentheses after it`);
}
