/** Literals and tables. Without a decoration, they take the type that their context wants. */
import { isRealName, widthOf, wrap } from '../constants/arithmetic.js';
import { constant, fold, knownAt, scalarName } from '../constants/fold.js';
import { ratioOfDecimal, ratioToBits } from '../constants/reals.js';
import type { Token } from '../lexer/token.js';
import { isComparison, isShift } from '../operators.js';
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression } from '../tree.js';
import type { Type } from '../types.js';
import {
  BYTE,
  INT,
  arrayOf,
  asArray,
  bytesOf,
  describeType,
  integerRange,
  isInteger,
  isReal,
  primitiveOf,
  underlying,
} from '../types.js';
import type { Checker } from './checker.js';
import { checkAs, checkExpression } from './expressions.js';
import { checkSpecifier, checkedArray, requireType, withKnownLengths } from './types.js';

const LONGEST_NUMBER = 1200;

/**
 * How firmly an expression has a type of its own. Of the operands of an operator, or the items of
 * a table, the firmest gives its type to the rest.
 */
export const Firmness = { number: 0, character: 1, typed: 2 } as const;

export function firmnessOf(expression: syntax.Expression): number {
  switch (expression.kind) {
    case 'literal':
      if (expression.decoration) return Firmness.typed;
      return expression.at.kind === 'byte' ? Firmness.character : Firmness.number;
    case 'string':
      return expression.decoration ? Firmness.typed : Firmness.character;
    case 'table':
      if (expression.decoration) return Firmness.typed;
      return expression.items.reduce((most, item) => Math.max(most, firmnessOf(item)), 0);
    case 'monadic':
      return firmnessOf(expression.operand);
    case 'subscript':
    case 'slice':
      return firmnessOf(expression.base);
    case 'dyadic': {
      if (isComparison(expression.operator)) return Firmness.typed;
      const left = firmnessOf(expression.left);
      if (left === Firmness.typed || isShift(expression.operator)) return left;
      return Math.max(left, firmnessOf(expression.right));
    }
    default:
      return Firmness.typed;
  }
}

export function checkLiteral(
  checker: Checker,
  { at, decoration }: syntax.ExpressionOf<'literal' | 'string'>,
  wanted?: Type,
): Expression {
  const decorated = decoration && checkSpecifier(checker, decoration);
  if (at.kind === 'string') return checkString(at, decorated, wanted);
  if (at.text.length > LONGEST_NUMBER) fail(at, 'this number has too many digits');
  if (at.kind === 'real') return checkReal(at, decorated ?? wanted);
  if (decorated && !isInteger(decorated)) {
    const hint = isReal(decorated) ? ': a real needs a decimal point' : '';
    fail(at, `this literal cannot be ${describeType(decorated)}${hint}`);
  }
  const usual = at.kind === 'byte' ? BYTE : INT;
  return checkInteger(at, decorated ?? (wanted && isInteger(wanted) ? wanted : usual));
}

function checkInteger(at: Token, type: Type): Expression {
  if (at.kind === 'byte') return constant(at, type, BigInt(at.text.charCodeAt(0)));
  const name = scalarName(type);
  const isHex = at.kind === 'hex';
  const value = BigInt(isHex ? `0x${at.text.slice(1)}` : at.text);
  const most = isHex ? (1n << BigInt(widthOf(name))) - 1n : integerRange(name)[1];
  if (value > most) fail(at, `${at.text} does not fit in ${describeType(type)}`);
  return constant(at, type, wrap(name, value));
}

function checkReal(at: Token, type: Type | undefined): Expression {
  if (!type)
    fail(
      at,
      `nothing here tells the type of this real: write ${at.text}(REAL32) or ${at.text}(REAL64)`,
    );
  const name = primitiveOf(type);
  if (!name || !isRealName(name)) fail(at, `a real literal cannot be ${describeType(type)}`);
  const bits = ratioToBits(name, ratioOfDecimal(at.text));
  return constant(at, type, bits ?? fail(at, `${at.text} does not fit in ${name}`));
}

/** The type of a table of `length` items, keeping the name of the type that is wanted. */
function tableType(wanted: Type | undefined, element: Type, length: number, at: Token): Type {
  const keepsName = wanted?.kind === 'named' && asArray(wanted)?.length === length;
  return keepsName ? wanted : checkedArray(element, length, at);
}

function checkString(at: Token, decorated?: Type, wanted?: Type): Expression {
  const context = decorated ?? wanted;
  const element = context && asArray(context)?.element;
  const bytes = Uint8Array.from(at.text, (character) => character.charCodeAt(0));
  const suits = element && primitiveOf(element) === 'BYTE';
  const type = suits ? tableType(context, element, bytes.length, at) : arrayOf(BYTE, bytes.length);
  const string = knownAt(at, type, bytes, 0);
  return decorated ? requireType(string, decorated, 'a string with this decoration') : string;
}

export function checkTable(
  checker: Checker,
  table: syntax.ExpressionOf<'table'>,
  wanted?: Type,
): Expression {
  const decorated = table.decoration && checkSpecifier(checker, table.decoration);
  const context = decorated ?? wanted;
  const checked =
    context && underlying(context).kind === 'record'
      ? checkRecordLiteral(checker, table, context)
      : checkArrayTable(checker, table, context);
  return decorated ? requireType(checked, decorated, 'a table with this decoration') : checked;
}

function checkRecordLiteral(
  checker: Checker,
  { at, items }: syntax.ExpressionOf<'table'>,
  type: Type,
): Expression {
  const record = underlying(type);
  const fields = record.kind === 'record' ? record.fields : [];
  if (fields.length !== items.length) {
    fail(at, `${describeType(type)} has ${plural(fields.length, 'field')}, not ${items.length}`);
  }
  const values = fields.map((field, index) =>
    checkAs(checker, items[index], field.type, `the field '${field.name}'`),
  );
  return fold({ kind: 'table', at, type, items: values });
}

function checkArrayTable(
  checker: Checker,
  { at, items }: syntax.ExpressionOf<'table'>,
  wanted?: Type,
): Expression {
  const wantedElement = wanted && asArray(wanted)?.element;
  if (items.length === 0) {
    if (!wantedElement || bytesOf(wantedElement) === undefined) {
      fail(at, 'nothing here tells the type of this empty table');
    }
    return knownAt(at, arrayOf(wantedElement, 0), new Uint8Array(0), 0);
  }
  const firmness = items.map(firmnessOf);
  const leader = firmness.indexOf(firmness.reduce((a, b) => Math.max(a, b)));
  const first = checkExpression(checker, items[leader], wantedElement);
  let element = first.type;
  const values = items.map((item, index) => {
    if (index === leader) return first;
    const value = checkAs(checker, item, element, 'each item of this table');
    element = withKnownLengths(element, value.type);
    return value;
  });
  if (bytesOf(element) === undefined) {
    fail(at, 'the items of a table must have a size that is known when compiling');
  }
  const fits = wantedElement && describeType(wantedElement) === describeType(element);
  const type = tableType(fits ? wanted : undefined, element, items.length, at);
  return fold({ kind: 'table', at, type, items: values });
}
