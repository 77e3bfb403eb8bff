// What is said of a file: its SELECT entry, I-O-CONTROL, and its FD or SD entry.
import { wordItem } from '../check/items.js';
import { integerPicture } from '../check/picture.js';
import { requireInteger } from '../check/operands.js';
import type { QualifiedName } from '../check/scope.js';
import { bytesOfText } from '../lexer/tokens.js';
import type { DataFile, Linage, Organization } from '../tree/data.js';
import { type Reference, type Value, referenceTo } from '../tree/values.js';
import { type Context, recoverSentence, seesDefinition, takeDefinition } from './context.js';
import { literal, seesLiteral, wholeNumber } from './literals.js';
import { operand, qualifiedName } from './operands.js';

const ORGANIZATIONS = new Map<string, Organization>([
  ['LINE SEQUENTIAL', 'line'],
  ['RECORD? BINARY? SEQUENTIAL', 'sequential'],
  ['RELATIVE', 'relative'],
  ['INDEXED', 'indexed'],
]);
const CONSOLE_FILES: Readonly<Record<string, string | undefined>> = {
  KEYBOARD: '/dev/stdin',
  DISPLAY: '/dev/stdout',
};
const DEVICE_WORDS = [
  'DISK',
  'DISC',
  'PRINTER',
  'PRINT',
  'TAPE',
  'RANDOM',
  'INPUT',
  'OUTPUT',
  'INPUT-OUTPUT',
];
const LINAGE_COUNTER_DIGITS = 9;

/** Reads the name of an item that the data division has yet to describe. */
function laterReference(
  context: Context,
  use: (reference: Reference) => void,
  owner?: DataFile,
): void {
  const { scope } = context;
  const name = qualifiedName(context);
  context.later.push(() => {
    const inOwner: QualifiedName = { ...name, names: [...name.names, owner?.name ?? ''] };
    use(
      referenceTo(scope.item(scope.candidates(inOwner.names).length > 0 ? inOwner : name), name.at),
    );
  });
}

/** assign = ASSIGN TO [EXTERNAL | DYNAMIC] [device] [literal | name] */
function assignClause(context: Context, file: DataFile): void {
  const { cursor, scope } = context;
  const { at } = cursor;
  cursor.accept('TO', 'USING', 'VARYING');
  const external = cursor.oneOf('EXTERNAL', 'DYNAMIC') === 'EXTERNAL';
  const stream = CONSOLE_FILES[cursor.word()];
  const device = cursor.oneOf('KEYBOARD', 'DISPLAY', 'LINE ADVANCING FILE?', ...DEVICE_WORDS);
  if (stream || device?.includes('PRINT') || device?.startsWith('LINE')) file.organization = 'line';
  if (seesLiteral(context)) file.assign = literal(context);
  else if (device && !cursor.seesName())
    file.assign = {
      kind: 'text',
      bytes: stream ?? (device === 'PRINTER' ? device : bytesOfText(file.name)),
      at,
    };
  else {
    // A word that names no data item is the name of the file itself.
    file.assign = { kind: 'text', bytes: bytesOfText(cursor.peek().spelling), at };
    const name = qualifiedName(context);
    context.later.push(() => {
      const found = external ? undefined : scope.candidates(name.names).at(0);
      if (found?.kind === 'item') file.assign = referenceTo(scope.item(name), at);
      if (found?.kind === 'constant') file.assign = found.value;
    });
  }
}

/** key = [ALTERNATE] RECORD KEY IS name [WITH DUPLICATES] */
function keyClause(context: Context, file: DataFile, alternate: boolean): void {
  const { cursor } = context;
  let duplicates = false;
  laterReference(
    context,
    ({ item }) => file.keys.splice(alternate ? file.keys.length : 0, 0, { item, duplicates }),
    file,
  );
  if (cursor.sees('=', 'SOURCE')) cursor.unsupported('a split key');
  duplicates = alternate && cursor.accept('WITH? DUPLICATES');
  if (cursor.sees('SUPPRESS')) cursor.unsupported('SUPPRESS on a key');
}

