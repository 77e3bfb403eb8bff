// Gives items their sizes and offsets, and checks the clauses that depend on them.
import { CompileError, type Diagnostics } from '../../source/index.js';
import type { Area, Item, Usage } from '../tree/data.js';
import { Level, WORD_SIZE, descendantsOf, lineageOf, nameOf } from './items.js';
import { LARGEST_ITEM } from './picture.js';

const MOST_BINARY_DIGITS = 18;
const BINARY_SIZES = [1, 2, 4, 8];
const ALIGNED_USAGES: readonly Usage[] = ['binary', 'native', 'float', 'index', 'pointer'];

function fail(item: Item, problem: string): never {
  throw new CompileError(`${nameOf(item)} ${problem}`, item.at);
}

function bytesToHold(digits: number, signed: boolean): number {
  const bits = (10n ** BigInt(digits) - 1n).toString(2).length + Number(signed);
  return Math.ceil(bits / 8);
}

function elementarySize(item: Item): number {
  const { picture, usage } = item;
  if (usage === 'display')
    return picture.size + Number(picture.signed && item.sign?.separate === true);
  if (usage === 'packed') return (picture.digits >> 1) + 1;
  if (picture.digits > MOST_BINARY_DIGITS)
    fail(item, `is binary, so it has at most ${MOST_BINARY_DIGITS} digits`);
  if (usage === 'compact') return bytesToHold(picture.digits, picture.signed);
  const least = bytesToHold(picture.digits, true);
  return BINARY_SIZES.find((size) => size >= least) ?? least;
}

function checkElementary(item: Item): void {
  const { category, signed, editing } = item.picture;
  if (category === 'group') fail(item, 'needs a PICTURE clause, or items under it');
  if (category !== 'numeric' && item.usage !== 'display' && item.usage !== 'pointer') {
    fail(item, 'has a computational USAGE, so its PICTURE must be numeric');
  }
  if (item.anyLength && (category !== 'alphanumeric' || item.picture.size !== 1))
    fail(item, 'is ANY LENGTH, so its PICTURE must be X');
  if (item.justified && category !== 'alphanumeric' && category !== 'alphabetic') {
    fail(item, `is ${category}, so it cannot be JUSTIFIED`);
  }
  if (item.sign && (category !== 'numeric' || !signed || item.usage !== 'display')) {
    fail(item, 'has a SIGN clause, so it must be USAGE DISPLAY with S in its PICTURE');
  }
  if (item.blankWhenZero && (category !== 'numeric-edited' || editing?.pattern.includes('*'))) {
    fail(item, 'cannot be BLANK WHEN ZERO: that is for unsigned or edited numbers without *');
  }
}

function alignmentOf(item: Item): number {
  const aligned =
    item.synchronized && item.children.length === 0 && ALIGNED_USAGES.includes(item.usage);
  return aligned ? item.size : 1;
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function extentOf(item: Item): number {
  return item.size * (item.occurs?.most ?? 1);
}

function place(item: Item, start: number, area: Area, diagnostics: Diagnostics): void {
  item.area = area;
  if (item.children.length === 0) {
    diagnostics.recover(() => {
      checkElementary(item);
      // Usages such as BINARY-LONG have brought their size with them.
      item.size ||= elementarySize(item);
    });
    item.offset = item.redefines ? start : roundUp(start, Math.max(1, alignmentOf(item)));
    return;
  }
  item.offset = start;
  let next = start;
  for (const child of item.children) {
    place(child, child.redefines?.offset ?? next, area, diagnostics);
    if (child.redefines && extentOf(child) > extentOf(child.redefines)) {
      diagnostics.error(
        child.at,
        `${nameOf(child)} is larger than ${nameOf(child.redefines)}, which it redefines`,
      );
    }
    next = Math.max(next, child.offset + extentOf(child));
  }
  const alignment = item.occurs
    ? descendantsOf(item).reduce((most, each) => Math.max(most, alignmentOf(each)), 1)
    : 1;
  item.size = roundUp(next - start, alignment);
}

/** Lays out a record in its area, which grows to hold it. */
export function layOut(record: Item, diagnostics: Diagnostics): void {
  place(record, 0, record.area, diagnostics);
  if (extentOf(record) > LARGEST_ITEM) fail(record, `is larger than ${LARGEST_ITEM} bytes`);
  record.area.size = Math.max(record.area.size, extentOf(record));
}

/** Makes a level 66 item cover `first` to `last`. */
export function layOutRenames(item: Item, first: Item, last?: Item): Item {
  for (const renamed of last ? [first, last] : [first]) {
    if (renamed.area !== item.parent?.area)
      fail(item, 'must come straight after the record that it renames');
    if (lineageOf(renamed).some(({ occurs }) => occurs))
      fail(item, 'cannot rename a part of a table');
  }
  const { name, at, parent } = item;
  if (!last)
    return {
      ...first,
      name,
      at,
      parent,
      level: Level.renames,
      value: undefined,
      redefines: undefined,
    };
  const size = last.offset + last.size - first.offset;
  if (last.offset < first.offset || size <= first.size)
    fail(item, `cannot end at ${nameOf(last)}, which does not follow ${nameOf(first)}`);
  return { ...item, area: first.area, offset: first.offset, size };
}

/** Nothing may follow a table of varying length in its record, nor may another table hold it. */
export function checkVariableTable(table: Item): void {
  for (const item of lineageOf(table)) {
    if (item.redefines && item.parent)
      fail(item, 'has a length that varies, so it cannot redefine anything');
    if (item !== table && item.occurs)
      fail(table, 'has DEPENDING ON, so it cannot be inside another table');
    const last = item.parent?.children.findLast((child) => !child.redefines);
    if (last && last !== item) fail(last, `cannot follow ${nameOf(table)}, which has DEPENDING ON`);
  }
}

export function isWordAligned(item: Item): boolean {
  const strides = lineageOf(item).flatMap(({ occurs, size }) => (occurs ? [size] : []));
  return (
    item.area.kind !== 'linked' &&
    [item.offset, ...strides].every((bytes) => bytes % WORD_SIZE === 0)
  );
}
