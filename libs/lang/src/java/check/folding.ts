// The values of constant expressions (JLS 15.28).
import { type Type, show } from '../model/types.js';
import type { Constant } from '../parser/ast.js';
import { floatingText } from './float-text.js';

const LONG_RANGE = 2 ** 63;
const INT_RANGE = 2 ** 31;

function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= LONG_RANGE) return BigInt(LONG_RANGE) - 1n;
  return BigInt(Math.trunc(Math.max(value, -LONG_RANGE)));
}

/** Rounds once: by way of a double, a long could be rounded twice. */
function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const lowBits = 0xfffn;
  const isExact = magnitude <= BigInt(Number.MAX_SAFE_INTEGER) || (magnitude & lowBits) === 0n;
  const sticky = isExact ? magnitude : (magnitude & ~lowBits) | (lowBits + 1n);
  return Math.fround(Number(value < 0n ? -sticky : sticky));
}

export function convertConstant(value: Constant, to: Type): Constant {
  if (to.kind !== 'primitive' || typeof value === 'boolean' || typeof value === 'string')
    return value;
  if (to.name === 'double') return Number(value);
  if (to.name === 'float')
    return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value);
  if (to.name === 'long') return typeof value === 'bigint' ? value : toLong(value);
  const int =
    typeof value === 'bigint'
      ? Number(BigInt.asIntN(32, value))
      : Math.max(-INT_RANGE, Math.min(INT_RANGE - 1, value)) | 0;
  if (to.name === 'byte') return (int << 24) >> 24;
  if (to.name === 'short') return (int << 16) >> 16;
  return to.name === 'char' ? int & 0xffff : int;
}

/** What string concatenation makes of a constant. */
export function constantText(value: Constant, type: Type): string {
  const name = show(type);
  if (typeof value !== 'number') return String(value);
  if (name === 'char') return String.fromCharCode(value);
  return name === 'float' || name === 'double' ? floatingText(value, name) : String(value);
}

const COMPARISONS: Readonly<Record<string, ((a: Constant, b: Constant) => boolean) | undefined>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const ON_BOOLEANS: Readonly<Record<string, (a: boolean, b: boolean) => boolean>> = {
  '&': (a, b) => a && b,
  '&&': (a, b) => a && b,
  '|': (a, b) => a || b,
  '||': (a, b) => a || b,
  '^': (a, b) => a !== b,
};

const ON_FLOATS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint, bits: number) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, bits) => a << (b & BigInt(bits - 1)),
  '>>': (a, b, bits) => a >> (b & BigInt(bits - 1)),
  '>>>': (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};

/** `type` is that of the operands. Gives nothing for a division that would throw. */
export function foldBinary(
  operator: string,
  type: Type,
  left: Constant,
  right: Constant,
): Constant | undefined {
  const comparison = COMPARISONS[operator];
  if (comparison) return comparison(left, right);
  if (typeof left === 'boolean') return ON_BOOLEANS[operator](left, right === true);
  const name = show(type);
  if (name === 'float' || name === 'double')
    return convertConstant(ON_FLOATS[operator](Number(left), Number(right)), type);
  if ((operator === '/' || operator === '%') && BigInt(right) === 0n) return undefined;
  const bits = name === 'long' ? 64 : 32;
  return convertConstant(
    BigInt.asIntN(bits, ON_INTEGERS[operator](BigInt(left), BigInt(right), bits)),
    type,
  );
}

export function foldUnary(operator: string, type: Type, value: Constant): Constant | undefined {
  if (typeof value === 'boolean') return !value;
  if (operator === '~') return foldBinary('^', type, value, -1);
  return foldBinary('*', type, value, -1);
}
