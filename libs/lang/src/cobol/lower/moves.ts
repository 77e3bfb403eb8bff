// MOVE, and the statements on pointers.
import { type Expression, ir } from '../../ir/index.js';
import { categoryOf, isNumeric } from '../check/operands.js';
import type { Category } from '../tree/data.js';
import { type Literal, type Reference, type Value, integer, isLiteral } from '../tree/values.js';
import { storeValue } from './arithmetic.js';
import { type Code, type Context, type Lowerer, callInt, held, run } from './context.js';
import { encodeNumber, fitText } from './encoding.js';
import { fieldOf, pointerOf, receivingField, storePointer } from './fields.js';
import { integerOf } from './numbers.js';
import { placeOf } from './places.js';
import { addressOf } from './pool.js';

const PLAIN_TEXT: readonly Category[] = ['group', 'alphabetic', 'alphanumeric'];
/** A longer run of one byte is made at run time, rather than kept in the program. */
export const LONGEST_CONSTANT_RUN = 32;
export const SPACE = 0x20;

export function fill(address: Expression, byte: number, size: Expression): Code {
  return run('cob_fill', address, ir.int(byte), size);
}

export function storeBytes(context: Context, address: Expression, bytes: string): Code[] {
  if (bytes.length === 1) return [ir.store('u8', address, ir.int(bytes.charCodeAt(0)))];
  let kept = bytes.length - 1;
  while (kept > 0 && bytes[kept - 1] === bytes.at(-1)) kept--;
  if (bytes.length - kept <= LONGEST_CONSTANT_RUN)
    return [ir.copy(address, addressOf(context.pool.bytes(bytes)), ir.int(bytes.length))];
  const code: Code[] = [];
  const start = held(context, code, address);
  const head = kept > 0 ? storeBytes(context, start, bytes.slice(0, kept)) : [];
  return [
    ...code,
    ...head,
    fill(ir.offset(start, kept), bytes.charCodeAt(kept), ir.int(bytes.length - kept)),
  ];
}

/**
 * What a move leaves in a target of that size, unless it takes editing or conversion at run time.
 */
export function movedBytes(source: Literal, target: Reference, size: number): string | undefined {
  const category = categoryOf(target);
  if (PLAIN_TEXT.includes(category))
    return fitText(source, size, target.item.justified && !target.slice);
  if (category === 'pointer') return '\0'.repeat(size);
  if (category === 'numeric' && isNumeric(source))
    return encodeNumber(source.kind === 'number' ? source : { value: 0n, scale: 0 }, target.item);
  return undefined;
}

/** Whether the bytes of the source are the characters that a move to plain text wants. */
export function isRawText({ item, slice }: Reference): boolean {
  const { category, signed, scale } = item.picture;
  return (
    slice !== undefined ||
    category !== 'numeric' ||
    (item.usage === 'display' && !signed && scale >= 0)
  );
}

function isCopy(source: Reference, target: Reference): boolean {
  const [from, to] = [categoryOf(source), categoryOf(target)];
  if (target.item.justified && !target.slice) return false;
  return (
    from === 'group' ||
    to === 'group' ||
    to === 'pointer' ||
    (PLAIN_TEXT.includes(to) && isRawText(source))
  );
}

function copyText(context: Context, source: Reference, target: Reference): Code[] {
  const [from, to] = [placeOf(context, source), placeOf(context, target, true)];
  if (to.knownSize === 1 && from.knownSize !== undefined)
    return [ir.store('u8', to.address, ir.load('u8', from.address))];
  const areas = [source.item.area, target.item.area];
  const mayOverlap = areas[0] === areas[1] || areas.some(({ kind }) => kind === 'linked');
  if (mayOverlap || from.knownSize === undefined || to.knownSize === undefined) {
    return [run('cob_copy_padded', to.address, to.size, from.address, from.size)];
  }
  if (from.knownSize >= to.knownSize) return [ir.copy(to.address, from.address, to.size)];
  const code: Code[] = [];
  const start = held(context, code, to.address);
  return [
    ...code,
    ir.copy(start, from.address, from.size),
    fill(ir.offset(start, from.knownSize), SPACE, ir.int(to.knownSize - from.knownSize)),
  ];
}

export function moveTo(context: Context, source: Value, target: Reference): Code[] {
  const category = categoryOf(target);
  if (isLiteral(source)) {
    const { address, knownSize } = placeOf(context, target, true);
    const bytes = knownSize === undefined ? undefined : movedBytes(source, target, knownSize);
    if (bytes !== undefined) return storeBytes(context, address, bytes);
  }
  if (source.kind === 'reference' && isCopy(source, target))
    return copyText(context, source, target);
  if (isNumeric(source) && (category === 'numeric' || category === 'numeric-edited')) {
    return storeValue(context, source.kind === 'figurative' ? integer(0, source.at) : source, {
      target,
      rounding: 'TRUNCATION',
    });
  }
  if (category === 'pointer') return [storePointer(context, target, pointerOf(context, source))];
  return [run('cob_move', fieldOf(context, source), receivingField(context, target))];
}

export const lowerMove: Lowerer<'move'> = (context, { source, targets }) => {
  const isSettled =
    isLiteral(source) ||
    (source.kind === 'reference' && source.subscripts.length === 0 && !source.slice);
  if (targets.length === 1 || isSettled)
    return targets.flatMap((target) => moveTo(context, source, target));
  // The source is found once, since a target may be one of its subscripts.
  const code: Code[] = [];
  const field = held(context, code, fieldOf(context, source));
  return [
    ...code,
    ...targets.map((target) => run('cob_move', field, receivingField(context, target))),
  ];
};

function setPointers(context: Context, targets: readonly Value[], value: Expression): Code[] {
  const code: Code[] = [];
  const address = held(context, code, value);
  return [...code, ...targets.map((target) => storePointer(context, target, address))];
}

export const lowerSetPointer: Lowerer<'setPointer'> = (context, { source, targets }) =>
  setPointers(context, targets, pointerOf(context, source));

export const lowerAllocate: Lowerer<'allocate'> = (context, { size, targets }) => {
  context.needs.heap = true;
  return setPointers(context, targets, callInt('calloc', integerOf(context, size), ir.int(1)));
};

export const lowerFree: Lowerer<'free'> = (context, { target }) => [
  run('free', pointerOf(context, target)),
  storePointer(context, target, ir.int(0)),
];
