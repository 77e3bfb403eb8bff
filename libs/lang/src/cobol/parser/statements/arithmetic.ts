// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.
import type { Location } from '../../../source/index.js';
import { correspondingPairs } from '../../check/items.js';
import { requireGroup, requireNumeric, requireNumericOrEdited } from '../../check/operands.js';
import {
  type Assignment,
  ROUNDINGS,
  type Receiver,
  type Rounding,
  type Statement,
} from '../../tree/statements.js';
import { type Operator, type Reference, type Value, operation } from '../../tree/values.js';
import type { ProcedureContext } from '../context.js';
import { expression, identifier, operand, operands } from '../operands.js';
import { SIZE_ERROR, type StatementParser, handlers } from './phrases.js';

/** rounding = [ROUNDED [MODE IS mode]] */
function rounding({ cursor }: ProcedureContext): Rounding {
  if (!cursor.accept('ROUNDED')) return 'TRUNCATION';
  return cursor.accept('MODE IS?') ? cursor.expect(...ROUNDINGS) : 'NEAREST-AWAY-FROM-ZERO';
}

function receivers(
  context: ProcedureContext,
  check: (target: Reference) => Reference = requireNumericOrEdited,
): Receiver[] {
  const { cursor } = context;
  return cursor.list(
    () => cursor.seesName(),
    () => ({ target: check(identifier(context)), rounding: rounding(context) }),
  );
}

function finish(
  context: ProcedureContext,
  verb: string,
  assignments: Assignment[],
  at: Location,
): Statement {
  return { kind: 'compute', assignments, handlers: handlers(context, SIZE_ERROR, verb), at };
}

/** The operand that stands next, if GIVING follows it. */
function operandBeforeGiving(context: ProcedureContext): Value | undefined {
  const { cursor } = context;
  const start = cursor.position;
  const value = requireNumeric(operand(context));
  if (cursor.accept('GIVING')) return value;
  cursor.position = start;
  return undefined;
}

/** tail = operand GIVING receivers | receivers */
function tail(context: ProcedureContext, operator: Operator, value: Value): Assignment {
  const left = operandBeforeGiving(context);
  if (left) return { value: operation(operator, left, value), receivers: receivers(context) };
  return { value, operator, receivers: receivers(context, requireNumeric) };
}

function corresponding(
  context: ProcedureContext,
  operator: Operator,
  preposition: string,
): Assignment[] {
  const from = identifier(context);
  context.cursor.expect(preposition);
  const to = identifier(context);
  const mode = rounding(context);
  return correspondingPairs(requireGroup(from), requireGroup(to))
    .filter((pair) => pair.every(({ picture }) => picture.category === 'numeric'))
    .map(([source, target]) => ({
      value: { ...from, item: source },
      operator,
      receivers: [{ target: { ...to, item: target }, rounding: mode }],
    }));
}

/** add = ADD operands (TO tail | GIVING receivers) | ADD CORRESPONDING group TO group */
function summing(verb: string, operator: Operator, preposition: string): StatementParser {
  return (context, at) => {
    const { cursor } = context;
    if (cursor.accept('CORRESPONDING', 'CORR'))
      return finish(context, verb, corresponding(context, operator, preposition), at);
    const value = operands(context)
      .map(requireNumeric)
      .reduce((sum, next) => operation('+', sum, next));
    if (operator === '+' && cursor.accept('GIVING'))
      return finish(context, verb, [{ value, receivers: receivers(context) }], at);
    cursor.expect(preposition);
    return finish(context, verb, [tail(context, operator, value)], at);
  };
}

/** multiply = MULTIPLY operand BY tail */
const multiply: StatementParser = (context, at) => {
  const value = requireNumeric(operand(context));
  context.cursor.expect('BY');
  return finish(context, 'MULTIPLY', [tail(context, '*', value)], at);
};

/** divide = DIVIDE operand (INTO tail | BY operand GIVING receivers) [REMAINDER identifier] */
const divide: StatementParser = (context, at) => {
  const { cursor } = context;
  const first = requireNumeric(operand(context));
  const by = (): Assignment => {
    const divisor = requireNumeric(operand(context));
    cursor.expect('GIVING');
    return { value: operation('/', first, divisor), receivers: receivers(context) };
  };
  const assignment = cursor.expect('INTO', 'BY') === 'INTO' ? tail(context, '/', first) : by();
  if (!cursor.sees('REMAINDER')) return finish(context, 'DIVIDE', [assignment], at);
  const {
    value,
    receivers: [quotient, ...others],
  } = assignment;
  if (value.kind !== 'operation' || others.length > 0)
    return cursor.fail('REMAINDER needs GIVING with one item');
  cursor.take();
  const remainder = requireNumericOrEdited(identifier(context));
  return {
    kind: 'divide',
    dividend: value.left,
    divisor: value.right,
    quotient,
    remainder,
    handlers: handlers(context, SIZE_ERROR, 'DIVIDE'),
    at,
  };
};

/** compute = COMPUTE receivers "=" expression */
const compute: StatementParser = (context, at) => {
  const targets = receivers(context);
  context.cursor.expect('=', 'EQUAL');
  return finish(
    context,
    'COMPUTE',
    [{ value: requireNumeric(expression(context)), receivers: targets }],
    at,
  );
};

export const ARITHMETIC: Readonly<Record<string, StatementParser>> = {
  ADD: summing('ADD', '+', 'TO'),
  SUBTRACT: summing('SUBTRACT', '-', 'FROM'),
  MULTIPLY: multiply,
  DIVIDE: divide,
  COMPUTE: compute,
};
