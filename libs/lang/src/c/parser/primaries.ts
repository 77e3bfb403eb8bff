// Primary expressions, with the built-in forms that take a type.
import { addressOf, dereference, memberOf } from '../check/access.js';
import { builtinCall, isBuiltin, nextArgument } from '../check/builtins.js';
import { BUILTIN_PREFIX, nameReference } from '../check/calls.js';
import { compatible, compatibleUnqualified } from '../check/compatibility.js';
import { convert, decay } from '../check/conversions.js';
import { characterConstant, numberConstant, stringLiteral } from '../check/literals.js';
import { integer } from '../check/nodes.js';
import type { Expression } from '../check/tree.js';
import { typeName as nameOfType } from '../check/type-names.js';
import { UNSIGNED, pointerTo } from '../check/types.js';
import { type Token, fail, spell } from '../lexer/token.js';
import { type Cursor, isIdentifier } from './cursor.js';
import { typeName } from './declarators.js';
import {
  assignmentExpression,
  callOperands,
  constantExpression,
  expression,
  postfixes,
} from './expressions.js';
import { statementExpression } from './statements.js';

function afterComma<T>(cursor: Cursor, read: (cursor: Cursor) => T): T {
  cursor.expect(',');
  return read(cursor);
}

/** assignment-expression {"," (type-name | "default") ":" assignment-expression} */
function genericSelection(cursor: Cursor, at: Token): Expression {
  const { type } = decay(assignmentExpression(cursor));
  let [chosen, fallback]: (Expression | undefined)[] = [];
  while (cursor.accept(',')) {
    const start = cursor.peek();
    const candidate = cursor.accept('default') ? undefined : typeName(cursor);
    cursor.expect(':');
    const value = assignmentExpression(cursor);
    if (candidate && !compatible(candidate, type)) continue;
    if (candidate ? chosen : fallback) fail(start, '_Generic already has this choice');
    if (candidate) chosen = value;
    else fallback = value;
  }
  return chosen ?? fallback ?? fail(at, `_Generic has no choice for ${nameOfType(type)}`);
}

/** What is inside the parentheses of each form. */
const SPECIAL_FORMS = new Map<string, (cursor: Cursor, at: Token) => Expression>(
  Object.entries({
    _Generic: genericSelection,
    __builtin_va_arg: (cursor, at) =>
      nextArgument(at, assignmentExpression(cursor), afterComma(cursor, typeName)),
    __builtin_types_compatible_p: (cursor, at) =>
      integer(at, compatibleUnqualified(typeName(cursor), afterComma(cursor, typeName))),
    __builtin_offsetof(cursor, at) {
      const whole = dereference(at, integer(at, 0, pointerTo(typeName(cursor))));
      cursor.expect(',');
      const member = postfixes(cursor, memberOf(whole, cursor.identifier('the name of a member')));
      return convert(addressOf(at, member), UNSIGNED);
    },
    __builtin_choose_expr(cursor) {
      const holds = constantExpression(cursor, 'the condition') !== 0n;
      const [then, otherwise] = [
        afterComma(cursor, assignmentExpression),
        afterComma(cursor, assignmentExpression),
      ];
      return holds ? then : otherwise;
    },
  } satisfies Record<string, (cursor: Cursor, at: Token) => Expression>),
);

function firstArgumentText(cursor: Cursor): string {
  const open = cursor.position++;
  cursor.skipTo(',', ')');
  const text = spell(cursor.tokens.slice(open + 1, cursor.position));
  cursor.position = open;
  return text;
}

function named(cursor: Cursor): Expression {
  const { checker } = cursor;
  const form = SPECIAL_FORMS.get(cursor.peek().text);
  if (!form && !isIdentifier(cursor.peek())) cursor.expected('an expression');
  const at = cursor.next();
  if (form) return cursor.enclosed('(', () => form(cursor, at));
  // `alloca` must take its memory in the caller, however the program has declared it.
  const isAlloca = at.text === 'alloca' && checker.scope.find(at.text)?.kind !== 'variable';
  const builtin = at.text.startsWith(BUILTIN_PREFIX)
    ? at.text.slice(BUILTIN_PREFIX.length)
    : isAlloca && at.text;
  if (!builtin || !isBuiltin(builtin) || !cursor.sees('('))
    return nameReference(checker, at, cursor.sees('('));
  const firstText = firstArgumentText(cursor);
  return builtinCall(builtin, { checker, at, firstText, operands: callOperands(cursor) });
}

/** name | constant | string | "(" expression ")" | "(" block ")" | special-form */
export function primaryExpression(cursor: Cursor): Expression {
  switch (cursor.peek().kind) {
    case 'name':
      return named(cursor);
    case 'number':
      return numberConstant(cursor.next());
    case 'character':
      return characterConstant(cursor.next());
    case 'string':
      return stringLiteral(cursor.checker, cursor.strings());
    default:
      if (!cursor.sees('(')) cursor.expected('an expression');
      return cursor.enclosed('(', () =>
        cursor.sees('{') ? statementExpression(cursor) : expression(cursor),
      );
  }
}
