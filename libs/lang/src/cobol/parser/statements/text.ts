// STRING, UNSTRING and INSPECT.
import type { Location } from '../../../source/index.js';
import { lengthOf } from '../../check/functions.js';
import { refuse, requireCharacters, requireInteger, requireNumeric } from '../../check/operands.js';
import type { InspectPhrase, Statement } from '../../tree/statements.js';
import { type Reference, type Value, constantOf } from '../../tree/values.js';
import type { ProcedureContext } from '../context.js';
import { identifier, operand, operands, seesOperand } from '../operands.js';
import { OVERFLOW, type StatementParser, handlers } from './phrases.js';

/** The sizes of the tables in `inspect.c` and `strings.c`. */
const MOST_PHRASES = 128;
const MOST_DELIMITERS = 64;

function counterAfter(context: ProcedureContext, phrase: string): Reference | undefined {
  return context.cursor.accept(phrase) ? requireInteger(identifier(context)) : undefined;
}

/**
 * string = STRING { operands [DELIMITED BY (SIZE | operand)] } INTO identifier [WITH
 *   POINTER identifier]
 */
const string: StatementParser = (context, at) => {
  const { cursor } = context;
  const parts = cursor.list(
    () => seesOperand(context),
    () => {
      const sources = operands(context);
      const delimiter =
        cursor.accept('DELIMITED BY?') && !cursor.accept('SIZE') ? operand(context) : undefined;
      return sources.map((source) => ({ source, delimiter }));
    },
  );
  cursor.expect('INTO');
  const target = requireCharacters(identifier(context));
  const pointer = counterAfter(context, 'WITH? POINTER');
  return {
    kind: 'string',
    parts: parts.flat(),
    target,
    pointer,
    handlers: handlers(context, OVERFLOW, 'STRING'),
    at,
  };
};

/**
 * unstring = UNSTRING operand [DELIMITED BY [ALL] operand { OR [ALL] operand }]
 *   INTO { identifier [DELIMITER IN identifier] [COUNT IN identifier] }
 *   [WITH POINTER identifier] [TALLYING IN identifier]
 */
const unstring: StatementParser = (context, at) => {
  const { cursor } = context;
  const source = requireCharacters(operand(context));
  const delimiters = cursor.accept('DELIMITED BY?')
    ? cursor.list(
        () => cursor.accept('OR'),
        () => ({ all: cursor.accept('ALL'), value: operand(context) }),
      )
    : [];
  if (delimiters.length > MOST_DELIMITERS)
    cursor.fail(`UNSTRING takes at most ${MOST_DELIMITERS} delimiters`, at);
  cursor.expect('INTO');
  const parts = cursor.list(
    () => cursor.seesName(),
    () => ({
      target: identifier(context),
      delimiter: cursor.accept('DELIMITER IN?') ? identifier(context) : undefined,
      count: counterAfter(context, 'COUNT IN?'),
    }),
  );
  const pointer = counterAfter(context, 'WITH? POINTER');
  const tally = counterAfter(context, 'TALLYING IN?');
  return {
    kind: 'unstring',
    source,
    delimiters,
    parts,
    pointer,
    tally,
    handlers: handlers(context, OVERFLOW, 'UNSTRING'),
    at,
  };
};

/** bounds = { (BEFORE | AFTER) INITIAL operand } */
function bounds(context: ProcedureContext): Pick<InspectPhrase, 'before' | 'after'> {
  const { cursor } = context;
  const result: { before?: Value; after?: Value } = {};
  while (cursor.sees('BEFORE', 'AFTER')) {
    const side =
      cursor.expect('BEFORE INITIAL?', 'AFTER INITIAL?') === 'BEFORE INITIAL?' ? 'before' : 'after';
    if (result[side]) cursor.fail(`a phrase of INSPECT takes only one ${side.toUpperCase()}`);
    result[side] = operand(context);
  }
  return result;
}

