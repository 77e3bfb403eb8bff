/** The names that `#DEFINE` and `-D` set, and the conditions of `#IF`. */
import type { Location } from '../../source/index.js';
import { MAX_NESTING } from '../limits.js';
import { fail } from '../problems.js';
import type { Token } from './token.js';
import { describeToken } from './token.js';

/** A name that is defined without a value has the empty string. */
export type Definition = number | string;
export type Definitions = Map<string, Definition>;
type Value = Definition | boolean;

const COMPARISONS: Readonly<Record<string, (a: Value, b: Value) => boolean>> = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

export function initialDefinitions(given: Readonly<Record<string, string>> = {}): Definitions {
  const definitions: Definitions = new Map<string, Definition>([
    ['OCCAM2.1', ''],
    ['TRAMWAY', ''],
    ['TARGET.BITS.PER.WORD', 32],
    ['TARGET.BYTES.PER.WORD', 4],
    ['TARGET.LITTLEENDIAN', ''],
  ]);
  for (const [name, text] of Object.entries(given)) {
    definitions.set(name, /^\d{1,15}$/.test(text) ? Number(text) : text.replace(/^"(.*)"$/, '$1'));
  }
  return definitions;
}

export function literalValue(token: Token): Definition | undefined {
  if (token.kind === 'string') return token.text;
  if (token.kind !== 'integer' && token.kind !== 'hex') return undefined;
  const value = Number(token.text.replace('#', '0x'));
  return Number.isSafeInteger(value)
    ? value
    : fail(token, 'this number is too large for a directive');
}

/** The literal that `##NAME` stands for. */
export function substitute(token: Token, definitions: Definitions): Token {
  const name = token.text.replace('##', '');
  const value = definitions.get(name);
  if (value === undefined)
    return { ...token, kind: 'invalid', text: `no #DEFINE has set '${name}'` };
  return typeof value === 'number'
    ? { ...token, kind: 'integer', text: String(value) }
    : { ...token, kind: 'string', text: value };
}

function truth(value: Value, at: Location): boolean {
  return typeof value === 'boolean' ? value : fail(at, 'this needs TRUE or FALSE');
}

/**
 * condition = term { (AND | OR) term };  term = NOT term | operand [ comparison operand ];
 * operand = TRUE | FALSE | literal | name | DEFINED '(' name ')' | '(' condition ')'
 */
class Condition {
  private index = 0;
  /** False after an AND or an OR that its left operand has settled. */
  private isNeeded = true;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly definitions: Definitions,
  ) {}

  whole(at: Location): boolean {
    if (this.tokens.length > MAX_NESTING) fail(at, 'this condition is too long');
    const value = this.condition();
    this.expect('newline', 'the end of the line');
    return truth(value, at);
  }

  private get token(): Token {
    return this.tokens[Math.min(this.index, this.tokens.length - 1)];
  }

  private next(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  private expect(kind: string, what = `'${kind}'`): Token {
    if (this.token.kind === kind) return this.next();
    return fail(this.token, `expected ${what}, found ${describeToken(this.token)}`);
  }

  private condition(): Value {
    let value = this.term();
    while (this.token.kind === 'AND' || this.token.kind === 'OR') {
      const operator = this.next();
      const { isNeeded } = this;
      const isSettled: boolean = truth(value, operator) === (operator.kind === 'OR');
      this.isNeeded &&= !isSettled;
      const right = this.term();
      this.isNeeded = isNeeded;
      if (!isSettled) value = truth(right, operator);
    }
    return value;
  }

  private term(): Value {
    if (this.token.kind === 'NOT') {
      const operator = this.next();
      return !truth(this.term(), operator);
    }
    const left = this.operand();
    if (!Object.hasOwn(COMPARISONS, this.token.kind)) return left;
    return COMPARISONS[this.next().kind](left, this.operand());
  }

  private operand(): Value {
    const token = this.next();
    if (token.kind === 'TRUE' || token.kind === 'FALSE') return token.kind === 'TRUE';
    if (token.kind === '(') {
      const value = this.condition();
      this.expect(')');
      return value;
    }
    if (token.kind !== 'name') {
      return literalValue(token) ?? fail(token, `expected a value, found ${describeToken(token)}`);
    }
    if (token.text !== 'DEFINED') {
      if (!this.isNeeded) return false;
      return this.definitions.get(token.text) ?? fail(token, `no #DEFINE has set '${token.text}'`);
    }
    this.expect('(');
    const name = this.expect('name', 'a name');
    this.expect(')');
    return this.definitions.has(name.text);
  }
}

/** `tokens` is the rest of the `#IF` line, with its newline. */
export function evaluateCondition(
  at: Location,
  tokens: readonly Token[],
  definitions: Definitions,
): boolean {
  return new Condition(tokens, definitions).whole(at);
}
