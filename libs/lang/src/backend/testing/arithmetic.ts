// What each operator of the IR means, worked out in exact integers where rounding matters.
import { SIZE_OF, isFloat } from '../../ir/index.js';

export type Scalar = number | bigint;

/** The program halts. */
export class Halt {
  readonly kind = 'halt';
}
/** The IR does not say what happens. */
export class Unspecified {
  readonly kind = 'unspecified';
}

function insist(condition: boolean): void {
  if (!condition) throw new Halt();
}

function integer(type, exact: bigint, checked = false): Scalar {
  const bits = 8 * SIZE_OF[type];
  const wrapped = type.startsWith('u') ? BigInt.asUintN(bits, exact) : BigInt.asIntN(bits, exact);
  insist(!checked || wrapped === exact);
  return type === 'i64' ? wrapped : Number(wrapped);
}

function unsigned(type, value: Scalar): bigint {
  return BigInt.asUintN(8 * SIZE_OF[type], BigInt(value));
}

function float(type, value: number, checked, ...operands: number[]): number {
  const rounded = type === 'f32' ? Math.fround(value) : value;
  insist(!checked || [rounded, ...operands].every(Number.isFinite));
  return rounded;
}

function nearest(value: number): number {
  const rounded = Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
  return rounded === 0 ? value * 0 : rounded;
}

function remainder(a: number, b: number): number {
  if (Number.isFinite(a) && Math.abs(b) === Infinity) return a;
  const size = Math.abs(b);
  const twice = Math.abs(a) % (2 * size);
  const odd = twice >= size;
  const rest = odd ? twice - size : twice;
  const result = 2 * rest > size || (2 * rest === size && odd) ? rest - size : rest;
  return a < 0 || Object.is(a, -0) ? -result : result;
}

export function unary({ type, operator, checked }, value): Scalar {
  if (!isFloat(type))
    return integer(type, operator === 'neg' ? -BigInt(value) : ~BigInt(value), checked);
  const functions = {
    neg: (x) => -x,
    abs: Math.abs,
    sqrt: Math.sqrt,
    nearest,
    truncate: Math.trunc,
  };
  return float(type, functions[operator](value), checked);
}

export function binary({ type, operator, checked }, left, right): Scalar {
  if (isFloat(type)) {
    const results = {
      add: left + right,
      sub: left - right,
      mul: left * right,
      div: left / right,
      rem: remainder(left, right),
    };
    return float(type, results[operator], checked, left, right);
  }
  const [a, b, x, y] = [BigInt(left), BigInt(right), unsigned(type, left), unsigned(type, right)];
  if (/div|rem/.test(operator)) insist(b !== 0n);
  if (/^(div|rem)/.test(operator) && BigInt(integer(type, a / b)) !== a / b)
    throw checked ? new Halt() : new Unspecified();
  const results = {
    add: () => a + b,
    sub: () => a - b,
    mul: () => a * b,
    div: () => a / b,
    rem: () => a % b,
    udiv: () => x / y,
    urem: () => x % y,
    and: () => a & b,
    or: () => a | b,
    xor: () => a ^ b,
    shl: () => a << b,
    shr: () => x >> b,
    sar: () => a >> b,
  };
  return integer(type, results[operator](), checked);
}

export function compare({ operator, left: { type }, checked }, left, right): number {
  if (isFloat(type)) float(type, left, checked, right);
  const [a, b] = operator.startsWith('u')
    ? [unsigned(type, left), unsigned(type, right)]
    : [left, right];
  const results = { eq: a === b, ne: a !== b, lt: a < b, le: a <= b, gt: a > b, ge: a >= b };
  return Number(results[operator.slice(-2)]);
}

function integerToFloat(to, exact: bigint, truncating: boolean): number {
  const size = exact < 0n ? -exact : exact;
  const spare = BigInt(Math.max(0, size.toString(2).length - (to === 'f32' ? 24 : 53)));
  const kept = size >> spare;
  const twiceLost = 2n * (size - (kept << spare)) + (kept & 1n);
  const rounded = Number((!truncating && twiceLost > 1n << spare ? kept + 1n : kept) << spare);
  return exact < 0n ? -rounded : rounded;
}

function truncatedToSingle(value: number): number {
  const single = Float32Array.of(value);
  if (Number.isFinite(value) && Math.abs(value) > 3e38) throw new Unspecified();
  if (Math.abs(single[0]) > Math.abs(value)) new Int32Array(single.buffer)[0]--;
  return single[0];
}

export function convert(
  { to, type, operand, unsigned: isUnsigned, rounding, checked },
  value,
): Scalar {
  if (!isFloat(operand.type)) {
    const exact = isUnsigned ? unsigned(operand.type, value) : BigInt(value);
    return isFloat(to)
      ? integerToFloat(to, exact, rounding === 'truncate')
      : integer(to, exact, checked);
  }
  if (isFloat(to)) {
    return float(
      to,
      to === 'f32' && rounding === 'truncate' ? truncatedToSingle(value) : value,
      checked && to !== operand.type,
    );
  }
  const exact = Number.isFinite(value)
    ? BigInt(rounding === 'nearest' ? nearest(value) : Math.trunc(value))
    : 1n << 70n;
  const fitted = isUnsigned ? unsigned(type, exact) : BigInt(integer(type, exact));
  if (fitted !== exact) throw checked ? new Halt() : new Unspecified();
  return integer(to, exact, checked);
}
