// The rules on what kind of operand may stand where.
import { CompileError } from '../../source/index.js';
import type { Category, Item } from '../tree/data.js';
import type { Condition, Reference, Relation, Value } from '../tree/values.js';
import { nameOf } from './items.js';

export function categoryOf(value: Value): Category {
  switch (value.kind) {
    case 'number':
    case 'operation':
      return 'numeric';
    case 'text':
      return 'alphanumeric';
    case 'figurative':
      return value.is === 'zero' ? 'numeric' : value.is === 'null' ? 'pointer' : 'alphanumeric';
    case 'reference':
      return value.slice ? 'alphanumeric' : value.item.picture.category;
    case 'function':
      return value.numeric ? 'numeric' : 'alphanumeric';
    case 'address':
      return 'pointer';
  }
}

export function isNumeric(value: Value): boolean {
  return categoryOf(value) === 'numeric';
}

export function describe(value: Value): string {
  if (value.kind === 'reference') return nameOf(value.item);
  if (value.kind === 'function') return `FUNCTION ${value.name}`;
  if (value.kind === 'figurative' && value.bytes === ' ') return 'SPACE';
  return value.kind === 'operation' || value.kind === 'address'
    ? 'this expression'
    : 'this literal';
}

export function refuse(value: Value, problem: string): never {
  throw new CompileError(`${describe(value)} ${problem}`, value.at);
}

export function requireNumeric<T extends Value>(value: T): T {
  return isNumeric(value) ? value : refuse(value, 'is not numeric');
}

function hasFraction(value: Value): boolean {
  if (value.kind === 'number') return value.scale > 0;
  return value.kind === 'reference' && !value.slice && value.item.picture.scale > 0;
}

export function requireInteger<T extends Value>(value: T): T {
  return hasFraction(requireNumeric(value)) ? refuse(value, 'is not an integer') : value;
}

/** For GIVING and COMPUTE, which may edit their result. */
export function requireNumericOrEdited(target: Reference): Reference {
  return categoryOf(target) === 'numeric-edited' ? target : requireNumeric(target);
}

/** For STRING, UNSTRING and INSPECT, which work on characters. */
export function requireCharacters<T extends Value>(value: T): T {
  const isCoded =
    value.kind === 'reference' &&
    !value.slice &&
    value.item.usage !== 'display' &&
    categoryOf(value) !== 'group';
  return isCoded ? refuse(value, 'must be USAGE DISPLAY') : value;
}

export function requireGroup(reference: Reference): Item {
  return categoryOf(reference) === 'group'
    ? reference.item
    : refuse(reference, 'is not a group item');
}

const NUMBERS: readonly Category[] = ['numeric', 'numeric-edited'];

export function canMove(source: Value, target: Reference): boolean {
  const [from, to] = [categoryOf(source), categoryOf(target)];
  if (from === 'group' || to === 'group') return true;
  if (from === 'pointer' || to === 'pointer') return from === to || source.kind === 'figurative';
  if (to === 'numeric' && source.kind === 'figurative' && source.bytes === ' ') return false;
  if (NUMBERS.includes(to)) return from !== 'alphabetic' && from !== 'alphanumeric-edited';
  if (to === 'alphabetic') return !NUMBERS.includes(from);
  return from !== 'numeric' || !hasFraction(source);
}

export function checkMove(source: Value, target: Reference): void {
  if (canMove(source, target)) return;
  const from = isNumeric(source) && hasFraction(source) ? 'not an integer' : categoryOf(source);
  const message = `cannot move ${describe(source)}, which is ${from}, to ${describe(target)}, which is ${categoryOf(target)}`;
  throw new CompileError(message, target.at);
}

export function comparison(relation: Relation, left: Value, right: Value): Condition {
  for (const [one, other] of [
    [left, right],
    [right, left],
  ]) {
    if (one.kind === 'operation' && categoryOf(other) !== 'numeric-edited') requireNumeric(other);
    if (
      categoryOf(one) === 'pointer' &&
      one.kind !== 'figurative' &&
      categoryOf(other) !== 'pointer'
    ) {
      refuse(other, 'is not a pointer, so it cannot be compared with one');
    }
  }
  return { kind: 'relation', relation, left, right };
}

/** A VALUE must suit its item. One that is too long is cut, with a warning from the caller. */
export function checkValueClause(item: Item): string | undefined {
  const { value, picture } = item;
  if (!value) return undefined;
  const name = nameOf(item);
  if (picture.category === 'alphabetic' && isNumeric(value))
    refuse(value, `is a number, so it cannot be the VALUE of ${name}`);
  if (picture.category !== 'numeric') {
    return value.kind === 'text' && value.bytes.length > item.size
      ? `this value is too long for ${name}`
      : undefined;
  }
  if (value.kind === 'text' && !/^[\d ]+$/.test(value.bytes))
    throw new CompileError(`${name} is numeric, so its VALUE must be a number`, value.at);
  if (value.kind !== 'number' || item.usage === 'float') return undefined;
  if (value.value < 0n && !picture.signed)
    throw new CompileError(`${name} has no sign, so its VALUE cannot be negative`, value.at);
  const wholeDigits = `${value.value}`.replace('-', '').length - value.scale;
  const isCut =
    item.usage !== 'native' && value.value !== 0n && wholeDigits > picture.digits - picture.scale;
  return isCut ? `this value is too large for ${name}` : undefined;
}
