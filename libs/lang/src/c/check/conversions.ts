// Turns one type into another: silently, by assignment, or by a cast.
import { type Token, fail } from '../lexer/token.js';
import type { Checker } from './checker.js';
import { compatibleUnqualified } from './compatibility.js';
import { complexNonZero, makeComplex, partOf, withParts } from './complex.js';
import { nonZero, scalarConversion } from './folding.js';
import { asValue, integer, isLvalue } from './nodes.js';
import type { Expression } from './tree.js';
import { typeName } from './type-names.js';
import {
  INT,
  type PointerType,
  type Type,
  isArithmetic,
  isBool,
  isComplete,
  isScalar,
  pointerTo,
  promotedArgument,
  promotedInteger,
  unqualified,
} from './types.js';

/** The address of a place, as a pointer of the given type. `&((T *)0)->m` is a constant. */
export function addressAs(type: Type, operand: Expression): Expression {
  const { at } = operand;
  let [base, offset] = [operand, 0];
  while (base.kind === 'member') {
    offset += base.member.offset;
    base = base.operand;
  }
  if (base.kind === 'dereference' && base.operand.kind === 'integer')
    return integer(at, base.operand.value + BigInt(offset), type);
  return { kind: 'address', type, at, operand };
}

/** An operand's value: arrays and functions become pointers, and qualifiers are dropped. */
export function decay(operand: Expression): Expression {
  const { type } = operand;
  if (type.kind === 'array') return addressAs(pointerTo(type.element), operand);
  if (type.kind === 'function') return addressAs(pointerTo(type), operand);
  if (type.kind === 'record' && !isComplete(type))
    fail(operand.at, `this has the incomplete type ${typeName(type)}`);
  const plain = unqualified(type);
  if (plain === type) return operand;
  return { ...operand, type: plain, isValue: true };
}

/** Like `decay`, where `void` will not do. */
export function valueOf(operand: Expression): Expression {
  if (operand.type.kind === 'void')
    fail(operand.at, 'this has the type void, so it has no value to use');
  return decay(operand);
}

/** Makes a conversion that is known to be allowed. */
export function convert(operand: Expression, target: Type): Expression {
  const type = unqualified(target);
  const from = operand.type;
  if (from === type || type.kind === 'record') return operand;
  if (type.kind === 'void') return { kind: 'convert', type, at: operand.at, operand };
  if (type.kind === 'complex') {
    if (from.kind === 'complex' && from.part.name === type.part.name) return operand;
    return withParts(operand, (real, imaginary) => makeComplex(type.part, real, imaginary));
  }
  if (from.kind !== 'complex') return scalarConversion(operand, type);
  return scalarConversion(isBool(type) ? complexNonZero(operand) : partOf(operand, 0), type);
}

function bitWidthOf(value: Expression): number {
  if (value.kind === 'assign') return bitWidthOf(value.left);
  if (value.kind === 'comma') return bitWidthOf(value.right);
  if (value.kind === 'bind') return bitWidthOf(value.body);
  if (value.kind === 'postfix') return bitWidthOf(value.effect);
  return (value.kind === 'member' && value.member.bits?.width) || Infinity;
}

/** The value, after the integer promotions. */
export function promoted(operand: Expression): Expression {
  const value = valueOf(operand);
  if (value.type.kind !== 'integer') return value;
  return convert(value, bitWidthOf(value) < 8 * INT.size ? INT : promotedInteger(value.type));
}

export function asArgument(operand: Expression): Expression {
  const value = promoted(operand);
  return convert(value, promotedArgument(value.type));
}

/** 1 or 0, as an `int`. */
export function asCondition(operand: Expression): Expression {
  const value = valueOf(operand);
  if (!isScalar(value.type))
    fail(value.at, `a condition must be a number or a pointer, not ${typeName(value.type)}`);
  return value.type.kind === 'complex' ? complexNonZero(value) : nonZero(value);
}

export function isNullPointer(value: Expression): boolean {
  const { type } = value;
  return (
    value.kind === 'integer' &&
    value.value === 0n &&
    (type.kind !== 'pointer' || type.target.kind === 'void')
  );
}

/** Pointers to integers that differ only in sign are mixed too often to be worth a warning. */
export function pointersAgree({ target: a }: PointerType, { target: b }: PointerType): boolean {
  if (a.kind === 'integer' && b.kind === 'integer') return a.rank === b.rank;
  if (a.kind === 'array' && b.kind === 'array' && (a.length ?? b.length) === (b.length ?? a.length))
    return pointersAgree(pointerTo(a.element), pointerTo(b.element));
  return a.kind === 'void' || b.kind === 'void' || compatibleUnqualified(a, b);
}

/** What is doubtful about a conversion that involves a pointer. Old programs make all of these. */
function doubtAbout(value: Expression, to: Type): string | undefined {
  const from = value.type;
  if (from.kind === 'pointer' && to.kind === 'pointer') {
    if (!pointersAgree(from, to)) return 'mixes incompatible pointers';
    return from.target.isConst && !to.target.isConst ? 'discards const' : undefined;
  }
  if (to.kind === 'pointer')
    return isNullPointer(value) ? undefined : 'makes a pointer from an integer without a cast';
  return isBool(to) ? undefined : 'makes an integer from a pointer without a cast';
}

/** Converts as assignment does. `action` names the occasion: "the assignment", "argument 2 of f". */
export function convertImplicitly(
  checker: Checker,
  operand: Expression,
  type: Type,
  action: string,
): Expression {
  const value = valueOf(operand);
  const from = value.type;
  if (isArithmetic(from) && isArithmetic(type)) return convert(value, type);
  if (from.kind === 'record' && compatibleUnqualified(from, type)) return value;
  if (![from, type].every(({ kind }) => kind === 'pointer' || kind === 'integer'))
    fail(value.at, `${action} needs ${typeName(unqualified(type))}, but this is ${typeName(from)}`);
  const doubt = doubtAbout(value, type);
  if (doubt)
    checker.warn(
      value.at,
      `${action} ${doubt}: ${typeName(from)} becomes ${typeName(unqualified(type))}`,
    );
  return convert(value, type);
}

export function cast(at: Token, type: Type, operand: Expression): Expression {
  if (type.kind === 'void') return convert(decay(operand), type);
  const value = valueOf(operand);
  const kinds = [type.kind, value.type.kind];
  const mixesPointerAndFloat =
    kinds.includes('pointer') && (kinds.includes('float') || kinds.includes('complex'));
  const allowed =
    type.kind === 'record'
      ? compatibleUnqualified(type, value.type)
      : isScalar(type) && isScalar(value.type) && !mixesPointerAndFloat;
  if (!allowed) fail(at, `cannot cast ${typeName(value.type)} to ${typeName(type)}`);
  const result = convert(value, type);
  // A cast of a bit-field to its own type must hide the width from promotion.
  if (isLvalue(result) && bitWidthOf(result) < Infinity)
    return scalarConversion(result, unqualified(type));
  return asValue(result);
}

export function integerConstant(operand: Expression, what: string): bigint {
  if (operand.kind !== 'integer' || operand.type.kind !== 'integer')
    fail(operand.at, `${what} must be an integer constant`);
  return operand.value;
}
