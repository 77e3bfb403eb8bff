// SEARCH and SEARCH ALL.
import type { Location } from '../../../source/index.js';
import { nameOf } from '../../check/items.js';
import { requireInteger } from '../../check/operands.js';
import type { Item, Occurs } from '../../tree/data.js';
import type { Statement, StatementOf } from '../../tree/statements.js';
import { type Condition, integer, referenceTo } from '../../tree/values.js';
import { condition } from '../conditions.js';
import type { ProcedureContext } from '../context.js';
import { identifier, qualifiedName } from '../operands.js';
import { type StatementParser, assign } from './phrases.js';

function atEndPhrase(context: ProcedureContext): Statement[] {
  const atEnd = context.cursor.accept('AT? END') ? context.statements() : [];
  context.cursor.expect('WHEN');
  return atEnd;
}

/** search = SEARCH table [VARYING identifier] [AT END statements] { WHEN condition statements } */
function serialSearch(
  context: ProcedureContext,
  table: Item,
  { indexes }: Occurs,
  at: Location,
): Statement {
  const { cursor } = context;
  const varying = cursor.accept('VARYING') ? requireInteger(identifier(context)) : undefined;
  const index = varying && indexes.includes(varying.item) ? varying : referenceTo(indexes[0], at);
  const stepped = varying && varying !== index ? [index, varying] : [index];
  const step = stepped.map((variable) => assign([variable], integer(1, at), at, '+'));
  const atEnd = atEndPhrase(context);
  const branches = cursor.list(
    () => cursor.accept('WHEN'),
    () => ({ at: cursor.at, condition: condition(context), body: context.statements() }),
  );
  return { kind: 'search', table, index, step, branches, atEnd, at };
}

function conjuncts(test: Condition): Condition[] {
  return test.kind === 'and' ? [...conjuncts(test.left), ...conjuncts(test.right)] : [test];
}

/**
 * search-all = SEARCH ALL table [AT END statements] WHEN key "=" value { AND key "=" value
 *   } statements
 */
function binarySearch(
  context: ProcedureContext,
  table: Item,
  { indexes, keys }: Occurs,
  at: Location,
): Statement {
  const { cursor } = context;
  if (keys.length === 0)
    cursor.fail(`SEARCH ALL needs ${nameOf(table)} to have an ASCENDING or DESCENDING KEY`, at);
  const atEnd = atEndPhrase(context);
  const whenAt = cursor.at;
  const ranked = conjuncts(condition(context)).map(
    (test): [number, StatementOf<'searchAll'>['tests'][number]] => {
      const sides =
        test.kind === 'relation' && test.relation === 'eq'
          ? [
              [test.left, test.right],
              [test.right, test.left],
            ]
          : [];
      for (const [key, value] of sides) {
        if (key.kind !== 'reference') continue;
        const rank = keys.findIndex(({ item }) => item === key.item);
        if (rank >= 0) return [rank, { key, value, descending: keys[rank].descending }];
      }
      return cursor.fail(
        `SEARCH ALL can only test that keys of ${nameOf(table)} are equal to values`,
        whenAt,
      );
    },
  );
  const tests = ranked.sort(([a], [b]) => a - b).map(([, test]) => test);
  return {
    kind: 'searchAll',
    table,
    index: referenceTo(indexes[0], at),
    tests,
    body: context.statements(),
    atEnd,
    at,
  };
}

const search: StatementParser = (context, at) => {
  const { cursor, scope } = context;
  const parse = cursor.accept('ALL') ? binarySearch : serialSearch;
  const name = qualifiedName(context);
  const table = scope.item(name);
  if (!table.occurs?.indexes.length)
    return cursor.fail(`SEARCH needs ${nameOf(table)} to have OCCURS and INDEXED BY`, name.at);
  const statement = parse(context, table, table.occurs, at);
  cursor.accept('END-SEARCH');
  return statement;
};

export const TABLES: Readonly<Record<string, StatementParser>> = { SEARCH: search };
