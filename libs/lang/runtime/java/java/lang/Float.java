package java.lang;

import tramway.internal.Decimal;
import tramway.internal.Machine;
import tramway.internal.Numerals;

public final class Float extends Number implements Comparable<Float> {

  public static final Class<Float> TYPE = float.class;

  public static final float MIN_VALUE = 0x1p-149f,
    MIN_NORMAL = 0x1p-126f,
    MAX_VALUE = 0x1.fffffep127f;
  public static final int BYTES = 4,
    SIZE = 32,
    MIN_EXPONENT = -126,
    MAX_EXPONENT = 127;
  public static final float POSITIVE_INFINITY = 1 / 0f,
    NEGATIVE_INFINITY = -1 / 0f,
    NaN = 0 / 0f;
  private static final int NAN_BITS = 0x7FC00000;
  private final float value;

  public Float(float value) {
    this.value = value;
  }

  public Float(String text) {
    this(parseFloat(text));
  }

  public static Float valueOf(float value) {
    return new Float(value);
  }

  public static Float valueOf(String text) {
    return parseFloat(text);
  }

  public static float parseFloat(String text) {
    return (float) Numerals.parseFloating(text, true);
  }

  public static String toString(float value) {
    return Decimal.text(value, true);
  }

  public static boolean isNaN(float value) {
    return value != value;
  }

  public static boolean isInfinite(float value) {
    return Math.abs(value) == POSITIVE_INFINITY;
  }

  public static boolean isFinite(float value) {
    return Math.abs(value) <= MAX_VALUE;
  }

  public static int floatToRawIntBits(float value) {
    return Machine.floatBits(value);
  }

  public static int floatToIntBits(float value) {
    return isNaN(value) ? NAN_BITS : Machine.floatBits(value);
  }

  public static float intBitsToFloat(int bits) {
    return Machine.floatOf(bits);
  }

  public static int hashCode(float value) {
    return Integer.hashCode(floatToIntBits(value));
  }

  public static int compare(float a, float b) {
    return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
  }

  public static float sum(float a, float b) {
    return a + b;
  }

  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  public Float(double value) {
    this((float) value);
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
    return other instanceof Float && compareTo((Float) other) == 0;
  }

  public int compareTo(Float other) {
    return compare(value, other.value);
  }
}
