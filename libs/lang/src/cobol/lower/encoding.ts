// How values lie in memory: the attributes that the runtime reads, and the bytes of literals.
import type { Category, Item, Settings, Usage } from '../tree/data.js';
import { type Literal, type NumberLiteral, charactersOf } from '../tree/values.js';

/** `enum Kind` and `enum Flag` in `cobol.h`. */
export const Kind = {
  group: 0,
  text: 1,
  repeated: 2,
  editedText: 3,
  editedNumber: 4,
  zoned: 5,
  packed: 6,
  binary: 7,
  float: 8,
  pointer: 9,
} as const;
const Flag = {
  signed: 1,
  separate: 2,
  leading: 4,
  justified: 8,
  blankWhenZero: 16,
  littleEndian: 32,
  fullRange: 64,
  shownWhole: 128,
  decimalComma: 256,
} as const;

/** `Attribute` in `cobol.h`. */
export interface Attribute {
  readonly kind: number;
  readonly flags?: number;
  readonly digits?: number;
  readonly scale?: number;
  readonly size?: number;
  readonly pattern?: string;
  readonly floating?: string;
  readonly currency?: string;
}

const KIND_OF_CATEGORY: Readonly<Record<Exclude<Category, 'numeric'>, number>> = {
  group: Kind.group,
  alphabetic: Kind.text,
  alphanumeric: Kind.text,
  'alphanumeric-edited': Kind.editedText,
  'numeric-edited': Kind.editedNumber,
  pointer: Kind.pointer,
};
const CODING: Readonly<Record<Usage, readonly [kind: number, flags: number]>> = {
  display: [Kind.zoned, 0],
  packed: [Kind.packed, 0],
  binary: [Kind.binary, 0],
  compact: [Kind.binary, Flag.fullRange],
  native: [Kind.binary, Flag.fullRange | Flag.littleEndian | Flag.shownWhole],
  index: [Kind.binary, Flag.fullRange | Flag.littleEndian],
  float: [Kind.float, 0],
  pointer: [Kind.pointer, 0],
};
/** Added to the digit that carries the sign of a negative number. */
const NEGATIVE_ZONE = 0x40;

function flag(bit: number, holds: boolean | undefined): number {
  return holds ? bit : 0;
}

export function attributeOfItem(item: Item, settings: Settings): Attribute {
  const { category, digits, scale, signed, editing } = item.picture;
  if (category !== 'numeric' && !editing)
    return { kind: KIND_OF_CATEGORY[category], flags: flag(Flag.justified, item.justified) };
  const [kind, coding] =
    category === 'numeric' ? CODING[item.usage] : [KIND_OF_CATEGORY[category], 0];
  const flags =
    coding |
    flag(Flag.signed, signed) |
    flag(Flag.separate, item.sign?.separate) |
    flag(Flag.leading, item.sign?.leading) |
    flag(Flag.blankWhenZero, item.blankWhenZero) |
    flag(Flag.decimalComma, settings.decimalComma);
  return { kind, flags, digits, scale, size: item.size, ...editing, currency: settings.currency };
}

/** A number is zoned, with any sign before it. */
export function encodeLiteral(
  value: Literal,
  settings: Settings,
): { bytes: string; attribute: Attribute } {
  if (value.kind !== 'number')
    return {
      bytes: value.bytes,
      attribute: { kind: value.kind === 'text' ? Kind.text : Kind.repeated },
    };
  const { signed, digits, scale } = value;
  const bytes = (signed ? (value.value < 0n ? '-' : '+') : '') + charactersOf(value);
  const flags =
    flag(Flag.signed | Flag.separate | Flag.leading, signed) |
    flag(Flag.decimalComma, settings.decimalComma);
  return { bytes, attribute: { kind: Kind.zoned, flags, digits, scale, size: bytes.length } };
}

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

function zoned(digits: string, negative: boolean, { sign, picture }: Item): string {
  if (picture.signed && sign?.separate) {
    const mark = negative ? '-' : '+';
    return sign.leading ? mark + digits : digits + mark;
  }
  if (!negative) return digits;
  const at = sign?.leading ? 0 : digits.length - 1;
  return (
    digits.slice(0, at) +
    String.fromCharCode(digits.charCodeAt(at) + NEGATIVE_ZONE) +
    digits.slice(at + 1)
  );
}

function fromHex(hex: string, size: number): Buffer {
  return Buffer.from(hex.padStart(size * 2, '0'), 'hex');
}

/** The bytes of a numeric item after a number has been moved to it. */
export function encodeNumber(
  { value, scale }: Pick<NumberLiteral, 'value' | 'scale'>,
  item: Item,
): string {
  const { picture, usage, size } = item;
  if (usage === 'float') {
    const floats = (size === Float32Array.BYTES_PER_ELEMENT ? Float32Array : Float64Array).from([
      Number(`${value}e${-scale}`),
    ]);
    return Buffer.from(floats.buffer).toString('latin1');
  }
  const shift = picture.scale - scale;
  const aligned = shift >= 0 ? value * powerOfTen(shift) : value / powerOfTen(-shift);
  const whole = aligned < 0n ? -aligned : aligned;
  const magnitude = CODING[usage][1] & Flag.fullRange ? whole : whole % powerOfTen(picture.digits);
  const negative = picture.signed && value < 0n && magnitude > 0n;
  if (usage === 'display')
    return zoned(`${magnitude}`.padStart(picture.digits, '0'), negative, item);
  if (usage === 'packed')
    return fromHex(`${magnitude}${negative ? 'd' : picture.signed ? 'c' : 'f'}`, size).toString(
      'latin1',
    );
  const bytes = fromHex(
    BigInt.asUintN(size * 8, negative ? -magnitude : magnitude).toString(16),
    size,
  );
  return (CODING[usage][1] & Flag.littleEndian ? bytes.reverse() : bytes).toString('latin1');
}

/** The characters of a literal, cut, repeated or padded to a size. */
export function fitText(value: Literal, size: number, justified = false): string {
  const characters = charactersOf(value);
  if (value.kind === 'figurative') return ''.padEnd(size, characters);
  return justified
    ? characters.padStart(size).slice(-size)
    : characters.padEnd(size).slice(0, size);
}
