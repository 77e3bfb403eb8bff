// Finding the members of a type, who may use them, and which methods override which.
import { CompileError, type Location } from '../../source/index.js';
import { INTERNAL_PACKAGE, isLibraryName } from './class-table.js';
import type { Scope } from './scope.js';
import { asSuper, isErasedSubtype, isIdentical } from './subtyping.js';
import type { Access, ClassSymbol, FieldSymbol, MethodSymbol, Signature } from './symbols.js';
import { type Type, erasure, isRaw, substitute } from './types.js';

interface Member {
  readonly access: Access;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
}

export function isInheritedBy(
  { access, owner }: Omit<Member, 'isStatic'>,
  heir: ClassSymbol,
): boolean {
  if (owner === heir) return true;
  return access === 'package' ? owner.packageName === heir.packageName : access !== 'private';
}

export function findMemberClass(
  symbol: ClassSymbol,
  name: string,
  path: readonly ClassSymbol[] = [],
): ClassSymbol | undefined {
  const own = symbol.classes.find((member) => member.name === name);
  if (own || symbol.isResolvingHeritage || path.includes(symbol)) return own;
  for (const { symbol: owner } of symbol.directSupertypes) {
    const found = findMemberClass(owner, name, [...path, symbol]);
    if (found && isInheritedBy({ access: found.access, owner: found.enclosing ?? owner }, symbol))
      return found;
  }
  return undefined;
}

/** The nearest fields of this name, whether or not they are inherited. */
export function findFields(symbol: ClassSymbol, name: string): FieldSymbol[] {
  const own = symbol.fields.find((field) => field.name === name);
  return own
    ? [own]
    : [...new Set(symbol.directSupertypes.flatMap((type) => findFields(type.symbol, name)))];
}

/** `through` is the type of the object, which matters for a protected instance member. */
export function isAccessible(
  { access, owner, isStatic }: Member,
  scope: Scope,
  through?: Type,
): boolean {
  if (access === 'public') return true;
  // The library's packages use each other's private parts, so that programs need not see those.
  if (isLibraryName(scope.unit.node.packageName)) return true;
  if (access === 'private') return scope.chain.some(({ declares }) => declares === owner.outermost);
  if (owner.packageName === scope.unit.node.packageName) return true;
  if (access === 'package') return false;
  return scope.chain.some(
    ({ declares: user }) =>
      user?.isSubclassOf(owner) && (isStatic || !through || asSuper(through, user)),
  );
}

export function inaccessible(what: string, { access, owner }: Member, at: Location): CompileError {
  const message =
    access === 'package'
      ? `${what} is not public in ${owner.shownName}; cannot be accessed from outside package`
      : `${what} has ${access} access in ${owner.shownName}`;
  return new CompileError(message, at);
}

export function isClassAccessible(symbol: ClassSymbol, scope: Scope): boolean {
  if (symbol.packageName === INTERNAL_PACKAGE && !isLibraryName(scope.unit.node.packageName))
    return false;
  return isAccessible(
    { access: symbol.access, owner: symbol.enclosing ?? symbol, isStatic: true },
    scope,
  );
}

export function requireAccessibleClass(symbol: ClassSymbol, scope: Scope, at: Location): void {
  if (isClassAccessible(symbol, scope)) return;
  const { access, enclosing, name, packageName } = symbol;
  if (enclosing) throw inaccessible(name, { access, owner: enclosing, isStatic: true }, at);
  throw new CompileError(
    `${name} is not public in ${packageName}; cannot be accessed from outside package`,
    at,
  );
}

/** How the types in a member's declaration look from a type that has the member. */
export function viewFrom(site: Type, { owner, isStatic }: Member): (type: Type) => Type {
  const seen = isStatic ? undefined : asSuper(site, owner);
  if (!seen) return (type) => type;
  return isRaw(seen) ? erasure : (type) => substitute(type, owner.allTypeParameters, seen.args);
}

export function mapSignature(signature: Signature, map: (type: Type) => Type): Signature {
  const { typeParameters, parameters, result, thrown } = signature;
  return {
    typeParameters,
    parameters: parameters.map(map),
    result: map(result),
    thrown: thrown.map(map),
  };
}

export function signatureFrom(site: Type, method: MethodSymbol): Signature {
  const view = viewFrom(site, method);
  const signature = mapSignature(method.signature, view);
  return view === erasure ? { ...signature, typeParameters: [] } : signature;
}

