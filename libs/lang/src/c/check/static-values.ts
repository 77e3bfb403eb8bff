// Which values the linker can work out, and so may initialise a static object.
import { WORD_BYTES } from '../../ir/index.js';
import { fail } from '../lexer/token.js';
import { compatibleUnqualified } from './compatibility.js';
import { partOf } from './complex.js';
import {
  arithmetic,
  choice,
  comparison,
  complement,
  logical,
  negation,
  scalarConversion,
} from './folding.js';
import { integer, isConstant } from './nodes.js';
import type { Expression, Global, InitialItem } from './tree.js';
import { type Type, sizeOf } from './types.js';

export interface StaticAddress {
  readonly object: Global;
  readonly offset: number;
}

function moved(address: StaticAddress | undefined, bytes: number): StaticAddress | undefined {
  return address && { object: address.object, offset: address.offset + bytes };
}

function addressOfPlace(place: Expression): StaticAddress | undefined {
  if (place.kind === 'object')
    return place.object.kind === 'global' ? { object: place.object, offset: 0 } : undefined;
  if (place.kind === 'member') return moved(addressOfPlace(place.operand), place.member.offset);
  return place.kind === 'dereference' ? staticAddress(place.operand) : undefined;
}

export function staticAddress(value: Expression): StaticAddress | undefined {
  if (sizeOf(value.type) !== WORD_BYTES || value.type.kind === 'float') return undefined;
  if (value.kind === 'address') return addressOfPlace(value.operand);
  if (value.kind === 'convert') return staticAddress(value.operand);
  if (value.kind !== 'arithmetic') return undefined;
  const { operator, left, right } = value;
  if (operator === '+' && left.kind === 'integer')
    return moved(staticAddress(right), Number(left.value));
  if (right.kind !== 'integer' || (operator !== '+' && operator !== '-')) return undefined;
  return moved(staticAddress(left), Number(operator === '+' ? right.value : -right.value));
}

/** The distance in bytes between two addresses in one static object. */
export function staticDistance(left: Expression, right: Expression): number | undefined {
  const [to, from] = [staticAddress(left), staticAddress(right)];
  return to && to.object === from?.object ? to.offset - from.offset : undefined;
}

export function isStatic({ place, value }: InitialItem): boolean {
  if (value.kind === 'integer' || value.kind === 'float' || value.kind === 'bytes') return true;
  return !place.bits && place.offset % WORD_BYTES === 0 && staticAddress(value) !== undefined;
}

function isReadOnly(type: Type): boolean {
  return type.kind === 'array' ? isReadOnly(type.element) : Boolean(type.isConst);
}

/** What a `const` static object or a string holds at a place, if that is a plain number. */
function constantAt(place: Expression): Expression | undefined {
  const address = addressOfPlace(place);
  if (!address || !(address.object.isLiteral || isReadOnly(address.object.type))) return undefined;
  const { object, offset } = address;
  const item = object.initialiser?.findLast(
    (each) => each.place.offset === offset || object.isLiteral,
  );
  if (!item || item.place.bits) return undefined;
  const { value } = item;
  if (value.kind !== 'bytes')
    return isConstant(value) && compatibleUnqualified(value.type, place.type) ? value : undefined;
  const byte = value.bytes.at(offset - item.place.offset);
  return byte !== undefined && sizeOf(place.type) === 1
    ? integer(place.at, byte, place.type)
    : undefined;
}

/** Folds again, taking as constants the further things that GCC does in a static initialiser. */
function refold(node: Expression): Expression {
  const { at } = node;
  switch (node.kind) {
    case 'object':
    case 'member':
    case 'dereference':
      return constantAt(node) ?? node;
    case 'convert':
      return node.type.kind === 'void' ? node : scalarConversion(refold(node.operand), node.type);
    case 'unary':
      return (node.operator === '-' ? negation : complement)(at, refold(node.operand));
    case 'arithmetic':
      return arithmetic(at, node.operator, refold(node.left), refold(node.right));
    case 'compare': {
      const distance = staticDistance(node.left, node.right);
      if (distance !== undefined)
        return comparison(at, node.operator, integer(at, distance), integer(at, 0));
      return comparison(at, node.operator, refold(node.left), refold(node.right));
    }
    case 'logical':
      return logical(at, node.operator, refold(node.left), refold(node.right));
    case 'conditional':
      return choice(at, refold(node.condition), refold(node.left), refold(node.right));
    default:
      return node;
  }
}

/** Breaks an item into static ones. As in GNU C, it may copy a compound literal or a constant. */
export function staticItems(item: InitialItem): InitialItem[] {
  if (isStatic(item)) return [item];
  const { place } = item;
  const value = refold(item.value);
  if (isStatic({ place, value })) return [{ place, value }];
  const inside = (offset: number, part: InitialItem): InitialItem[] =>
    staticItems({ ...part, place: { ...part.place, offset: place.offset + offset } });
  if (value.kind === 'complex') {
    const parts = [partOf(value, 0), partOf(value, 1)];
    return parts.flatMap((part, n) =>
      inside(n * sizeOf(part.type), { place: { ...place, type: part.type }, value: part }),
    );
  }
  if (
    value.kind === 'object' &&
    value.object.kind === 'global' &&
    value.object.initialiser &&
    !place.bits
  ) {
    const { initialiser, type, at } = value.object;
    const isCompoundLiteral = at.kind === 'punctuator';
    if (isCompoundLiteral || type.isConst)
      return initialiser.flatMap((part) => inside(part.place.offset, part));
  }
  if (staticAddress(value))
    fail(value.at, 'an address that is not word-aligned in a static object is not supported');
  return fail(value.at, 'the initialiser of a static object must be a constant');
}
