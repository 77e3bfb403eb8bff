// Declarations, inside functions and outside them.
import { sizeOfType } from '../check/access.js';
import { placeOf } from '../check/checker.js';
import { valueOf } from '../check/conversions.js';
import {
  type Declaration,
  completeTentative,
  declareLinked,
  declareLocal,
  declareTypedef,
  requireComplete,
} from '../check/declarations.js';
import { evaluate, reference, store } from '../check/nodes.js';
import type { Global, Statement } from '../check/tree.js';
import { hasVariableSize } from '../check/types.js';
import { fail } from '../lexer/token.js';
import { quotedText, trailingAttributes } from './attributes.js';
import { type Cursor, GrammarError, isIdentifier, unsupported } from './cursor.js';
import { type NamedDeclarator, namedDeclarator } from './declarators.js';
import { assignmentExpression, constantExpression } from './expressions.js';
import { functionDefinition } from './functions.js';
import { initialiseStatic, initialiser } from './initialisers.js';
import { type Specifiers, resized, specifiers } from './specifiers.js';
import { bodyOf } from './statements.js';

/** "_Static_assert" "(" constant-expression ["," string] ")" ";". Gives whether there was one. */
export function staticAssertion(cursor: Cursor): boolean {
  const at = cursor.accept('_Static_assert');
  if (!at) return false;
  cursor.enclosed('(', () => {
    const holds = constantExpression(cursor, 'a static assertion') !== 0n;
    const message = cursor.accept(',') ? `: ${quotedText(cursor)}` : '';
    if (!holds) cursor.checker.diagnostics.error(at, `the static assertion fails${message}`);
  });
  cursor.expect(';');
  return true;
}

export function declarationOf(cursor: Cursor, common: Specifiers): Declaration & NamedDeclarator {
  const attributes = { ...common.attributes };
  const declared = namedDeclarator(cursor, common.type, attributes);
  trailingAttributes(cursor, attributes);
  if (common.isInline && declared.type.kind !== 'function')
    fail(declared.name, 'only a function can be inline');
  return { ...common, ...declared, type: resized(declared.type, attributes), attributes };
}

/** Reads an initialiser. The name is declared already, so an error here causes no others. */
function afterEquals<T>(cursor: Cursor, read: () => T): T | undefined {
  return cursor.recovering(read, () => cursor.skipTo(',', ';'));
}

function defineStatic(cursor: Cursor, object: Global, { name }: Declaration): void {
  if (object.initialiser) fail(name, `${name.text} is already defined, at ${placeOf(object.at)}`);
  object.at = name;
  afterEquals(cursor, () => initialiseStatic(cursor, object));
}

/** A typedef, a function, or an object that is at file scope or `extern`. */
function declareOuter(cursor: Cursor, declaration: Declaration & NamedDeclarator): void {
  const { checker } = cursor;
  const { name, type, storage, parameters } = declaration;
  if (type.kind === 'function' && !type.parameters && parameters?.names.length) {
    if (!cursor.sees(';') && !cursor.sees(',')) cursor.expected("'{'");
    checker.warn(
      parameters.names[0],
      'only the definition of a function can have parameters without types',
    );
  }
  const object =
    storage === 'typedef'
      ? declareTypedef(checker, declaration)
      : declareLinked(checker, declaration);
  if (type.kind === 'void' && object?.isAllocated) requireComplete(object);
  if (!cursor.accept('=')) return;
  if (!object || type.kind === 'function')
    fail(
      name,
      `${name.text} is a ${object ? 'function' : 'type'}, so it cannot have an initialiser`,
    );
  if (checker.body)
    fail(name, `${name.text} is extern, so it cannot have an initialiser inside a function`);
  defineStatic(cursor, object, declaration);
}

