// Declarators, parameters and type names.
import { Scope } from '../check/checker.js';
import { arrayOf, declareLocal, functionReturning, unknownLength } from '../check/declarations.js';
import { sequence } from '../check/nodes.js';
import type { Attributes, Expression, Global, Variable } from '../check/tree.js';
import { type Qualifiers, type Type, pointerTo, qualified } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { attributes } from './attributes.js';
import { type Cursor, isIdentifier } from './cursor.js';
import { assignmentExpression } from './expressions.js';
import { QUALIFIERS } from './keywords.js';
import {
  refuseUnknownType,
  resized,
  specifiers,
  typeSpecifiers,
  withQualifier,
} from './specifiers.js';

/** What a function's definition needs from its declarator. */
export interface ParameterList {
  /** Holds the named parameters, and becomes the scope of the body. */
  readonly scope: Scope;
  /** The names of an old-style list, or where each parameter of a prototype is. */
  readonly names: readonly Token[];
  /** Works out the lengths in the parameters' types. */
  readonly lengths: readonly Expression[];
}

export interface Declarator {
  readonly name: Token | undefined;
  readonly type: Type;
  /** If it declares a function by a list of parameters, and not through a typedef. */
  readonly parameters?: ParameterList;
  /** If it declares an array: the qualifiers between its brackets. */
  readonly inBrackets?: Qualifiers;
}

/** One `*`, `[]` or `()`. They are read from the name outwards, and applied from the outside in. */
type Derivation = (type: Type) => Omit<Declarator, 'name'>;

interface Derivations {
  readonly name: Token | undefined;
  readonly steps: readonly Derivation[];
}

function qualifiers(cursor: Cursor, into: Attributes): Qualifiers {
  let found: Qualifiers = {};
  for (attributes(cursor, into); QUALIFIERS.has(cursor.peek().text); attributes(cursor, into))
    found = withQualifier(found, cursor.next());
  return found;
}

/** "[" ["static"] qualifiers ["static"] [assignment-expression | "*"] "]" */
function arraySuffix(cursor: Cursor): Derivation {
  const at = cursor.expect('[');
  cursor.accept('static');
  const inBrackets = qualifiers(cursor, {});
  cursor.accept('static');
  const star = cursor.sees(']', 1) && cursor.accept('*');
  const size = cursor.sees(']') ? undefined : assignmentExpression(cursor);
  cursor.expect(']');
  return (element) => {
    const type = arrayOf(cursor.checker, at, element, size);
    return { type: star ? { ...type, count: unknownLength(star) } : type, inBrackets };
  };
}

/** A parameter that is declared as an array or a function is a pointer. */
export function parameterType({ type, inBrackets = {} }: Declarator): Type {
  if (type.kind === 'array') return qualified(pointerTo(type.element), inBrackets);
  return type.kind === 'function' ? pointerTo(type) : type;
}

/** specifiers declarator attributes, where the declarator may lack a name */
function parameter(cursor: Cursor): Pick<Variable | Global, 'at' | 'type'> {
  const at = cursor.peek();
  if (!cursor.seesSpecifier()) {
    refuseUnknownType(cursor, true);
    cursor.expected('the type of a parameter');
  }
  const common = specifiers(cursor);
  if (common.storage && common.storage !== 'register')
    fail(at, `a parameter cannot be ${common.storage}`);
  const declared = declarator(cursor, common.type, {});
  const type = resized(parameterType(declared), attributes(cursor));
  const { name } = declared;
  return name ? declareLocal(cursor.checker, { ...common, name, type }) : { at, type };
}

