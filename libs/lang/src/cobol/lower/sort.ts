// SORT and MERGE. The sort is stable, so a merge is a sort of its files one after another.
import { type Expression, ir } from '../../ir/index.js';
import type { Location } from '../../source/index.js';
import type { DataFile } from '../tree/data.js';
import type { SortOrder } from '../tree/statements.js';
import { type Code, type Context, type Lowerer, callInt, run } from './context.js';
import { perform } from './control.js';
import { attributeOfItem } from './encoding.js';
import {
  Status,
  acting,
  closeFile,
  fileOf,
  openFile,
  recordLength,
  takeRelativeKey,
} from './files.js';
import { countOf, placeOf } from './places.js';
import { addressOf } from './pool.js';

/** An array of `SortKey`, its length, and the collating sequence. Offsets count from `origin`. */
function orderOperands(
  { pool, program }: Context,
  { keys, collating }: SortOrder,
  origin: number,
): Expression[] {
  const words = keys.flatMap(({ item, descending }) => [
    item.offset - origin,
    item.size,
    pool.attribute(attributeOfItem(item, program.settings)),
    Number(descending),
  ]);
  return [addressOf(pool.structure(words)), ir.int(keys.length), pool.table(collating)];
}

function releaseAll(context: Context, sort: Expression, file: DataFile, at: Location): Code[] {
  const [again, source] = [ir.label(), fileOf(context, file)];
  const success = [run('cob_release_from', sort, source), ir.goto(again)];
  return [
    ...openFile(context, file, 'INPUT', at),
    ir.place(again),
    ...acting(context, callInt('cob_read', source, ir.int(0)), {
      file,
      at,
      catches: Status.atEnd,
      failure: [],
      success,
    }),
    ...closeFile(context, file, 'file', at),
  ];
}

function writeAll(
  context: Context,
  sort: Expression,
  files: readonly DataFile[],
  at: Location,
): Code[] {
  const writes = files.flatMap((file) =>
    acting(context, callInt('cob_write_from', fileOf(context, file), sort), {
      file,
      at,
      success: takeRelativeKey(context, file),
    }),
  );
  return [
    ...files.flatMap((file) => openFile(context, file, 'OUTPUT', at)),
    ir.loop(ir.isZero(callInt('cob_return', sort)), writes),
    ...files.flatMap((file) => closeFile(context, file, 'file', at)),
  ];
}

export const lowerSort: Lowerer<'sort'> = (context, statement) => {
  const { input, output, at } = statement;
  const sort = fileOf(context, statement.file);
  return [
    run('cob_sort_begin', sort, ...orderOperands(context, statement, 0)),
    ...('files' in input
      ? input.files.flatMap((file) => releaseAll(context, sort, file, at))
      : perform(context, input.procedure)),
    ...('files' in output
      ? writeAll(context, sort, output.files, at)
      : perform(context, output.procedure)),
    run('cob_sort_end', sort),
  ];
};

export const lowerRelease: Lowerer<'release'> = (context, { file, record, at }) =>
  acting(
    context,
    callInt('cob_release', fileOf(context, file), recordLength(context, file, record)),
    { file, at },
  );

export const lowerSortTable: Lowerer<'sortTable'> = (context, statement) => {
  const { table } = statement;
  context.needs.heap = true;
  const { address, size } = placeOf(context, table);
  return [
    run(
      'cob_sort_table',
      address,
      size,
      countOf(context, table.item),
      ...orderOperands(context, statement, table.item.offset),
    ),
  ];
};
