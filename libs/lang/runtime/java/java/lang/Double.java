package java.lang;

import tramway.internal.Decimal;
import tramway.internal.Machine;
import tramway.internal.Numerals;

public final class Double extends Number implements Comparable<Double> {

  public static final Class<Double> TYPE = double.class;

  public static final double MIN_VALUE = 0x1p-1074,
    MIN_NORMAL = 0x1p-1022,
    MAX_VALUE = 0x1.fffffffffffffp1023;
  public static final int BYTES = 8,
    SIZE = 64,
    MIN_EXPONENT = -1022,
    MAX_EXPONENT = 1023;
  public static final double POSITIVE_INFINITY = 1 / 0d,
    NEGATIVE_INFINITY = -1 / 0d,
    NaN = 0 / 0d;
  private static final long NAN_BITS = 0x7FF8000000000000L;
  private final double value;

  public Double(double value) {
    this.value = value;
  }

  public Double(String text) {
    this(parseDouble(text));
  }

  public static Double valueOf(double value) {
    return new Double(value);
  }

  public static Double valueOf(String text) {
    return parseDouble(text);
  }

  public static double parseDouble(String text) {
    return Numerals.parseFloating(text, false);
  }

  public static String toString(double value) {
    return Decimal.text(value, false);
  }

  public static boolean isNaN(double value) {
    return value != value;
  }

  public static boolean isInfinite(double value) {
    return Math.abs(value) == POSITIVE_INFINITY;
  }

  public static boolean isFinite(double value) {
    return Math.abs(value) <= MAX_VALUE;
  }

  public static long doubleToRawLongBits(double value) {
    return Machine.doubleBits(value);
  }

  public static long doubleToLongBits(double value) {
    return isNaN(value) ? NAN_BITS : Machine.doubleBits(value);
  }

  public static double longBitsToDouble(long bits) {
    return Machine.doubleOf(bits);
  }

  public static int hashCode(double value) {
    return Long.hashCode(doubleToLongBits(value));
  }

  public static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
  }

  public static double sum(double a, double b) {
    return a + b;
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  public boolean isInfinite() {
    return isInfinite(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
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
    return other instanceof Double && compareTo((Double) other) == 0;
  }

  public int compareTo(Double other) {
    return compare(value, other.value);
  }

  public static String toHexString(double value) {
    if (!isFinite(value)) return toString(value);
    long bits = doubleToRawLongBits(value);
    StringBuilder fraction = new StringBuilder(Long.toHexString(bits | (-1L << 52)).substring(3));
    while (fraction.length() > 1 && fraction.charAt(fraction.length() - 1) == '0')
      fraction.setLength(fraction.length() - 1);
    int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), MIN_EXPONENT);
    return (
      (bits < 0 ? "-" : "") +
      (Math.abs(value) < MIN_NORMAL ? "0x0." : "0x1.") +
      fraction +
      "p" +
      exponent
    );
  }
}