/** Clauses about buffers, tapes and locks, which change nothing here. */
function skipIdleClause({ cursor }: Context): boolean {
  if (cursor.accept('RESERVE')) {
    cursor.take();
    return cursor.accept('ALTERNATE? AREA? AREAS?');
  }
  if (cursor.accept('LOCK MODE? IS?', 'SHARING WITH?')) {
    cursor.expect('MANUAL', 'AUTOMATIC', 'EXCLUSIVE', 'ALL OTHER?', 'NO OTHER?', 'READ ONLY');
    return cursor.accept('WITH? LOCK? ON? MULTIPLE? RECORDS?');
  }
  if (!cursor.accept('PADDING CHARACTER? IS?', 'RECORD DELIMITER IS?')) return false;
  do cursor.take();
  while (cursor.accept('OF', 'IN'));
  return true;
}

function selectClause(context: Context, file: DataFile): void {
  const { cursor } = context;
  if (skipIdleClause(context)) return;
  if (cursor.accept('ASSIGN')) return assignClause(context, file);
  if (cursor.accept('ACCESS MODE? IS?')) {
    const access = cursor.expect('SEQUENTIAL', 'RANDOM', 'DYNAMIC');
    file.access = access === 'RANDOM' ? 'random' : access === 'DYNAMIC' ? 'dynamic' : 'sequential';
    return;
  }
  if (cursor.accept('FILE? SORT? STATUS IS?'))
    return laterReference(context, (status) => (file.status = status));
  if (cursor.accept('ALTERNATE RECORD? KEY? IS?')) return keyClause(context, file, true);
  if (
    cursor.sees('RELATIVE KEY', 'RELATIVE IS') ||
    (cursor.sees('RELATIVE') && cursor.seesName(1))
  ) {
    cursor.accept('RELATIVE KEY? IS?');
    return laterReference(context, (key) => (file.relativeKey = key));
  }
  const named = cursor.accept('ORGANIZATION IS?', 'ORGANISATION IS?');
  const organization = ORGANIZATIONS.get(cursor.oneOf(...ORGANIZATIONS.keys()) ?? '');
  if (organization) file.organization = organization;
  else if (named) cursor.expected('SEQUENTIAL, LINE SEQUENTIAL, RELATIVE or INDEXED');
  else if (cursor.accept('RECORD KEY? IS?')) keyClause(context, file, false);
  else cursor.expected('a clause of SELECT or a period');
}

/** select = SELECT [OPTIONAL] name { clause } "." */
function selectEntry(context: Context): void {
  const { cursor, scope, program } = context;
  const optional = cursor.oneOf('OPTIONAL', 'NOT OPTIONAL') === 'OPTIONAL';
  const { at } = cursor;
  const name = cursor.name('the name of a file');
  if (program.files.some((other) => other.name === name))
    cursor.fail(`the file ${name} is selected twice`, at);
  const unassigned: Value = { kind: 'text', bytes: '', at };
  const file: DataFile = {
    kind: 'file',
    name,
    at,
    optional,
    records: [],
    keys: [],
    organization: 'sequential',
    access: 'sequential',
    assign: unassigned,
    area: { kind: 'static', size: 0 },
    shortest: 0,
    longest: 0,
  };
  scope.define(file);
  program.files.push(file);
  while (!cursor.sees('.')) selectClause(context, file);
  if (file.assign === unassigned) cursor.fail(`the file ${name} needs an ASSIGN clause`, at);
  cursor.take();
}

/** Only SAME matters: RERUN and MULTIPLE FILE are about tapes. */
function inputOutputControl(context: Context): void {
  const { cursor } = context;
  while (!cursor.atEnd && !cursor.sees('DATA DIVISION', 'PROCEDURE DIVISION')) {
    if (!cursor.accept('SAME')) {
      cursor.take();
      continue;
    }
    const sortOnly = cursor.accept('SORT', 'SORT-MERGE');
    cursor.accept('RECORD? AREA? FOR?');
    const files = cursor.list(
      () => seesDefinition(context, 'file') !== undefined,
      () => takeDefinition(context, 'file'),
    );
    const areas = new Set(files.map(({ area }) => area));
    const shared = files[0].area;
    if (!sortOnly)
      for (const file of context.program.files) if (areas.has(file.area)) file.area = shared;
  }
}

export function inputOutputSection(context: Context): void {
  const { cursor } = context;
  cursor.accept('FILE-CONTROL .');
  while (cursor.accept('SELECT')) recoverSentence(context, () => selectEntry(context));
  if (cursor.accept('I-O-CONTROL .')) inputOutputControl(context);
}

/**
 * record = RECORD [IS VARYING IN SIZE] [CONTAINS | FROM] [n] [TO n] CHARACTERS [DEPENDING
 *   ON name]
 */
