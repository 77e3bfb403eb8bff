package java.lang;

import tramway.internal.Numerals;

public final class Byte extends Number implements Comparable<Byte> {

  public static final Class<Byte> TYPE = byte.class;

  public static final byte MIN_VALUE = -128,
    MAX_VALUE = 127;
  public static final int BYTES = 1,
    SIZE = 8 * BYTES;
  private static final Byte[] SMALL = new Byte[256];
  private final byte value;

  public Byte(byte value) {
    this.value = value;
  }

  public Byte(String text) {
    this(parseByte(text));
  }

  public static Byte valueOf(byte value) {
    if (value != (byte) value) return new Byte(value);
    if (SMALL[value & 0xFF] == null) SMALL[value & 0xFF] = new Byte(value);
    return SMALL[value & 0xFF];
  }

  public static Byte valueOf(String text) {
    return valueOf(parseByte(text));
  }

  public static byte parseByte(String text) {
    return parseByte(text, 10);
  }

  public static byte parseByte(String text, int radix) {
    return (byte) Numerals.parseNarrow(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(byte value) {
    return Integer.toString(value);
  }

  public static int hashCode(byte value) {
    return value;
  }

  public static int compare(byte a, byte b) {
    return a - b;
  }

  public static int toUnsignedInt(byte value) {
    return value & 0xFF;
  }

  public static long toUnsignedLong(byte value) {
    return value & 0xFF;
  }

  public byte byteValue() {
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
    return other instanceof Byte && ((Byte) other).value == value;
  }

  public int compareTo(Byte other) {
    return compare(value, other.value);
  }
}
