// What a name in an expression stands for (JLS 6.5), and the object that it belongs to.
import { CompileError, type Location } from '../../source/index.js';
import { isLibraryName, missingClass } from '../model/class-table.js';
import { classesOf } from '../model/joins.js';
import {
  findFields,
  findMemberClass,
  inaccessible,
  isAccessible,
  isInheritedBy,
  viewFrom,
} from '../model/members.js';
import { dottedName, findNamedType, resolveName, unknownName } from '../model/resolve-types.js';
import type { Scope } from '../model/scope.js';
import { capture } from '../model/subtyping.js';
import { ClassSymbol, type FieldSymbol, Variable } from '../model/symbols.js';
import { INT, type Type, isReference, show, upperBound } from '../model/types.js';
import { type Expression, type ExpressionOf, type NamedType, asTypeName } from '../parser/ast.js';
import { aliasedLiteral, fieldConstant } from './constants.js';
import { checkedAs, restored } from './conversions.js';
import type { Env } from './env.js';
import { checkValue } from './expressions.js';
import { type Value, type ValueOf, constant, read } from './tree.js';

/** What may stand before a dot. */
export type Qualifier =
  | { readonly kind: 'value'; readonly value: Value; readonly isSuper?: boolean }
  | { readonly kind: 'class'; readonly symbol: ClassSymbol };

type Meaning = Qualifier | { readonly kind: 'package'; readonly name: NamedType };

export function staticContext(what: string, at: Location): CompileError {
  return new CompileError(`non-static ${what} cannot be referenced from a static context`, at);
}

/** `this`, or the nearest enclosing instance, of a class that passes the test. */
export function instanceOf(
  test: (symbol: ClassSymbol) => boolean,
  what: string,
  at: Location,
  from: Scope,
): Value {
  let value: Value = { kind: 'this', at, type: from.self.thisType };
  for (let scope = from; ; scope = scope.self.declaredIn) {
    const { self } = scope;
    if (scope.isStatic) throw staticContext(what, at);
    if (test(self)) {
      if (!scope.setting.isBeforeSuper) return value;
      throw new CompileError(
        `cannot reference ${what} before supertype constructor has been called`,
        at,
      );
    }
    if (!self.hasOuter || !self.enclosing) throw staticContext(what, at);
    value = { kind: 'outer', at, type: self.enclosing.thisType, inner: value, of: self };
  }
}

export function checkThis(
  { qualifier, at }: ExpressionOf<'this' | 'super'>,
  { scope }: Env,
): Value {
  const wanted = qualifier ? resolveName(qualifier, scope) : scope.self;
  if (!scope.chain.some(({ declares }) => declares === wanted))
    throw new CompileError(`not an enclosing class: ${wanted.name}`, at);
  return instanceOf((symbol) => symbol === wanted, 'variable this', at, scope);
}

function checkSuper(node: ExpressionOf<'super'>, env: Env): Value {
  const named = node.qualifier && resolveName(node.qualifier, env.scope);
  const parent = env.scope.self.interfaces.find(({ symbol }) => symbol === named);
  const operand = checkThis(parent ? { ...node, qualifier: undefined } : node, env);
  const [own] = classesOf(operand.type);
  const type = parent ?? (own.isInterface ? undefined : own.superclass);
  if (!type) throw new CompileError(`${own.name} has no superclass`, node.at);
  return { kind: 'convert', at: node.at, type, operand };
}

function onlyField(fields: readonly FieldSymbol[], at: Location): FieldSymbol | undefined {
  const [first, second] = new Set(fields);
  if (!second) return first;
  throw new CompileError(
    `reference to ${first.name} is ambiguous: it is in both ${first.owner.name} and ${second.owner.name}`,
    at,
  );
}

function fieldOf(
  field: FieldSymbol,
  target: Value | undefined,
  at: Location,
  isPlain: boolean,
): ValueOf<'field'> {
  const type = target ? viewFrom(target.type, field)(field.type) : field.type;
  return {
    kind: 'field',
    at,
    type,
    field,
    target: target && checkedAs(target, field.owner.rawType),
    isPlain,
  };
}

/** An initialiser may not read a field that is declared after it (JLS 8.3.3). */
function refuseEarlyUse(field: FieldSymbol, at: Location, { scope, checker }: Env): void {
  const { method, initialising } = scope.setting.place;
  const { members } = field.owner.node;
  if (field.owner !== scope.self) return;
  if (
    initialising &&
    field.isStatic === scope.isStatic &&
    members.indexOf(field.node) >= members.indexOf(initialising)
  ) {
    throw new CompileError(
      field.node === initialising ? 'self-reference in initializer' : 'illegal forward reference',
      at,
    );
  }
  const isConstructing = !scope.isStatic && (initialising !== undefined || method?.isConstructor);
  if (
    isConstructing &&
    field.isStatic &&
    field.owner.isEnum &&
    fieldConstant(field, checker) === undefined
  ) {
    throw new CompileError('illegal reference to static field from initializer', at);
  }
}

function findVariable(
  name: string,
  at: Location,
  { scope: from }: Env,
): Variable | ValueOf<'field'> | undefined {
  let hidden: FieldSymbol | undefined;
  for (const { variables, level, declares } of from.chain) {
    const variable = variables.get(name);
    if (variable) return variable;
    if (level !== 'body' || !declares) continue;
    const fields = findFields(declares, name);
    const field = onlyField(
      fields.filter((each) => isInheritedBy(each, declares)),
      at,
    );
    hidden ??= fields.at(0);
    if (!field) continue;
    const target = field.isStatic
      ? undefined
      : instanceOf((symbol) => symbol === declares, `variable ${name}`, at, from);
    return fieldOf(field, target, at, true);
  }
  for (const onDemand of [false, true]) {
    const fields = from.unit
      .staticSources(name, onDemand)
      .flatMap((symbol) => findFields(symbol, name));
    const field = onlyField(
      fields.filter((each) => each.isStatic && isAccessible(each, from)),
      at,
    );
    if (field) return fieldOf(field, undefined, at, true);
  }
  if (hidden) throw inaccessible(name, hidden, at);
  return undefined;
}

