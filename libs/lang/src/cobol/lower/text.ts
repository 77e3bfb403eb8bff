// STRING, UNSTRING, INSPECT, DISPLAY and ACCEPT, which are all series of calls to the runtime.
import { ir } from '../../ir/index.js';
import { MATCHES } from '../tree/statements.js';
import { type Lowerer, callInt, lowerHandlers, run } from './context.js';
import { fieldOf, receivingField } from './fields.js';

const Stream = { output: 1, error: 2 } as const;

export const lowerString: Lowerer<'string'> = (context, { parts, target, pointer, handlers }) => [
  run('cob_string_begin', receivingField(context, target), fieldOf(context, pointer)),
  ...parts.map(({ source, delimiter }) =>
    run('cob_string_append', fieldOf(context, source), fieldOf(context, delimiter)),
  ),
  lowerHandlers(context, callInt('cob_string_end'), handlers),
];

export const lowerUnstring: Lowerer<'unstring'> = (
  context,
  { source, delimiters, parts, pointer, tally, handlers },
) => [
  run('cob_unstring_begin', fieldOf(context, source), fieldOf(context, pointer)),
  ...delimiters.map(({ value, all }) =>
    run('cob_unstring_delimiter', fieldOf(context, value), ir.int(Number(all))),
  ),
  ...parts.map(({ target, delimiter, count }) =>
    run(
      'cob_unstring_into',
      receivingField(context, target),
      fieldOf(context, delimiter),
      fieldOf(context, count),
    ),
  ),
  lowerHandlers(context, callInt('cob_unstring_end', fieldOf(context, tally)), handlers),
];

export const lowerInspect: Lowerer<'inspect'> = (context, { subject, tallying, phrases }) => [
  run('cob_inspect_begin', fieldOf(context, subject)),
  ...phrases.map(({ match, pattern, operand, before, after }) =>
    run(
      'cob_inspect_phrase',
      ir.int(MATCHES.indexOf(match)),
      ...[pattern, operand, before, after].map((value) => fieldOf(context, value)),
    ),
  ),
  run('cob_inspect_end', ir.int(Number(tallying))),
];

export const lowerDisplay: Lowerer<'display'> = (context, { values, device, newLine }) => {
  const stream = ir.int(device === 'stderr' ? Stream.error : Stream.output);
  return [
    ...values.map((value) => run('cob_display', stream, fieldOf(context, value))),
    run('cob_display_end', stream, ir.int(Number(newLine))),
  ];
};

export const lowerService: Lowerer<'service'> = (context, { routine, operands, handlers }) => [
  lowerHandlers(
    context,
    callInt(routine, ...operands.map((value) => fieldOf(context, value))),
    handlers,
  ),
];
