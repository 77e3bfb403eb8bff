// Conversions (JLS 5): which are allowed where, and the nodes that carry them out.
import { CompileError, type Location } from '../../source/index.js';
import { type ClassTable, INTERNAL_PACKAGE } from '../model/class-table.js';
import { isCastable } from '../model/joins.js';
import {
  capture,
  isErasedSubtype,
  isLooseSubtype,
  isSubtype,
  needsUncheckedConversion,
  widens,
} from '../model/subtyping.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import {
  BOOLEAN,
  INT,
  type PrimitiveType,
  type Type,
  VOID,
  erasure,
  isNumeric,
  isReference,
  settled,
  show,
  unboxed,
} from '../model/types.js';
import { convertConstant } from './folding.js';
import { type Value, constant } from './tree.js';

/** `loose` adds boxing to `strict`, and `assignment` adds the narrowing of constants. */
export type Context = 'strict' | 'loose' | 'assignment';

export function incompatible(from: Type, to: Type, at: Location): CompileError {
  const problem =
    isNumeric(from) && isNumeric(to)
      ? `possible lossy conversion from ${from.name} to ${to.name}`
      : `${show(from)} cannot be converted to ${show(to)}`;
  return new CompileError(`incompatible types: ${problem}`, at);
}

export function isConvertible(
  source: Type,
  target: Type,
  context: Context,
  table: ClassTable,
): boolean {
  const [from, to] = [settled(source), settled(target)];
  if (from === VOID) return false;
  if (isReference(from) === isReference(to)) {
    if (!needsUncheckedConversion(from, to)) return isSubtype(from, to);
    table.solver.uncheckedConversions++;
    return true;
  }
  if (context === 'strict') return false;
  if (to.kind !== 'primitive') return isSubtype(table.boxed(from), to);
  const primitive = unboxed(from);
  return primitive !== undefined && widens(primitive, to);
}

/** The narrower type that an assignment may give to a small constant. */
function narrowed(value: Value, target: Type): PrimitiveType | undefined {
  const primitive = unboxed(settled(target));
  if (value.kind !== 'constant' || !isNumeric(value.type) || !widens(value.type, INT))
    return undefined;
  if (!isNumeric(primitive) || primitive === INT || !widens(primitive, INT)) return undefined;
  return convertConstant(value.value, primitive) === value.value ? primitive : undefined;
}

export function fits(value: Value, target: Type, context: Context, table: ClassTable): boolean {
  if (context === 'assignment' && narrowed(value, target)) return true;
  return isConvertible(value.type, target, context, table);
}

export function knownMethod(owner: ClassSymbol, descriptor: string): MethodSymbol {
  const method = owner.methods.find(
    (each) => descriptor.startsWith(`${each.name}(`) && each.descriptor === descriptor,
  );
  if (!method) throw new CompileError(`the class library has no ${owner.binaryName}.${descriptor}`);
  return method;
}

/** Calls a method of the library whose operands already have the right types. */
export function callKnown(
  owner: ClassSymbol,
  descriptor: string,
  operands: readonly Value[],
  at: Location,
): Value {
  const method = knownMethod(owner, descriptor);
  const [target, ...args] = method.isStatic ? [undefined, ...operands] : operands;
  const type = erasure(method.signature.result);
  return {
    kind: 'call',
    at,
    type,
    method,
    target,
    args: args.filter((arg) => arg !== undefined),
    thrown: [],
    isVirtual: !method.isStatic,
  };
}

export function internalClass(table: ClassTable, name: string): ClassSymbol {
  return table.get(`${INTERNAL_PACKAGE}.${name}`);
}

export function toPrimitive(value: Value, type: Type): Value {
  if (value.type === type) return value;
  if (value.kind === 'constant')
    return constant(type, convertConstant(value.value, type), value.at);
  return { kind: 'convert', at: value.at, type, operand: value };
}

export function box(value: Value, table: ClassTable): Value {
  const type = table.boxed(value.type);
  if (type === value.type || type.kind !== 'class') return value;
  return callKnown(type.symbol, `valueOf(${show(value.type)})`, [value], value.at);
}

export function unbox(value: Value, table: ClassTable): Value {
  const primitive = unboxed(value.type);
  const type = primitive && table.boxed(primitive);
  if (!isReference(value.type) || type?.kind !== 'class') return value;
  return callKnown(type.symbol, `${primitive?.name}Value()`, [checkedAs(value, type)], value.at);
}

/** Gives a value whose declaration says less than its type the cast that it may need. */
export function restored(value: Value, declared: Type): Value {
  const type = capture(value.type);
  if (!isReference(type) || isErasedSubtype(declared, type)) return { ...value, type };
  return {
    kind: 'cast',
    at: value.at,
    type,
    operand: { ...value, type: declared },
    isImplicit: true,
  };
}

export function withoutImplicitCast(value: Value): Value {
  return value.kind === 'cast' && value.isImplicit ? value.operand : value;
}

/** A reference, cast just as far as its use as a `type` needs. */
export function checkedAs(value: Value, type: Type): Value {
  const operand = withoutImplicitCast(value);
  if (isErasedSubtype(operand.type, type)) return operand;
  if (operand !== value && isErasedSubtype(value.type, type))
    return { kind: 'cast', at: value.at, type, operand };
  return { kind: 'cast', at: value.at, type, operand: value };
}

/** Carries out a conversion that is known to be allowed. */
export function coerce(value: Value, target: Type, table: ClassTable): Value {
  if (!isReference(target)) return toPrimitive(unbox(value, table), target);
  if (isReference(value.type)) return checkedAs(value, target);
  return box(toPrimitive(value, narrowed(value, target) ?? value.type), table);
}

export function castTo(value: Value, type: Type, at: Location, table: ClassTable): Value {
  const from = value.type;
  const refuse = (): never => {
    throw incompatible(from, type, at);
  };
  const retyped = (operand: Value): Value => ({
    kind: 'convert',
    at,
    type: capture(type),
    operand,
  });
  if (from === VOID) refuse();
  if (type.kind === 'primitive') {
    if (from.kind === 'primitive')
      return (from === BOOLEAN) === (type === BOOLEAN) ? toPrimitive(value, type) : refuse();
    if (unboxed(from))
      return isConvertible(from, type, 'loose', table) ? coerce(value, type, table) : refuse();
    return from.kind === 'null'
      ? refuse()
      : unbox(castTo(value, table.boxed(type), at, table), table);
  }
  if (from.kind === 'primitive')
    return isLooseSubtype(table.boxed(from), type) ? retyped(box(value, table)) : refuse();
  if (!isCastable(from, type)) refuse();
  if (value.kind === 'constant' && type === table.string) return value;
  const parts = type.kind === 'intersection' ? type.parts : [type];
  return retyped(
    parts.reduce((operand, part) => checkedAs(withoutImplicitCast(operand), part), value),
  );
}
