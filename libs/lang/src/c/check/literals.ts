// The types of constants and strings.
import {
  characterValue,
  codeUnits,
  floatLiteral,
  integerLiteral,
  isFloatLiteral,
  unitBytes,
} from '../lexer/literals.js';
import { type Token, fail } from '../lexer/token.js';
import type { Checker } from './checker.js';
import { makeComplex } from './complex.js';
import { float, integer, reference } from './nodes.js';
import type { Expression, ExpressionOf } from './tree.js';
import {
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  type IntegerType,
  LONG_DOUBLE,
  PROMOTED_INTEGERS,
  UNSIGNED,
  UNSIGNED_LONG_LONG,
  UNSIGNED_SHORT,
  fits,
} from './types.js';

const FLOAT_TYPES = { '': DOUBLE, f: FLOAT, l: LONG_DOUBLE } as const;

export function numberConstant(at: Token): Expression {
  if (isFloatLiteral(at)) {
    const { value, suffix, imaginary } = floatLiteral(at);
    const type = FLOAT_TYPES[suffix];
    return imaginary
      ? makeComplex(type, float(at, 0, type), float(at, value, type))
      : float(at, value, type);
  }
  const { value, decimal, unsigned, longs } = integerLiteral(at);
  const suits = (type: IntegerType): boolean =>
    type.rank >= INT.rank + longs &&
    (unsigned ? type.unsigned : !(decimal && type.unsigned)) &&
    fits(value, type);
  return integer(at, value, PROMOTED_INTEGERS.find(suits) ?? UNSIGNED_LONG_LONG);
}

function characterType(token: Token): IntegerType {
  const bytes = unitBytes(token);
  if (bytes < 4) return bytes === 1 ? CHAR : UNSIGNED_SHORT;
  return token.text.startsWith('L') ? INT : UNSIGNED;
}

export function characterConstant(at: Token): Expression {
  return integer(at, characterValue(at), unitBytes(at) === 1 ? INT : characterType(at));
}

function stringObject(
  checker: Checker,
  at: Token,
  element: IntegerType,
  units: readonly number[],
): Expression {
  const key = `${element.name} ${units.join()}`;
  const known = checker.strings.get(key);
  if (known) return reference(at, known);
  const type = { kind: 'array', element, length: units.length + 1 } as const;
  const bytes = new Uint8Array(type.length * element.size);
  for (let n = 0; n < units.length * element.size; n++)
    bytes[n] = units[Math.floor(n / element.size)] >>> (8 * (n % element.size));
  const object = checker.unlinkedObject(at, 'a string', type);
  object.isLiteral = true;
  object.initialiser = [
    { place: { name: undefined, type, offset: 0 }, value: { kind: 'bytes', type, at, bytes } },
  ];
  checker.strings.set(key, object);
  return reference(at, object);
}

/** Joins adjacent strings. If any is wide, all are. */
export function stringLiteral(checker: Checker, tokens: readonly Token[]): Expression {
  const wide = tokens.filter((token) => unitBytes(token) > 1);
  const element = characterType(wide[0] ?? tokens[0]);
  const odd = wide.find((token) => characterType(token) !== element);
  if (odd) fail(odd, 'strings with different prefixes cannot be joined');
  return stringObject(
    checker,
    tokens[0],
    element,
    tokens.flatMap((token) => codeUnits(token, element.size)),
  );
}

export function textConstant(checker: Checker, at: Token, text: string): Expression {
  return stringObject(checker, at, CHAR, [...new TextEncoder().encode(text)]);
}

/** The characters of an expression that is a string literal. */
export function charactersOf(value: Expression): ExpressionOf<'bytes'> | undefined {
  if (value.kind !== 'object' || value.object.kind !== 'global' || !value.object.isLiteral)
    return undefined;
  const characters = value.object.initialiser?.[0].value;
  return characters?.kind === 'bytes' ? characters : undefined;
}
