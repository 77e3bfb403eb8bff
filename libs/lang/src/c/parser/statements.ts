import { ir } from '../../ir/index.js';
import type { Body, OpenSwitch } from '../check/body.js';
import { Scope } from '../check/checker.js';
import {
  asCondition,
  convert,
  convertImplicitly,
  decay,
  promoted,
  valueOf,
} from '../check/conversions.js';
import { evaluate, group, reference, store, temporary } from '../check/nodes.js';
import type { Expression, Statement } from '../check/tree.js';
import { typeName } from '../check/type-names.js';
import { VOID, wrap } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { assemblyStatement } from './assembly.js';
import { attributes } from './attributes.js';
import { type Cursor, isIdentifier } from './cursor.js';
import { localDeclaration } from './declarations.js';
import { constantRange, expression } from './expressions.js';
import { refuseUnknownType } from './specifiers.js';

export function bodyOf(cursor: Cursor): Body {
  return (
    cursor.checker.body ?? fail(cursor.peek(), 'a statement is allowed only inside a function')
  );
}

/** Reads statements that have a scope of their own. */
function scoped(
  cursor: Cursor,
  read: () => Statement[],
  scope = new Scope(cursor.checker.scope),
): Statement {
  const at = cursor.peek();
  const body = bodyOf(cursor);
  const { arrays } = body;
  const labelCount = body.localLabels.length;
  try {
    return {
      kind: 'block',
      at,
      body: cursor.checker.within(scope, read),
      variables: scope.variables,
    };
  } finally {
    body.arrays = arrays;
    body.localLabels.length = labelCount;
  }
}

function seesLabel(cursor: Cursor): boolean {
  return (
    cursor.sees('case') ||
    cursor.sees('default') ||
    (isIdentifier(cursor.peek()) && cursor.sees(':', 1))
  );
}

/** name ":" attributes | "case" constant-range ":" | "default" ":" */
function label(cursor: Cursor): Statement {
  const body = bodyOf(cursor);
  const at = cursor.next();
  let target;
  if (at.text === 'case') {
    const { type } = body.openSwitch(at);
    const [low, high] = constantRange(cursor, 'the value of a case').map((value) =>
      wrap(value, type),
    );
    target = body.addCase(at, low, high);
  } else if (at.text === 'default') {
    const selection = body.openSwitch(at);
    if (selection.otherwise) fail(at, 'the switch already has a default');
    target = selection.otherwise = body.targetHere();
  } else {
    target = body.place(at);
  }
  cursor.expect(':');
  attributes(cursor);
  return { kind: 'label', at, target };
}

function seesDeclaration(cursor: Cursor): boolean {
  return cursor.seesSpecifier() || cursor.sees('_Static_assert');
}

/** label | declaration | "__label__" name {"," name} ";" | statement */
function blockItem(cursor: Cursor): Statement[] {
  if (seesLabel(cursor)) return [label(cursor)];
  if (seesDeclaration(cursor)) return localDeclaration(cursor);
  if (!cursor.accept('__label__')) return [statement(cursor)];
  for (const { text } of cursor.list(() => cursor.identifier('a label')))
    bodyOf(cursor).localLabels.push({ name: text, target: { label: ir.label(text) } });
  cursor.expect(';');
  return [];
}

/** "{" {block-item} "}" */
function blockItems(cursor: Cursor): Statement[] {
  const items: Statement[] = [];
  cursor.expect('{');
  while (!cursor.sees('}') && cursor.peek().kind !== 'end') items.push(...blockItem(cursor));
  cursor.expect('}');
  return items;
}

export function block(cursor: Cursor, scope?: Scope): Statement {
  return scoped(cursor, () => blockItems(cursor), scope);
}

/** A block whose last expression gives its value. */
export function statementExpression(cursor: Cursor): Expression {
  const at = cursor.peek();
  const { checker } = cursor;
  const outerLengths = checker.takeLengths();
  const whole = block(cursor);
  checker.pendingLengths = outerLengths;
  const last = whole.kind === 'block' ? whole.body.at(-1) : undefined;
  if (whole.kind !== 'block' || last?.kind !== 'expression' || last.value.type.kind === 'void')
    return { kind: 'statements', type: VOID, at, block: whole };
  const result = temporary(at, last.value.type);
  const body = whole.body.with(-1, evaluate(store(reference(at, result), last.value)));
  return { kind: 'statements', type: result.type, at, block: { ...whole, body }, result };
}

function condition(cursor: Cursor): Expression {
  return cursor.enclosed('(', () => asCondition(expression(cursor)));
}

/** "if" "(" expression ")" statement ["else" statement] */
function ifStatement(cursor: Cursor, at: Token): Statement {
  const test = condition(cursor);
  const then = substatement(cursor);
  return {
    kind: 'if',
    at,
    condition: test,
    then,
    otherwise: cursor.accept('else') && substatement(cursor),
  };
}

/** "switch" "(" expression ")" statement */
function switchStatement(cursor: Cursor, at: Token): Statement {
  const owner = bodyOf(cursor);
  const value = cursor.enclosed('(', () => promoted(expression(cursor)));
  if (value.type.kind !== 'integer')
    fail(value.at, `a switch needs an integer, not ${typeName(value.type)}`);
  const exit = owner.targetHere();
  const selection: OpenSwitch = {
    type: value.type,
    arrays: owner.arrays,
    cases: [],
    singles: new Set(),
    ranges: [],
  };
  const body = owner.inside({ exit, selection }, () => substatement(cursor));
  return {
    kind: 'switch',
    at,
    value,
    cases: selection.cases,
    otherwise: selection.otherwise ?? exit,
    body,
    exit,
  };
}

