// DISPLAY and ACCEPT.
import type { Device } from '../../tree/data.js';
import type { Value } from '../../tree/values.js';
import { DEVICES } from '../configuration.js';
import { type ProcedureContext, seesDefinition } from '../context.js';
import { identifier, operand, operands } from '../operands.js';
import { type StatementParser, handlers } from './phrases.js';

/** What ACCEPT can read from, and the routine of the runtime for each. */
const SOURCES = new Map([
  ['DATE YYYYMMDD', 'cob_accept_full_date'],
  ['DATE', 'cob_accept_date'],
  ['DAY YYYYDDD', 'cob_accept_full_day'],
  ['DAY', 'cob_accept_day'],
  ['DAY-OF-WEEK', 'cob_accept_day_of_week'],
  ['TIME', 'cob_accept_time'],
  ['COMMAND-LINE', 'cob_accept_command_line'],
  ['ARGUMENT-NUMBER', 'cob_accept_argument_count'],
  ['ARGUMENT-VALUE', 'cob_accept_argument'],
  ['ENVIRONMENT-VALUE', 'cob_accept_chosen_variable'],
]);
const SELECTORS = new Map([
  ['UPON ARGUMENT-NUMBER', 'cob_choose_argument'],
  ['UPON ENVIRONMENT-NAME', 'cob_choose_variable'],
  ['UPON ENVIRONMENT-VALUE', 'cob_set_chosen_variable'],
]);
const ON_EXCEPTION = ['ON? EXCEPTION'];

function device(context: ProcedureContext, verb: string): Device {
  const { cursor } = context;
  const found = seesDefinition(context, 'device')?.device ?? DEVICES[cursor.word()];
  if (!found)
    return cursor.peek().kind === 'word'
      ? cursor.unsupported(`${verb} ${cursor.word()}`)
      : cursor.expected('a device');
  if (found !== 'console' && (found === 'stdin') !== verb.startsWith('ACCEPT'))
    cursor.fail(`${verb} cannot use the device ${cursor.word()}`);
  cursor.take();
  return found;
}

function refuseScreenPhrases({ cursor }: ProcedureContext, verb: string): void {
  const positioned = cursor.sees('AT') && !['END', 'END-OF-PAGE', 'EOP'].includes(cursor.word(1));
  if (positioned || cursor.sees('LINE', 'WITH', 'BLANK'))
    cursor.unsupported(`screen handling (${verb} ${cursor.word()})`);
}

/** display = DISPLAY operands [UPON device] [WITH NO ADVANCING] [END-DISPLAY] */
const display: StatementParser = (context, at) => {
  const { cursor } = context;
  const values = operands(context);
  const routine = SELECTORS.get(cursor.oneOf(...SELECTORS.keys()) ?? '');
  if (routine)
    return {
      kind: 'service',
      routine,
      operands: values.slice(0, 1),
      handlers: handlers(context, ON_EXCEPTION, 'DISPLAY'),
      at,
    };
  const early = cursor.accept('WITH? NO ADVANCING');
  const upon = cursor.accept('UPON') ? device(context, 'DISPLAY UPON') : 'stdout';
  const newLine = !early && !cursor.accept('WITH? NO ADVANCING');
  refuseScreenPhrases(context, 'DISPLAY');
  cursor.accept('END-DISPLAY');
  return { kind: 'display', values, device: upon, newLine, at };
};

/** accept = ACCEPT identifier [FROM (source | ENVIRONMENT operand | device)] [END-ACCEPT] */
const accept: StatementParser = (context, at) => {
  const { cursor } = context;
  const fields: Value[] = [
    cursor.accept('OMITTED') ? { kind: 'text', bytes: '', at } : identifier(context),
  ];
  let routine: string | undefined;
  if (cursor.accept('FROM ENVIRONMENT')) {
    routine = 'cob_accept_variable';
    fields.push(operand(context));
  } else if (cursor.accept('FROM')) {
    routine = SOURCES.get(cursor.oneOf(...SOURCES.keys()) ?? '');
    if (!routine) device(context, 'ACCEPT FROM');
  }
  refuseScreenPhrases(context, 'ACCEPT');
  return {
    kind: 'service',
    routine: routine ?? 'cob_accept_line',
    operands: fields,
    handlers: handlers(context, ON_EXCEPTION, 'ACCEPT'),
    at,
  };
};

export const CONSOLE: Readonly<Record<string, StatementParser>> = {
  DISPLAY: display,
  ACCEPT: accept,
};
