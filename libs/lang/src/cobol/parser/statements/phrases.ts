// Phrases that several statements share.
import type { Location } from '../../../source/index.js';
import { checkMove } from '../../check/operands.js';
import { resolveProcedure } from '../../check/procedures.js';
import type { ProcedureName, Range } from '../../tree/program.js';
import type { Handlers, Statement } from '../../tree/statements.js';
import type { Operator, Reference, Value } from '../../tree/values.js';
import type { Context, ProcedureContext } from '../context.js';

/** Parses what follows a verb. */
export type StatementParser = (context: ProcedureContext, at: Location) => Statement | Statement[];

export const SIZE_ERROR = ['ON? SIZE ERROR'];
export const OVERFLOW = ['ON? OVERFLOW'];
export const EXCEPTION = ['ON? EXCEPTION', 'ON? OVERFLOW'];
export const AT_END = ['AT? END'];
export const INVALID_KEY = ['INVALID KEY?'];
export const END_OF_PAGE = ['AT? END-OF-PAGE', 'AT? EOP'];

/** handlers = [phrase statements] [NOT phrase statements] [END-verb], in either order */
export function handlers(
  context: ProcedureContext,
  phrases: readonly string[],
  verb: string,
): Handlers {
  const { cursor } = context;
  const failing = (): Statement[] | undefined =>
    !cursor.sees('END PROGRAM', 'END DECLARATIVES') && cursor.accept(...phrases)
      ? context.statements()
      : undefined;
  const first = failing();
  const success = cursor.accept(...phrases.map((phrase) => `NOT ${phrase}`))
    ? context.statements()
    : undefined;
  const failure = first ?? failing();
  cursor.accept(`END-${verb}`);
  return { failure, success };
}

export function seesProcedureName({ cursor }: Context): boolean {
  return cursor.seesName() || (cursor.peek().kind === 'number' && /^\d+$/.test(cursor.peek().text));
}

/** procedure-name = name [OF section] */
export function procedureName(context: ProcedureContext): ProcedureName {
  const { cursor, program } = context;
  const word = (): string =>
    seesProcedureName(context)
      ? cursor.take().text
      : cursor.name('the name of a paragraph or section');
  const { at } = cursor;
  const name = word();
  const qualifier = cursor.accept('OF', 'IN') ? word() : undefined;
  const use: ProcedureName = {
    name,
    qualifier,
    at,
    usedIn: context.paragraph.section,
    paragraphs: [],
  };
  context.later.push(() => resolveProcedure(use, program));
  return use;
}

/** range = procedure-name [THRU procedure-name] */
export function procedureRange(context: ProcedureContext): Range {
  const from = procedureName(context);
  const range = {
    from,
    to: context.cursor.accept('THRU', 'THROUGH') ? procedureName(context) : from,
  };
  context.paragraph.performs.push(range);
  return range;
}

export function move(source: Value, targets: readonly Reference[], at: Location): Statement {
  for (const target of targets) checkMove(source, target);
  return { kind: 'move', source, targets, at };
}

/** Arithmetic with no ROUNDED and no SIZE ERROR. */
export function assign(
  targets: readonly Reference[],
  value: Value,
  at: Location,
  operator?: Operator,
): Statement {
  const receivers = targets.map((target) => ({ target, rounding: 'TRUNCATION' as const }));
  return { kind: 'compute', assignments: [{ value, operator, receivers }], handlers: {}, at };
}
