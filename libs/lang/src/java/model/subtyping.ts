// Subtyping and capture (JLS 4.5, 4.10, 5.1.10). Where a type holds an inference variable, asking
// whether a relation holds adds the bounds that make it hold.
import type { ClassSymbol } from './symbols.js';
import {
  type ClassType,
  OBJECT,
  type PrimitiveType,
  type Type,
  TypeVariable,
  type Wildcard,
  classType,
  erasure,
  intersection,
  isClass,
  isRaw,
  partsOf,
  settled,
  substitute,
} from './types.js';

const WIDENING_ORDER = ['byte', 'short', 'int', 'long', 'float', 'double'];
export const ARRAY_SUPERTYPES = [OBJECT, 'java.lang.Cloneable', 'java.io.Serializable'];
/** Subtyping with wildcards need not end. Beyond this depth it is taken to hold. */
const DEEPEST_QUESTION = 60;

export function widens(from: PrimitiveType, to: PrimitiveType): boolean {
  if (from === to) return true;
  const rank = WIDENING_ORDER.indexOf(from.name === 'char' ? 'short' : from.name);
  return rank >= 0 && rank < WIDENING_ORDER.indexOf(to.name);
}

/** The supertype of a type that is a parameterisation of `symbol`, if it has one. */
export function asSuper(given: Type, symbol: ClassSymbol): ClassType | undefined {
  const type = settled(given);
  switch (type.kind) {
    case 'class': {
      if (type.symbol === symbol) return type;
      const general = type.symbol.supertypes.get(symbol);
      if (!general || general.args.length === 0) return general;
      if (isRaw(type)) return symbol.rawType;
      return substitute(general, type.symbol.allTypeParameters, type.args) as ClassType;
    }
    case 'variable':
      return asSuper(capture(settled(type.bound)), symbol);
    case 'intersection': {
      const found = type.parts.flatMap((part) => asSuper(capture(settled(part)), symbol) ?? []);
      return found.find((each) => !isRaw(each)) ?? found.at(0);
    }
    case 'array':
      return ARRAY_SUPERTYPES.includes(symbol.binaryName) ? symbol.rawType : undefined;
    default:
      return undefined;
  }
}

/** Gives each wildcard argument a fresh type variable. */
export function capture(type: Type): Type {
  if (type.kind !== 'class' || !type.args.some(({ kind }) => kind === 'wildcard')) return type;
  const parameters = type.symbol.allTypeParameters;
  const args: Type[] = type.args.map((arg, index) => {
    if (arg.kind !== 'wildcard') return arg;
    const bound = (): Type => {
      const declared = substitute(parameters[index].bound, parameters, args);
      return arg.upper ? greatestLowerBound([arg.upper, declared]) : declared;
    };
    return new TypeVariable('?', bound, arg);
  });
  return classType(type.symbol, args);
}

/** Compares classes only, and so adds no bounds. */
function derivesFrom(type: Type, other: Type): boolean {
  if (isClass(other, OBJECT)) return true;
  if (type.kind === 'unknown' || other.kind === 'unknown') return type === other;
  return other.kind === 'class'
    ? asSuper(type, other.symbol) !== undefined
    : isSubtype(type, other);
}

export function greatestLowerBound(types: readonly Type[]): Type {
  let least: Type[] = [];
  for (const type of types.flatMap((each) =>
    each.kind === 'intersection' ? each.parts : [each],
  )) {
    const isBetter = (kept: Type): boolean =>
      kept.kind === 'class' && isRaw(kept) && derivesFrom(type, kept);
    if (least.some((kept) => derivesFrom(kept, type) && !isBetter(kept))) continue;
    least = [...least.filter((kept) => !derivesFrom(type, kept)), type];
  }
  const isInterface = (type: Type): number =>
    Number(type.kind === 'class' && type.symbol.isInterface);
  return intersection(least.sort((a, b) => isInterface(a) - isInterface(b)));
}

