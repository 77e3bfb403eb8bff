// The rules on what a class may extend, override and leave unimplemented (JLS 8.1, 8.4.8, 9.4.1).
import { CompileError, type Location } from '../../source/index.js';
import {
  adapt,
  hasSubsignature,
  implementationsOf,
  isInheritedBy,
  signatureFrom,
  virtualMethodsOf,
} from '../model/members.js';
import {
  asSuper,
  isErasedSubtype,
  isIdentical,
  isLooseSubtype,
  isSubtype,
} from '../model/subtyping.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import { type Type, erasure, isRaw, isReference, show } from '../model/types.js';
import type { Checker } from './env.js';
import { checkBounds } from './well-formed.js';

const ACCESS_ORDER = ['private', 'package', 'protected', 'public'];

export function isUnchecked(type: Type, { table }: Checker): boolean {
  return ['RuntimeException', 'Error'].some((name) =>
    isErasedSubtype(type, table.get(`java.lang.${name}`).rawType),
  );
}

export function checkSupertypes(symbol: ClassSymbol, { table }: Checker): void {
  const { node, superclass, interfaces, supertypes } = symbol;
  const at = node.superclass?.at ?? node.at;
  const parent = superclass?.symbol;
  if (parent?.isInterface) throw new CompileError('no interface expected here', at);
  if (parent?.isFinal || (parent?.isEnum && !symbol.isAnonymous))
    throw new CompileError(`cannot inherit from final ${parent.name}`, at);
  if (parent?.binaryName === 'java.lang.Enum' && !symbol.isEnum)
    throw new CompileError('classes cannot directly extend java.lang.Enum', at);
  if (symbol.allTypeParameters.length > 0 && supertypes.has(table.throwable.symbol)) {
    throw new CompileError('a generic class may not extend java.lang.Throwable', at);
  }
  node.interfaces.forEach((written, index) => {
    const { symbol: named } = interfaces[index];
    if (!named.isInterface) throw new CompileError('interface expected here', written.at);
    if (interfaces.findIndex((other) => other.symbol === named) < index)
      throw new CompileError('repeated interface', written.at);
  });
  for (const direct of symbol.directSupertypes) {
    checkBounds(direct, at);
    for (const [ancestor, seen] of supertypes) {
      const other = asSuper(direct, ancestor);
      if (other && !isRaw(other) && !isIdentical(other, seen)) {
        throw new CompileError(
          `${ancestor.name} cannot be inherited with different arguments: ${show(seen)} and ${show(other)}`,
          node.at,
        );
      }
    }
  }
}

function overridingProblem(
  site: Type,
  method: MethodSymbol,
  other: MethodSymbol,
  checker: Checker,
): string | undefined {
  const own = signatureFrom(site, method);
  const inherited = adapt(signatureFrom(site, other), own);
  if (method.isStatic !== other.isStatic)
    return `${method.isStatic ? 'overriding' : 'overridden'} method is static`;
  if (other.has('final')) return 'overridden method is final';
  if (ACCESS_ORDER.indexOf(method.access) < ACCESS_ORDER.indexOf(other.access))
    return `attempting to assign weaker access privileges; was ${other.access}`;
  const isCompatible = isReference(own.result)
    ? isLooseSubtype(own.result, inherited.result) ||
      isIdentical(own.result, erasure(inherited.result))
    : own.result === inherited.result;
  if (!isCompatible)
    return `return type ${show(own.result)} is not compatible with ${show(inherited.result)}`;
  const extra = own.thrown.find(
    (type) =>
      !isUnchecked(type, checker) && !inherited.thrown.some((allowed) => isSubtype(type, allowed)),
  );
  return extra && `overridden method does not throw ${show(extra)}`;
}

function checkPair(
  symbol: ClassSymbol,
  method: MethodSymbol,
  other: MethodSymbol,
  at: Location,
  checker: Checker,
): void {
  const problem = overridingProblem(symbol.thisType, method, other, checker);
  if (!problem) return;
  const verb = other.owner.isInterface && !method.owner.isInterface ? 'implement' : 'override';
  throw new CompileError(
    `${method.shown} in ${method.owner.shownName} cannot ${verb} ${other.shown} in ${other.owner.name}: ${problem}`,
    at,
  );
}

export function checkOverriding(method: MethodSymbol, checker: Checker): void {
  const { owner, node } = method;
  for (const other of [...owner.supertypes.keys()].flatMap(({ methods }) => methods)) {
    if (other.name !== method.name || !isInheritedBy(other, owner)) continue;
    if (other.owner.isInterface ? other.isStatic : owner.isInterface && other.access !== 'public')
      continue;
    if (hasSubsignature(owner.thisType, method, other)) {
      if (method.has('default') && !other.owner.isInterface)
        throw new CompileError(
          `default method ${method.name} overrides a member of java.lang.Object`,
          node.at,
        );
      checkPair(owner, method, other, node.at, checker);
    } else if (other.descriptor === method.descriptor) {
      throw new CompileError(
        `name clash: ${method.shown} and ${other.shown} in ${other.owner.name} have the same erasure, yet neither overrides the other`,
        node.at,
      );
    }
  }
}

export function checkImplementations(symbol: ClassSymbol, checker: Checker): void {
  const { at } = symbol.node;
  const mayBeAbstract =
    symbol.isAbstract ||
    (symbol.isEnum &&
      symbol.fields.every(
        ({ node }) => !node.enumPlace || (node.value?.kind === 'new' && node.value.body),
      ));
  for (const method of virtualMethodsOf(symbol)) {
    if (!method.isAbstract && !method.owner.isInterface) continue;
    const found = implementationsOf(symbol, method);
    const concrete = found.find(({ isAbstract }) => !isAbstract);
    if (concrete && found.length > 1) {
      const owners = found.map(({ owner }) => owner.name).join(' and ');
      throw new CompileError(
        `${symbol.shownName} inherits unrelated defaults for ${method.shown} from ${owners}`,
        at,
      );
    }
    if (!concrete && !mayBeAbstract) {
      throw new CompileError(
        `${symbol.shownName} is not abstract and does not override abstract method ${method.shown} in ${method.owner.name}`,
        at,
      );
    }
    if (concrete && !symbol.isInterface && !concrete.owner.isSubclassOf(method.owner))
      checkPair(symbol, concrete, method, at, checker);
    const [first, second] = found.map((each) => signatureFrom(symbol.thisType, each).result);
    if (
      second &&
      !(isReference(first)
        ? isErasedSubtype(first, second) || isErasedSubtype(second, first)
        : first === second)
    ) {
      throw new CompileError(
        `${symbol.shownName} inherits ${method.shown} with unrelated return types`,
        at,
      );
    }
  }
}
