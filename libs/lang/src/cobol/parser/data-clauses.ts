// The clauses of one data description entry.
import { Level, WORD_DIGITS, WORD_SIZE, descendantsOf, nameOf, wordItem } from '../check/items.js';
import { checkVariableTable } from '../check/layout.js';
import { requireInteger } from '../check/operands.js';
import { integerPicture, parsePicture, plainPicture } from '../check/picture.js';
import { spelt } from '../check/scope.js';
import type { Item, Occurs, Picture, SignClause, Usage } from '../tree/data.js';
import { type Literal, constantOf, integer, isLiteral, referenceTo } from '../tree/values.js';
import type { Context } from './context.js';
import { literal, wholeNumber } from './literals.js';
import { operand, qualifiedName } from './operands.js';

/** Some usages bring their own size and picture. */
export interface UsageClause {
  readonly usage: Usage;
  readonly size?: number;
  readonly picture?: Picture;
}

/** The clauses that a group hands down to its items. */
export interface Inherited {
  usage?: UsageClause;
  sign?: SignClause;
}

/** The digits that BINARY-CHAR and its kin, and COMP-X, count as having, by their size. */
const MACHINE_DIGITS: Readonly<Record<number, number>> = { 1: 3, 2: 5, 4: 9, 8: 18 };
const COMPACT_DIGITS = [0, 2, 4, 7, 9, 12, 14, 16, 19];

function machineInteger(size: number, signed = true): UsageClause {
  return { usage: 'native', size, picture: integerPicture(MACHINE_DIGITS[size], signed) };
}

function float(size: number): UsageClause {
  return { usage: 'float', size, picture: integerPicture(0, true) };
}

const USAGES: Readonly<Record<string, UsageClause | undefined>> = {
  DISPLAY: { usage: 'display' },
  BINARY: { usage: 'binary' },
  COMP: { usage: 'binary' },
  'COMP-4': { usage: 'binary' },
  'COMP-5': { usage: 'native' },
  'COMP-X': { usage: 'compact' },
  'COMP-3': { usage: 'packed' },
  'PACKED-DECIMAL': { usage: 'packed' },
  'COMP-1': float(4),
  'COMP-2': float(8),
  'FLOAT-SHORT': float(4),
  'FLOAT-LONG': float(8),
  'BINARY-CHAR': machineInteger(1),
  'BINARY-SHORT': machineInteger(2),
  'BINARY-LONG': machineInteger(4),
  'BINARY-INT': machineInteger(4),
  'BINARY-DOUBLE': machineInteger(8),
  'BINARY-LONG-LONG': machineInteger(8),
  'SIGNED-SHORT': machineInteger(2),
  'SIGNED-INT': machineInteger(4),
  'SIGNED-LONG': machineInteger(8),
  'UNSIGNED-SHORT': machineInteger(2, false),
  'UNSIGNED-INT': machineInteger(4, false),
  'UNSIGNED-LONG': machineInteger(8, false),
  INDEX: { usage: 'index', size: WORD_SIZE, picture: integerPicture(WORD_DIGITS, true) },
  POINTER: { usage: 'pointer', size: WORD_SIZE, picture: plainPicture('pointer', WORD_SIZE) },
};
const UNSUPPORTED_CLAUSE =
  /^(COMP(UTATIONAL)?-\w|FLOAT-.*|NATIONAL|BIT|PROGRAM-POINTER|PROCEDURE-POINTER|TYPEDEF|TYPE|SAME|OBJECT)$/;

export function usageNamed(word: string): UsageClause | undefined {
  return USAGES[word.replace('COMPUTATIONAL', 'COMP')];
}

function usageClause({ cursor }: Context): UsageClause {
  const clause = usageNamed(cursor.word());
  if (!clause)
    return cursor.peek().kind === 'word'
      ? cursor.unsupported(`USAGE ${cursor.word()}`)
      : cursor.expected('a usage');
  cursor.take();
  const unsigned = cursor.oneOf('SIGNED', 'UNSIGNED') === 'UNSIGNED';
  return unsigned && clause.size ? machineInteger(clause.size, false) : clause;
}

/** A key names the table's element or an item inside it. */
function tableKeys(context: Context, table: Item, occurs: Occurs): void {
  const { cursor, scope } = context;
  const descending = cursor.expect('ASCENDING', 'DESCENDING') === 'DESCENDING';
  cursor.accept('KEY? IS?');
  for (const name of cursor.list(
    () => cursor.seesName(),
    () => qualifiedName(context),
  )) {
    context.later.push(() => {
      const candidates = scope.candidates(name.names);
      const item = [table, ...descendantsOf(table)].find((each) => candidates.includes(each));
      occurs.keys.push({
        item: item ?? cursor.fail(`the key ${spelt(name)} is not in ${nameOf(table)}`, name.at),
        descending,
      });
    });
  }
}

