// Input and output. Each routine of the runtime gives a status, and the code here acts on it.
import { type Expression, WORD_BYTES, ir } from '../../ir/index.js';
import type { Location } from '../../source/index.js';
import { variableTableIn } from '../check/items.js';
import type { DataFile, OpenMode } from '../tree/data.js';
import type { Declarative, Program } from '../tree/program.js';
import type { Handlers, StatementOf } from '../tree/statements.js';
import { type Reference, type Value, referenceTo } from '../tree/values.js';
import { storeInteger } from './arithmetic.js';
import {
  type Code,
  type Context,
  type Lowerer,
  type RunUnit,
  callInt,
  held,
  routineOf,
  run,
} from './context.js';
import { Kind } from './encoding.js';
import { fieldAt, fieldOf, receivingField } from './fields.js';
import { moveTo } from './moves.js';
import { integerOf } from './numbers.js';
import { placeOf, staticArea } from './places.js';
import { addressOf } from './pool.js';

/** These mirror the enumerations and the first words of `File` in `files.h`. */
const ORGANIZATIONS = ['sequential', 'line', 'relative', 'indexed', 'sort'];
const MODES = ['closed', 'INPUT', 'OUTPUT', 'I-O', 'EXTEND'];
const RELATIONS = ['eq', 'gt', 'ge', 'lt', 'le', 'first', 'last'];
const CLOSINGS = ['file', 'lock', 'unit'];
const FileWord = {
  length: 0,
  relativeKey: 1,
  mode: 2,
  linageCounter: 3,
  endOfPage: 4,
  state: 5,
} as const;
const NO_ADVANCING = 0;
const ADVANCE_AFTER = 1;
const ADVANCE_BEFORE = 2;
const NEW_PAGE = -1;

/** The first status of each class. */
export const Status = { atEnd: 10, invalidKey: 20 } as const;
const STATUSES_IN_CLASS = 10;
const MOST_KEY_DIGITS = 9;

export function fileOf(unit: RunUnit, file: DataFile): Expression {
  const { pool } = unit;
  const keys = file.keys.flatMap(({ item, duplicates }) => [
    item.offset,
    item.size,
    Number(duplicates),
  ]);
  const keyDigits = Math.min(
    file.relativeKey?.item.picture.digits ?? MOST_KEY_DIGITS,
    MOST_KEY_DIGITS,
  );
  const words = [
    ...Object.values(FileWord).map(() => 0),
    pool.cString(file.name),
    ORGANIZATIONS.indexOf(file.organization),
    Number(file.access === 'sequential'),
    Number(file.optional),
    Number(file.variable === true),
    Number(file.linage !== undefined),
    staticArea(unit, file.area),
    file.shortest,
    file.longest,
    10 ** keyDigits - 1,
    file.keys.length,
    keys.length > 0 ? pool.structure(keys) : 0,
  ];
  const owner = file.external
    ? 'external'
    : unit.programs.findIndex(({ files }) => files.includes(file));
  return addressOf(pool.structure(words, `file ${owner} ${file.name}`));
}

function fileWord(unit: RunUnit, file: DataFile, word: keyof typeof FileWord): Expression {
  return ir.offset(fileOf(unit, file), FileWord[word] * WORD_BYTES);
}

/** LINAGE-COUNTER is a word of the file's own structure. */
export function placeLinageCounter(unit: RunUnit, file: DataFile): void {
  if (file.linage)
    unit.bases.set(file.linage.counter.area, { address: fileWord(unit, file, 'linageCounter') });
}

export function performDeclarative(
  { flow }: Context,
  { section: { paragraphs } }: Declarative,
): Code[] {
  return flow.perform(paragraphs[0], paragraphs[paragraphs.length - 1], true);
}

