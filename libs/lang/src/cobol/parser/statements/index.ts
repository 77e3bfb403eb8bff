// Finds the parser for each verb.
import type { Statement } from '../../tree/statements.js';
import type { Context, ProcedureContext } from '../context.js';
import { ARITHMETIC } from './arithmetic.js';
import { CALLS } from './calls.js';
import { CONSOLE } from './console.js';
import { CONTROL } from './control.js';
import { DATA } from './data.js';
import { FILES } from './files.js';
import type { StatementParser } from './phrases.js';
import { SELECTION } from './selection.js';
import { SORT } from './sort.js';
import { TABLES } from './tables.js';
import { TEXT } from './text.js';

function refused(module: string | undefined, ...verbs: string[]): [string, StatementParser][] {
  return verbs.map((verb) => [
    verb,
    ({ cursor }, at) =>
      cursor.unsupported(module ? `${module} (${verb})` : `the ${verb} statement`, at),
  ]);
}

const PARSERS: ReadonlyMap<string, StatementParser> = new Map([
  ...[ARITHMETIC, CALLS, CONSOLE, CONTROL, DATA, FILES, SELECTION, SORT, TABLES, TEXT].flatMap(
    (table) => Object.entries(table),
  ),
  ...refused('Report Writer', 'INITIATE', 'GENERATE', 'TERMINATE', 'SUPPRESS'),
  ...refused('the Communication module', 'SEND', 'RECEIVE', 'ENABLE', 'DISABLE', 'PURGE'),
  ...refused(undefined, 'ENTRY', 'EXEC', 'EXHIBIT', 'TRANSFORM', 'INVOKE', 'RAISE'),
  ...refused(undefined, 'JSON', 'XML', 'UNLOCK', 'COMMIT', 'ROLLBACK'),
]);

function seesStatement({ cursor }: Context): boolean {
  return PARSERS.has(cursor.word());
}

export function statements(context: ProcedureContext): Statement[] {
  const { cursor } = context;
  const statement = (): Statement | Statement[] => {
    const parse = PARSERS.get(cursor.word()) ?? cursor.expected('a statement');
    return parse(context, cursor.take().at);
  };
  return cursor.list(() => seesStatement(context), statement).flat();
}
