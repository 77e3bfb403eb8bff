// STRING, UNSTRING, INSPECT, DISPLAY and ACCEPT, which are all series of calls to the runtime.
import { type Expression, ir } from '../../ir/index.js';
import { MATCHES } from '../tree/statements.js';
import type { Value } from '../tree/values.js';
import {
  type Code,
  type Context,
  type Lowerer,
  callInt,
  held,
  lowerHandlers,
  run,
} from './context.js';
import { fieldOf, receivingField } from './fields.js';

const Stream = { output: 1, error: 2 } as const;

/** Functions are called before the series starts, since one may run such a statement itself. */
function series(
  context: Context,
  calls: (field: (value: Value | undefined) => Expression) => Code[],
): Code[] {
  const early: Code[] = [];
  const code = calls((value) =>
    value?.kind === 'function'
      ? held(context, early, fieldOf(context, value))
      : fieldOf(context, value),
  );
  return [...early, ...code];
}

export const lowerString: Lowerer<'string'> = (context, { parts, target, pointer, handlers }) =>
  series(context, (field) => [
    run('cob_string_begin', receivingField(context, target), field(pointer)),
    ...parts.map(({ source, delimiter }) =>
      run('cob_string_append', field(source), field(delimiter)),
    ),
    lowerHandlers(context, callInt('cob_string_end'), handlers),
  ]);

export const lowerUnstring: Lowerer<'unstring'> = (
  context,
  { source, delimiters, parts, pointer, tally, handlers },
) =>
  series(context, (field) => [
    run('cob_unstring_begin', field(source), field(pointer)),
    ...delimiters.map(({ value, all }) =>
      run('cob_unstring_delimiter', field(value), ir.int(Number(all))),
    ),
    ...parts.map(({ target, delimiter, count }) =>
      run('cob_unstring_into', receivingField(context, target), field(delimiter), field(count)),
    ),
    lowerHandlers(context, callInt('cob_unstring_end', field(tally)), handlers),
  ]);

export const lowerInspect: Lowerer<'inspect'> = (context, { subject, tallying, phrases }) =>
  series(context, (field) => [
    run('cob_inspect_begin', field(subject)),
    ...phrases.map(({ match, pattern, operand, before, after }) =>
      run(
        'cob_inspect_phrase',
        ir.int(MATCHES.indexOf(match)),
        ...[pattern, operand, before, after].map(field),
      ),
    ),
    run('cob_inspect_end', ir.int(Number(tallying))),
  ]);

export const lowerDisplay: Lowerer<'display'> = (context, { values, device, newLine }) => {
  const stream = ir.int(device === 'stderr' ? Stream.error : Stream.output);
  return series(context, (field) => [
    ...values.map((value) => run('cob_display', stream, field(value))),
    run('cob_display_end', stream, ir.int(Number(newLine))),
  ]);
};

export const lowerService: Lowerer<'service'> = (context, { routine, operands, handlers }) => [
  lowerHandlers(
    context,
    callInt(routine, ...operands.map((value) => fieldOf(context, value))),
    handlers,
  ),
];