/** Runs the USE procedure that applies: the nearest program's, and for the file before its mode. */
function onError(
  context: Context,
  file: DataFile,
  owner: Program | undefined,
  otherwise: Code[],
): Code[] {
  if (!owner) return otherwise;
  const isOwn = owner === context.program;
  const use = (declarative: Declarative): Code[] =>
    isOwn
      ? performDeclarative(context, declarative)
      : [
          run(
            routineOf(context, owner, 'body'),
            ir.int(owner.declaratives.indexOf(declarative) + 1),
          ),
        ];
  const usable = owner.declaratives.filter(({ global }) => isOwn || global);
  const named = usable.find(({ files }) => files.includes(file));
  if (named) return use(named);
  const mode = ir.load('i32', fileWord(context, file, 'mode'));
  return usable.reduceRight(
    (rest, each) =>
      each.mode
        ? [ir.when(ir.compare('eq', mode, ir.int(MODES.indexOf(each.mode))), use(each), rest)]
        : rest,
    onError(context, file, owner.parent, otherwise),
  );
}

export interface Outcome {
  readonly file: DataFile;
  readonly at: Location;
  /** The class of status that AT END or INVALID KEY catches, and what then runs. */
  readonly catches?: number;
  readonly failure?: Code[];
  readonly success?: Code[];
}

/** An error that nothing catches ends the run, unless the file has a FILE STATUS to tell of it. */
export function acting(
  context: Context,
  operation: Expression,
  { file, at, catches, failure, success = [] }: Outcome,
): Code[] {
  const code: Code[] = [];
  const status = held(context, code, operation);
  if (file.status) code.push(run('cob_set_status', placeOf(context, file.status).address, status));
  const where = (): Expression =>
    addressOf(context.pool.cString(`${at.file}:${at.line}:${at.column}`));
  const fatal = file.status ? [] : [run('cob_file_failed', fileOf(context, file), status, where())];
  const uncaught = onError(context, file, context.program, fatal);
  const isCaught = ir.compare('ult', ir.offset(status, -(catches ?? 0)), ir.int(STATUSES_IN_CLASS));
  const failing = failure ? [ir.when(isCaught, failure, uncaught)] : uncaught;
  return [...code, ir.when(ir.compare('lt', status, ir.int(Status.atEnd)), success, failing)];
}

function outcomeOf(
  context: Context,
  statement: { file: DataFile; at: Location; handlers: Handlers },
  catches: number,
  first: Code[] = [],
): Outcome {
  const { file, at, handlers } = statement;
  return {
    file,
    at,
    catches,
    failure: handlers.failure && context.lower(handlers.failure),
    success: [...first, ...context.lower(handlers.success)],
  };
}

function giveRelativeKey(context: Context, file: DataFile): Code[] {
  return file.relativeKey
    ? [
        ir.store(
          'i32',
          fileWord(context, file, 'relativeKey'),
          integerOf(context, file.relativeKey),
        ),
      ]
    : [];
}

export function takeRelativeKey(context: Context, file: DataFile): Code[] {
  return file.relativeKey
    ? storeInteger(
        context,
        file.relativeKey,
        ir.load('i32', fileWord(context, file, 'relativeKey')),
      )
    : [];
}

function giveLinage(context: Context, file: DataFile): Code[] {
  if (!file.linage) return [];
  const { lines, footing, top, bottom } = file.linage;
  const count = (value: Value | undefined): Expression =>
    value ? integerOf(context, value) : ir.int(0);
  return [
    run('cob_set_linage', fileOf(context, file), ...[lines, footing, top, bottom].map(count)),
  ];
}

export function openFile(context: Context, file: DataFile, mode: OpenMode, at: Location): Code[] {
  const operation = callInt(
    'cob_open',
    fileOf(context, file),
    ir.int(MODES.indexOf(mode)),
    fieldOf(context, file.assign),
  );
  return [...giveLinage(context, file), ...acting(context, operation, { file, at })];
}

export function closeFile(
  context: Context,
  file: DataFile,
  how: StatementOf<'close'>['how'],
  at: Location,
): Code[] {
  return acting(
    context,
    callInt('cob_close', fileOf(context, file), ir.int(CLOSINGS.indexOf(how))),
    { file, at },
  );
}

export const lowerDeleteFile: Lowerer<'deleteFile'> = (context, { file, at }) =>
  acting(
    context,
    callInt('cob_delete_file', fileOf(context, file), fieldOf(context, file.assign)),
    { file, at },
  );