/** "(" [parameter {"," parameter} ["," "..."] | name {"," name}] ")" */
function functionSuffix(cursor: Cursor): Derivation {
  const { checker } = cursor;
  const at = cursor.expect('(');
  const scope = new Scope(checker.scope);
  if (cursor.sees(')') || (isIdentifier(cursor.peek()) && !cursor.seesSpecifier())) {
    refuseUnknownType(cursor, true);
    const names = cursor.sees(')')
      ? []
      : cursor.list(() => cursor.identifier('the name of a parameter'));
    cursor.expect(')');
    return (result) => ({
      type: functionReturning(at, result),
      parameters: { scope, names, lengths: [] },
    });
  }
  const outerLengths = checker.takeLengths();
  const all = checker.within(scope, () => {
    const read = [parameter(cursor)];
    while (!cursor.sees('...', 1) && cursor.accept(',')) read.push(parameter(cursor));
    return read;
  });
  const variadic = Boolean(cursor.accept(',') && cursor.expect('...'));
  cursor.expect(')');
  const lengths = checker.takeLengths();
  checker.pendingLengths = outerLengths;
  if (all.length === 1 && all[0].type.kind === 'void' && scope.variables.length === 0 && !variadic)
    all.pop();
  for (const each of all)
    if (each.type.kind === 'void') fail(each.at, 'a parameter cannot have the type void');
  const parameters = { scope, names: all.map((each) => each.at), lengths };
  return (result) => ({
    type: functionReturning(
      at,
      result,
      all.map(({ type }) => type),
      variadic,
    ),
    parameters,
  });
}

/** Whether a "(" groups a declarator. Otherwise it begins the parameters of one without a name. */
function opensGroup(cursor: Cursor, needsName: boolean): boolean {
  if (!cursor.sees('(') || needsName) return cursor.sees('(');
  const start = cursor.position;
  cursor.next();
  attributes(cursor);
  const groups = !cursor.sees(')') && !cursor.seesSpecifier();
  cursor.position = start;
  return groups;
}

/** {"*" qualifiers} [name | "(" declarator ")"] {array-suffix | function-suffix} */
function derivations(cursor: Cursor, into: Attributes, needsName: boolean): Derivations {
  const pointers: Derivation[] = [];
  attributes(cursor, into);
  while (cursor.accept('*')) {
    const own = qualifiers(cursor, into);
    pointers.push((target) => ({ type: qualified(pointerTo(target), own) }));
  }
  const inner = opensGroup(cursor, needsName)
    ? cursor.enclosed('(', () => derivations(cursor, into, needsName))
    : {
        name: needsName || isIdentifier(cursor.peek()) ? cursor.identifier() : undefined,
        steps: [],
      };
  const suffixes: Derivation[] = [];
  while (cursor.sees('[') || cursor.sees('('))
    suffixes.unshift(cursor.sees('[') ? arraySuffix(cursor) : functionSuffix(cursor));
  return { name: inner.name, steps: [...pointers, ...suffixes, ...inner.steps] };
}

function declarator(cursor: Cursor, base: Type, into: Attributes, needsName = false): Declarator {
  const { name, steps } = derivations(cursor, into, needsName);
  return { name, ...steps.reduce(({ type }, step) => step(type), { type: base }) };
}

export type NamedDeclarator = Declarator & { readonly name: Token };

export function namedDeclarator(cursor: Cursor, base: Type, into: Attributes): NamedDeclarator {
  const declared = declarator(cursor, base, into, true);
  return { ...declared, name: declared.name ?? cursor.expected('a name') };
}

/** specifiers declarator, without a name */
export function typeName(cursor: Cursor): Type {
  const { name, type } = declarator(cursor, typeSpecifiers(cursor).type, {});
  return name ? fail(name, `a type was expected, without the name ${name.text}`) : type;
}

/** Reads "(" type-name ")", and makes an expression that comes after any lengths in the type. */
export function withTypeName(cursor: Cursor, build: (type: Type) => Expression): Expression {
  const { checker } = cursor;
  const before = checker.pendingLengths.length;
  const type = cursor.enclosed('(', () => typeName(cursor));
  const lengths = checker.pendingLengths.splice(before);
  const value = build(type);
  if (value.kind === 'literal') checker.pendingLengths.push(...lengths);
  const needsLengths = value.kind !== 'integer' && value.kind !== 'literal';
  return needsLengths
    ? lengths.reduceRight((then, length) => sequence(length, then), value)
    : value;
}
