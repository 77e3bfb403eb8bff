// Addresses, dereferences, members and sizes.
import { type Token, fail } from '../lexer/token.js';
import { addressAs, valueOf } from './conversions.js';
import { arithmetic } from './folding.js';
import { integer, isLvalue, reference, sequence } from './nodes.js';
import { pathToMember } from './records.js';
import type { Expression } from './tree.js';
import { typeName } from './type-names.js';
import {
  type Member,
  type Type,
  UNSIGNED,
  hasVariableSize,
  isComplete,
  pointerTo,
  qualified,
  sizeOf,
} from './types.js';

export function isBitField(value: Expression): boolean {
  return value.kind === 'member' && value.member.bits !== undefined && isLvalue(value);
}

export function addressOf(at: Token, operand: Expression): Expression {
  if (!isLvalue(operand))
    fail(at, "the operand of '&' must be an object or a function, not just a value");
  if (isBitField(operand)) fail(at, 'a bit-field has no address');
  if (operand.kind === 'object' && operand.object.kind === 'variable' && operand.object.isRegister)
    fail(at, `${operand.object.name} is declared register, so it has no address`);
  return addressAs(pointerTo(operand.type), operand);
}

export function dereference(at: Token, pointer: Expression): Expression {
  const operand = valueOf(pointer);
  if (operand.type.kind !== 'pointer')
    fail(at, `the operand of '*' must be a pointer, not ${typeName(operand.type)}`);
  return { kind: 'dereference', type: operand.type.target, at, operand };
}

export function selectMember(at: Token, operand: Expression, member: Member): Expression {
  return { kind: 'member', type: qualified(member.type, operand.type), at, operand, member };
}

/** The members that lead to `name`, or an error that says why there are none. */
export function requireMember(type: Type, name: Token): Member[] {
  if (type.kind !== 'record') {
    const hint = type.kind === 'pointer' ? ": did you mean '->'?" : '';
    fail(
      name,
      `${typeName(type)} is not a structure or a union, so it has no member ${name.text}${hint}`,
    );
  }
  if (!isComplete(type))
    fail(name, `${typeName(type)} is incomplete, so its members are not known`);
  return (
    pathToMember(type, name.text) ?? fail(name, `${typeName(type)} has no member ${name.text}`)
  );
}

export function memberOf(operand: Expression, name: Token): Expression {
  return requireMember(operand.type, name).reduce(
    (base, member) => selectMember(name, base, member),
    operand,
  );
}

export function memberThrough(arrow: Token, pointer: Expression, name: Token): Expression {
  const { type } = valueOf(pointer);
  if (type.kind !== 'pointer') {
    const hint = type.kind === 'record' ? ": did you mean '.'?" : '';
    fail(arrow, `the left of '->' must be a pointer, not ${typeName(type)}${hint}`);
  }
  return memberOf(dereference(arrow, pointer), name);
}

/** The size in bytes, which for a variable-length array is not a constant. */
export function sizeOfType(at: Token, type: Type): Expression {
  if (!isComplete(type) && type.kind !== 'void' && type.kind !== 'function')
    fail(at, `the size of the incomplete type ${typeName(type)} is not known`);
  if (type.kind !== 'array' || !hasVariableSize(type)) return integer(at, sizeOf(type), UNSIGNED);
  const length = type.count ? reference(at, type.count) : integer(at, type.length ?? 0, UNSIGNED);
  return arithmetic(at, '*', length, sizeOfType(at, type.element));
}

export function sizeOfValue(at: Token, operand: Expression): Expression {
  if (isBitField(operand)) fail(at, 'sizeof may not be applied to a bit-field');
  const size = sizeOfType(at, operand.type);
  return hasVariableSize(operand.type) ? sequence(valueOf(operand), size) : size;
}
