import { CompileError } from '../../source/index.js';
import { MOST_DIGITS } from '../check/picture.js';
import type { Token } from '../lexer/tokens.js';
import { type Literal, type NumberLiteral, charactersOf, constantOf } from '../tree/values.js';
import { type Context, seesDefinition } from './context.js';

const FIGURATIVE = /^(?:(ZERO)(?:E?S)?|(SPACE|QUOTE|NULL|HIGH-VALUE|LOW-VALUE)S?)$/;

function numberOf({ text, at }: Token): NumberLiteral {
  const [mantissa, exponent = '0'] = text.split('E');
  const [whole, fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const scale = fraction.length - Number(exponent);
  const digits = (whole + fraction + '0'.repeat(Math.max(0, -scale))).padStart(scale, '0');
  if (digits.length > MOST_DIGITS)
    throw new CompileError(`a number has at most ${MOST_DIGITS} digits`, at);
  const value = BigInt(digits) * (text.startsWith('-') ? -1n : 1n);
  return {
    kind: 'number',
    value,
    scale: Math.max(0, scale),
    digits: digits.length,
    signed: /^[+-]/.test(text),
    at,
  };
}

export function seesLiteral(context: Context, ahead = 0): boolean {
  const { cursor } = context;
  const { kind } = cursor.peek(ahead);
  if (kind === 'number' || kind === 'text' || FIGURATIVE.test(cursor.word(ahead))) return true;
  if (cursor.word(ahead) === 'ALL') return seesLiteral(context, ahead + 1);
  return seesDefinition(context, 'constant', ahead) !== undefined;
}

function simpleLiteral(context: Context): Literal {
  const { cursor, program } = context;
  if (!seesLiteral(context)) cursor.expected('a literal');
  const constant = seesDefinition(context, 'constant');
  const token = cursor.take();
  const { at } = token;
  if (constant) return { ...constant.value, at };
  if (token.kind === 'number') return numberOf(token);
  if (token.kind === 'text') return { kind: 'text', bytes: token.text, at };
  const [, zero, name] = FIGURATIVE.exec(token.text) ?? [];
  if (zero) return { kind: 'figurative', bytes: '0', is: 'zero', at };
  if (name === 'NULL') return { kind: 'figurative', bytes: '\0', is: 'null', at };
  const { highValue, lowValue } = program.settings;
  const characters: Record<string, string> = {
    SPACE: ' ',
    QUOTE: '"',
    'HIGH-VALUE': highValue,
    'LOW-VALUE': lowValue,
  };
  return { kind: 'figurative', bytes: characters[name], at };
}

/** literal = [ALL] simple-literal { "&" simple-literal } */
export function literal(context: Context): Literal {
  const { cursor } = context;
  const { at } = cursor;
  if (cursor.accept('ALL')) {
    const repeated = literal(context);
    return repeated.kind === 'figurative'
      ? repeated
      : { kind: 'figurative', bytes: charactersOf(repeated), at };
  }
  // A hyphen straight after the quote continues a literal in free format.
  const continues = (): boolean =>
    cursor.peek().gap === 'none' && cursor.peek(1).kind === 'text' && cursor.accept('-');
  const parts = cursor.list(
    () => cursor.accept('&') || continues(),
    () => simpleLiteral(context),
  );
  return parts.length === 1
    ? parts[0]
    : { kind: 'text', bytes: parts.map(charactersOf).join(''), at };
}

export function wholeNumber(context: Context): number {
  const { cursor } = context;
  if (!seesLiteral(context)) cursor.expected('a whole number');
  const written = literal(context);
  const value = constantOf(written) ?? -1;
  return value >= 0 ? value : cursor.fail('expected a whole number', written.at);
}
