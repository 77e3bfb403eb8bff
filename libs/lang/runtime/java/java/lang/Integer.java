package java.lang;

import tramway.internal.Numerals;

public final class Integer extends Number implements Comparable<Integer> {

  public static final Class<Integer> TYPE = int.class;

  public static final int MIN_VALUE = 0x80000000,
    MAX_VALUE = 0x7FFFFFFF,
    BYTES = 4,
    SIZE = 32;
  /** Equal small values box to one object. The table is made on first use. */
  private static Integer[] small;
  private final int value;

  public Integer(int value) {
    this.value = value;
  }

  public Integer(String text) {
    this(parseInt(text));
  }

  public static Integer valueOf(int value) {
    if (value < Byte.MIN_VALUE || value > Byte.MAX_VALUE) return new Integer(value);
    if (small == null) small = new Integer[1 << Byte.SIZE];
    int index = value - Byte.MIN_VALUE;
    if (small[index] == null) small[index] = new Integer(value);
    return small[index];
  }

  public static Integer valueOf(String text) {
    return parseInt(text);
  }

  public static Integer valueOf(String text, int radix) {
    return parseInt(text, radix);
  }

  public static Integer decode(String text) {
    return (int) Numerals.decode(text, MIN_VALUE, MAX_VALUE);
  }

  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  public static int parseInt(String text, int radix) {
    return (int) Numerals.parse(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(int value) {
    return toString(value, 10);
  }

  public static String toHexString(int value) {
    return toPowerOfTwo(value, 4);
  }

  public static String toOctalString(int value) {
    return toPowerOfTwo(value, 3);
  }

  public static String toBinaryString(int value) {
    return toPowerOfTwo(value, 1);
  }

  private static String toPowerOfTwo(int value, int bits) {
    char[] digits = new char[SIZE];
    int start = digits.length;
    do {
      digits[--start] = Character.forDigit(value & ((1 << bits) - 1), 16);
      value >>>= bits;
    } while (value != 0);
    return new String(digits, start, digits.length - start);
  }

  public static int compare(int a, int b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public static int compareUnsigned(int a, int b) {
    return compare(a + MIN_VALUE, b + MIN_VALUE);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int sum(int a, int b) {
    return a + b;
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static int highestOneBit(int value) {
    return value & (MIN_VALUE >>> numberOfLeadingZeros(value));
  }

  public static int lowestOneBit(int value) {
    return value & -value;
  }

  public static int numberOfTrailingZeros(int value) {
    return bitCount(lowestOneBit(value) - 1);
  }

  public static int rotateLeft(int value, int distance) {
    return (value << distance) | (value >>> -distance);
  }

  public static int rotateRight(int value, int distance) {
    return (value >>> distance) | (value << -distance);
  }

  public static int hashCode(int value) {
    return value;
  }

  public static String toString(int value, int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) radix = 10;
    char[] digits = new char[SIZE + 1];
    int start = digits.length,
      rest = value;
    do {
      digits[--start] = Character.forDigit(Math.abs(rest % radix), radix);
      rest /= radix;
    } while (rest != 0);
    if (value < 0) digits[--start] = '-';
    return new String(digits, start, digits.length - start);
  }

  public static long toUnsignedLong(int value) {
    return value & 0xFFFFFFFFL;
  }

  public static String toUnsignedString(int value) {
    return Long.toString(toUnsignedLong(value));
  }

  public static String toUnsignedString(int value, int radix) {
    return Long.toString(toUnsignedLong(value), radix);
  }

  public static int parseUnsignedInt(String text) {
    return parseUnsignedInt(text, 10);
  }

  public static int parseUnsignedInt(String text, int radix) {
    return (int) Numerals.parse(text, radix, 0, toUnsignedLong(-1));
  }

  public static int divideUnsigned(int a, int b) {
    return (int) (toUnsignedLong(a) / toUnsignedLong(b));
  }

  public static int remainderUnsigned(int a, int b) {
    return (int) (toUnsignedLong(a) % toUnsignedLong(b));
  }

  public static int bitCount(int value) {
    int count = 0;
    for (; value != 0; value &= value - 1) count++;
    return count;
  }

  public static int numberOfLeadingZeros(int value) {
    int count = SIZE;
    for (; value != 0; value >>>= 1) count--;
    return count;
  }

  public static int reverse(int value) {
    int reversed = 0;
    for (int i = 0; i < SIZE; i++, value >>>= 1) reversed = (reversed << 1) | (value & 1);
    return reversed;
  }

  public static int reverseBytes(int value) {
    return (value << 24) | ((value & 0xFF00) << 8) | ((value >>> 8) & 0xFF00) | (value >>> 24);
  }

  public int intValue() {
    return value;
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
    return other instanceof Integer && ((Integer) other).value == value;
  }

  public int compareTo(Integer other) {
    return compare(value, other.value);
  }
}
