// OPEN, CLOSE, READ, WRITE, REWRITE, DELETE and START.
import type { Location } from '../../../source/index.js';
import { keyNumberOf } from '../../check/files.js';
import { refuse, requireInteger } from '../../check/operands.js';
import type { DataFile } from '../../tree/data.js';
import type { Advancing, Statement } from '../../tree/statements.js';
import { type Reference, integer } from '../../tree/values.js';
import { relationalOperator } from '../conditions.js';
import { type ProcedureContext, seesDefinition, takeDefinition } from '../context.js';
import { identifier, operand } from '../operands.js';
import {
  AT_END,
  END_OF_PAGE,
  INVALID_KEY,
  type StatementParser,
  handlers,
  move,
} from './phrases.js';

const OPEN_MODES = ['INPUT', 'OUTPUT', 'I-O', 'EXTEND'] as const;
const LOCK_PHRASES = ['WITH? NO? KEPT? LOCK', 'WITH? IGNORE LOCK', 'IGNORING LOCK'];

function isKeyed({ organization }: DataFile): boolean {
  return organization === 'relative' || organization === 'indexed';
}

function checkSortUse(
  { cursor }: ProcedureContext,
  file: DataFile,
  sort: boolean,
  at: Location,
): DataFile {
  if ((file.organization === 'sort') === sort) return file;
  return cursor.fail(
    `${file.name} is ${sort ? 'not a sort file: describe it with SD' : 'a sort file, which only SORT, MERGE, RELEASE and RETURN can use'}`,
    at,
  );
}

export function fileName(context: ProcedureContext, sort = false): DataFile {
  const { at } = context.cursor;
  return checkSortUse(context, takeDefinition(context, 'file'), sort, at);
}

export function fileNames(context: ProcedureContext): DataFile[] {
  return context.cursor.list(
    () => context.cursor.seesName(),
    () => fileName(context),
  );
}

function keyedFile(context: ProcedureContext, verb: string): DataFile {
  const { at } = context.cursor;
  const file = fileName(context);
  return isKeyed(file)
    ? file
    : context.cursor.fail(
        `${verb} needs a relative or indexed file, and ${file.name} is sequential`,
        at,
      );
}

/** record = identifier [FROM operand] */
export function recordFrom(
  context: ProcedureContext,
  sort = false,
): { file: DataFile; record: Reference; moves: Statement[] } {
  const { cursor } = context;
  const { at } = cursor;
  if (seesDefinition(context, 'file'))
    cursor.fail(`${cursor.word()} is a file: name one of its records instead`);
  const record = identifier(context);
  const file = checkSortUse(
    context,
    record.item.file ?? refuse(record, 'is not a record of a file'),
    sort,
    at,
  );
  return {
    file,
    record,
    moves: cursor.accept('FROM') ? [move(operand(context), [record], at)] : [],
  };
}

/** open = OPEN { mode { file [WITH NO REWIND] } } */
const open: StatementParser = (context, at) => {
  const { cursor } = context;
  const group = (): Statement[] => {
    const mode = cursor.expect(...OPEN_MODES);
    return cursor.list(
      () => cursor.seesName(),
      () => {
        const file = fileName(context);
        if (cursor.sees('REVERSED')) cursor.unsupported('OPEN REVERSED');
        if (mode === 'I-O' && file.organization === 'line')
          cursor.fail(`${file.name} is LINE SEQUENTIAL, so it cannot be opened I-O`, at);
        cursor.accept('WITH? NO REWIND', 'WITH? LOCK');
        return { kind: 'open', file, mode, at };
      },
    );
  };
  return cursor.list(() => cursor.sees(...OPEN_MODES), group).flat();
};

/** close = CLOSE { file [(REEL | UNIT) [FOR REMOVAL] | WITH (NO REWIND | LOCK)] } */
const close: StatementParser = (context, at) => {
  const { cursor } = context;
  return cursor.list(
    () => cursor.seesName(),
    (): Statement => {
      const file = fileName(context);
      const unit = cursor.accept('REEL FOR? REMOVAL?', 'UNIT FOR? REMOVAL?');
      cursor.accept('WITH? NO REWIND');
      return {
        kind: 'close',
        file,
        how: unit ? 'unit' : cursor.accept('WITH? LOCK') ? 'lock' : 'file',
        at,
      };
    },
  );
};

function keyPhrase(context: ProcedureContext, file: DataFile): { key: number; keyLength: number } {
  const name = identifier(context);
  const key = name.item === file.relativeKey?.item ? 0 : keyNumberOf(file, name.item);
  return key >= 0
    ? { key, keyLength: name.item.size }
    : refuse(name, `is not a key of ${file.name}`);
}

/**
 * read = READ file [NEXT | PREVIOUS] RECORD [INTO identifier] [KEY IS key] [AT END |
 *   INVALID KEY]
 */
