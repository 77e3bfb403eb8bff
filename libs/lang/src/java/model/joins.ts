// The least upper bound of reference types (JLS 4.10.4), and which casts may succeed (5.5).
import type { ClassSymbol } from './symbols.js';
import {
  ARRAY_SUPERTYPES,
  asSuper,
  greatestLowerBound,
  isIdentical,
  isLooseSubtype,
  isSubtype,
} from './subtyping.js';
import {
  type ClassType,
  NULL,
  type Type,
  arrayType,
  classType,
  erasure,
  isRaw,
  isReference,
  mentions,
  partsOf,
  upperBound,
} from './types.js';

/** The bound of `Integer` and `String` is an infinite type, which is cut off at this depth. */
const DEEPEST_JOIN = 2;

export function classesOf(type: Type): ClassSymbol[] {
  const bound = upperBound(type);
  if (bound.kind === 'intersection') return bound.parts.flatMap(classesOf);
  return bound.kind === 'class' ? [bound.symbol] : [];
}

function joinArguments(args: readonly Type[], object: Type, depth: number): Type {
  if (args.every((arg) => isIdentical(arg, args[0]))) return args[0];
  const uppers = args.map((arg) => (arg.kind === 'wildcard' ? (arg.upper ?? object) : arg));
  if (depth >= DEEPEST_JOIN) return { kind: 'wildcard' };
  return { kind: 'wildcard', upper: leastUpperBound(uppers, object, depth + 1) };
}

export function leastUpperBound(given: readonly Type[], object: Type, depth = 0): Type {
  const types = given.filter((type) => type.kind !== 'null');
  if (types.length === 0) return NULL;
  const greatest = types.find((candidate) => types.every((type) => isSubtype(type, candidate)));
  if (greatest) return greatest;
  const bounds = types.map(upperBound);
  if (bounds.every((type) => type.kind === 'array' && isReference(type.element))) {
    return arrayType(leastUpperBound(bounds.flatMap(partsOf), object, depth));
  }
  const shared = bounds
    .flatMap(classesOf)
    .flatMap((symbol) => [symbol, ...symbol.supertypes.keys()])
    .filter((symbol) => types.every((type) => asSuper(type, symbol)));
  const least = [...new Set(shared)].filter(
    (symbol) => !shared.some((other) => other.supertypes.has(symbol)),
  );
  const parts = least.map((symbol) => {
    const views = types.flatMap((type) => asSuper(type, symbol) ?? []);
    if (views.some(isRaw)) return symbol.rawType;
    return classType(
      symbol,
      views[0].args.map((_, index) =>
        joinArguments(
          views.map(({ args }) => args[index]),
          object,
          depth,
        ),
      ),
    );
  });
  return parts.length === 0 ? object : greatestLowerBound(parts);
}

function areDistinctArguments(a: Type, b: Type): boolean {
  const isOpen = (type: Type): boolean =>
    mentions(type, ({ kind }) => kind === 'variable' || kind === 'wildcard');
  if (!isOpen(a) && !isOpen(b)) return !isIdentical(a, b);
  const [left, right] = [a, b].map((arg) => (arg.kind === 'wildcard' ? arg.upper : arg));
  return left !== undefined && right !== undefined && !isCastable(erasure(left), erasure(right));
}

function areClassesCastable(from: ClassType, to: ClassType): boolean {
  const [lower, upper] = from.symbol.isSubclassOf(to.symbol) ? [from, to] : [to, from];
  const view = asSuper(lower, upper.symbol);
  if (!view) {
    const isOpen = ({ symbol }: ClassType, other: ClassType): boolean =>
      symbol.isInterface && !other.symbol.isFinal;
    return isOpen(from, to) || isOpen(to, from);
  }
  return (
    isRaw(view) || !upper.args.some((arg, index) => areDistinctArguments(arg, view.args[index]))
  );
}

/** For two reference types. */
export function isCastable(source: Type, target: Type): boolean {
  if (isLooseSubtype(source, target)) return true;
  const [from, to] = [upperBound(source), upperBound(target)];
  if (to.kind === 'null') return true;
  if (from.kind === 'intersection') return from.parts.every((part) => isCastable(part, to));
  if (to.kind === 'intersection') return to.parts.every((part) => isCastable(from, part));
  if (from.kind === 'class' && to.kind === 'class') return areClassesCastable(from, to);
  if (from.kind === 'array' && to.kind === 'array') {
    const arePointers = isReference(from.element) && isReference(to.element);
    return arePointers ? isCastable(from.element, to.element) : from.element === to.element;
  }
  return [from, to].some(
    (type) => type.kind === 'class' && ARRAY_SUPERTYPES.includes(type.symbol.binaryName),
  );
}
