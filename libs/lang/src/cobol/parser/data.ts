// The DATA DIVISION: entries, and the records that their level numbers make of them.
import type { Location } from '../../source/index.js';
import { checkFile } from '../check/files.js';
import { Level, descendantsOf, nameOf, newItem } from '../check/items.js';
import { layOut, layOutRenames } from '../check/layout.js';
import { checkValueClause } from '../check/operands.js';
import type { Area, DataFile, Item } from '../tree/data.js';
import { type Literal, type Value, constantOf, integer, isLiteral } from '../tree/values.js';
import { type Context, finishDeferredWork, recoverSentence } from './context.js';
import { type Inherited, applyInherited, dataClause, usageNamed } from './data-clauses.js';
import { fileDescription } from './files.js';
import { literal, seesLiteral } from './literals.js';
import { expression, qualifiedName } from './operands.js';

const SECTIONS = new Map<string, Area['kind']>([
  ['WORKING-STORAGE SECTION .', 'static'],
  ['LOCAL-STORAGE SECTION .', 'local'],
  ['LINKAGE SECTION .', 'linked'],
]);
const UNSUPPORTED_SECTIONS: Readonly<Record<string, string | undefined>> = {
  REPORT: 'Report Writer (REPORT SECTION)',
  COMMUNICATION: 'the Communication module (COMMUNICATION SECTION)',
  SCREEN: 'SCREEN SECTION',
};

/** Reads the entries of one section, or of one file. */
class RecordReader {
  /** The last item, after the groups that hold it. */
  private open: Item[] = [];
  private lastRecord?: Item;
  private lastItem?: Item;
  private readonly clauses = new Map<Item, Inherited>();

  constructor(
    private readonly context: Context,
    private readonly kind: Area['kind'],
    private readonly file?: DataFile,
  ) {}

  read(): void {
    const { context } = this;
    while (context.cursor.peek().kind === 'number') {
      recoverSentence(context, () => this.entry());
      while (context.cursor.accept('.'));
    }
    this.finishRecord();
  }

  /** entry = level [name | FILLER] { clause } "." */
  private entry(): void {
    const { cursor } = this.context;
    const { text, at: levelAt } = cursor.take();
    const level = /^\d\d?$/.test(text) ? Number(text) : 0;
    if (
      (level < Level.record || level > Level.last) &&
      !Object.values<number>(Level).includes(level)
    ) {
      cursor.fail(`${text} is not a level number: use 01 to 49, 66, 77, 78 or 88`, levelAt);
    }
    const { at } = cursor;
    if (level === Level.condition) this.conditionEntry(at);
    else if (level === Level.constant || cursor.word(1) === 'CONSTANT') this.constantEntry();
    else if (level === Level.renames) this.renamesEntry(at);
    else this.itemEntry(level, at);
    cursor.expect('.');
  }

  private itemName(): string | undefined {
    const { cursor } = this.context;
    if (cursor.accept('FILLER')) return undefined;
    const startsClause =
      /^(\.|PIC|PICTURE|USAGE|VALUE|OCCURS|REDEFINES|SIGN|BLANK|JUST|JUSTIFIED|SYNC)$/.test(
        cursor.word(),
      );
    const isName = cursor.word(1) === 'PIC' && !usageNamed(cursor.word());
    return (startsClause && !isName) || usageNamed(cursor.word()) ? undefined : cursor.name();
  }

  private itemEntry(level: number, at: Location): void {
    const { context } = this;
    const { cursor } = context;
    const item = newItem(this.itemName(), level, at);
    const previous = this.attach(item);
    context.scope.define(item);
    const own: Inherited = {};
    this.clauses.set(item, own);
    const seen = new Set<string>();
    while (!cursor.sees('.')) {
      const clauseAt = cursor.at;
      const clause = cursor.accept('REDEFINES')
        ? this.redefinesClause(item, previous)
        : dataClause(context, item, own);
      if (seen.has(clause))
        cursor.fail(`${nameOf(item)} has more than one ${clause} clause`, clauseAt);
      seen.add(clause);
    }
  }

  /** Puts an item in its group, and gives the one before it at its level. */
  private attach(item: Item): Item | undefined {
    const { cursor, program, diagnostics } = this.context;
    this.lastItem = item;
    if (item.level === Level.record || item.level === Level.single) {
      const previous = this.lastRecord;
      this.finishRecord();
      [this.open, this.lastRecord] = [[item], item];
      item.file = this.file;
      item.area = this.file?.area ?? { kind: this.kind, size: 0 };
      this.file?.records.push(item);
      program.records.push(item);
      return previous;
    }
    const parent = this.open.findLast(({ level }) => level < item.level);
    if (!parent) return cursor.fail(`${nameOf(item)} is not part of a level 01 record`, item.at);
    if (parent.picture.category !== 'group') {
      diagnostics.error(
        parent.at,
        `${nameOf(parent)} has items under it, so it cannot have a PICTURE`,
      );
    }
    const previous = parent.children.at(-1);
    if (previous && previous.level !== item.level) {
      diagnostics.warning(
        item.at,
        `level ${item.level} does not match level ${previous.level} before it`,
      );
    }
    this.open = [...this.open.slice(0, this.open.indexOf(parent) + 1), item];
    item.parent = parent;
    parent.children.push(item);
    return previous;
  }