/** occurs = OCCURS n [TO n] TIMES [DEPENDING ON name] { keys } [INDEXED BY { name }] */
function occursClause(context: Context, table: Item): void {
  const { cursor, scope, program } = context;
  const { at } = cursor;
  if (cursor.sees('DYNAMIC', 'UNBOUNDED')) cursor.unsupported(`OCCURS ${cursor.word()}`);
  const first = wholeNumber(context);
  const ranged = cursor.accept('TO');
  if (cursor.sees('UNBOUNDED')) cursor.unsupported('OCCURS UNBOUNDED');
  const most = ranged ? wholeNumber(context) : first;
  if (most < Math.max(1, first))
    cursor.fail('a table needs at least one element, and TO cannot be less than the minimum', at);
  const occurs: Occurs = { least: ranged ? first : 1, most, indexes: [], keys: [] };
  table.occurs = occurs;
  cursor.accept('TIMES');
  if (cursor.accept('DEPENDING ON?')) {
    const name = qualifiedName(context);
    context.later.push(() => {
      occurs.dependingOn = requireInteger(referenceTo(scope.item(name), name.at));
      checkVariableTable(table);
    });
  } else if (ranged) cursor.fail('OCCURS with TO needs DEPENDING ON', at);
  while (cursor.sees('ASCENDING', 'DESCENDING', 'INDEXED')) {
    if (!cursor.accept('INDEXED BY?')) tableKeys(context, table, occurs);
    else {
      do {
        const index = { ...wordItem(cursor.name(), at), indexOf: table, value: integer(1, at) };
        occurs.indexes.push(index);
        program.records.push(index);
        scope.define(index);
      } while (cursor.seesName());
    }
  }
}

function pictureClause({ cursor, scope, program }: Context): Picture {
  if (cursor.peek().kind !== 'picture') cursor.expected('a picture');
  const { text, at } = cursor.peek();
  const picture = parsePicture(text, at, program.settings, (name) => {
    const found = scope.candidates([name]).at(0);
    return found?.kind === 'constant' ? constantOf(found.value) : undefined;
  });
  cursor.take();
  return picture;
}

function valueClause(context: Context): Literal {
  if (!context.cursor.sees('LENGTH')) return literal(context);
  const length = operand(context);
  return isLiteral(length)
    ? length
    : context.cursor.fail('this length is not a constant', length.at);
}

function areaClause({ cursor }: Context, item: Item, word: 'EXTERNAL' | 'GLOBAL' | 'BASED'): void {
  if (item.level !== Level.record && item.level !== Level.single)
    cursor.fail(`only a level 01 or 77 item can be ${word}`, item.at);
  if (cursor.sees('AS')) cursor.unsupported('EXTERNAL AS');
  if (word === 'GLOBAL') item.global = true;
  else
    item.area =
      word === 'BASED'
        ? { kind: 'linked', size: 0 }
        : { kind: 'static', size: 0, external: nameOf(item) };
}

function anyLengthClause({ cursor }: Context, item: Item): void {
  if (!cursor.accept('LENGTH')) cursor.unsupported(`ANY ${cursor.word()}`);
  if (item.parent || item.area.kind !== 'linked')
    cursor.fail('only a level 01 or 77 item of the LINKAGE SECTION can be ANY LENGTH', item.at);
  item.anyLength = true;
}

/** Reads one clause, and gives its name. */
export function dataClause(context: Context, item: Item, own: Inherited): string {
  const { cursor } = context;
  cursor.accept('IS');
  const word = cursor.word();
  if (cursor.accept('PIC IS?', 'PICTURE IS?')) {
    // A picture that is refused must not also be reported as missing.
    item.picture = integerPicture(1, true);
    item.picture = pictureClause(context);
    return 'PICTURE';
  }
  if (cursor.accept('USAGE IS?') || usageNamed(word)) {
    own.usage = usageClause(context);
    return 'USAGE';
  }
  if (cursor.accept('SIGN IS?') || cursor.sees('LEADING', 'TRAILING')) {
    own.sign = {
      leading: cursor.expect('LEADING', 'TRAILING') === 'LEADING',
      separate: cursor.accept('SEPARATE CHARACTER?'),
    };
    return 'SIGN';
  }
  const area = cursor.oneOf('EXTERNAL', 'GLOBAL', 'BASED');
  if (area) areaClause(context, item, area);
  else if (cursor.accept('VALUE IS?', 'VALUES ARE?')) item.value = valueClause(context);
  else if (cursor.accept('OCCURS')) occursClause(context, item);
  else if (cursor.accept('JUST RIGHT?', 'JUSTIFIED RIGHT?')) item.justified = true;
  else if (cursor.accept('SYNC LEFT? RIGHT?', 'SYNCHRONIZED LEFT? RIGHT?'))
    item.synchronized = true;
  else if (cursor.accept('BLANK WHEN?'))
    item.blankWhenZero = Boolean(cursor.expect('ZERO', 'ZEROS', 'ZEROES'));
  else if (cursor.accept('ANY')) anyLengthClause(context, item);
  else if (UNSUPPORTED_CLAUSE.test(word)) cursor.unsupported(word);
  else cursor.expected('a data description clause or a period');
  return word;
}

/** Gives an elementary item the usage and sign that it or its groups ask for. */
export function applyInherited(
  { cursor }: Context,
  item: Item,
  { usage: clause, sign }: Inherited,
): void {
  const { category, size, digits, scale, signed } = item.picture;
  item.usage = clause?.usage ?? 'display';
  if (clause?.picture) {
    if (category !== 'group')
      cursor.fail(`${nameOf(item)} cannot have a PICTURE with its USAGE`, item.at);
    item.picture = clause.picture;
    item.size = clause.size ?? 0;
  } else if (
    category === 'alphanumeric' &&
    size < COMPACT_DIGITS.length &&
    ['compact', 'native'].includes(item.usage)
  ) {
    item.picture = integerPicture(COMPACT_DIGITS[size], false);
    item.size = size;
  } else if (category === 'numeric' && item.usage === 'display') {
    if (signed) item.sign ??= sign;
    if (item.blankWhenZero && !signed) {
      item.picture = {
        category: 'numeric-edited',
        size,
        digits,
        scale,
        signed,
        editing: { pattern: '9'.repeat(size) },
      };
    }
  }
}
