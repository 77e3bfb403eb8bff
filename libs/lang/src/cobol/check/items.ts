// Questions about the tree of data items.
import type { Location } from '../../source/index.js';
import type { Item } from '../tree/data.js';
import { integerPicture, plainPicture } from './picture.js';

export const WORD_SIZE = 4;
export const WORD_DIGITS = 9;
export const Level = {
  record: 1,
  last: 49,
  renames: 66,
  single: 77,
  constant: 78,
  condition: 88,
} as const;

/** An item with no clauses yet. */
export function newItem(name: string | undefined, level: number, at: Location): Item {
  const [picture, area] = [plainPicture('group', 0), { kind: 'static', size: 0 } as const];
  return {
    kind: 'item',
    name,
    level,
    at,
    children: [],
    picture,
    usage: 'display',
    size: 0,
    offset: 0,
    area: { ...area },
  };
}

/** An item of one machine word: an index-name or a special register. */
export function wordItem(name: string, at: Location): Item {
  const item = newItem(name, Level.single, at);
  item.area.size = WORD_SIZE;
  return { ...item, picture: integerPicture(WORD_DIGITS, true), usage: 'index', size: WORD_SIZE };
}

export function nameOf(item: Item): string {
  return item.name ?? 'FILLER';
}

/** The item and the groups that hold it, outermost first. */
export function lineageOf(item: Item): Item[] {
  return item.parent ? [...lineageOf(item.parent), item] : [item];
}

/** The tables for which a reference to the item needs subscripts. */
export function dimensionsOf(item: Item): Item[] {
  return lineageOf(item).filter((each) => each.occurs);
}

/** The table with DEPENDING ON that makes the length of a group vary. */
export function variableTableIn(group: Item): Item | undefined {
  const last = group.children.findLast((child) => !child.redefines);
  return !last || last.occurs?.dependingOn ? last : variableTableIn(last);
}

export function descendantsOf(item: Item): Item[] {
  return item.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function canCorrespond({ name, redefines, occurs, usage }: Item): boolean {
  return name !== undefined && !redefines && !occurs && usage !== 'index' && usage !== 'pointer';
}

/** The pairs that CORRESPONDING means: alike in name and place, and at least one elementary. */
export function correspondingPairs(from: Item, to: Item): [Item, Item][] {
  return from.children.filter(canCorrespond).flatMap((source): [Item, Item][] => {
    const target = to.children.find((child) => child.name === source.name && canCorrespond(child));
    if (!target) return [];
    const bothGroups = source.children.length > 0 && target.children.length > 0;
    return bothGroups ? correspondingPairs(source, target) : [[source, target]];
  });
}