function recordClause(context: Context, file: DataFile): void {
  const { cursor } = context;
  file.variable = cursor.accept('IS? VARYING IN? SIZE?');
  cursor.accept('CONTAINS', 'FROM', 'IS');
  if (seesLiteral(context))
    file[file.variable || cursor.word(1) === 'TO' ? 'shortest' : 'longest'] = wholeNumber(context);
  if (cursor.accept('TO')) {
    file.longest = wholeNumber(context);
    file.variable ||= file.shortest < file.longest;
  }
  cursor.accept('CHARACTERS');
  if (cursor.accept('DEPENDING ON?'))
    laterReference(context, (length) => (file.dependingOn = length));
}

/** linage = LINAGE IS n LINES [WITH FOOTING AT n] [LINES AT TOP n] [LINES AT BOTTOM n] */
function linageClause(context: Context, file: DataFile): void {
  const { cursor, scope, program } = context;
  const counter = {
    ...wordItem('LINAGE-COUNTER', cursor.at),
    picture: integerPicture(LINAGE_COUNTER_DIGITS, false),
    file,
  };
  scope.define(counter);
  program.records.push(counter);
  const positions = new Map<keyof Linage, number>();
  const note = (part: keyof Linage): void => {
    positions.set(part, cursor.position);
    if (cursor.seesName()) qualifiedName(context);
    else wholeNumber(context);
  };
  note('lines');
  for (;;) {
    if (cursor.accept('LINES? WITH? FOOTING AT?')) note('footing');
    else if (cursor.accept('LINES? LINES? AT? TOP')) note('top');
    else if (cursor.accept('LINES? LINES? AT? BOTTOM')) note('bottom');
    else break;
  }
  cursor.accept('LINES');
  const valueOf = (part: keyof Linage): Value | undefined => {
    const position = positions.get(part);
    return position === undefined
      ? undefined
      : cursor.revisit(position, () => requireInteger(operand(context)));
  };
  context.later.push(() => {
    const lines = valueOf('lines');
    file.linage = lines && {
      counter,
      lines,
      footing: valueOf('footing'),
      top: valueOf('top'),
      bottom: valueOf('bottom'),
    };
  });
}

function descriptionClause(context: Context, file: DataFile): void {
  const { cursor } = context;
  if (cursor.accept('IS? EXTERNAL')) {
    file.external = true;
    file.area = { kind: 'static', size: 0, external: `file ${file.name}` };
  } else if (cursor.accept('IS? GLOBAL')) file.global = true;
  else if (cursor.accept('RECORD')) recordClause(context, file);
  else if (cursor.accept('LINAGE IS?')) linageClause(context, file);
  else if (cursor.accept('BLOCK CONTAINS?')) {
    cursor.list(
      () => cursor.accept('TO'),
      () => wholeNumber(context),
    );
    cursor.accept('RECORDS', 'CHARACTERS');
  } else if (cursor.accept('LABEL RECORD IS? ARE?', 'LABEL RECORDS IS? ARE?'))
    cursor.expect('STANDARD', 'OMITTED');
  else if (cursor.accept('RECORDING MODE? IS?')) cursor.take();
  else if (cursor.accept('CODE-SET IS?')) {
    const { at } = cursor;
    if (takeDefinition(context, 'alphabet').ranks)
      cursor.unsupported('a CODE-SET other than the native one', at);
  } else if (cursor.accept('VALUE OF', 'DATA RECORD IS? ARE?', 'DATA RECORDS IS? ARE?')) {
    while (cursor.seesName() || seesLiteral(context) || cursor.sees('IS', 'OF', 'IN'))
      cursor.take();
  } else if (cursor.sees('REPORT', 'REPORTS'))
    cursor.unsupported('Report Writer (the REPORT clause)');
  else cursor.expected('a clause of FD or a period');
}

/** file-description = (FD | SD) name { clause } "." */
export function fileDescription(context: Context): DataFile {
  const { cursor, program } = context;
  const isSort = cursor.expect('FD', 'SD') === 'SD';
  const { at } = cursor;
  const name = cursor.name('the name of a file');
  const file =
    program.files.find((each) => each.name === name) ??
    cursor.fail(`the file ${name} has no SELECT entry`, at);
  if (file.described) cursor.fail(`the file ${name} is described twice`, at);
  file.described = true;
  if (isSort) file.organization = 'sort';
  while (!cursor.accept('.')) descriptionClause(context, file);
  return file;
}
