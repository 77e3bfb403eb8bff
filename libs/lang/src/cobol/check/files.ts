// The rules that tie a file's SELECT entry to its description.
import { CompileError } from '../../source/index.js';
import type { DataFile, Item } from '../tree/data.js';
import { dimensionsOf, nameOf, variableTableIn } from './items.js';
import { refuse, requireInteger } from './operands.js';

const STATUS_SIZE = 2;
/** These follow from the layout of pages in `pager.h`. */
const LONGEST_KEY = 255;
const MOST_KEYS = 64;
/** A variable-length record is stored after a 16-bit length. */
const LONGEST_VARIABLE_RECORD = 0xffff;

function shortestSizeOf(record: Item): number {
  const table = variableTableIn(record);
  return table?.occurs ? table.offset + table.size * table.occurs.least : record.size;
}

function settleRecordSizes(file: DataFile): void {
  const longest = Math.max(...file.records.map(({ size }) => size));
  const shortest = Math.min(...file.records.map(shortestSizeOf));
  const isFixed = file.longest > 0 && !file.variable && shortest === longest;
  file.longest = Math.max(file.longest, longest);
  file.shortest = isFixed ? file.longest : file.shortest || shortest;
  if (file.dependingOn && file.shortest === file.longest && shortest === longest) file.shortest = 1;
  file.variable ||= file.shortest < file.longest;
  file.area.size = Math.max(file.area.size, file.longest);
}

export function checkFile(file: DataFile): void {
  const fail = (problem: string): never => {
    throw new CompileError(`the file ${file.name} ${problem}`, file.at);
  };
  if (!file.described) fail('has no FD or SD entry in the FILE SECTION');
  if (file.records.length === 0) fail('has no record description');
  settleRecordSizes(file);
  const { organization, access, keys, status, relativeKey, dependingOn } = file;
  const isKeyed = organization === 'relative' || organization === 'indexed';
  if (!isKeyed && access !== 'sequential')
    fail(`is sequential, so its access cannot be ${access.toUpperCase()}`);
  if (isKeyed && file.linage) fail('is not sequential, so it cannot have LINAGE');
  if (file.linage) file.organization = 'line';
  if (organization === 'indexed' && keys.length === 0) fail('is indexed, so it needs a RECORD KEY');
  if (organization !== 'indexed' && keys.length > 0)
    fail('is not indexed, so it cannot have a RECORD KEY');
  if (organization !== 'relative' && relativeKey)
    fail('is not relative, so it cannot have a RELATIVE KEY');
  if (organization === 'relative' && access !== 'sequential' && !relativeKey)
    fail('needs a RELATIVE KEY');
  if (keys.length > MOST_KEYS) fail(`has more than ${MOST_KEYS} keys`);
  if (organization === 'sequential' && file.variable && file.longest > LONGEST_VARIABLE_RECORD) {
    fail(`has variable-length records of more than ${LONGEST_VARIABLE_RECORD} bytes`);
  }
  for (const { item } of keys) {
    if (item.area !== file.area) fail(`has the key ${nameOf(item)}, which is not in its record`);
    if (dimensionsOf(item).length > 0) fail(`has the key ${nameOf(item)}, which is in a table`);
    if (item.size > LONGEST_KEY) fail(`has a key of more than ${LONGEST_KEY} bytes`);
  }
  if (status && status.item.size < STATUS_SIZE)
    refuse(status, 'is a FILE STATUS, so it needs two characters');
  if (relativeKey) requireInteger(relativeKey);
  if (dependingOn) requireInteger(dependingOn);
}

/** The key that an item names: the key itself, or something that starts where it does. */
export function keyNumberOf(file: DataFile, item: Item): number {
  const startsAlike = (key: Item): boolean => key.area === item.area && key.offset === item.offset;
  const exact = file.keys.findIndex((key) => startsAlike(key.item) && key.item.size === item.size);
  return exact >= 0
    ? exact
    : file.keys.findIndex((key) => startsAlike(key.item) && key.item.size > item.size);
}
