// SORT, MERGE, RELEASE and RETURN.
import type { Location } from '../../../source/index.js';
import { descendantsOf, dimensionsOf, lineageOf, nameOf } from '../../check/items.js';
import { spelt } from '../../check/scope.js';
import type { Item, TableKey } from '../../tree/data.js';
import type { SortEnd, SortOrder, Statement } from '../../tree/statements.js';
import { integer, referenceTo } from '../../tree/values.js';
import { type ProcedureContext, seesDefinition, takeDefinition } from '../context.js';
import { identifier, qualifiedName, subscripts } from '../operands.js';
import { fileName, fileNames, recordFrom } from './files.js';
import { AT_END, type StatementParser, handlers, procedureRange } from './phrases.js';

function sortKey(context: ProcedureContext, records: readonly Item[]): Item {
  const { cursor, scope } = context;
  const name = qualifiedName(context);
  const candidates = scope.candidates(name.names);
  const inside = records
    .flatMap((record) => [record, ...descendantsOf(record)])
    .filter((item) => candidates.includes(item));
  const item = inside.length === 1 ? inside[0] : scope.item(name);
  // GnuCOBOL lets the key of a sort file be named in the record of another file.
  const isBorrowed =
    records[0].file && lineageOf(item)[0].file && item.offset + item.size <= records[0].area.size;
  if (item.area !== records[0].area && !isBorrowed)
    cursor.fail(`the key ${spelt(name)} is not in what is being sorted`, name.at);
  if (dimensionsOf(item).length > dimensionsOf(records[0]).length)
    cursor.fail(`the key ${spelt(name)} is in a table`, name.at);
  return item;
}

/**
 * order = { ON (ASCENDING | DESCENDING) KEY { name } } [WITH DUPLICATES IN ORDER]
 *   [COLLATING SEQUENCE IS alphabet]
 */
function sortOrder(context: ProcedureContext, records: readonly Item[]): SortOrder {
  const { cursor, program } = context;
  const keys: TableKey[] = [];
  while (cursor.sees('ON? ASCENDING', 'ON? DESCENDING')) {
    const descending = cursor.expect('ON? ASCENDING', 'ON? DESCENDING').endsWith('DESCENDING');
    cursor.accept('KEY? IS?');
    const items = cursor.seesName()
      ? cursor.list(
          () => cursor.seesName(),
          () => sortKey(context, records),
        )
      : [records[0]];
    keys.push(...items.map((item) => ({ item, descending })));
  }
  cursor.accept('WITH? DUPLICATES IN? ORDER?');
  const named = cursor.accept('COLLATING? SEQUENCE IS?');
  return {
    keys,
    collating: named ? takeDefinition(context, 'alphabet').ranks : program.settings.collating,
  };
}

function sortEnd(context: ProcedureContext, files: string, procedure: string): SortEnd {
  const hasFiles = context.cursor.expect(files, `${procedure} PROCEDURE IS?`) === files;
  return hasFiles ? { files: fileNames(context) } : { procedure: procedureRange(context) };
}

/** sort-table = SORT table order */
function sortTable(context: ProcedureContext, at: Location): Statement {
  const { cursor, scope } = context;
  const name = qualifiedName(context);
  const item = scope.item(name);
  if (!item.occurs)
    return cursor.fail(`${nameOf(item)} is neither a sort file nor a table`, name.at);
  const outer = subscripts(context, item, name.at, dimensionsOf(item).length - 1);
  const order = sortOrder(context, [item]);
  const keys = order.keys.length > 0 ? order.keys : item.occurs.keys;
  if (keys.length === 0) cursor.expected('ASCENDING or DESCENDING');
  return {
    kind: 'sortTable',
    table: referenceTo(item, at, [...outer, integer(1, at)]),
    ...order,
    keys,
    at,
  };
}

/**
 * sort = (SORT | MERGE) file order (USING files | INPUT PROCEDURE range) (GIVING files |
 *   OUTPUT PROCEDURE range)
 */
function sorting(merge: boolean): StatementParser {
  return (context, at) => {
    const { cursor } = context;
    if (!merge && !seesDefinition(context, 'file')) return sortTable(context, at);
    const file = fileName(context, true);
    if (file.records.length === 0)
      cursor.fail(`the file ${file.name} has no record description`, at);
    const order = sortOrder(context, file.records);
    if (order.keys.length === 0) cursor.expected('ASCENDING or DESCENDING');
    const input = sortEnd(context, 'USING', 'INPUT');
    if (merge && (!('files' in input) || input.files.length < 2))
      cursor.fail('MERGE needs USING with two or more files', at);
    return {
      kind: 'sort',
      file,
      ...order,
      input,
      output: sortEnd(context, 'GIVING', 'OUTPUT'),
      at,
    };
  };
}

/** release = RELEASE record */
const release: StatementParser = (context, at) => {
  const { file, record, moves } = recordFrom(context, true);
  return [...moves, { kind: 'release', file, record, at }];
};

/** return = RETURN file RECORD [INTO identifier] AT END statements */
const returnStatement: StatementParser = (context, at) => {
  const { cursor } = context;
  const file = fileName(context, true);
  cursor.accept('RECORD');
  const into = cursor.accept('INTO') ? identifier(context) : undefined;
  if (!cursor.sees('NOT? AT? END')) cursor.expected('AT END');
  return { kind: 'return', file, into, handlers: handlers(context, AT_END, 'RETURN'), at };
};

export const SORT: Readonly<Record<string, StatementParser>> = {
  SORT: sorting(false),
  MERGE: sorting(true),
  RELEASE: release,
  RETURN: returnStatement,
};