/** What follows a READ or a RETURN that has found a record. */
function afterRead(context: Context, file: DataFile, into: Reference | undefined): Code[] {
  const length = ir.load('i32', fileWord(context, file, 'length'));
  const code = file.dependingOn ? storeInteger(context, file.dependingOn, length) : [];
  if (!into) return code;
  const [record] = file.records;
  if (!file.variable && !variableTableIn(record) && record.size === file.longest) {
    return [...code, ...moveTo(context, referenceTo(record, into.at), into)];
  }
  const data = fieldAt(
    context,
    { address: addressOf(staticArea(context, file.area)), size: length },
    { kind: Kind.group },
  );
  return [...code, run('cob_move', data, receivingField(context, into))];
}

export const lowerRead: Lowerer<'read'> = (context, statement) => {
  const { file, direction, key, into } = statement;
  const found = afterRead(context, file, into);
  const catches = statement.catchesEnd ? Status.atEnd : Status.invalidKey;
  if (direction === 'keyed') {
    const operation = callInt('cob_read_keyed', fileOf(context, file), ir.int(key));
    return [
      ...giveRelativeKey(context, file),
      ...acting(context, operation, outcomeOf(context, statement, catches, found)),
    ];
  }
  const operation = callInt(
    'cob_read',
    fileOf(context, file),
    ir.int(Number(direction === 'previous')),
  );
  return acting(
    context,
    operation,
    outcomeOf(context, statement, catches, [...takeRelativeKey(context, file), ...found]),
  );
};

export const lowerReturn: Lowerer<'return'> = (context, statement) => {
  const { file, into } = statement;
  return acting(
    context,
    callInt('cob_return', fileOf(context, file)),
    outcomeOf(context, statement, Status.atEnd, afterRead(context, file, into)),
  );
};

export function recordLength(context: Context, file: DataFile, record: Reference): Expression {
  if (file.dependingOn) return integerOf(context, file.dependingOn);
  return file.variable ? placeOf(context, record).size : ir.int(file.longest);
}

export const lowerWrite: Lowerer<'write'> = (context, statement) => {
  const { file, record, advancing, handlers, at } = statement;
  const when = !advancing ? NO_ADVANCING : advancing.before ? ADVANCE_BEFORE : ADVANCE_AFTER;
  const lines = !advancing
    ? ir.int(1)
    : advancing.lines === 'page'
      ? ir.int(NEW_PAGE)
      : integerOf(context, advancing.lines);
  const operation = callInt(
    'cob_write',
    fileOf(context, file),
    recordLength(context, file, record),
    ir.int(when),
    lines,
  );
  if (file.linage) {
    const atPageEnd = ir.when(
      ir.load('i32', fileWord(context, file, 'endOfPage')),
      context.lower(handlers.failure),
      context.lower(handlers.success),
    );
    return [
      ...giveLinage(context, file),
      ...acting(context, operation, { file, at, success: [atPageEnd] }),
    ];
  }
  const numbered = file.access === 'sequential' ? takeRelativeKey(context, file) : [];
  return [
    ...giveRelativeKey(context, file),
    ...acting(context, operation, outcomeOf(context, statement, Status.invalidKey, numbered)),
  ];
};

export const lowerUpdate: Lowerer<'rewrite'> & Lowerer<'delete'> & Lowerer<'start'> = (
  context: Context,
  statement: StatementOf<'rewrite'> | StatementOf<'delete'> | StatementOf<'start'>,
) => {
  const { file } = statement;
  const operands = [fileOf(context, file)];
  if (statement.kind === 'rewrite') operands.push(recordLength(context, file, statement.record));
  if (statement.kind === 'start')
    operands.push(
      ...[RELATIONS.indexOf(statement.relation), statement.key, statement.keyLength].map(ir.int),
    );
  const operation = callInt(`cob_${statement.kind}`, ...operands);
  return [
    ...giveRelativeKey(context, file),
    ...acting(context, operation, outcomeOf(context, statement, Status.invalidKey)),
  ];
};
