package tramway.internal;

/**
 * Decimal digits that identify a floating-point number: 0.digits times 10^point. As in Java 8, they
 * are nearly always the fewest that do so.
 */
public final class Decimal {

  private static final int LIMB_BITS = 24,
    LIMB_MASK = (1 << LIMB_BITS) - 1;
  /** As a fraction, this is just under the logarithm of 2. */
  private static final int LOG_OF_TWO = 1233,
    LOG_SHIFT = 12;
  private static final int MOST_DIGITS = 20;
  public final char[] digits = new char[MOST_DIGITS];
  public int count, point;

  /** The sign is ignored. The number must be finite. */
  public static Decimal of(double value) {
    long bits = Machine.doubleBits(value);
    return new Decimal(bits & ((1L << 52) - 1), (int) (bits >> 52) & 0x7FF, 52, 1075);
  }

  public static Decimal of(float value) {
    int bits = Machine.floatBits(value);
    return new Decimal(bits & ((1 << 23) - 1), (bits >> 23) & 0xFF, 23, 150);
  }

  /** Steele and White's method: digits are made until they fall within half a gap of the number. */
  private Decimal(long fraction, int biased, int fractionBits, int bias) {
    if (fraction == 0 && biased == 0) {
      point = 1;
      return;
    }
    long mantissa = biased == 0 ? fraction : fraction | (1L << fractionBits);
    int exponent = Math.max(biased, 1) - bias;
    int top = exponent + Long.SIZE - Long.numberOfLeadingZeros(mantissa);
    if (top < Long.SIZE && exponent + Long.numberOfTrailingZeros(mantissa) >= 0) {
      takeWhole(exponent < 0 ? mantissa >> -exponent : mantissa << exponent, exponent);
      return;
    }
    int limbs = (Math.max(exponent + fractionBits, -exponent) + 16) / LIMB_BITS + 2;
    int up = Math.max(exponent, 0);
    limbs = Math.max(limbs, (fractionBits + 16) / LIMB_BITS + 2);
    int[] rest = shifted(mantissa, up + 2, limbs),
      scale = shifted(1, up - exponent + 2, limbs);
    // The gap below a power of two is half as wide, and serves for both sides.
    int[] margin = shifted(1, (mantissa & (mantissa - 1)) == 0 ? up : up + 1, limbs);
    point = (((top - 1) * LOG_OF_TWO) >> LOG_SHIFT) - 1;
    for (int i = 0; i < point; i++) timesTen(scale);
    for (int i = 0; i > point; i--) {
      timesTen(rest);
      timesTen(margin);
    }
    for (; compare(rest, null, scale) >= 0; point++) timesTen(scale);
    generate(rest, scale, margin);
  }

  /** A whole number keeps its digits, apart from those below a quarter of the gap to the next. */
  private void takeWhole(long value, int exponent) {
    String text = Long.toString(value);
    count = point = text.length();
    text.getChars(0, count, digits, 0);
    round(count - ((Math.max(0, exponent - 2) * LOG_OF_TWO) >> LOG_SHIFT));
    while (digits[count - 1] == '0') count--;
  }

  private void generate(int[] rest, int[] scale, int[] margin) {
    boolean isLow = false,
      isHigh = false;
    while ((!isLow && !isHigh) || count < 2) {
      timesTen(rest);
      timesTen(margin);
      char digit = '0';
      for (; compare(rest, null, scale) >= 0; digit++) subtract(rest, scale);
      digits[count++] = digit;
      isLow = compare(rest, null, margin) < 0;
      isHigh = compare(rest, margin, scale) > 0;
    }
    int half = compare(rest, rest, scale);
    if (isHigh && (!isLow || half > 0 || (half == 0 && digits[count - 1] % 2 != 0))) increment();
    while (digits[count - 1] == '0') count--;
  }

  private void increment() {
    while (count > 0 && digits[count - 1] == '9') count--;
    if (count > 0) {
      digits[count - 1]++;
    } else {
      digits[count++] = '1';
      point++;
    }
  }

  /** Keeps so many digits, rounding a half upwards. */
  public Decimal round(int kept) {
    if (kept >= count) return this;
    boolean goesUp = kept >= 0 && digits[kept] >= '5';
    count = Math.max(kept, 0);
    if (goesUp) increment();
    return this;
  }

  public char digit(int index) {
    return index >= 0 && index < count ? digits[index] : '0';
  }

  /** Writes the digits with a point after the first {@code whole}, and so many after that. */
  public StringBuilder write(StringBuilder out, int whole, int decimals) {
    if (whole <= 0) out.append('0');
    for (int i = 0; i < whole; i++) out.append(digit(i));
    if (decimals > 0) out.append('.');
    for (int i = 0; i < decimals; i++) out.append(digit(whole + i));
    return out;
  }

  /** As {@code Double.toString} and {@code Float.toString} write it. */
  public static String text(double value, boolean isFloat) {
    if (value != value) return "NaN";
    StringBuilder out = new StringBuilder(Machine.doubleBits(value) < 0 ? "-" : "");
    if (Double.isInfinite(value)) return out.append("Infinity").toString();
    Decimal decimal = isFloat ? of((float) value) : of(value);
    boolean isPlain = decimal.point > -3 && decimal.point <= 7;
    int whole = isPlain ? decimal.point : 1;
    decimal.write(out, whole, Math.max(1, decimal.count - whole));
    return isPlain
      ? out.toString()
      : out
          .append('E')
          .append(decimal.point - 1)
          .toString();
  }

  private static int[] shifted(long value, int shift, int limbs) {
    int[] number = new int[limbs];
    int index = shift / LIMB_BITS,
      offset = shift % LIMB_BITS;
    number[index++] = ((int) value << offset) & LIMB_MASK;
    for (value >>>= LIMB_BITS - offset; value != 0; value >>>= LIMB_BITS) number[index++] =
      (int) value & LIMB_MASK;
    return number;
  }

  private static void timesTen(int[] number) {
    for (int i = 0, carry = 0; i < number.length; i++, carry >>>= LIMB_BITS) {
      carry += number[i] * 10;
      number[i] = carry & LIMB_MASK;
    }
  }

  private static void subtract(int[] from, int[] number) {
    for (int i = 0, carry = 0; i < from.length; i++, carry >>= LIMB_BITS) {
      carry += from[i] - number[i];
      from[i] = carry & LIMB_MASK;
    }
  }

  /** The sign of a + b - c, where b may be null. */
  private static int compare(int[] a, int[] b, int[] c) {
    int difference = 0;
    for (int i = a.length - 1; i >= 0 && difference >= -1 && difference <= 0; i--) difference =
      (difference << LIMB_BITS) + a[i] + (b == null ? 0 : b[i]) - c[i];
    return Integer.signum(difference);
  }
}