function loopBody(cursor: Cursor, at: Token): Statement & { kind: 'loop' } {
  const owner = bodyOf(cursor);
  const [next, exit] = [owner.targetHere(), owner.targetHere()];
  const body = owner.inside({ next, exit }, () => substatement(cursor));
  return { kind: 'loop', at, testsFirst: true, body, next, exit };
}

/** "while" "(" expression ")" statement */
function whileStatement(cursor: Cursor, at: Token): Statement {
  return { condition: condition(cursor), ...loopBody(cursor, at) };
}

/** "do" statement "while" "(" expression ")" ";" */
function doStatement(cursor: Cursor, at: Token): Statement {
  const loop = loopBody(cursor, at);
  cursor.expect('while');
  const test = condition(cursor);
  cursor.expect(';');
  return { ...loop, testsFirst: false, condition: test };
}

/** "for" "(" (declaration | [expression] ";") [expression] ";" [expression] ")" statement */
function forStatement(cursor: Cursor, at: Token): Statement {
  cursor.expect('(');
  return scoped(cursor, () => {
    const first = seesDeclaration(cursor)
      ? localDeclaration(cursor)
      : [simpleStatement(cursor, expressionStatement)];
    const test = cursor.sees(';') ? undefined : asCondition(expression(cursor));
    cursor.expect(';');
    const step = cursor.sees(')') ? undefined : decay(expression(cursor));
    cursor.expect(')');
    return [...first, { ...loopBody(cursor, at), condition: test, step }];
  });
}

/** "goto" (name | "*" expression) */
function gotoStatement(cursor: Cursor): Statement {
  const at = cursor.next();
  const body = bodyOf(cursor);
  if (!cursor.accept('*')) return body.jump(at, body.use(cursor.identifier('a label')));
  const value = valueOf(expression(cursor));
  return value.type.kind === 'pointer'
    ? { kind: 'computedGoto', at, value }
    : fail(at, `goto * needs a pointer, not ${typeName(value.type)}`);
}

/** "break" | "continue" */
function leaveStatement(cursor: Cursor): Statement {
  const at = cursor.next();
  const body = bodyOf(cursor);
  const target = at.text === 'break' ? body.enclosure.exit : body.enclosure.next;
  return body.jump(
    at,
    target ??
      fail(at, `${at.text} is not inside a loop${at.text === 'break' ? ' or a switch' : ''}`),
  );
}

/** "return" [expression] */
function returnStatement(cursor: Cursor): Statement {
  const at = cursor.next();
  const {
    owner,
    type: { result },
  } = bodyOf(cursor);
  if (cursor.sees(';')) {
    // Before `void` existed, a function that returned nothing was an `int` one.
    if (result.kind !== 'void' && result.kind !== 'integer')
      cursor.checker.warn(at, `${owner.name} should return ${typeName(result)}`);
    return { kind: 'return', at };
  }
  const value = expression(cursor);
  if (result.kind !== 'void')
    return {
      kind: 'return',
      at,
      value: convertImplicitly(cursor.checker, value, result, `the result of ${owner.name}`),
    };
  if (value.type.kind !== 'void')
    fail(value.at, `${owner.name} is void, so it cannot return a value`);
  return group(at, [evaluate(convert(value, VOID)), { kind: 'return', at }]);
}

/** [expression] */
function expressionStatement(cursor: Cursor): Statement {
  const at = cursor.peek();
  if (cursor.sees(';')) return group(at, []);
  if (!cursor.checker.scope.find(at.text)) refuseUnknownType(cursor, false);
  return { kind: 'expression', at, value: decay(expression(cursor)) };
}

/** A statement that ends with ";", after which reading can go on in spite of an error. */
function simpleStatement(cursor: Cursor, read: (cursor: Cursor) => Statement): Statement {
  const at = cursor.peek();
  const result = cursor.recovering(
    () => read(cursor),
    () => cursor.skipTo(';', '}'),
  );
  cursor.expect(';');
  return result ?? group(at, []);
}

const COMPOUND_STATEMENTS = new Map([
  ['if', ifStatement],
  ['switch', switchStatement],
  ['while', whileStatement],
  ['do', doStatement],
  ['for', forStatement],
  ['__asm__', assemblyStatement],
]);

const JUMPS = new Map([
  ['goto', gotoStatement],
  ['break', leaveStatement],
  ['continue', leaveStatement],
  ['return', returnStatement],
]);

function statement(cursor: Cursor): Statement {
  const at = cursor.peek();
  if (at.text === '{') return block(cursor);
  const compound = COMPOUND_STATEMENTS.get(at.text);
  // Names that a condition declares end with the statement. Its compound literals may as well stay.
  const { checker } = cursor;
  const read = compound
    ? checker.within(new Scope(checker.scope, checker.scope.variables), () =>
        compound(cursor, cursor.next()),
      )
    : simpleStatement(cursor, JUMPS.get(at.text) ?? expressionStatement);
  const lengths = checker.takeLengths();
  return lengths.length === 0 ? read : group(at, [...lengths.map(evaluate), read]);
}

/** {label} statement, as the body of another statement */
function substatement(cursor: Cursor): Statement {
  const at = cursor.peek();
  const labels: Statement[] = [];
  while (seesLabel(cursor)) labels.push(label(cursor));
  if (seesDeclaration(cursor)) cursor.expected('a statement');
  const inner = statement(cursor);
  return labels.length === 0 ? inner : group(at, [...labels, inner]);
}