function seesCounter(context: ProcedureContext): boolean {
  const { cursor } = context;
  return (
    cursor.seesName() &&
    cursor.revisit(cursor.position, () => operand(context) && cursor.sees('FOR'))
  );
}

/**
 * tallying = { identifier FOR { CHARACTERS bounds | (ALL | LEADING | TRAILING) { operand
 *   bounds } } }
 */
function tallyingPhrases(context: ProcedureContext): InspectPhrase[] {
  const { cursor } = context;
  const phrases: InspectPhrase[] = [];
  do {
    const counter = requireNumeric(identifier(context));
    cursor.expect('FOR');
    do {
      const match = cursor.expect('CHARACTERS', 'ALL', 'LEADING', 'TRAILING');
      do {
        const pattern = match === 'CHARACTERS' ? undefined : operand(context);
        phrases.push({ match, pattern, operand: counter, ...bounds(context) });
      } while (
        match !== 'CHARACTERS' &&
        !cursor.sees('ALL') &&
        seesOperand(context) &&
        !seesCounter(context)
      );
    } while (cursor.sees('CHARACTERS', 'ALL', 'LEADING', 'TRAILING'));
  } while (cursor.seesName());
  return phrases;
}

function substitution(
  context: ProcedureContext,
  match: InspectPhrase['match'],
  preposition: string,
): InspectPhrase {
  const pattern = match === 'CHARACTERS' ? undefined : operand(context);
  context.cursor.expect(preposition);
  const replacement = operand(context);
  const [from, to] = [pattern, replacement].map(
    (value) => value && constantOf(lengthOf(value, value.at)),
  );
  if (replacement.kind !== 'figurative' && from !== undefined && to !== undefined && from !== to) {
    refuse(replacement, `has ${to} characters, but what it replaces has ${from}`);
  }
  return { match, pattern, operand: replacement, ...bounds(context) };
}

/**
 * replacing = { CHARACTERS BY operand bounds | (ALL | LEADING | FIRST | TRAILING) { operand
 *   BY operand bounds } }
 */
function replacingPhrases(context: ProcedureContext): InspectPhrase[] {
  const { cursor } = context;
  const matches = ['CHARACTERS', 'ALL', 'LEADING', 'FIRST', 'TRAILING'] as const;
  let match = cursor.expect(...matches);
  const more = (): boolean => {
    const next = cursor.oneOf(...matches);
    match = next ?? match;
    return next !== undefined || seesOperand(context);
  };
  return cursor.list(more, () => substitution(context, match, 'BY'));
}

function inspection(
  context: ProcedureContext,
  subject: Value,
  tallying: boolean,
  phrases: InspectPhrase[],
  at: Location,
): Statement {
  if (!tallying && subject.kind !== 'reference')
    refuse(subject, 'is not a data item, so INSPECT cannot change it');
  if (phrases.length > MOST_PHRASES)
    context.cursor.fail(`INSPECT takes at most ${MOST_PHRASES} phrases`, at);
  return { kind: 'inspect', subject, tallying, phrases, at };
}

/**
 * inspect = INSPECT operand ([TALLYING tallying] [REPLACING replacing] | CONVERTING operand
 *   TO operand bounds)
 */
const inspect: StatementParser = (context, at) => {
  const { cursor } = context;
  const subject = requireCharacters(operand(context));
  if (cursor.accept('CONVERTING'))
    return inspection(context, subject, false, [substitution(context, 'CONVERTING', 'TO')], at);
  const parts: Statement[] = [];
  if (cursor.accept('TALLYING'))
    parts.push(inspection(context, subject, true, tallyingPhrases(context), at));
  if (cursor.accept('REPLACING'))
    parts.push(inspection(context, subject, false, replacingPhrases(context), at));
  return parts.length > 0 ? parts : cursor.expected('TALLYING, REPLACING or CONVERTING');
};

export const TEXT: Readonly<Record<string, StatementParser>> = {
  STRING: string,
  UNSTRING: unstring,
  INSPECT: inspect,
};
