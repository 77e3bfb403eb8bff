// Reads macro definitions.
import { type Token, fail, spell } from '../lexer/token.js';

export interface Macro {
  /** Absent for an object-like macro. If it is variadic, the last one takes the rest. */
  readonly parameters?: readonly string[];
  readonly variadic?: boolean;
  readonly body: readonly Token[];
  /** For `__LINE__` and its kin: the spelling of the one token that replaces a use. */
  readonly computed?: (use: Token) => string;
}

export type Macros = Map<string, Macro>;

export function macroName(directive: Token, name: Token | undefined): string {
  if (name?.kind !== 'name')
    fail(name ?? directive, `#${directive.text} needs the name of a macro`);
  return name.text;
}

/** "(" [name {"," name}] [[","] "..."] ")" replacement */
function functionLike(tokens: readonly Token[]): Macro {
  const close = tokens.findIndex(({ text }) => text === ')');
  if (close < 0) fail(tokens[0], "the macro's parameters have no closing ')'");
  const parameters: string[] = [];
  let variadic = false;
  let next = 1;
  while (next < close) {
    if (parameters.length > 0) {
      if (variadic || tokens[next].text !== ',')
        fail(tokens[next], `expected ${variadic ? '' : "',' or "}')'`);
      next++;
    }
    const name = tokens[next];
    if (name.kind === 'name') next++;
    else if (name.text !== '...') fail(name, 'expected the name of a parameter');
    if (parameters.includes(name.text))
      fail(name, `the macro already has a parameter ${name.text}`);
    parameters.push(name.kind === 'name' ? name.text : '__VA_ARGS__');
    variadic = tokens[next].text === '...';
    if (variadic) next++;
  }
  const body = tokens.slice(close + 1);
  body.forEach((token, n) => {
    if (token.text === '#' && !parameters.includes(body[n + 1]?.text))
      fail(token, "'#' must be followed by a parameter of the macro");
  });
  return { parameters, variadic, body };
}

/** Reads what follows the name in a `#define`. */
export function macroOf(tokens: readonly Token[]): Macro {
  const hasParameters = tokens[0]?.text === '(' && !tokens[0].afterSpace;
  const macro = hasParameters ? functionLike(tokens) : { body: tokens };
  for (const edge of [macro.body.at(0), macro.body.at(-1)]) {
    if (edge?.text === '##') fail(edge, "'##' may not begin or end a macro");
  }
  return macro;
}

export function sameMacro(a: Macro, b: Macro): boolean {
  return a.parameters?.join() === b.parameters?.join() && spell(a.body) === spell(b.body);
}
