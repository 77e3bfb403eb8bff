// Java's types, and the operations on them that need no relation between two types.
import type { PrimitiveName } from '../parser/ast.js';
import type { InferenceVariable } from './inference.js';
import type { ClassSymbol } from './symbols.js';

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** For an inner class, those of the enclosing classes come first. A raw type has none. */
  readonly args: readonly Type[];
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
}

export interface Wildcard {
  readonly kind: 'wildcard';
  readonly upper?: Type;
  readonly lower?: Type;
}

/** A type parameter, or the capture of a wildcard. Bounds may mention it, so they come lazily. */
export class TypeVariable {
  readonly kind = 'variable';
  private known?: Type;

  constructor(
    readonly name: string,
    private readonly findBound: () => Type,
    readonly captured?: Wildcard,
  ) {}

  get bound(): Type {
    return (this.known ??= this.findBound());
  }
}

export type Type =
  | PrimitiveType
  | ClassType
  | ArrayType
  | Wildcard
  | TypeVariable
  | InferenceVariable
  | { readonly kind: 'intersection'; readonly parts: readonly Type[] }
  | { readonly kind: 'null' };

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: 'primitive', name });

/** There is one object for each, so they are compared by identity. */
export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: primitive('boolean'),
  byte: primitive('byte'),
  short: primitive('short'),
  char: primitive('char'),
  int: primitive('int'),
  long: primitive('long'),
  float: primitive('float'),
  double: primitive('double'),
  void: primitive('void'),
};
export const { boolean: BOOLEAN, int: INT, long: LONG, void: VOID } = PRIMITIVES;
export const NULL: Type = { kind: 'null' };

export const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  char: 'java.lang.Character',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  void: 'java.lang.Void',
};

const UNBOXED = new Map(
  Object.values(PRIMITIVES)
    .filter((type) => type !== VOID)
    .map((type) => [BOXES[type.name], type]),
);

export function arrayType(element: Type): ArrayType {
  return { kind: 'array', element };
}

export function classType(symbol: ClassSymbol, args: readonly Type[] = []): ClassType {
  return { kind: 'class', symbol, args };
}

export function intersection(parts: readonly Type[]): Type {
  return parts.length === 1 ? parts[0] : { kind: 'intersection', parts };
}

export function isClass(type: Type, name: string): boolean {
  return type.kind === 'class' && type.symbol.binaryName === name;
}

export function isRaw(type: ClassType): boolean {
  return type.args.length === 0 && type.symbol.allTypeParameters.length > 0;
}

export function isReference(type: Type): boolean {
  return type.kind !== 'primitive';
}

export function isNumeric(type: Type | undefined): type is PrimitiveType {
  return type?.kind === 'primitive' && type !== BOOLEAN && type !== VOID;
}

export function isIntegral(type: Type | undefined): boolean {
  return isNumeric(type) && type.name !== 'float' && type.name !== 'double';
}

/** The primitive type that a value is, or that it unboxes to. */
export function unboxed(type: Type): PrimitiveType | undefined {
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'class':
      return UNBOXED.get(type.symbol.binaryName);
    case 'variable':
      return unboxed(settled(type.bound));
    case 'intersection':
      return unboxed(type.parts[0]);
    default:
      return undefined;
  }
}

/** Looks through an inference variable whose value is known. */
export function settled(type: Type): Type {
  return type.kind === 'unknown' && type.value ? type.value : type;
}

/** Looks through type variables. */
export function upperBound(type: Type): Type {
  return type.kind === 'variable' ? upperBound(settled(type.bound)) : type;
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'class':
      return type.args;
    case 'array':
      return [type.element];
    case 'intersection':
      return type.parts;
    case 'wildcard':
      return type.upper ? [type.upper] : type.lower ? [type.lower] : [];
    default:
      return [];
  }
}

export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  const actual = settled(type);
  return test(actual) || partsOf(actual).some((part) => mentions(part, test));
}

/** Rebuilds a type with each of its variables replaced. */
export function mapVariables(type: Type, replace: (variable: Type) => Type): Type {
  const map = (part: Type): Type => mapVariables(part, replace);
  switch (type.kind) {
    case 'class':
      return type.args.length === 0 ? type : classType(type.symbol, type.args.map(map));
    case 'array': {
      const element = map(type.element);
      return arrayType(
        element.kind === 'wildcard' ? (element.upper ?? erasure(type.element)) : element,
      );
    }
    case 'intersection':
      return intersection(type.parts.map(map));
    case 'wildcard': {
      const [upper, lower] = [type.upper && map(type.upper), type.lower && map(type.lower)];
      return {
        kind: 'wildcard',
        upper: upper?.kind === 'wildcard' ? upper.upper : upper,
        lower: lower?.kind === 'wildcard' ? lower.lower : lower,
      };
    }
    case 'variable':
    case 'unknown':
      return replace(type);
    default:
      return type;
  }
}

export function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type {
  return from.length === 0
    ? type
    : mapVariables(type, (variable) => to[from.indexOf(variable)] ?? variable);
}

/** The type with all that has been inferred put in. */
export function solved(type: Type): Type {
  return mapVariables(type, settled);
}

export function erasure(type: Type): Type {
  switch (type.kind) {
    case 'class':
      return type.symbol.rawType;
    case 'array':
      return arrayType(erasure(type.element));
    case 'variable':
      return erasure(type.bound);
    case 'intersection':
      return erasure(type.parts[0]);
    case 'unknown':
      return erasure(type.value ?? type.parameter);
    default:
      return type;
  }
}

/** Whether the whole type is known at run time. */
export function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  if (type.kind !== 'class') return type.kind === 'primitive';
  return type.args.every((arg) => arg.kind === 'wildcard' && partsOf(arg).length === 0);
}

/** The name of a type's erasure, which is unique in a program. */
export function erasedName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${erasedName(erased.element)}[]`;
  if (erased.kind === 'class') return erased.symbol.binaryName;
  return erased.kind === 'primitive' ? erased.name : OBJECT;
}

/** A type as messages show it. */
export function show(shown: Type): string {
  const type = settled(shown);
  switch (type.kind) {
    case 'class': {
      const own = type.args.slice(type.args.length - type.symbol.typeParameters.length);
      return type.symbol.shownName + (own.length > 0 ? `<${showAll(own)}>` : '');
    }
    case 'array':
      return `${show(type.element)}[]`;
    case 'wildcard':
      if (type.upper) return `? extends ${show(type.upper)}`;
      return type.lower ? `? super ${show(type.lower)}` : '?';
    case 'intersection':
      return type.parts.map(show).join(' & ');
    case 'variable':
      return type.captured ? `capture of ${show(type.captured)}` : type.name;
    case 'unknown':
      return type.parameter.name;
    case 'primitive':
      return type.name;
    case 'null':
      return 'null';
  }
}

export function showAll(types: readonly Type[]): string {
  return types.map(show).join(',');
}