/** `other` in terms of the type parameters of `signature`, or erased if they do not correspond. */
export function adapt(other: Signature, { typeParameters }: Signature): Signature {
  if (other.typeParameters.length !== typeParameters.length) return mapSignature(other, erasure);
  return mapSignature(other, (type) => substitute(type, other.typeParameters, typeParameters));
}

/** Whether, as members of `site`, `method` has a subsignature of that of `other` (JLS 8.4.2). */
export function hasSubsignature(site: Type, method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.name !== other.name || method.node.parameters.length !== other.node.parameters.length)
    return false;
  const own = signatureFrom(site, method);
  const { parameters } = adapt(signatureFrom(site, other), own);
  const matches = (types: readonly Type[]): boolean =>
    types.every((type, index) => isIdentical(type, own.parameters[index]));
  return matches(parameters) || matches(parameters.map(erasure));
}

/** Of two inherited methods with one signature, whether the one met later is the one to call. */
function supersedes(site: Type, later: MethodSymbol, earlier: MethodSymbol): boolean {
  if (later.owner.isInterface && later.owner.supertypes.has(earlier.owner)) return true;
  if (!later.isAbstract || !earlier.isAbstract || earlier.owner.supertypes.has(later.owner))
    return false;
  const [mine, theirs] = [later, earlier].map((method) => signatureFrom(site, method).result);
  return isErasedSubtype(mine, theirs) && !isErasedSubtype(theirs, mine);
}

const methodLists = new WeakMap<ClassSymbol, Map<string, MethodSymbol[]>>();

/** The methods of this name in a class and above it that nothing overrides or hides. */
export function findMethods(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  const lists = methodLists.get(symbol) ?? new Map<string, MethodSymbol[]>();
  methodLists.set(symbol, lists);
  const known = lists.get(name);
  if (known) return known;
  const found: MethodSymbol[] = [];
  const site = symbol.thisType;
  for (const owner of new Set([...symbol.lineage, ...symbol.supertypes.keys()])) {
    for (const method of owner.methods) {
      if (method.name !== name || (owner !== symbol && owner.isInterface && method.isStatic))
        continue;
      const index = found.findIndex(
        (earlier) =>
          earlier.owner !== owner &&
          (hasSubsignature(site, earlier, method) || hasSubsignature(site, method, earlier)),
      );
      if (index < 0) found.push(method);
      else if (supersedes(site, method, found[index])) found[index] = method;
    }
  }
  lists.set(name, found);
  return found;
}

/** The instance methods that a class has or inherits, whether or not they are overridden. */
export function virtualMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return [symbol, ...symbol.supertypes.keys()]
    .flatMap(({ methods }) => methods)
    .filter(
      ({ isStatic, isConstructor, access }) => !isStatic && !isConstructor && access !== 'private',
    );
}

/** The methods that could run when `method` is called on an instance of `symbol`. */
export function implementationsOf(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol[] {
  const site = symbol.thisType;
  const matches = (each: MethodSymbol): boolean =>
    each === method ||
    (each.name === method.name &&
      !each.isStatic &&
      each.access !== 'private' &&
      hasSubsignature(site, each, method));
  let nearest: MethodSymbol | undefined;
  // Downwards, since a method of another package overrides only through one that is not hidden.
  for (const owner of symbol.lineage.toReversed()) {
    const candidate = owner.methods.find(matches);
    const reaches = isInheritedBy(method, owner) || (nearest && isInheritedBy(nearest, owner));
    if (candidate && reaches) nearest = candidate;
  }
  if (nearest) return [nearest];
  const offered = [...symbol.supertypes.keys()].flatMap(({ methods }) => methods.filter(matches));
  return offered.filter(({ owner }) => !offered.some((other) => other.owner.supertypes.has(owner)));
}

const functionalMethods = new WeakMap<ClassSymbol, MethodSymbol | undefined>();

/** The one abstract method of a functional interface. */
export function functionalMethodOf(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!symbol.isInterface) return undefined;
  if (!functionalMethods.has(symbol)) {
    const ofObject = symbol.scope.table.object.symbol.methods.filter(
      ({ access }) => access === 'public',
    );
    const names = new Set(
      virtualMethodsOf(symbol)
        .filter(({ isAbstract }) => isAbstract)
        .map(({ name }) => name),
    );
    const open = [...names]
      .flatMap((name) => findMethods(symbol, name))
      .filter(
        (method) =>
          method.isAbstract &&
          !ofObject.some((other) => hasSubsignature(symbol.thisType, method, other)),
      );
    functionalMethods.set(symbol, open.length === 1 ? open[0] : undefined);
  }
  return functionalMethods.get(symbol);
}
