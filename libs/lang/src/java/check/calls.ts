// Method calls (JLS 15.12).
import { CompileError, type Location } from '../../source/index.js';
import { classesOf } from '../model/joins.js';
import {
  findMethods,
  inaccessible,
  isInheritedBy,
  signatureFrom,
  viewFrom,
} from '../model/members.js';
import { resolveReference } from '../model/resolve-types.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import { type Type, classType, erasure, upperBound } from '../model/types.js';
import type { Arguments, ExpressionOf } from '../parser/ast.js';
import { callKnown, checkedAs, internalClass, restored } from './conversions.js';
import type { Env } from './env.js';
import { checkOperand } from './expressions.js';
import { invoke } from './invocations.js';
import {
  type Qualifier,
  checkQualifier,
  dereference,
  instanceOf,
  missingMember,
  staticContext,
} from './names.js';
import { type Operand, requireValue, valueOperand } from './operands.js';
import { type CallSite, type Candidate, type Choice, choose } from './overloads.js';
import type { Value } from './tree.js';

export function callSite({ args, typeArguments }: Arguments, at: Location, env: Env): CallSite {
  const operands = args.map((arg) => checkOperand(arg, env));
  for (const { value } of operands) if (value) requireValue(value);
  return {
    at,
    operands,
    typeArguments: typeArguments.map((type) => resolveReference(type, env.scope)),
  };
}

export function candidateOf(method: MethodSymbol, site: Type): Candidate {
  return { method, signature: signatureFrom(site, method), view: viewFrom(site, method) };
}

export function candidatesIn(site: Type, name: string, env: Env): Candidate[] {
  const owners =
    upperBound(site).kind === 'array' ? [env.checker.table.object.symbol] : classesOf(site);
  const [first, ...others] = owners.map((symbol) => findMethods(symbol, name));
  const methods = others.reduce(
    (found, more) => [
      ...found,
      ...more.filter((method) => !found.some(({ descriptor }) => descriptor === method.descriptor)),
    ],
    first ?? [],
  );
  return methods.map((method) => candidateOf(method, site));
}

export function callChoice(
  choice: Choice,
  target: Value | undefined,
  isVirtual: boolean,
  site: CallSite,
  env: Env,
): Operand {
  const { method } = choice;
  return invoke(choice, site, env, (invocation, result) => {
    const isGetClass =
      target && method.name === 'getClass' && site.operands.length === 0 && result.kind === 'class';
    const type = isGetClass
      ? classType(result.symbol, [{ kind: 'wildcard', upper: erasure(target.type) }])
      : result;
    const call: Value = {
      kind: 'call',
      at: site.at,
      type,
      target: target && checkedAs(target, method.owner.rawType),
      isVirtual,
      ...invocation,
    };
    return restored(call, method.signature.result);
  });
}

function cloneArray(array: Value, at: Location, env: Env): Operand {
  const copy = callKnown(
    internalClass(env.checker.table, 'Support'),
    'copyArray(java.lang.Object)',
    [array],
    at,
  );
  return valueOperand({ ...copy, type: upperBound(array.type) }, env);
}

export function callQualified(from: Qualifier, name: string, site: CallSite, env: Env): Operand {
  const { at, operands } = site;
  const type = from.kind === 'class' ? from.symbol.rawType : from.value.type;
  if (
    from.kind === 'value' &&
    dereference(from.value).kind === 'array' &&
    name === 'clone' &&
    operands.length === 0
  ) {
    return cloneArray(from.value, at, env);
  }
  const candidates = candidatesIn(type, name, env);
  if (candidates.length === 0)
    throw missingMember(
      `method ${name}(${operands.map(({ shown }) => shown).join(',')})`,
      type,
      at,
    );
  const choice = choose(
    candidates,
    { ...site, through: from.kind === 'value' && !from.isSuper ? type : undefined },
    env,
  );
  const { method } = choice;
  if (from.kind === 'class') {
    if (!method.isStatic) throw staticContext(`method ${method.shown}`, at);
    return callChoice(choice, undefined, false, site, env);
  }
  if (method.access === 'private' && !classesOf(type).includes(method.owner))
    throw inaccessible(method.shown, method, at);
  if (method.isStatic && method.owner.isInterface)
    throw new CompileError(
      `illegal static interface method call: use ${method.owner.name}.${name}`,
      at,
    );
  if (from.isSuper && method.isAbstract)
    throw new CompileError(
      `abstract method ${method.shown} in ${method.owner.name} cannot be accessed directly`,
      at,
    );
  return callChoice(choice, from.value, !from.isSuper, site, env);
}

function callUnqualified(name: string, site: CallSite, env: Env): Operand {
  const { scope } = env;
  const around = scope.chain.flatMap(({ level, declares }) =>
    level === 'body' && declares ? [declares] : [],
  );
  const hasMember = (symbol: ClassSymbol): boolean =>
    findMethods(symbol, name).some((method) => isInheritedBy(method, symbol));
  const owner = around.find(hasMember);
  const imported = owner
    ? []
    : [false, true].flatMap((onDemand) => scope.unit.staticSources(name, onDemand));
  const candidates = owner
    ? candidatesIn(owner.thisType, name, env)
    : [...new Set(imported)]
        .flatMap((symbol) => candidatesIn(symbol.rawType, name, env))
        .filter(({ method }) => method.isStatic);
  if (candidates.length === 0) {
    const [hidden] = around.flatMap((symbol) => findMethods(symbol, name));
    if (hidden) throw inaccessible(hidden.shown, hidden, site.at);
    throw missingMember(
      `method ${name}(${site.operands.map(({ shown }) => shown).join(',')})`,
      scope.self.rawType,
      site.at,
    );
  }
  const choice = choose(candidates, site, env);
  const { method } = choice;
  if (owner && !isInheritedBy(method, owner) && !method.isStatic)
    throw inaccessible(method.shown, method, site.at);
  const target = method.isStatic
    ? undefined
    : instanceOf((symbol) => symbol === owner, `method ${method.shown}`, site.at, scope);
  return callChoice(choice, target, true, site, env);
}

export function checkCall(node: ExpressionOf<'call'>, env: Env): Operand {
  const from = node.target && checkQualifier(node.target, env);
  const site = callSite(node, node.at, env);
  return from ? callQualified(from, node.name, site, env) : callUnqualified(node.name, site, env);
}

/** A call that the compiler writes on the program's behalf. */
export function callByName(target: Value, name: string, args: readonly Value[], env: Env): Value {
  const site = {
    at: target.at,
    operands: args.map((arg) => valueOperand(arg, env)),
    typeArguments: [],
  };
  return callQualified({ kind: 'value', value: target }, name, site, env).alone();
}
