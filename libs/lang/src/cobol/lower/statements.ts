// Finds the lowering for each kind of statement.
import { ir } from '../../ir/index.js';
import type { StatementKind, StatementOf } from '../tree/statements.js';
import { lowerCompute, lowerDivide } from './arithmetic.js';
import { lowerCall, lowerCancel } from './calls.js';
import { type Code, type Context, type Lowerer, run, scoped } from './context.js';
import {
  lowerChoice,
  lowerGoTo,
  lowerLeave,
  lowerLoop,
  lowerSearch,
  lowerSearchAll,
  lowerSentence,
  perform,
} from './control.js';
import {
  closeFile,
  lowerDeleteFile,
  lowerRead,
  lowerReturn,
  lowerUpdate,
  lowerWrite,
  openFile,
} from './files.js';
import { lowerInitialize } from './initialize.js';
import { lowerAllocate, lowerFree, lowerMove, lowerSetPointer } from './moves.js';
import { lowerRelease, lowerSort, lowerSortTable } from './sort.js';
import { lowerDisplay, lowerInspect, lowerService, lowerString, lowerUnstring } from './text.js';

const LOWERERS: { readonly [K in StatementKind]: Lowerer<K> } = {
  move: lowerMove,
  setPointer: lowerSetPointer,
  setSwitch: (_, { number, on }) => [run('cob_set_switch', ir.int(number), ir.int(Number(on)))],
  allocate: lowerAllocate,
  free: lowerFree,
  initialize: lowerInitialize,
  compute: lowerCompute,
  divide: lowerDivide,
  choice: lowerChoice,
  loop: lowerLoop,
  perform: (context, { range }) => perform(context, range),
  goTo: lowerGoTo,
  alter: ({ flow }, { paragraph, target }) =>
    flow.alter(paragraph.paragraphs[0], target.paragraphs[0]),
  sentence: lowerSentence,
  leave: lowerLeave,
  search: lowerSearch,
  searchAll: lowerSearchAll,
  string: lowerString,
  unstring: lowerUnstring,
  inspect: lowerInspect,
  display: lowerDisplay,
  service: lowerService,
  call: lowerCall,
  cancel: lowerCancel,
  open: (context, { file, mode, at }) => openFile(context, file, mode, at),
  close: (context, { file, how, at }) => closeFile(context, file, how, at),
  read: lowerRead,
  write: lowerWrite,
  rewrite: lowerUpdate,
  delete: lowerUpdate,
  deleteFile: lowerDeleteFile,
  start: lowerUpdate,
  sort: lowerSort,
  sortTable: lowerSortTable,
  release: lowerRelease,
  return: lowerReturn,
};

export function lowerStatement<K extends StatementKind>(
  context: Context,
  statement: StatementOf<K>,
): Code {
  const lower: Lowerer<K> = LOWERERS[statement.kind];
  return ir.located(
    statement.at,
    scoped(context, () => lower(context, statement)),
  );
}
