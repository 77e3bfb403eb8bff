// Making objects and arrays (JLS 15.9, 15.10), and the calls between constructors.
import { CompileError, type Location } from '../../source/index.js';
import { classesOf } from '../model/joins.js';
import { findMemberClass, requireAccessibleClass } from '../model/members.js';
import { outerArguments, parameterise, resolveName } from '../model/resolve-types.js';
import { asSuper } from '../model/subtyping.js';
import { ClassSymbol } from '../model/symbols.js';
import {
  type ClassType,
  INT,
  type Type,
  TypeVariable,
  VOID,
  classType,
  isReifiable,
  show,
  substitute,
} from '../model/types.js';
import type { ClassNode, Expression, ExpressionOf, StatementOf } from '../parser/ast.js';
import { callSite, candidateOf } from './calls.js';
import { checkClass } from './classes.js';
import { checkedAs } from './conversions.js';
import type { Env } from './env.js';
import { checkAssigned, checkValue } from './expressions.js';
import { invoke } from './invocations.js';
import { dereference, instanceOf, missingMember } from './names.js';
import { type Operand, assignOperand, valueOperand } from './operands.js';
import { type CallSite, type Candidate, choose } from './overloads.js';
import type { Invocation, Step, Value, ValueOf } from './tree.js';
import { checkBounds, checkType } from './well-formed.js';

/** With `isInferred`, the class's own type parameters are treated as each constructor's. */
export function constructorsOf(type: ClassType, isInferred: boolean): Candidate[] {
  const { symbol } = type;
  const originals = symbol.typeParameters;
  // Copies, since inside the class the parameters themselves may occur in the arguments.
  const copies: TypeVariable[] = originals.map(
    (each) => new TypeVariable(each.name, () => substitute(each.bound, originals, copies)),
  );
  const outer =
    type.args.length > 0 ? type.args : symbol.allTypeParameters.slice(0, -originals.length);
  const result = isInferred ? classType(symbol, [...outer, ...copies]) : type;
  // An anonymous class that implements an interface is constructed as an Object is.
  const { methods } = symbol.isInterface ? symbol.scope.table.object.symbol : symbol;
  return methods
    .filter(({ isConstructor }) => isConstructor)
    .map((method) => {
      const candidate = candidateOf(method, result);
      const typeParameters = [...(isInferred ? copies : []), ...candidate.signature.typeParameters];
      return { ...candidate, signature: { ...candidate.signature, typeParameters, result } };
    });
}

/** The enclosing instance for a new object of a class, where the program names none. */
function implicitOuter(
  symbol: ClassSymbol,
  at: Location,
  { scope }: Env,
  passOver?: ClassSymbol,
): Value | undefined {
  const { enclosing, nesting } = symbol;
  if (!symbol.hasOuter || !enclosing) return undefined;
  const test = (each: ClassSymbol): boolean =>
    each !== passOver && (nesting === 'member' ? each.isSubclassOf(enclosing) : each === enclosing);
  if (!scope.chain.some(({ declares }) => declares && test(declares))) {
    throw new CompileError(
      `an enclosing instance that contains ${enclosing.name}.${symbol.name} is required`,
      at,
    );
  }
  return instanceOf(test, 'variable this', at, scope);
}

function explicitOuter(value: Value, symbol: ClassSymbol, env: Env): Value {
  if (!symbol.hasOuter || !symbol.enclosing)
    throw new CompileError(`${symbol.name} is not an inner class`, value.at);
  const { rawType } = symbol.enclosing;
  const operand = checkedAs(assignOperand(valueOperand(value, env), rawType, env), rawType);
  return { kind: 'nonNull', at: value.at, type: operand.type, operand };
}

function refuseUninstantiable(symbol: ClassSymbol, at: Location): void {
  if (symbol.isEnum) throw new CompileError('enum types may not be instantiated', at);
  if (symbol.isAbstract)
    throw new CompileError(`${symbol.name} is abstract; cannot be instantiated`, at);
}

function instantiate(
  type: ClassType,
  isInferred: boolean,
  hidden: Pick<ValueOf<'new'>, 'outer' | 'enumPlace'>,
  site: CallSite,
  env: Env,
): Operand {
  const { symbol } = type;
  const choice = choose(
    constructorsOf(type, isInferred),
    { ...site, through: symbol.rawType },
    env,
  );
  return invoke(choice, site, env, (invocation, result) => ({
    kind: 'new',
    at: site.at,
    type: result,
    symbol,
    ...hidden,
    ...invocation,
  }));
}

/** For a constructor reference. */
export function construct(type: ClassType, isInferred: boolean, site: CallSite, env: Env): Operand {
  const { symbol } = type;
  refuseUninstantiable(symbol, site.at);
  const outer = implicitOuter(symbol, site.at, env);
  return instantiate(type, isInferred, { outer }, site, env);
}

export function declareLocalClass(node: ClassNode, { checker, scope }: Env): ClassSymbol {
  return new ClassSymbol(node, checker.nameLocalClass(scope.self, node.name), scope, 'local');
}