export function dereference(value: Value): Type {
  if (!isReference(value.type) || value.type.kind === 'null')
    throw new CompileError(`${show(value.type)} cannot be dereferenced`, value.at);
  return upperBound(value.type);
}

export function missingMember(what: string, site: Type, at: Location): CompileError {
  const [owner] = classesOf(site);
  const where =
    owner && isLibraryName(owner.packageName) ? `Tramway's ${owner.binaryName}` : show(site);
  return new CompileError(`cannot find symbol: ${what} in ${where}`, at);
}

function selectField(from: Qualifier, node: ExpressionOf<'select'>, env: Env): Value | undefined {
  const { name, at } = node;
  const target = from.kind === 'value' ? from.value : undefined;
  const site = from.kind === 'value' ? dereference(from.value) : from.symbol.rawType;
  if (target && site.kind === 'array' && name === 'length')
    return { kind: 'length', at, type: INT, array: target };
  const fields = classesOf(site).flatMap((symbol) => findFields(symbol, name));
  const through = from.kind === 'value' && !from.isSuper ? site : undefined;
  const usable = (each: FieldSymbol): boolean =>
    isAccessible(each, env.scope, through) &&
    (each.access !== 'private' || !through || classesOf(site).includes(each.owner));
  const field = onlyField(fields.filter(usable), at);
  if (!field && fields.length > 0) throw inaccessible(name, fields[0], at);
  if (field && !field.isStatic && !target) throw staticContext(`variable ${name}`, at);
  return field && fieldOf(field, target, at, node.target.kind === 'this' && !node.target.qualifier);
}

/** Reads a variable: a constant one gives its value, and a generic one may need a cast. */
export function readVariable(place: Value, env: Env): Value {
  const { at, type } = place;
  if (place.kind === 'local' && place.variable.constant !== undefined)
    return constant(type, place.variable.constant, at);
  if (place.kind !== 'field') return { ...place, type: capture(type) };
  const literal = aliasedLiteral(place.field);
  if (literal) return checkValue(literal, env);
  const isNamed = !place.target || place.target.kind === 'this' || place.target.kind === 'outer';
  const known = isNamed ? fieldConstant(place.field, env.checker) : undefined;
  return known === undefined ? restored(place, place.field.type) : constant(type, known, at);
}

/** The variable that a name or a selection denotes, not yet read; or else the class or package. */
function classify(node: ExpressionOf<'name' | 'select'>, env: Env): Meaning {
  if (node.kind === 'name') {
    const found = findVariable(node.name, node.at, env);
    if (found)
      return { kind: 'value', value: found instanceof Variable ? read(found, node.at) : found };
  } else {
    const from = meaningOf(node.target, env);
    const value = from.kind === 'package' ? undefined : selectField(from, node, env);
    if (value) return { kind: 'value', value };
    if (from.kind === 'value')
      throw missingMember(`variable ${node.name}`, from.value.type, node.at);
    if (from.kind === 'class' && !findMemberClass(from.symbol, node.name))
      throw missingMember(`variable ${node.name}`, from.symbol.rawType, node.at);
  }
  const name = asTypeName(node);
  const symbol = name && findNamedType(name, env.scope);
  if (symbol instanceof ClassSymbol) return { kind: 'class', symbol };
  if (symbol || !name) throw new CompileError('cannot select from a type variable', node.at);
  return { kind: 'package', name };
}

function used(node: Expression, place: Value, env: Env): Value {
  if (node.kind === 'name' && place.kind === 'field') refuseEarlyUse(place.field, node.at, env);
  return readVariable(place, env);
}

function meaningOf(node: Expression, env: Env): Meaning {
  if (node.kind === 'super') return { kind: 'value', value: checkSuper(node, env), isSuper: true };
  if (node.kind !== 'name' && node.kind !== 'select')
    return { kind: 'value', value: checkValue(node, env) };
  const meaning = classify(node, env);
  return meaning.kind === 'value'
    ? { kind: 'value', value: used(node, meaning.value, env) }
    : meaning;
}

function unresolved(name: NamedType, scope: Scope): CompileError {
  const { qualifier } = name;
  if (!qualifier) return unknownName('variable', name.name, name.at, scope);
  const isInPackage =
    scope.table.hasPackage(dottedName(qualifier)) || /^[a-z]/.test(qualifier.name);
  return isInPackage && (isLibraryName(dottedName(name)) || /^[A-Z]/.test(name.name))
    ? missingClass(dottedName(name), name.at)
    : unresolved(qualifier, scope);
}

export function checkQualifier(node: Expression, env: Env): Qualifier {
  const meaning = meaningOf(node, env);
  if (meaning.kind === 'package') throw unresolved(meaning.name, env.scope);
  return meaning;
}

export function checkVariableName(node: ExpressionOf<'name' | 'select'>, env: Env): Value {
  const meaning = classify(node, env);
  if (meaning.kind === 'value') return meaning.value;
  if (meaning.kind === 'package') throw unresolved(meaning.name, env.scope);
  throw new CompileError(`cannot find symbol: variable ${node.name} (it is a class)`, node.at);
}

export function checkName(node: ExpressionOf<'name' | 'select'>, env: Env): Value {
  return used(node, checkVariableName(node, env), env);
}
