import { type Expression, ir } from '../../ir/index.js';
import { categoryOf, isNumeric } from '../check/operands.js';
import {
  type Condition,
  type Relation,
  type Value,
  charactersOf,
  isLiteral,
} from '../tree/values.js';
import { type Context, callInt } from './context.js';
import { fitText } from './encoding.js';
import { fieldOf, pointerOf } from './fields.js';
import { isRawText } from './moves.js';
import { aligned, push, sameWidth, scaledOf } from './numbers.js';
import { placeOf } from './places.js';
import { addressOf } from './pool.js';

/** A literal is padded to the length of the item that it is compared with, up to this. */
const LONGEST_PADDED = 64;

function knownSizeOf(context: Context, value: Value): number | undefined {
  return value.kind === 'reference' && isRawText(value)
    ? placeOf(context, value).knownSize
    : undefined;
}

/** The address of exactly `size` bytes that stand for the value, if there is one. */
function bytesOf(context: Context, value: Value, size: number): Expression | undefined {
  if (value.kind === 'reference')
    return knownSizeOf(context, value) === size ? placeOf(context, value).address : undefined;
  if (!isLiteral(value) || size > LONGEST_PADDED || charactersOf(value).length > size)
    return undefined;
  return addressOf(context.pool.bytes(fitText(value, size)));
}

function textPair(context: Context, left: Value, right: Value): [Expression, Expression] {
  const { collating } = context.program.settings;
  const size = collating ? undefined : (knownSizeOf(context, left) ?? knownSizeOf(context, right));
  const [a, b] = size ? [bytesOf(context, left, size), bytesOf(context, right, size)] : [];
  if (size && a && b) {
    const byte = (value: Value, address: Expression): Expression =>
      isLiteral(value) ? ir.int(charactersOf(value).charCodeAt(0)) : ir.load('u8', address);
    return size === 1
      ? [byte(left, a), byte(right, b)]
      : [callInt('cob_compare_bytes', a, b, ir.int(size)), ir.int(0)];
  }
  return [
    callInt(
      'cob_compare_text',
      fieldOf(context, left),
      fieldOf(context, right),
      context.pool.table(collating),
    ),
    ir.int(0),
  ];
}

/** Two machine values that are ordered as the operands are. */
function orderedPair(context: Context, left: Value, right: Value): [Expression, Expression] {
  const both = [left, right];
  if (both.every((value) => categoryOf(value) === 'pointer'))
    return [pointerOf(context, left), pointerOf(context, right)];
  if (!both.every(isNumeric) && !both.some(({ kind }) => kind === 'operation'))
    return textPair(context, left, right);
  const pair = aligned(scaledOf(context, left), scaledOf(context, right));
  if (pair) return sameWidth(...pair);
  return [
    ir.sequence([], [...push(context, left), ...push(context, right)], callInt('cob_compare')),
    ir.int(0),
  ];
}

export function compare(
  context: Context,
  relation: Relation,
  left: Value,
  right: Value,
): Expression {
  return ir.compare(relation, ...orderedPair(context, left, right));
}

export function lowerCondition(context: Context, condition: Condition): Expression {
  switch (condition.kind) {
    case 'constant':
      return ir.int(Number(condition.holds));
    case 'relation':
      return compare(context, condition.relation, condition.left, condition.right);
    case 'numeric':
      return callInt('cob_is_numeric', fieldOf(context, condition.value));
    case 'class':
      return callInt(
        'cob_is_class',
        fieldOf(context, condition.value),
        context.pool.table(condition.members),
      );
    case 'switch':
      return callInt('cob_switch', ir.int(condition.number));
    case 'not':
      return ir.isZero(lowerCondition(context, condition.operand));
    case 'and':
    case 'or':
      return ir.logical(
        condition.kind,
        lowerCondition(context, condition.left),
        lowerCondition(context, condition.right),
      );
  }
}
