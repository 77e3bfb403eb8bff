// The values of numbers, character constants and strings.
import { type Token, fail } from './token.js';

export interface IntegerLiteral {
  readonly value: bigint;
  readonly decimal: boolean;
  readonly unsigned: boolean;
  /** How many times the suffix says `l`. */
  readonly longs: number;
}

export interface FloatLiteral {
  readonly value: number;
  readonly suffix: '' | 'f' | 'l';
  readonly imaginary: boolean;
}

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?(?:ll?)?|ll?u)$/i;
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?([fl]?[ij]?|[ij][fl])$/i;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fl]?[ij]?|[ij][fl])$/i;
const FORMATS = {
  single: { digits: 24, leastExponent: -149 },
  double: { digits: 53, leastExponent: -1074 },
} as const;
/** Beyond this, with any sensible number of digits, a number is zero or infinite. */
const MOST_EXPONENT = 20_000;

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]*)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\\]+/gsu;
const SIMPLE_ESCAPES: Readonly<Record<string, number | undefined>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};
const LAST_CODE_POINT = 0x10ffff;

export function isFloatLiteral({ text }: Token): boolean {
  return /^0x/i.test(text) ? /[.p]/i.test(text) : /[.e]|^\d+[ij]$/i.test(text);
}

export function integerLiteral(token: Token): IntegerLiteral {
  const [, digits, suffix] =
    INTEGER.exec(token.text) ?? fail(token, `${token.text} is not a valid number`);
  const octal = /^0\d/.test(digits);
  if (octal && /[89]/.test(digits))
    fail(token, `${token.text} begins with 0, so it is octal and may not have an 8 or a 9`);
  const value = BigInt(octal ? `0o${digits}` : digits);
  if (value >> 64n !== 0n) fail(token, `${token.text} is too large for any integer type`);
  return {
    value,
    decimal: !digits.startsWith('0'),
    unsigned: /u/i.test(suffix),
    longs: suffix.replace(/u/i, '').length,
  };
}

/** The float that is nearest to a fraction, found exactly so that it is rounded only once. */
export function nearestFloat(above: bigint, below: bigint, format: keyof typeof FORMATS): number {
  if (above === 0n) return 0;
  const { digits, leastExponent } = FORMATS[format];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [above << BigInt(-exponent), below] : [above, below << BigInt(exponent)];
  const estimate = above.toString(2).length - below.toString(2).length - digits;
  const [top, bottom] = scaled(estimate);
  const exponent = Math.max(
    leastExponent,
    (top / bottom) >> BigInt(digits) === 0n ? estimate : estimate + 1,
  );
  const [dividend, divisor] = scaled(exponent);
  const whole = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  const roundsUp = excess > 0n || (excess === 0n && whole % 2n === 1n);
  const value = Number(roundsUp ? whole + 1n : whole) * 2 ** exponent;
  return format === 'single' ? Math.fround(value) : value;
}

export function floatLiteral(token: Token): FloatLiteral {
  const hex = HEX_FLOAT.exec(token.text);
  const match = hex ?? DECIMAL_FLOAT.exec(token.text);
  if (!match || match[1] + match[2] === '') fail(token, `${token.text} is not a valid number`);
  const [, whole, fraction, exponent = '0', letters] = match;
  const suffix = /f/i.test(letters) ? 'f' : /l/i.test(letters) ? 'l' : '';
  const digits = BigInt((hex ? '0x' : '') + whole + fraction);
  const power = Number(exponent) - fraction.length * (hex ? 4 : 1);
  const scale = (hex ? 2n : 10n) ** BigInt(Math.min(Math.abs(power), MOST_EXPONENT));
  const format = suffix === 'f' ? 'single' : 'double';
  const value =
    power < 0 ? nearestFloat(digits, scale, format) : nearestFloat(digits * scale, 1n, format);
  return { value, suffix, imaginary: /[ij]/i.test(letters) };
}

/** The size of the characters of a string or a character constant, which its prefix gives. */
export function unitBytes({ text }: Token): number {
  if (/^[LU]/.test(text)) return 4;
  return /^u["']/.test(text) ? 2 : 1;
}

function encode(text: string, bytes: number): number[] {
  if (bytes === 1) return [...new TextEncoder().encode(text)];
  const characters = bytes === 2 ? text.split('') : [...text];
  return characters.map((character) => character.codePointAt(0) ?? 0);
}

/** What is between the quotes, as UTF-8, UTF-16 or UTF-32 according to `bytes`. */
export function codeUnits(token: Token, bytes: number): number[] {
  const inside = token.text.slice(token.text.search(/["']/) + 1, -1);
  return [...inside.matchAll(ESCAPE)].flatMap(([all, octal, hex, short, long, letter]) => {
    if (hex === '') fail(token, '\\x needs a hexadecimal digit after it');
    if (octal || hex) {
      const value = octal ? parseInt(octal, 8) : parseInt(hex, 16);
      return value < 2 ** (8 * bytes) ? value : fail(token, `${all} does not fit in a character`);
    }
    if (short || long) {
      const code = parseInt(short || long, 16);
      if (code > LAST_CODE_POINT) fail(token, `${all} is not a Unicode character`);
      return encode(String.fromCodePoint(code), bytes);
    }
    if (letter === 'u' || letter === 'U') fail(token, `\\${letter} has too few hexadecimal digits`);
    return letter ? (SIMPLE_ESCAPES[letter] ?? encode(letter, bytes)) : encode(all, bytes);
  });
}

export function stringText(token: Token): string {
  return new TextDecoder().decode(Uint8Array.from(codeUnits(token, 1)));
}

/** A plain `char` is signed, and several characters make a big-endian number. */
export function characterValue(token: Token): bigint {
  const bytes = unitBytes(token);
  const units = codeUnits(token, bytes).map(BigInt);
  if (units.length === 0) fail(token, 'a character constant may not be empty');
  if (bytes > 1) return BigInt.asIntN(32, units[units.length - 1]);
  const value = units.reduce((high, unit) => (high << 8n) | unit);
  return BigInt.asIntN(units.length === 1 ? 8 : 32, value);
}