const read: StatementParser = (context, at) => {
  const { cursor } = context;
  const file = fileName(context);
  const step = cursor.sees('NEXT SENTENCE') ? undefined : cursor.oneOf('NEXT', 'PREVIOUS');
  cursor.accept('RECORD');
  const into = cursor.accept('INTO') ? identifier(context) : undefined;
  cursor.accept(...LOCK_PHRASES);
  const key = cursor.accept('KEY IS?') ? keyPhrase(context, file).key : undefined;
  const catchesEnd = cursor.sees('NOT? AT? END');
  const inOrder =
    step !== undefined ||
    (key === undefined &&
      (file.access === 'sequential' || (file.access === 'dynamic' && catchesEnd)));
  if (step && file.access === 'random')
    cursor.fail(`READ ${step} needs sequential or dynamic access to ${file.name}`, at);
  if (!isKeyed(file) && (step === 'PREVIOUS' || cursor.sees('NOT? INVALID'))) {
    cursor.fail(
      `${file.name} is sequential, so its READ takes neither PREVIOUS nor INVALID KEY`,
      at,
    );
  }
  const direction = !inOrder ? 'keyed' : step === 'PREVIOUS' ? 'previous' : 'next';
  const phrases = handlers(context, catchesEnd ? AT_END : INVALID_KEY, 'READ');
  return { kind: 'read', file, direction, key: key ?? 0, into, catchesEnd, handlers: phrases, at };
};

/** advancing = (BEFORE | AFTER) ADVANCING (PAGE | device | operand LINES) */
function advancingPhrase(context: ProcedureContext): Advancing | undefined {
  const { cursor } = context;
  const { at } = cursor;
  const when = cursor.oneOf('BEFORE ADVANCING?', 'AFTER ADVANCING?');
  if (!when) return undefined;
  const before = when.startsWith('BEFORE');
  if (cursor.accept('PAGE')) return { before, lines: 'page' };
  if (seesDefinition(context, 'device'))
    return {
      before,
      lines: takeDefinition(context, 'device').device === 'page' ? 'page' : integer(0, at),
    };
  const lines = requireInteger(operand(context));
  cursor.accept('LINE', 'LINES');
  return { before, lines };
}

/** write = WRITE record [advancing] [AT END-OF-PAGE | INVALID KEY] */
const write: StatementParser = (context, at) => {
  const { cursor } = context;
  const { file, record, moves } = recordFrom(context);
  const advancing = advancingPhrase(context);
  cursor.accept(...LOCK_PHRASES);
  if (advancing && isKeyed(file))
    cursor.fail(`ADVANCING needs a sequential file, and ${file.name} is ${file.organization}`, at);
  if (!file.linage && cursor.sees(...END_OF_PAGE))
    cursor.fail(`END-OF-PAGE needs ${file.name} to have a LINAGE clause`);
  return [
    ...moves,
    {
      kind: 'write',
      file,
      record,
      advancing,
      handlers: handlers(context, file.linage ? END_OF_PAGE : INVALID_KEY, 'WRITE'),
      at,
    },
  ];
};

/** rewrite = REWRITE record [INVALID KEY] */
const rewrite: StatementParser = (context, at) => {
  const { file, record, moves } = recordFrom(context);
  context.cursor.accept(...LOCK_PHRASES);
  return [
    ...moves,
    { kind: 'rewrite', file, record, handlers: handlers(context, INVALID_KEY, 'REWRITE'), at },
  ];
};

/** delete = DELETE file RECORD [INVALID KEY] | DELETE FILE files */
const deleteStatement: StatementParser = (context, at) => {
  if (context.cursor.accept('FILE')) {
    const files = fileNames(context);
    context.cursor.accept('END-DELETE');
    return files.map((file): Statement => ({ kind: 'deleteFile', file, at }));
  }
  const file = keyedFile(context, 'DELETE');
  context.cursor.accept('RECORD');
  return { kind: 'delete', file, handlers: handlers(context, INVALID_KEY, 'DELETE'), at };
};

/** start = START file [FIRST | LAST | KEY relational-operator key] [INVALID KEY] */
const start: StatementParser = (context, at) => {
  const { cursor } = context;
  const file = keyedFile(context, 'START');
  if (file.access === 'random')
    cursor.fail(`START needs sequential or dynamic access to ${file.name}`, at);
  const end = cursor.oneOf('FIRST', 'LAST');
  const given = cursor.accept('KEY')
    ? (relationalOperator(context) ?? cursor.expected('a relational operator'))
    : undefined;
  if (given === 'ne') cursor.fail('START cannot look for a key that is NOT EQUAL', at);
  const key = given
    ? keyPhrase(context, file)
    : { key: 0, keyLength: file.keys.at(0)?.item.size ?? 0 };
  const relation = end === 'FIRST' ? 'first' : end === 'LAST' ? 'last' : (given ?? 'eq');
  return {
    kind: 'start',
    file,
    relation,
    ...key,
    handlers: handlers(context, INVALID_KEY, 'START'),
    at,
  };
};

export const FILES: Readonly<Record<string, StatementParser>> = {
  OPEN: open,
  CLOSE: close,
  READ: read,
  WRITE: write,
  REWRITE: rewrite,
  DELETE: deleteStatement,
  START: start,
};