function sameShape(a: Type, b: Type, same: (x: Type, y: Type) => boolean): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === 'class' && b.kind === 'class' && a.symbol !== b.symbol) return false;
  if (a.kind === 'wildcard' && b.kind === 'wildcard') {
    const isOpen = ({ upper, lower }: Wildcard): boolean =>
      !lower && (!upper || isClass(upper, OBJECT));
    if (isOpen(a) && isOpen(b)) return true;
    if (!a.lower !== !b.lower) return false;
  }
  if (a.kind === 'primitive' || a.kind === 'variable' || a.kind === 'unknown') return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return left.length === right.length && left.every((part, index) => same(part, right[index]));
}

/** Whether two types are written alike. It adds no bounds. */
export function isIdentical(first: Type, second: Type): boolean {
  const [a, b] = [settled(first), settled(second)];
  return a === b || sameShape(a, b, isIdentical);
}

export function isSameType(first: Type, second: Type): boolean {
  const [a, b] = [settled(first), settled(second)];
  if (a === b) return true;
  if (a.kind === 'unknown') return a.restrict('equal', b);
  if (b.kind === 'unknown') return b.restrict('equal', a);
  return sameShape(a, b, isSameType);
}

/** Whether the type argument `outer` admits all that `inner` does. */
function contains(outer: Type, inner: Type, depth: number): boolean {
  if (outer.kind !== 'wildcard') return inner.kind !== 'wildcard' && isSameType(inner, outer);
  if (outer.upper) return isSubtype(inner, outer.upper, depth);
  return !outer.lower || isSubtype(outer.lower, inner, depth);
}

function isSubclassType(type: Type, target: ClassType, depth: number): boolean {
  if (target.args.length === 0) return asSuper(type, target.symbol) !== undefined;
  if (isIdentical(type, target)) return true;
  const found = capture(asSuper(capture(type), target.symbol) ?? type);
  if (found.kind !== 'class' || found.symbol !== target.symbol || isRaw(found)) return false;
  return target.args.every((arg, index) => contains(arg, found.args[index], depth));
}

export function isSubtype(first: Type, second: Type, depth = 0): boolean {
  const [type, target] = [settled(first), settled(second)];
  if (type === target || depth > DEEPEST_QUESTION) return true;
  if (type.kind === 'primitive' || target.kind === 'primitive') {
    return type.kind === 'primitive' && target.kind === 'primitive' && widens(type, target);
  }
  if (type.kind === 'null' || isClass(target, OBJECT)) return true;
  if (type.kind === 'unknown') return type.restrict('upper', target);
  if (target.kind === 'unknown') return target.restrict('lower', type);
  const holds = (a: Type, b: Type): boolean => isSubtype(a, b, depth + 1);
  if (target.kind === 'intersection') return target.parts.every((part) => holds(type, part));
  if (target.kind === 'variable' && target.captured?.lower && holds(type, target.captured.lower))
    return true;
  if (type.kind === 'variable') return holds(type.bound, target);
  if (target.kind === 'class') return isSubclassType(type, target, depth + 1);
  if (type.kind === 'intersection') return type.parts.some((part) => holds(part, target));
  if (type.kind !== 'array' || target.kind !== 'array') return false;
  if (type.element.kind === 'primitive') return type.element === target.element;
  return holds(type.element, target.element);
}

/** Whether only the missing arguments of a raw type keep it from being a subtype. */
export function needsUncheckedConversion(first: Type, second: Type): boolean {
  const [type, target] = [settled(first), settled(second)];
  if (type.kind === 'array' && target.kind === 'array')
    return needsUncheckedConversion(type.element, target.element);
  if (target.kind !== 'class' || target.args.length === 0) return false;
  return asSuper(type, target.symbol)?.args.length === 0;
}

export function isLooseSubtype(type: Type, target: Type): boolean {
  const actual = settled(target);
  if (actual.kind === 'intersection')
    return actual.parts.every((part) => isLooseSubtype(type, part));
  return needsUncheckedConversion(type, target) || isSubtype(type, target);
}

export function isErasedSubtype(type: Type, target: Type): boolean {
  return isSubtype(erasure(type), erasure(target));
}