/** "__auto_type" name "=" assignment-expression */
function inferredVariable(cursor: Cursor, declaration: Declaration): Statement {
  cursor.expect('=');
  const value = valueOf(assignmentExpression(cursor));
  const object = declareLocal(cursor.checker, {
    ...declaration,
    storage: undefined,
    type: value.type,
  });
  return evaluate(store(reference(declaration.name, object), value));
}

/** declarator ["=" initialiser] */
function localDeclarator(cursor: Cursor, common: Specifiers): Statement[] {
  const { checker } = cursor;
  const declaration = declarationOf(cursor, common);
  const { name: at, type, storage } = declaration;
  const lengths = checker.takeLengths().map(evaluate);
  if (common.isInferred) return [inferredVariable(cursor, declaration)];
  if (type.kind === 'function' && (cursor.sees('{') || cursor.seesSpecifier()))
    throw new GrammarError(
      `${at.text} is defined inside ${bodyOf(cursor).owner.name}: nested functions are not supported, so is a '}' missing?`,
      at,
    );
  if (type.kind === 'function' && storage === 'static')
    fail(at, 'a function that is declared inside another cannot be static');
  if (storage === 'typedef' || storage === 'extern' || type.kind === 'function') {
    declareOuter(cursor, declaration);
    return lengths;
  }
  const variable = declareLocal(checker, declaration);
  if (!cursor.accept('=')) {
    requireComplete(variable);
    if (variable.kind === 'global' || !hasVariableSize(type)) return lengths;
    const body = bodyOf(cursor);
    body.arrays = { variable, outer: body.arrays };
    return [...lengths, { kind: 'allocate', at, variable, bytes: sizeOfType(at, type) }];
  }
  if (variable.kind === 'global') {
    defineStatic(cursor, variable, declaration);
    return lengths;
  }
  const items = afterEquals(cursor, () => initialiser(cursor, variable)) ?? [];
  return [
    ...lengths,
    ...checker.takeLengths().map(evaluate),
    { kind: 'initialise', at, variable, initialiser: items },
  ];
}

/** specifiers [local-declarator {"," local-declarator}] ";" */
export function localDeclaration(cursor: Cursor): Statement[] {
  if (staticAssertion(cursor)) return [];
  const common = specifiers(cursor);
  const statements = cursor.sees(';')
    ? []
    : cursor.list(() => localDeclarator(cursor, common)).flat();
  cursor.expect(';');
  return statements;
}

function seesFunctionBody(cursor: Cursor, { type, parameters }: NamedDeclarator): boolean {
  if (!parameters || type.kind !== 'function') return false;
  return (
    cursor.sees('{') || (!type.parameters && parameters.names.length > 0 && cursor.seesSpecifier())
  );
}

/** function-definition | specifiers [declarator ["=" initialiser] {"," ...}] ";" */
function externalDeclaration(cursor: Cursor): void {
  if (cursor.accept(';') || staticAssertion(cursor)) return;
  if (cursor.sees('__asm__')) unsupported(cursor.peek(), 'assembly outside a function');
  if (
    !cursor.seesSpecifier() &&
    !isIdentifier(cursor.peek()) &&
    !cursor.sees('*') &&
    !cursor.sees('(')
  )
    cursor.expected('a declaration');
  const common = specifiers(cursor);
  if (common.isInferred) unsupported(cursor.peek(), '__auto_type outside a function');
  if (cursor.accept(';')) return;
  const first = declarationOf(cursor, common);
  if (first.parameters && seesFunctionBody(cursor, first))
    return functionDefinition(cursor, first, first.parameters);
  declareOuter(cursor, first);
  while (cursor.accept(',')) declareOuter(cursor, declarationOf(cursor, common));
  cursor.expect(';');
}

/** {external-declaration} */
export function translationUnit(cursor: Cursor): void {
  const { checker } = cursor;
  while (cursor.peek().kind !== 'end') externalDeclaration(cursor);
  for (const object of checker.linked.values()) {
    if (object.isAllocated) checker.diagnostics.recover(() => completeTentative(object));
  }
}
