import type { DyadicOperator, Rounding } from '../operators.js';
import { DYADIC_OPERATORS, MONADIC_OPERATORS } from '../operators.js';
import { fail } from '../problems.js';
import type { Expression, TypeSyntax } from '../syntax.js';
import type { Direction } from '../types.js';
import { isPrimitiveName } from '../types.js';
import type { Cursor } from './cursor.js';
import { parseValof } from './routines.js';
import { atSpecification } from './specifications.js';
import { atArrayType, isTypeKeyword, parseType } from './types.js';

/** After a name, these show that the name is a type and the expression a conversion. */
const CONVERSION_STARTS = new Set(
  'name integer hex real byte string TRUE FALSE ROUND TRUNC BYTESIN OFFSETOF'.split(' '),
);

/**
 * expression = operand | monadic operand | operand dyadic operand | conversion
 *            | MOSTPOS type | MOSTNEG type | SIZE (operand | type)
 */
export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const expression = parsePrefixed(cursor) ?? parseDyadic(cursor);
    if (DYADIC_OPERATORS.has(cursor.token.kind)) {
      const message = `operators have no precedence in occam: use parentheses to show what`;
      fail(cursor.token, `${message} '${cursor.token.text}' applies to`);
    }
    return expression;
  });
}

export function parseExpressions(cursor: Cursor): Expression[] {
  return cursor.list(',', () => parseExpression(cursor));
}

function parsePrefixed(cursor: Cursor): Expression | undefined {
  const at = cursor.token;
  const operator = MONADIC_OPERATORS.get(at.kind);
  if (operator) {
    cursor.next();
    return { kind: 'monadic', at, operator, operand: parseOperand(cursor) };
  }
  if (cursor.accept('SIZE')) return { kind: 'size', at, operand: parseOperandOrType(cursor) };
  if (cursor.accept('MOSTPOS')) return { kind: 'mostpos', at, type: parseType(cursor) };
  if (cursor.accept('MOSTNEG')) return { kind: 'mostneg', at, type: parseType(cursor) };
  if (!atConversion(cursor)) return undefined;
  const type = parseType(cursor);
  const rounding = parseRounding(cursor);
  return { kind: 'conversion', at, type, rounding, operand: parseOperand(cursor) };
}

function atConversion(cursor: Cursor): boolean {
  if (!cursor.at('name')) return isPrimitiveName(cursor.token.kind);
  const following = cursor.peek(1);
  return CONVERSION_STARTS.has(following.kind) && following.text !== 'STEP';
}

function parseRounding(cursor: Cursor): Rounding | undefined {
  if (cursor.accept('ROUND')) return 'ROUND';
  return cursor.accept('TRUNC') ? 'TRUNC' : undefined;
}

/** Parentheses may be left out between operators that associate. */
function chains(first: DyadicOperator, second: DyadicOperator): boolean {
  const isLogical = (operator: DyadicOperator): boolean => operator === 'AND' || operator === 'OR';
  return isLogical(first) && isLogical(second);
}

function parseDyadic(cursor: Cursor): Expression {
  let left = parseOperand(cursor);
  const first = DYADIC_OPERATORS.get(cursor.token.kind);
  if (!first) return left;
  let operator: DyadicOperator | undefined = first;
  let length = 0;
  do {
    cursor.checkDepth(++length);
    const at = cursor.next();
    left = { kind: 'dyadic', at, operator, left, right: parseOperand(cursor) };
    operator = DYADIC_OPERATORS.get(cursor.token.kind);
  } while (operator && chains(first, operator));
  return left;
}

function parseOperandOrType(cursor: Cursor): Expression {
  const at = cursor.token;
  if (!isTypeKeyword(at.kind) && !atArrayType(cursor)) return parseOperand(cursor);
  return { kind: 'type', at, type: parseType(cursor) };
}

/** operand = primary { '[' expression ']' } */
export function parseOperand(cursor: Cursor): Expression {
  let base = parsePrimary(cursor);
  for (let length = 1; cursor.accept('['); length++) {
    cursor.checkDepth(length);
    base = { kind: 'subscript', at: base.at, base, index: parseExpression(cursor) };
    cursor.expect(']');
  }
  return base;
}

