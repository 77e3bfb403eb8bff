// Storing results, with ROUNDED and SIZE ERROR.
import { type Expression, type Local, ir } from '../../ir/index.js';
import {
  type Assignment,
  type Handlers,
  ROUNDINGS,
  type Receiver,
  type StatementOf,
} from '../tree/statements.js';
import { type Reference, type Value, constantOf, operation } from '../tree/values.js';
import {
  type Code,
  type Context,
  type Lowerer,
  callInt,
  held,
  lowerHandlers,
  run,
  temporary,
} from './context.js';
import { attributeOf, receivingField, storePointer } from './fields.js';
import {
  DECIMAL_ROUTINES,
  type Scaled,
  combine,
  isMachineWord,
  isPlainDigits,
  push,
  pushScaled,
  rescaled,
  sameWidth,
  scaledConstant,
  scaledInt,
  scaledOf,
} from './numbers.js';
import { placeOf } from './places.js';
import { addressOf } from './pool.js';

/** With a SIZE ERROR phrase: the flag to raise. A result that does not fit is then not stored. */
type SizeError = Local | undefined;

const HALF = 5n;

function noting(error: SizeError, failed: Expression): Code {
  return error ? ir.when(failed, [ir.set(error, ir.int(1))]) : ir.evaluate(failed);
}

/** Takes the top of the stack of decimals. */
function popInto(context: Context, { target, rounding }: Receiver, error: SizeError): Code {
  const options = [ir.int(ROUNDINGS.indexOf(rounding)), ir.int(Number(error !== undefined))];
  return noting(error, callInt('cob_store', receivingField(context, target), ...options));
}

function narrowed(value: Expression): Expression {
  return value.type === 'i64' ? ir.convert('i32', value) : value;
}

/** The scale at which the receiver needs its value: rounding looks at one more digit. */
function scaleFor({ target, rounding }: Receiver): number | undefined {
  const { usage, picture } = target.item;
  if (usage === 'float') return undefined;
  return rounding === 'TRUNCATION'
    ? picture.scale
    : rounding === 'NEAREST-AWAY-FROM-ZERO'
      ? picture.scale + 1
      : undefined;
}

function rounded(
  context: Context,
  code: Code[],
  number: Scaled,
  receiver: Receiver,
): Scaled | undefined {
  const { scale } = receiver.target.item.picture;
  const needed = scaleFor(receiver);
  if (needed === undefined) return undefined;
  if (needed === scale || number.scale <= scale) return rescaled(number, scale);
  const longer = rescaled(number, needed);
  if (!longer) return undefined;
  const value = held(context, code, longer.value);
  const isNegative = ir.compare('lt', ...sameWidth({ ...longer, value }, scaledConstant(0n)));
  const half = {
    ...scaledConstant(HALF),
    value: ir.conditional(isNegative, ir.int(-Number(HALF)), ir.int(Number(HALF))),
  };
  return rescaled(combine('add', { ...longer, value }, half, needed, longer.bound + HALF), scale);
}

function storeScaled(
  context: Context,
  number: Scaled,
  receiver: Receiver,
  error?: SizeError,
): Code[] {
  const { target } = receiver;
  if (target.item.usage === 'pointer')
    return [storePointer(context, target, narrowed(number.value))];
  const code: Code[] = [];
  const value = rounded(context, code, number, receiver)?.value;
  if (!value) return [pushScaled(number), popInto(context, receiver, error)];
  const { address, size } = placeOf(context, target);
  if (!error && isMachineWord(target.item))
    return [...code, ir.store('i32', address, narrowed(value))];
  if (!error && value.type === 'i32' && isPlainDigits(target.item))
    return [...code, run('cob_set_digits', address, size, value)];
  const attribute = addressOf(context.pool.attribute(attributeOf(context, target)));
  const routine = value.type === 'i64' ? 'cob_store_long' : 'cob_store_int';
  return [
    ...code,
    noting(error, callInt(routine, address, attribute, value, ir.int(Number(error !== undefined)))),
  ];
}

export function storeInteger(context: Context, target: Reference, value: Expression): Code[] {
  return storeScaled(context, scaledInt(value), { target, rounding: 'TRUNCATION' });
}

function unlessZero(divisor: Scaled, error: SizeError, body: Code[]): Code {
  return ir.when(
    ir.compare('eq', ...sameWidth(divisor, scaledConstant(0n))),
    error ? [ir.set(error, ir.int(1))] : [],
    body,
  );
}

