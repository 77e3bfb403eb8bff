package java.lang;

import tramway.internal.Numerals;

public final class Long extends Number implements Comparable<Long> {

  public static final Class<Long> TYPE = long.class;

  public static final long MIN_VALUE = 1L << 63,
    MAX_VALUE = ~MIN_VALUE;
  public static final int BYTES = 8,
    SIZE = 64;
  /** Equal small values box to one object. The table is made on first use. */
  private static Long[] small;
  private final long value;

  public Long(long value) {
    this.value = value;
  }

  public Long(String text) {
    this(parseLong(text));
  }

  public static Long valueOf(long value) {
    if (value < Byte.MIN_VALUE || value > Byte.MAX_VALUE) return new Long(value);
    if (small == null) small = new Long[1 << Byte.SIZE];
    int index = (int) value - Byte.MIN_VALUE;
    if (small[index] == null) small[index] = new Long(value);
    return small[index];
  }

  public static Long valueOf(String text) {
    return parseLong(text);
  }

  public static Long valueOf(String text, int radix) {
    return parseLong(text, radix);
  }

  public static Long decode(String text) {
    return Numerals.decode(text, MIN_VALUE, MAX_VALUE);
  }

  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  public static long parseLong(String text, int radix) {
    return Numerals.parse(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(long value) {
    return toString(value, 10);
  }

  public static String toHexString(long value) {
    return toPowerOfTwo(value, 4);
  }

  public static String toOctalString(long value) {
    return toPowerOfTwo(value, 3);
  }

  public static String toBinaryString(long value) {
    return toPowerOfTwo(value, 1);
  }

  private static String toPowerOfTwo(long value, int bits) {
    char[] digits = new char[SIZE];
    int start = digits.length;
    do {
      digits[--start] = Character.forDigit((int) value & ((1 << bits) - 1), 16);
      value >>>= bits;
    } while (value != 0);
    return new String(digits, start, digits.length - start);
  }

  public static int compare(long a, long b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public static int compareUnsigned(long a, long b) {
    return compare(a + MIN_VALUE, b + MIN_VALUE);
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static long sum(long a, long b) {
    return a + b;
  }

  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long highestOneBit(long value) {
    return value & (MIN_VALUE >>> numberOfLeadingZeros(value));
  }

  public static long lowestOneBit(long value) {
    return value & -value;
  }

  public static int numberOfTrailingZeros(long value) {
    return bitCount(lowestOneBit(value) - 1);
  }

  public static long rotateLeft(long value, int distance) {
    return (value << distance) | (value >>> -distance);
  }

  public static long rotateRight(long value, int distance) {
    return (value >>> distance) | (value << -distance);
  }

  public static int hashCode(long value) {
    return (int) (value ^ (value >>> 32));
  }

  public static String toString(long value, int radix) {
    if (value == (int) value) return Integer.toString((int) value, radix);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) radix = 10;
    // Five digits at a time, with a 1 before them, fit an int in any radix.
    int part = radix * radix * radix * radix * radix;
    return (
      toString(value / part, radix) +
      Integer.toString(Math.abs((int) (value % part)) + part, radix).substring(1)
    );
  }

  public static String toUnsignedString(long value) {
    return value >= 0
      ? toString(value)
      : toString(divideUnsigned(value, 10)) + remainderUnsigned(value, 10);
  }

  public static long parseUnsignedLong(String text) {
    return parseUnsignedLong(text, 10);
  }

  public static long parseUnsignedLong(String text, int radix) {
    int last = text.length() - 1;
    if (last < 2) return Numerals.parse(text, radix, 0, MAX_VALUE);
    int digit = Character.digit(text.charAt(last), radix);
    if (digit < 0) throw Numerals.invalid(text, radix);
    return (
      Numerals.parse(text.substring(0, last), radix, 0, divideUnsigned(-1L - digit, radix)) *
        radix +
      digit
    );
  }

  public static long divideUnsigned(long a, long b) {
    if (b < 0) return compareUnsigned(a, b) < 0 ? 0 : 1;
    long quotient = ((a >>> 1) / b) << 1;
    return compareUnsigned(a - quotient * b, b) < 0 ? quotient : quotient + 1;
  }

  public static long remainderUnsigned(long a, long b) {
    return a - divideUnsigned(a, b) * b;
  }

  public static int bitCount(long value) {
    return Integer.bitCount((int) value) + Integer.bitCount((int) (value >>> 32));
  }

  public static int numberOfLeadingZeros(long value) {
    int high = (int) (value >>> 32);
    return high != 0
      ? Integer.numberOfLeadingZeros(high)
      : Integer.SIZE + Integer.numberOfLeadingZeros((int) value);
  }

  public static long reverse(long value) {
    return (
      ((long) Integer.reverse((int) value) << 32) |
      Integer.toUnsignedLong(Integer.reverse((int) (value >>> 32)))
    );
  }

  public static long reverseBytes(long value) {
    return (
      ((long) Integer.reverseBytes((int) value) << 32) |
      Integer.toUnsignedLong(Integer.reverseBytes((int) (value >>> 32)))
    );
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public String toString() {
    return toString(value);
  }

  public int hashCode() {
    return hashCode(value);
  }

  public boolean equals(Object other) {
    return other instanceof Long && ((Long) other).value == value;
  }

  public int compareTo(Long other) {
    return compare(value, other.value);
  }
}
