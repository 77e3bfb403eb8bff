package java.lang;

import tramway.internal.Numerals;

public final class Short extends Number implements Comparable<Short> {

  public static final Class<Short> TYPE = short.class;

  public static final short MIN_VALUE = -32768,
    MAX_VALUE = 32767;
  public static final int BYTES = 2,
    SIZE = 8 * BYTES;
  private static final Short[] SMALL = new Short[256];
  private final short value;

  public Short(short value) {
    this.value = value;
  }

  public Short(String text) {
    this(parseShort(text));
  }

  public static Short valueOf(short value) {
    if (value != (byte) value) return new Short(value);
    if (SMALL[value & 0xFF] == null) SMALL[value & 0xFF] = new Short(value);
    return SMALL[value & 0xFF];
  }

  public static Short valueOf(String text) {
    return valueOf(parseShort(text));
  }

  public static short parseShort(String text) {
    return parseShort(text, 10);
  }

  public static short parseShort(String text, int radix) {
    return (short) Numerals.parseNarrow(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(short value) {
    return Integer.toString(value);
  }

  public static int hashCode(short value) {
    return value;
  }

  public static int compare(short a, short b) {
    return a - b;
  }

  public static int toUnsignedInt(short value) {
    return value & 0xFFFF;
  }

  public static long toUnsignedLong(short value) {
    return value & 0xFFFF;
  }

  public short shortValue() {
    return value;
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
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Short && ((Short) other).value == value;
  }

  public int compareTo(Short other) {
    return compare(value, other.value);
  }
}
