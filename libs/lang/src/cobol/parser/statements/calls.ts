// CALL and CANCEL.
import { isNumeric, refuse } from '../../check/operands.js';
import type { Argument, Statement } from '../../tree/statements.js';
import type { Value } from '../../tree/values.js';
import type { ProcedureContext } from '../context.js';
import { identifier, operand, operands, seesOperand } from '../operands.js';
import { EXCEPTION, type StatementParser, handlers } from './phrases.js';

function requireName(value: Value): Value {
  return isNumeric(value) ? refuse(value, 'is a number, not the name of a program') : value;
}

/** arguments = { [BY (REFERENCE | CONTENT | VALUE)] (operand | OMITTED) } */
function callArguments(context: ProcedureContext): Argument[] {
  const { cursor } = context;
  let mode: Argument['mode'] = 'REFERENCE';
  return cursor.list(
    () => seesOperand(context) || cursor.sees('BY', 'REFERENCE', 'CONTENT', 'VALUE', 'OMITTED'),
    () => {
      cursor.accept('BY');
      mode = cursor.oneOf('REFERENCE', 'CONTENT', 'VALUE') ?? mode;
      return { mode, value: cursor.accept('OMITTED') ? undefined : operand(context) };
    },
  );
}

/** call = CALL operand [USING arguments] [RETURNING identifier] [ON EXCEPTION statements] */
const call: StatementParser = (context, at) => {
  const { cursor } = context;
  if (cursor.peek(1).kind === 'text') cursor.accept('STATIC');
  const program = requireName(operand(context));
  const given = cursor.accept('USING') ? callArguments(context) : [];
  const returning =
    cursor.accept('RETURNING INTO?', 'GIVING') && !cursor.accept('OMITTED', 'NOTHING', 'NULL')
      ? identifier(context)
      : undefined;
  return {
    kind: 'call',
    program,
    operands: given,
    returning,
    handlers: handlers(context, EXCEPTION, 'CALL'),
    at,
  };
};

export const CALLS: Readonly<Record<string, StatementParser>> = {
  CALL: call,
  CANCEL: (context, at) =>
    operands(context).map((name): Statement => ({
      kind: 'cancel',
      program: requireName(name),
      at,
    })),
};