  private redefinesClause(item: Item, previous: Item | undefined): string {
    const { cursor } = this.context;
    const { at } = cursor;
    const name = cursor.name();
    const original = previous?.redefines ?? previous;
    if (!original || (original.name !== name && previous?.name !== name)) {
      return cursor.fail(
        `${nameOf(item)} cannot redefine ${name}, which is not the item before it at its level`,
        at,
      );
    }
    item.redefines = original;
    item.area = original.area;
    return 'REDEFINES';
  }

  /** condition = 88 name VALUES ARE { literal [THRU literal] } [WHEN SET TO FALSE IS literal] */
  private conditionEntry(at: Location): void {
    const { context } = this;
    const { cursor } = context;
    const name = cursor.name();
    const parent =
      this.lastItem ?? cursor.fail(`the condition ${name} does not follow a data item`, at);
    cursor.expect('VALUE IS? ARE?', 'VALUES IS? ARE?');
    const ranges = cursor.list(
      () => seesLiteral(context),
      () => ({
        from: literal(context),
        to: cursor.accept('THRU', 'THROUGH') ? literal(context) : undefined,
      }),
    );
    const whenFalse = cursor.accept('WHEN? SET? TO? FALSE IS?') ? literal(context) : undefined;
    context.scope.define({ kind: 'condition', name, parent, ranges, whenFalse });
  }

  /** constant = 78 name VALUE IS expression | 01 name CONSTANT [IS GLOBAL] AS expression */
  private constantEntry(): void {
    const { context } = this;
    const { cursor } = context;
    const name = cursor.name();
    cursor.expect('IS? GLOBAL? VALUE IS?', 'CONSTANT IS? GLOBAL? AS?');
    // The length of the record before it is known only when that is complete.
    const measures = cursor.revisit(cursor.position, () => {
      while (!cursor.atEnd && !cursor.sees('.', 'LENGTH')) cursor.take();
      return cursor.sees('LENGTH');
    });
    if (measures) this.finishRecord();
    context.scope.define({ kind: 'constant', name, value: this.folded(expression(context)) });
  }

  private folded(value: Value): Literal {
    if (isLiteral(value)) return value;
    if (value.kind === 'operation') {
      const [a = NaN, b = NaN] = [value.left, value.right].map((side) =>
        constantOf(this.folded(side)),
      );
      const result = Math.trunc(
        { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '**': a ** b }[value.operator],
      );
      if (Number.isSafeInteger(result)) return integer(result, value.at);
    }
    return this.context.cursor.fail(
      'a constant must be a literal, or arithmetic on whole numbers',
      value.at,
    );
  }

  /** renames = 66 name RENAMES name [THRU name] */
  private renamesEntry(at: Location): void {
    const { context, lastRecord } = this;
    const { cursor, scope } = context;
    const item = { ...newItem(cursor.name(), Level.renames, at), parent: lastRecord };
    this.finishRecord();
    const renamed = (): Item => {
      const name = qualifiedName(context);
      const inRecord = { ...name, names: [...name.names, lastRecord?.name ?? ''] };
      return scope.item(scope.candidates(inRecord.names).length > 0 ? inRecord : name);
    };
    cursor.expect('RENAMES');
    this.lastItem = layOutRenames(
      item,
      renamed(),
      cursor.accept('THRU', 'THROUGH') ? renamed() : undefined,
    );
    scope.define(this.lastItem);
  }

  private inherit(item: Item, outer: Inherited): void {
    const own = this.clauses.get(item);
    const clauses = { usage: own?.usage ?? outer.usage, sign: own?.sign ?? outer.sign };
    for (const child of item.children) this.inherit(child, clauses);
    if (item.children.length > 0) return;
    item.sign = own?.sign;
    applyInherited(this.context, item, clauses);
  }

  private finishRecord(): void {
    const { diagnostics } = this.context;
    const record = this.open.at(0);
    this.open = [];
    if (!record) return;
    diagnostics.recover(() => {
      this.inherit(record, {});
      layOut(record, diagnostics);
    });
    for (const item of [record, ...descendantsOf(record)]) {
      const warning = diagnostics.recover(() => checkValueClause(item));
      if (warning) diagnostics.warning(item.value?.at, warning);
    }
  }
}

export function dataDivision(context: Context): void {
  const { cursor } = context;
  if (cursor.accept('FILE SECTION .')) {
    while (cursor.sees('FD', 'SD'))
      new RecordReader(context, 'static', fileDescription(context)).read();
  }
  for (;;) {
    const kind = SECTIONS.get(cursor.oneOf(...SECTIONS.keys()) ?? '');
    if (!kind) break;
    new RecordReader(context, kind).read();
  }
  const section = UNSUPPORTED_SECTIONS[cursor.word()];
  if (section) cursor.unsupported(section);
  if (cursor.sees('EXEC')) cursor.unsupported(`EXEC ${cursor.word(1)}`);
}

/** Settles what the divisions before the procedures said of names that came later. */
export function finishData(context: Context): void {
  finishDeferredWork(context);
  for (const file of context.program.files) context.diagnostics.recover(() => checkFile(file));
}
