// Floating-point constants as text. The digits are those of the library's `Decimal`, so that a
// concatenation gives the same string whether or not it is folded.

const PRECISIONS = {
  float: { bits: 24, leastExponent: -149 },
  double: { bits: 53, leastExponent: -1074 },
} as const;
const LONG_RANGE = 2 ** 63;

type Precision = (typeof PRECISIONS)[keyof typeof PRECISIONS];

/** The number is the whole number `digits` times ten to the power `scale`. */
interface Digits {
  readonly digits: bigint;
  readonly scale: number;
}

function split(
  magnitude: number,
  { bits, leastExponent }: Precision,
): [mantissa: bigint, exponent: number] {
  let [mantissa, exponent] = [magnitude, 0];
  for (; mantissa >= 2 ** bits; exponent++) mantissa /= 2;
  for (; mantissa < 2 ** (bits - 1) && exponent > leastExponent; exponent--) mantissa *= 2;
  return [BigInt(mantissa), exponent];
}

function wholeDigits(magnitude: number, exponent: number): Digits {
  const scale = String(1n << BigInt(Math.max(0, exponent - 2))).length - 1;
  const unit = 10n ** BigInt(scale);
  return { digits: (BigInt(magnitude) + unit / 2n) / unit, scale };
}

function digitsOf(magnitude: number, precision: Precision): Digits {
  const [mantissa, exponent] = split(magnitude, precision);
  if (Number.isInteger(magnitude) && magnitude < LONG_RANGE)
    return wholeDigits(magnitude, exponent);
  const isPowerOfTwo = (mantissa & (mantissa - 1n)) === 0n;
  const up = BigInt(Math.max(exponent, 0));
  for (let scale = Math.floor(Math.log10(magnitude)) + 1; ; scale--) {
    const tens = 10n ** BigInt(Math.max(-scale, 0));
    const unit = (4n << (up - BigInt(exponent))) * 10n ** BigInt(Math.max(scale, 0));
    const [whole, margin] = [
      (mantissa << (up + 2n)) * tens,
      ((isPowerOfTwo ? 1n : 2n) << up) * tens,
    ];
    const [digits, rest] = [whole / unit, whole % unit];
    const [isLow, isHigh] = [rest < margin, rest + margin > unit];
    if (digits < 10n || (!isLow && !isHigh)) continue;
    const goesUp = isHigh && (!isLow || 2n * rest + (digits % 2n) > unit);
    return { digits: goesUp ? digits + 1n : digits, scale };
  }
}

export function floatingText(value: number, type: keyof typeof PRECISIONS): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const { digits, scale } = digitsOf(Math.abs(value), PRECISIONS[type]);
  const point = String(digits).length + scale;
  const isPlain = point > -3 && point <= 7;
  const whole = isPlain ? point : 1;
  const all =
    '0'.repeat(Math.max(0, 1 - whole)) +
    String(digits)
      .replace(/0+$/, '')
      .padEnd(whole + 1, '0');
  const before = Math.max(1, whole);
  return `${value < 0 ? '-' : ''}${all.slice(0, before)}.${all.slice(before)}${isPlain ? '' : `E${point - 1}`}`;
}