function parsePrimary(cursor: Cursor): Expression {
  const at = cursor.token;
  switch (at.kind) {
    case 'name':
      cursor.next();
      if (!cursor.at('(')) return { kind: 'name', at };
      return { kind: 'call', at, actuals: parseActuals(cursor) };
    case 'integer':
    case 'hex':
    case 'real':
    case 'byte':
      cursor.next();
      return { kind: 'literal', at, decoration: parseDecoration(cursor) };
    case 'string':
      cursor.next();
      return { kind: 'string', at, decoration: parseDecoration(cursor) };
    case 'TRUE':
    case 'FALSE':
      cursor.next();
      return { kind: 'boolean', at };
    case '(':
      return parseParenthesised(cursor);
    case '[':
      return parseTableOrSlice(cursor);
    case 'BYTESIN':
    case 'OFFSETOF':
      return parseMeasure(cursor);
    default:
      return notAnOperand(cursor);
  }
}

function notAnOperand(cursor: Cursor): never {
  const { kind, text } = cursor.token;
  const startsExpression =
    MONADIC_OPERATORS.has(kind) ||
    isPrimitiveName(kind) ||
    ['SIZE', 'MOSTPOS', 'MOSTNEG'].includes(kind);
  if (!startsExpression) cursor.expected('an expression');
  return fail(cursor.token, `an operand that starts with '${text}' must be in parentheses`);
}

/** actuals = '(' [ expression { ',' expression } ] ')' */
function parseActuals(cursor: Cursor): Expression[] {
  cursor.expect('(');
  if (cursor.accept(')')) return [];
  const actuals = cursor.list(',', (): Expression => {
    const operand = parseExpression(cursor);
    const direction = parseDirection(cursor);
    return direction ? { kind: 'directed', at: operand.at, direction, operand } : operand;
  });
  cursor.expect(')');
  return actuals;
}

/** The `?` or `!` with which KRoC programs mark the end of a channel that they mean. */
export function parseDirection(cursor: Cursor): Direction | undefined {
  if (cursor.accept('?')) return 'input';
  return cursor.accept('!') ? 'output' : undefined;
}

function parseDecoration(cursor: Cursor): TypeSyntax | undefined {
  if (!cursor.accept('(')) return undefined;
  const type = parseType(cursor);
  cursor.expect(')');
  return type;
}

/** '(' expression ')' | '(' value.process ')' */
function parseParenthesised(cursor: Cursor): Expression {
  const at = cursor.next();
  const expression: Expression =
    cursor.at('VALOF') || atSpecification(cursor)
      ? { kind: 'valof', at, valof: cursor.nested(() => parseValof(cursor, cursor.token.indent)) }
      : parseExpression(cursor);
  cursor.expect(')');
  return expression;
}

/** '[' expression { ',' expression } ']' | '[' expression [FROM expression] [FOR expression] ']' */
function parseTableOrSlice(cursor: Cursor): Expression {
  const at = cursor.next();
  const items = cursor.at(']') ? [] : parseExpressions(cursor);
  if (items.length === 1 && (cursor.at('FROM') || cursor.at('FOR'))) {
    const from = cursor.accept('FROM') ? parseExpression(cursor) : undefined;
    const count = cursor.accept('FOR') ? parseExpression(cursor) : undefined;
    cursor.expect(']');
    return { kind: 'slice', at, base: items[0], from, count };
  }
  cursor.expect(']');
  return { kind: 'table', at, items, decoration: parseDecoration(cursor) };
}

/** BYTESIN '(' (operand | type) ')' | OFFSETOF '(' type ',' name ')' */
function parseMeasure(cursor: Cursor): Expression {
  const at = cursor.next();
  cursor.expect('(');
  let measure: Expression;
  if (at.kind === 'BYTESIN') {
    measure = { kind: 'bytesin', at, operand: cursor.nested(() => parseOperandOrType(cursor)) };
  } else {
    const type = parseType(cursor);
    cursor.expect(',');
    measure = { kind: 'offsetof', at, type, field: cursor.name() };
  }
  cursor.expect(')');
  return measure;
}