/** A quotient is worked out to just the digits that its receiver needs. */
function storeQuotient(
  context: Context,
  dividend: Value,
  by: Value,
  receiver: Receiver,
  error: SizeError,
): Code[] | undefined {
  const [scale, left, right] = [
    scaleFor(receiver),
    scaledOf(context, dividend),
    scaledOf(context, by),
  ];
  if (scale === undefined || !left || !right) return undefined;
  const code: Code[] = [];
  const divisor = { ...right, value: held(context, code, right.value) };
  const scaledUp = rescaled(left, scale + divisor.scale);
  const quotient = scaledUp && combine('div', scaledUp, divisor, scale, scaledUp.bound);
  return (
    quotient && [
      ...code,
      unlessZero(divisor, error, storeScaled(context, quotient, receiver, error)),
    ]
  );
}

export function storeValue(
  context: Context,
  value: Value,
  receiver: Receiver,
  error?: SizeError,
): Code[] {
  const scaled = scaledOf(context, value);
  if (scaled) return storeScaled(context, scaled, receiver, error);
  const isQuotient = value.kind === 'operation' && value.operator === '/';
  const direct = isQuotient
    ? storeQuotient(context, value.left, value.right, receiver, error)
    : undefined;
  return direct ?? [...push(context, value), popInto(context, receiver, error)];
}

function assign(
  context: Context,
  { value, operator, receivers }: Assignment,
  error: SizeError,
): Code[] {
  const isCounter = ({ target: { item } }: Receiver): boolean =>
    isPlainDigits(item) && item.picture.scale === 0;
  if (!error && operator === '+' && constantOf(value) === 1 && receivers.every(isCounter)) {
    return receivers.map(({ target }) =>
      run('cob_increment', placeOf(context, target).address, ir.int(target.item.size)),
    );
  }
  if (receivers.length === 1 || value.kind === 'number') {
    return receivers.flatMap((each) =>
      storeValue(context, operator ? operation(operator, each.target, value) : value, each, error),
    );
  }
  // The value is found once, since a receiver may be one of its operands.
  const stores = receivers.flatMap((each) => [
    ...(operator
      ? [...push(context, each.target), run('cob_pick', ir.int(1)), run(DECIMAL_ROUTINES[operator])]
      : [run('cob_pick', ir.int(0))]),
    popInto(context, each, error),
  ]);
  return [...push(context, value), ...stores, run('cob_drop')];
}

function withSizeError(
  context: Context,
  handlers: Handlers,
  lower: (error: SizeError) => Code[],
): Code[] {
  if (!handlers.failure && !handlers.success) return lower(undefined);
  const error = temporary(context);
  return [
    ir.set(error, ir.int(0)),
    ...lower(error),
    lowerHandlers(context, ir.get(error), handlers),
  ];
}

export const lowerCompute: Lowerer<'compute'> = (context, { assignments, handlers }) =>
  withSizeError(context, handlers, (error) =>
    assignments.flatMap((assignment) => assign(context, assignment, error)),
  );

function divideIntegers(
  context: Context,
  { dividend, divisor, quotient, remainder }: StatementOf<'divide'>,
  error: SizeError,
): Code[] | undefined {
  const pair = [scaledOf(context, dividend), scaledOf(context, divisor)].flatMap((each) =>
    each?.scale === 0 ? [each] : [],
  );
  if (pair.length < 2 || scaleFor(quotient) !== 0 || quotient.rounding !== 'TRUNCATION')
    return undefined;
  const code: Code[] = [];
  const [a, b] = pair.map((each) => ({ ...each, value: held(context, code, each.value) }));
  const [whole, rest] = [combine('div', a, b, 0, a.bound), combine('rem', a, b, 0, b.bound)];
  if (!whole || !rest) return undefined;
  const storeRest = storeScaled(
    context,
    rest,
    { target: remainder, rounding: 'TRUNCATION' },
    error,
  );
  const unlessFailed = error ? [ir.when(ir.isZero(ir.get(error)), storeRest)] : storeRest;
  return [
    ...code,
    unlessZero(b, error, [...storeScaled(context, whole, quotient, error), ...unlessFailed]),
  ];
}

export const lowerDivide: Lowerer<'divide'> = (context, statement) =>
  withSizeError(context, statement.handlers, (error) => {
    const { dividend, divisor, quotient, remainder } = statement;
    const direct = divideIntegers(context, statement, error);
    if (direct) return direct;
    const storeRest = popInto(context, { target: remainder, rounding: 'TRUNCATION' }, error);
    return [
      ...push(context, dividend),
      ...push(context, divisor),
      run('cob_divide_with_remainder', ir.int(quotient.target.item.picture.scale)),
      popInto(context, quotient, error),
      error ? ir.when(ir.get(error), [run('cob_drop')], [storeRest]) : storeRest,
    ];
  });
