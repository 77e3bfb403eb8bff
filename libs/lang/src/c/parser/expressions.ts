// Expressions, from the comma down to the postfix operators.
import {
  addressOf,
  dereference,
  memberOf,
  memberThrough,
  sizeOfType,
  sizeOfValue,
} from '../check/access.js';
import { assignment, compoundAssignment, postfixStep, prefixStep } from '../check/assignment.js';
import { call } from '../check/calls.js';
import { partOf } from '../check/complex.js';
import { cast, integerConstant, valueOf } from '../check/conversions.js';
import { integer, withValue } from '../check/nodes.js';
import {
  binaryOperation,
  commaOperation,
  conditionalOperation,
  subscript,
  unaryOperation,
} from '../check/operators.js';
import type { Expression } from '../check/tree.js';
import { type Type, UNSIGNED, VOID_POINTER, alignmentOf, isArithmetic } from '../check/types.js';
import { PRECEDENCE } from '../lexer/precedence.js';
import { type Token, fail, spell } from '../lexer/token.js';
import type { Cursor } from './cursor.js';
import { withTypeName } from './declarators.js';
import { compoundLiteral } from './initialisers.js';
import { primaryExpression } from './primaries.js';

const COMPOUND_ASSIGNMENTS = new Set('+= -= *= /= %= &= |= ^= <<= >>='.split(' '));

/** assignment-expression {"," assignment-expression} */
export function expression(cursor: Cursor): Expression {
  return cursor.list(() => assignmentExpression(cursor)).reduce(commaOperation);
}

/** conditional-expression [assignment-operator assignment-expression] */
export function assignmentExpression(cursor: Cursor): Expression {
  const target = conditionalExpression(cursor);
  const { text } = cursor.peek();
  if (text !== '=' && !COMPOUND_ASSIGNMENTS.has(text)) return target;
  const build = text === '=' ? assignment : compoundAssignment;
  return build(cursor.checker, cursor.next(), target, assignmentExpression(cursor));
}

export function constantExpression(cursor: Cursor, what: string): bigint {
  return integerConstant(conditionalExpression(cursor), what);
}

/** constant-expression ["..." constant-expression] */
export function constantRange(cursor: Cursor, what: string): [bigint, bigint] {
  const first = constantExpression(cursor, what);
  return [first, cursor.accept('...') ? constantExpression(cursor, what) : first];
}

/** binary-expression ["?" [expression] ":" conditional-expression] */
function conditionalExpression(cursor: Cursor): Expression {
  const condition = binaryExpression(cursor, 1);
  const at = cursor.accept('?');
  if (!at) return condition;
  const then = cursor.sees(':') ? undefined : expression(cursor);
  cursor.expect(':');
  const otherwise = conditionalExpression(cursor);
  if (then) return conditionalOperation(cursor.checker, at, condition, then, otherwise);
  return withValue(valueOf(condition), (same) =>
    conditionalOperation(cursor.checker, at, same, same, otherwise),
  );
}

/** cast-expression {binary-operator cast-expression}, of operators that bind at least so tightly */
function binaryExpression(cursor: Cursor, least: number): Expression {
  let left = castExpression(cursor);
  for (;;) {
    const level = PRECEDENCE.get(cursor.peek().text) ?? 0;
    if (level < least) return left;
    const at = cursor.next();
    left = binaryOperation(cursor.checker, at, at.text, left, binaryExpression(cursor, level + 1));
  }
}

function seesTypeName(cursor: Cursor): boolean {
  return cursor.sees('(') && cursor.seesSpecifier(1);
}

/** "(" type-name ")" cast-expression | compound-literal | unary-expression */
function castExpression(cursor: Cursor): Expression {
  if (!seesTypeName(cursor)) return unaryExpression(cursor);
  const at = cursor.peek();
  return withTypeName(cursor, (type) =>
    cursor.sees('{')
      ? postfixes(cursor, compoundLiteral(cursor, at, type))
      : cast(at, type, castExpression(cursor)),
  );
}

function alignmentOfValue(value: Expression): number {
  const object = value.kind === 'object' ? value.object : undefined;
  const asked = object?.kind === 'global' ? object.attributes.alignment : object?.alignment;
  return Math.max(asked ?? 1, alignmentOf(value.type));
}

/** ("sizeof" | "_Alignof") ("(" type-name ")" | unary-expression) */
function measure(cursor: Cursor, at: Token): Expression {
  const isSize = at.text === 'sizeof';
  const ofType = (type: Type): Expression =>
    isSize ? sizeOfType(at, type) : integer(at, alignmentOf(type), UNSIGNED);
  const ofValue = (value: Expression): Expression =>
    isSize ? sizeOfValue(at, value) : integer(at, alignmentOfValue(value), UNSIGNED);
  if (!seesTypeName(cursor)) return ofValue(unaryExpression(cursor));
  const open = cursor.peek();
  return withTypeName(cursor, (type) =>
    cursor.sees('{')
      ? ofValue(postfixes(cursor, compoundLiteral(cursor, open, type)))
      : ofType(type),
  );
}

/** unary-operator cast-expression | measure | "&&" name | primary-expression postfixes */
function unaryExpression(cursor: Cursor): Expression {
  const { checker } = cursor;
  const at = cursor.peek();
  const operand = (): Expression => {
    cursor.next();
    return castExpression(cursor);
  };
  switch (at.text) {
    case '++':
    case '--':
      return prefixStep(checker, at, operand());
    case '&':
      return addressOf(at, operand());
    case '*':
      return dereference(at, operand());
    case '+':
    case '-':
    case '~':
    case '!':
      return unaryOperation(at, operand());
    case 'sizeof':
    case '_Alignof':
      return measure(cursor, cursor.next());
    case '__real__':
    case '__imag__': {
      const value = operand();
      return isArithmetic(value.type)
        ? partOf(value, at.text === '__real__' ? 0 : 1)
        : fail(at, `${at.text} needs a number`);
    }
    case '&&': {
      const body = checker.body ?? cursor.expected('an expression');
      cursor.next();
      return integer(at, body.addressOf(cursor.identifier('a label')), VOID_POINTER);
    }
    default:
      return postfixes(cursor, primaryExpression(cursor));
  }
}

/** "(" [assignment-expression {"," assignment-expression}] ")" */
export function callOperands(cursor: Cursor): Expression[] {
  return cursor.enclosed('(', () =>
    cursor.sees(')') ? [] : cursor.list(() => assignmentExpression(cursor)),
  );
}

function callSuffix(cursor: Cursor, target: Expression): Expression {
  const first = cursor.position + 1;
  const operands = callOperands(cursor);
  return call(cursor.checker, target, operands, () =>
    spell(cursor.tokens.slice(first, cursor.position - 1)),
  );
}

/** {"[" expression "]" | call-operands | "." name | "->" name | "++" | "--"} */
export function postfixes(cursor: Cursor, first: Expression): Expression {
  const { checker } = cursor;
  for (let value = first; ;) {
    const at = cursor.peek();
    if (at.text === '[')
      value = subscript(
        checker,
        at,
        value,
        cursor.enclosed('[', () => expression(cursor)),
      );
    else if (at.text === '(') value = callSuffix(cursor, value);
    else if (cursor.accept('.')) value = memberOf(value, cursor.identifier('the name of a member'));
    else if (cursor.accept('->'))
      value = memberThrough(at, value, cursor.identifier('the name of a member'));
    else if (cursor.accept('++') || cursor.accept('--')) value = postfixStep(checker, at, value);
    else return value;
  }
}