function createdClass(
  node: ExpressionOf<'new'>,
  outer: Value | undefined,
  env: Env,
): { type: ClassType; isInferred: boolean } {
  const { name, at, args } = node.type;
  const symbol = outer
    ? classesOf(dereference(outer))
        .flatMap((each) => findMemberClass(each, name) ?? [])
        .at(0)
    : resolveName(node.type, env.scope);
  if (!symbol) throw missingMember(`class ${name}`, outer?.type ?? VOID, at);
  if (!(symbol instanceof ClassSymbol))
    throw new CompileError(`cannot instantiate the type variable ${name}`, at);
  requireAccessibleClass(symbol, env.scope, at);
  const around =
    outer && symbol.enclosing
      ? (asSuper(outer.type, symbol.enclosing)?.args ?? [])
      : outerArguments(symbol, node.type, env.scope);
  if (args?.length === 0) {
    if (symbol.typeParameters.length === 0)
      throw new CompileError(`cannot use '<>' with the non-generic class ${name}`, at);
    return { type: classType(symbol, around), isInferred: true };
  }
  if (args?.some(({ kind }) => kind === 'wildcard'))
    throw new CompileError('unexpected type: a wildcard cannot be instantiated', at);
  const type = parameterise(symbol, around, node.type, env.scope);
  checkBounds(type, at);
  return { type, isInferred: false };
}

export function checkNew(node: ExpressionOf<'new'>, env: Env): Operand {
  const { at, body, enumPlace } = node;
  const qualifier = node.outer && checkValue(node.outer, env);
  const { type, isInferred } = createdClass(node, qualifier, env);
  const { symbol } = type;
  if (!enumPlace && (!body || symbol.isEnum)) refuseUninstantiable(symbol, at);
  const outer = qualifier ? explicitOuter(qualifier, symbol, env) : implicitOuter(symbol, at, env);
  const site = callSite(node, at, env);
  if (!body) return instantiate(type, isInferred, { outer, enumPlace }, site, env);
  if (symbol.isInterface && node.args.length > 0)
    throw new CompileError('anonymous class implements interface; cannot have arguments', at);

  const anonymous = declareLocalClass(body, env);
  anonymous.derive(symbol.rawType);

  const choice = choose(constructorsOf(type, isInferred), site, {
    ...env,
    scope: anonymous.scope,
  });
  return invoke(choice, site, env, (invocation, result) => {
    anonymous.derive(result.kind === 'class' ? result : type);
    checkClass(anonymous, env.checker);
    const self: Value | undefined = anonymous.hasOuter
      ? { kind: 'this', at, type: env.scope.self.thisType }
      : undefined;
    return {
      kind: 'new',
      at,
      type: anonymous.thisType,
      symbol: anonymous,
      outer: self,
      superOuter: outer,
      enumPlace,
      ...invocation,
    };
  });
}

export function checkConstructorCall(node: StatementOf<'constructorCall'>, outside: Env): Step {
  const { at } = node;
  const env = { ...outside, scope: outside.scope.block({ isBeforeSuper: true }) };
  const { self } = env.scope;
  const isSuper = node.callee === 'super';
  const type = isSuper ? self.superclass : self.thisType;
  if (!type) return { kind: 'block', at, body: [] };
  let outer: Value | undefined;
  if (node.outer) outer = explicitOuter(checkValue(node.outer, env), type.symbol, env);
  else if (isSuper) outer = implicitOuter(type.symbol, at, env, self);
  const site = callSite(node, at, env);
  const choice = choose(constructorsOf(type, false), site, env);
  const call = invoke(choice, site, env, (invocation) => ({
    kind: 'call',
    at,
    type: VOID,
    isVirtual: false,
    ...invocation,
  })).alone();
  const { method, args, thrown } = call as Invocation;
  return { kind: 'construct', at, isSuper, outer, method, args, thrown };
}

/** What a variable starts with, which for an array may be a list in braces. */
export function checkInitialiser(node: Expression, type: Type, env: Env): Value {
  if (node.kind !== 'arrayInitialiser') return checkAssigned(node, type, env);
  if (type.kind !== 'array')
    throw new CompileError(`illegal initializer for ${show(type)}`, node.at);
  if (!isReifiable(type)) throw new CompileError('generic array creation', node.at);
  return {
    kind: 'arrayOf',
    at: node.at,
    type,
    elements: node.elements.map((element) => checkInitialiser(element, type.element, env)),
  };
}

export function checkNewArray(node: ExpressionOf<'newArray'>, env: Env): Value {
  const type = checkType(node.type, env.scope);
  if (node.initialiser) return checkInitialiser(node.initialiser, type, env);
  if (!isReifiable(type)) throw new CompileError('generic array creation', node.at);
  return {
    kind: 'newArray',
    at: node.at,
    type,
    sizes: node.sizes.map((size) => checkAssigned(size, INT, env)),
  };
}
