import type { Checker } from '../check/checker.js';
import { BracedList, Items } from '../check/initialisers.js';
import { reference, temporary } from '../check/nodes.js';
import { staticItems } from '../check/static-values.js';
import type { Expression, Global, Initialiser, Variable } from '../check/tree.js';
import { typeName } from '../check/type-names.js';
import { type Member, type Type, hasVariableSize, isComplete, sizeOf } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { type Cursor, isIdentifier } from './cursor.js';
import { assignmentExpression, constantRange } from './expressions.js';

/** [{"." name | "[" constant-range "]"} "="], or the old GNU form: name ":" */
function designation(cursor: Cursor, list: BracedList): void {
  if (isIdentifier(cursor.peek()) && cursor.sees(':', 1)) {
    list.beginDesignator(cursor.peek(), true);
    list.designateMember(cursor.next());
    cursor.next();
    return;
  }
  let isFirst = true;
  for (; cursor.sees('.') || cursor.sees('['); isFirst = false) {
    const at = cursor.peek();
    list.beginDesignator(at, isFirst);
    if (cursor.accept('.')) {
      list.designateMember(cursor.identifier('the name of a member'));
    } else {
      const [first, last] = cursor.enclosed('[', () => constantRange(cursor, 'an index'));
      list.designateElements(at, Number(first), Number(last));
    }
  }
  if (!isFirst) cursor.accept('=');
}

/** "{" [designation initialiser {"," designation initialiser} [","]] "}" */
function braced(cursor: Cursor, items: Items, place: Member): void {
  cursor.expect('{');
  const list = new BracedList(items, place);
  while (!cursor.sees('}')) {
    designation(cursor, list);
    if (cursor.sees('{')) list.fill(() => braced(cursor, items, list.current(cursor.peek())));
    else list.give(assignmentExpression(cursor));
    if (!cursor.accept(',')) break;
  }
  cursor.expect('}');
}

/** assignment-expression | braced. It gives an array of unknown length its length. */
export function initialiser(cursor: Cursor, object: Variable | Global): Initialiser {
  const { type, at } = object;
  if (hasVariableSize(type)) fail(at, 'a variable-length array cannot have an initialiser');
  if (!isComplete(type) && type.kind !== 'array')
    fail(at, `${object.name} has the incomplete type ${typeName(type)}`);
  const items = new Items(cursor.checker);
  const place = { name: undefined, type, offset: 0 };
  if (cursor.sees('{')) braced(cursor, items, place);
  else items.add(place, assignmentExpression(cursor));
  if (type.kind === 'array' && !isComplete(type))
    object.type = { ...type, length: Math.ceil(items.end / Math.max(1, sizeOf(type.element))) };
  if (object.kind === 'variable' && items.end > sizeOf(object.type))
    fail(at, 'a flexible array member can be initialised only in a static object');
  return items.all;
}

function inStaticInitialiser<T>(checker: Checker, action: () => T): T {
  const outer = checker.isInStaticInitialiser;
  checker.isInStaticInitialiser = true;
  try {
    return action();
  } finally {
    checker.isInStaticInitialiser = outer;
  }
}

export function initialiseStatic(cursor: Cursor, object: Global): void {
  object.isAllocated = true;
  object.initialiser = inStaticInitialiser(cursor.checker, () =>
    initialiser(cursor, object),
  ).flatMap(staticItems);
}

/** What follows "(" type-name ")". */
export function compoundLiteral(cursor: Cursor, at: Token, type: Type): Expression {
  const { checker } = cursor;
  if (checker.isInStaticInitialiser || !checker.body) {
    const object = checker.unlinkedObject(at, 'a compound literal', type);
    initialiseStatic(cursor, object);
    return reference(at, object);
  }
  const object = { ...temporary(at, type), name: 'a compound literal', type };
  const items = initialiser(cursor, object);
  checker.scope.variables.push(object);
  return { kind: 'literal', type: object.type, at, object, initialiser: items };
}
