package java.lang;

import java.io.Serializable;

/** Letters and their cases are known for Latin, Greek and Cyrillic; other scripts only roughly. */
public final class Character implements Comparable<Character>, Serializable {

  public static final Class<Character> TYPE = char.class;

  public static final char MIN_VALUE = 0,
    MAX_VALUE = 0xFFFF;
  public static final int MIN_RADIX = 2,
    MAX_RADIX = 36,
    BYTES = 2,
    SIZE = 16;
  public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000,
    MAX_CODE_POINT = 0x10FFFF;
  public static final char MIN_HIGH_SURROGATE = 0xD800,
    MIN_LOW_SURROGATE = 0xDC00;
  private static final int ASCII = 128,
    SURROGATE_BITS = 10,
    CASE_DISTANCE = 'a' - 'A';
  private static Character[] small;
  private final char value;

  public Character(char value) {
    this.value = value;
  }

  public static Character valueOf(char value) {
    if (value >= ASCII) return new Character(value);
    if (small == null) small = new Character[ASCII];
    if (small[value] == null) small[value] = new Character(value);
    return small[value];
  }

  private static boolean within(int c, int least, int most) {
    return c >= least && c <= most;
  }

  /** In these parts of Latin Extended-A, each capital comes just before its small letter. */
  private static boolean startsPair(int c) {
    return c % 2 == 0
      ? within(c, 0x100, 0x12E) || within(c, 0x132, 0x136) || within(c, 0x14A, 0x176)
      : within(c, 0x139, 0x147) || within(c, 0x179, 0x17D);
  }

  private static boolean isPlainCapital(int c) {
    return (
      (within(c, 0xC0, 0xDE) && c != 0xD7) ||
      (within(c, 0x391, 0x3AB) && c != 0x3A2) ||
      within(c, 0x410, 0x42F)
    );
  }

  public static int toLowerCase(int c) {
    if (c < ASCII) return within(c, 'A', 'Z') ? c + CASE_DISTANCE : c;
    return isPlainCapital(c)
      ? c + CASE_DISTANCE
      : startsPair(c)
        ? c + 1
        : within(c, 0x400, 0x40F)
          ? c + 0x50
          : c;
  }

  public static int toUpperCase(int c) {
    if (c < ASCII) return within(c, 'a', 'z') ? c - CASE_DISTANCE : c;
    return isPlainCapital(c - CASE_DISTANCE)
      ? c - CASE_DISTANCE
      : startsPair(c - 1)
        ? c - 1
        : within(c, 0x450, 0x45F)
          ? c - 0x50
          : c;
  }

  public static char toLowerCase(char c) {
    return (char) toLowerCase((int) c);
  }

  public static char toUpperCase(char c) {
    return (char) toUpperCase((int) c);
  }

  public static boolean isUpperCase(int c) {
    return toLowerCase(c) != c;
  }

  public static boolean isLowerCase(int c) {
    return toUpperCase(c) != c || c == 0xDF || c == 0xFF;
  }

  public static boolean isDigit(int c) {
    return within(c, '0', '9');
  }

  public static boolean isLetter(int c) {
    if (c < ASCII) return within(c | CASE_DISTANCE, 'a', 'z');
    return (
      (within(c, 0xC0, 0x2C1) && c != 0xD7 && c != 0xF7) ||
      within(c, 0x386, 0x1FFC) ||
      within(c, 0x3041, 0xD7A3)
    );
  }

  public static boolean isAlphabetic(int c) {
    return isLetter(c);
  }

  public static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  public static boolean isSpaceChar(int c) {
    return (
      c == ' ' || c == 0xA0 || within(c, 0x2000, 0x200A) || within(c, 0x2028, 0x2029) || c == 0x3000
    );
  }

  public static boolean isWhitespace(int c) {
    return c <= ' '
      ? within(c, '\t', '\r') || c >= 0x1C
      : c > 0xA0 && c != 0x2007 && isSpaceChar(c);
  }

  public static boolean isISOControl(int c) {
    return c < ' ' || within(c, 0x7F, 0x9F);
  }

  public static boolean isJavaIdentifierStart(int c) {
    return isLetter(c) || c == '_' || c == '$';
  }

  public static boolean isJavaIdentifierPart(int c) {
    return isJavaIdentifierStart(c) || isDigit(c);
  }

  public static int getNumericValue(int c) {
    return digit(c, MAX_RADIX);
  }

  public static int digit(int c, int radix) {
    int value = isDigit(c)
      ? c - '0'
      : c < ASCII && isLetter(c)
        ? (c | CASE_DISTANCE) - 'a' + 10
        : -1;
    return value < radix ? value : -1;
  }

  public static char forDigit(int digit, int radix) {
    return (char) (digit < 0 || digit >= radix ? 0 : digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  public static boolean isUpperCase(char c) {
    return isUpperCase((int) c);
  }

  public static boolean isLowerCase(char c) {
    return isLowerCase((int) c);
  }

  public static boolean isDigit(char c) {
    return isDigit((int) c);
  }

  public static boolean isLetter(char c) {
    return isLetter((int) c);
  }

  public static boolean isLetterOrDigit(char c) {
    return isLetterOrDigit((int) c);
  }

  public static boolean isWhitespace(char c) {
    return isWhitespace((int) c);
  }

  public static boolean isHighSurrogate(char c) {
    return c >> SURROGATE_BITS == MIN_HIGH_SURROGATE >> SURROGATE_BITS;
  }

  public static boolean isLowSurrogate(char c) {
    return c >> SURROGATE_BITS == MIN_LOW_SURROGATE >> SURROGATE_BITS;
  }

  public static boolean isSurrogate(char c) {
    return isHighSurrogate(c) || isLowSurrogate(c);
  }

  public static boolean isSurrogatePair(char high, char low) {
    return isHighSurrogate(high) && isLowSurrogate(low);
  }

  public static int toCodePoint(char high, char low) {
    return (
      ((high - MIN_HIGH_SURROGATE) << SURROGATE_BITS) +
      low -
      MIN_LOW_SURROGATE +
      MIN_SUPPLEMENTARY_CODE_POINT
    );
  }

  public static char highSurrogate(int code) {
    return (char) (MIN_HIGH_SURROGATE + ((code - MIN_SUPPLEMENTARY_CODE_POINT) >> SURROGATE_BITS));
  }

  public static char lowSurrogate(int code) {
    return (char) (MIN_LOW_SURROGATE + (code & ((1 << SURROGATE_BITS) - 1)));
  }

  public static int charCount(int code) {
    return code > MAX_VALUE ? 2 : 1;
  }

  public static char[] toChars(int code) {
    return code > MAX_VALUE
      ? new char[] { highSurrogate(code), lowSurrogate(code) }
      : new char[] { (char) code };
  }

  public static String toString(char c) {
    return String.valueOf(c);
  }

  public static int hashCode(char c) {
    return c;
  }

  public static int compare(char a, char b) {
    return a - b;
  }

  public char charValue() {
    return value;
  }

  public String toString() {
    return toString(value);
  }

  public int hashCode() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Character && ((Character) other).value == value;
  }

  public int compareTo(Character other) {
    return compare(value, other.value);
  }
}
