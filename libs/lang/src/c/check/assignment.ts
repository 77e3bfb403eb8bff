// Assignment, compound assignment, `++` and `--`.
import { type Token, fail } from '../lexer/token.js';
import { dereference } from './access.js';
import type { Checker } from './checker.js';
import { addressAs, convertImplicitly, promoted, valueOf } from './conversions.js';
import { integer, isLvalue, isPure, sequence, store, withValue } from './nodes.js';
import { binaryOperation } from './operators.js';
import { hasConstMember } from './records.js';
import type { Expression } from './tree.js';
import { typeName } from './type-names.js';
import { isComplete, isScalar, pointerTo } from './types.js';

export function requireModifiable(at: Token, target: Expression): void {
  const { type } = target;
  const name =
    target.kind === 'object'
      ? target.object.name
      : target.kind === 'member'
        ? target.member.name
        : undefined;
  const refuse = (reason: string): never =>
    fail(at, `'${at.text}' cannot change ${name ?? 'this'}: ${reason}`);
  if (!isLvalue(target)) refuse('it is a value, not an lvalue');
  if (type.kind === 'array') refuse('it is an array');
  if (type.kind === 'function') refuse('it is a function');
  if (type.isConst) refuse('it is const');
  if (!isComplete(type)) refuse(`it has the incomplete type ${typeName(type)}`);
  if (hasConstMember(type)) refuse('it has a const member');
}

export function assignment(
  checker: Checker,
  at: Token,
  target: Expression,
  value: Expression,
): Expression {
  requireModifiable(at, target);
  return store(target, convertImplicitly(checker, value, target.type, 'the assignment'));
}

/** Whether finding the place again costs no more than keeping its address would. */
function isCheapPlace(place: Expression): boolean {
  if (place.kind === 'member') return isCheapPlace(place.operand);
  return (
    place.kind === 'object' || (place.kind === 'dereference' && place.operand.kind === 'object')
  );
}

/** Finds a place once, for a body that both reads and writes it. */
export function withPlace(place: Expression, build: (same: Expression) => Expression): Expression {
  if (isCheapPlace(place)) return build(place);
  // Members stay as they are, since they may be bit-fields or packed.
  if (place.kind === 'member')
    return withPlace(place.operand, (operand) => build({ ...place, operand }));
  return withValue(addressAs(pointerTo(place.type), place), (address) =>
    build(dereference(place.at, address)),
  );
}

function update(
  checker: Checker,
  at: Token,
  place: Expression,
  old: Expression,
  operand: Expression,
): Expression {
  const operator = at.text.endsWith('=') ? at.text.slice(0, -1) : at.text[0];
  const value = binaryOperation(checker, at, operator, old, operand);
  return store(place, convertImplicitly(checker, value, place.type, 'the assignment'));
}

export function compoundAssignment(
  checker: Checker,
  at: Token,
  target: Expression,
  operand: Expression,
): Expression {
  requireModifiable(at, target);
  const build = (value: Expression): Expression =>
    withPlace(target, (place) => update(checker, at, place, place, value));
  // A call on the right may change the target, which is therefore read after it.
  return isPure(operand) ? build(operand) : withValue(promoted(operand), build);
}

export function prefixStep(checker: Checker, at: Token, target: Expression): Expression {
  if (isLvalue(target) && !isScalar(valueOf(target).type))
    fail(at, `'${at.text}' cannot be applied to ${typeName(target.type)}`);
  return compoundAssignment(checker, at, target, integer(at, 1));
}

export function postfixStep(checker: Checker, at: Token, target: Expression): Expression {
  const effect = prefixStep(checker, at, target);
  const value = withPlace(target, (place) =>
    withValue(valueOf(place), (old) =>
      sequence(update(checker, at, place, old, integer(at, 1)), old),
    ),
  );
  return { kind: 'postfix', type: value.type, at: target.at, value, effect };
}
