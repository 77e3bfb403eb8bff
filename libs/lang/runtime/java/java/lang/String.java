package java.lang;

import java.io.BufferedReader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tramway.internal.Formatting;
import tramway.internal.Managed;
import tramway.internal.Support;
import tramway.internal.Utf8;

public final class String implements CharSequence, Comparable<String>, Serializable {

  public static final Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
  /** The linker lays out literals with these two fields. */
  final char[] value;
  private int hash;

  public String() {
    this("");
  }

  public String(String other) {
    value = other.value;
  }

  public String(char[] chars) {
    value = chars.clone();
  }

  public String(char[] chars, int start, int count) {
    if (!Support.isRange(start, count, chars.length)) throw new StringIndexOutOfBoundsException(
      "offset " + start + ", count " + count + ", length " + chars.length
    );
    value = new char[count];
    Managed.copyElements(chars, start, value, 0, count);
  }

  public String(int[] codePoints, int start, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) text.appendCodePoint(codePoints[start + i]);
    value = text.toString().value;
  }

  public String(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public String(byte[] bytes, int start, int count) {
    value = Utf8.decode(bytes, start, count);
  }

  public String(byte[] bytes, Charset charset) {
    this(bytes, 0, bytes.length, charset);
  }

  public String(byte[] bytes, int start, int count, Charset charset) {
    value = charset.decode(bytes, start, count);
  }

  public String(byte[] bytes, String charset) throws UnsupportedEncodingException {
    this(bytes, Charset.named(charset));
  }

  public String(StringBuilder text) {
    this(text.toString());
  }

  public String(StringBuffer text) {
    this(text.toString());
  }

  public int length() {
    return value.length;
  }

  public boolean isEmpty() {
    return value.length == 0;
  }

  public boolean isBlank() {
    return strip().isEmpty();
  }

  public char charAt(int index) {
    if (index < 0 || index >= value.length) throw new StringIndexOutOfBoundsException(index);
    return value[index];
  }

  public int codePointAt(int index) {
    char c = charAt(index);
    return index + 1 < value.length && Character.isSurrogatePair(c, value[index + 1])
      ? Character.toCodePoint(c, value[index + 1])
      : c;
  }

  public int codePointCount(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i += Character.charCount(codePointAt(i))) count++;
    return count;
  }

  public IntStream codePoints() {
    return IntStream.iterate(
      0,
      i -> i < value.length,
      i -> i + Character.charCount(codePointAt(i))
    ).map(this::codePointAt);
  }

  public void getChars(int start, int end, char[] to, int place) {
    System.arraycopy(value, start, to, place, end - start);
  }

  public char[] toCharArray() {
    return value.clone();
  }

  public byte[] getBytes() {
    return Utf8.encode(value);
  }

  public byte[] getBytes(Charset charset) {
    return charset.encode(value);
  }

  public byte[] getBytes(String charset) throws UnsupportedEncodingException {
    return getBytes(Charset.named(charset));
  }

  public boolean equals(Object other) {
    return (
      this == other ||
      (other instanceof String &&
        ((String) other).value.length == value.length &&
        startsWith((String) other, 0))
    );
  }

  public boolean contentEquals(CharSequence other) {
    return equals(other.toString());
  }

  public boolean equalsIgnoreCase(String other) {
    return other != null && compareToIgnoreCase(other) == 0;
  }

  public int hashCode() {
    if (hash != 0) return hash;
    int sum = 0;
    for (char c : value) sum = 31 * sum + c;
    return (hash = sum);
  }

  public int compareTo(String other) {
    char[] mine = value,
      theirs = other.value;
    for (int i = 0, shared = Math.min(mine.length, theirs.length); i < shared; i++) {
      if (mine[i] != theirs[i]) return mine[i] - theirs[i];
    }
    return mine.length - theirs.length;
  }

  public int compareToIgnoreCase(String other) {
    return toLowerCase().compareTo(other.toLowerCase());
  }

  public boolean regionMatches(int start, String other, int otherStart, int count) {
    return regionMatches(false, start, other, otherStart, count);
  }

  public boolean regionMatches(
    boolean ignoresCase,
    int start,
    String other,
    int otherStart,
    int count
  ) {
    if (
      !Support.isRange(start, count, value.length) ||
      !Support.isRange(otherStart, count, other.length())
    ) return false;
    String mine = substring(start, start + count),
      theirs = other.substring(otherStart, otherStart + count);
    return ignoresCase ? mine.equalsIgnoreCase(theirs) : mine.equals(theirs);
  }

  public boolean startsWith(String prefix, int start) {
    char[] mine = value;
    if (start < 0 || prefix.value.length > mine.length - start) return false;
    for (char c : prefix.value) {
      if (mine[start++] != c) return false;
    }
    return true;
  }

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, value.length - suffix.length());
  }

  public boolean contains(CharSequence part) {
    return indexOf(part.toString()) >= 0;
  }

  public int indexOf(int c) {
    return indexOf(c, 0);
  }

  public int indexOf(int c, int start) {
    if (c > Character.MAX_VALUE) return indexOf(new String(Character.toChars(c)), start);
    for (int i = Math.max(start, 0); i < value.length; i++) {
      if (value[i] == c) return i;
    }
    return -1;
  }

  public int lastIndexOf(int c) {
    return lastIndexOf(c, value.length);
  }

  public int lastIndexOf(int c, int start) {
    return lastIndexOf(new String(Character.toChars(c)), start);
  }

  public int indexOf(String part) {
    return indexOf(part, 0);
  }

  public int indexOf(String part, int start) {
    for (
      int i = Math.min(Math.max(start, 0), value.length);
      i <= value.length - part.length();
      i++
    ) {
      if (startsWith(part, i)) return i;
    }
    return -1;
  }

  public int lastIndexOf(String part) {
    return lastIndexOf(part, value.length);
  }

  public int lastIndexOf(String part, int start) {
    for (int i = Math.min(start, value.length - part.length()); i >= 0; i--) {
      if (startsWith(part, i)) return i;
    }
    return -1;
  }

  public String substring(int start) {
    return substring(start, value.length);
  }

  public String substring(int start, int end) {
    if (start < 0 || start > end || end > value.length) throw new StringIndexOutOfBoundsException(
      "begin " + start + ", end " + end + ", length " + value.length
    );
    return end - start == value.length ? this : new String(value, start, end - start);
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public String concat(String other) {
    return other.isEmpty() ? this : this + other;
  }

  public String repeat(int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) text.append(this);
    return text.toString();
  }

  private String map(IntUnaryOperator change) {
    String changed = new String(value);
    for (int i = 0; i < value.length; i++) changed.value[i] = (char) change.applyAsInt(value[i]);
    return equals(changed) ? this : changed;
  }

  public String toLowerCase() {
    return map(Character::toLowerCase);
  }

  public String toUpperCase() {
    return replace("\u00DF", "SS").map(Character::toUpperCase);
  }

  public String toLowerCase(Locale locale) {
    return toLowerCase();
  }

  public String toUpperCase(Locale locale) {
    return toUpperCase();
  }

  public String replace(char from, char to) {
    return map(c -> c == from ? to : c);
  }

  public String replace(CharSequence from, CharSequence to) {
    String target = from.toString();
    if (!contains(target)) return this;
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (
      int at = indexOf(target);
      at >= 0;
      at = at == value.length ? -1 : indexOf(target, Math.max(done, at + 1))
    ) {
      text.append(value, done, at - done).append(to.toString());
      done = at + target.length();
    }
    return text.append(value, done, value.length - done).toString();
  }

  private String without(IntPredicate isBlank, boolean atStart, boolean atEnd) {
    int start = 0,
      end = value.length;
    while (atStart && start < end && isBlank.test(value[start])) start++;
    while (atEnd && start < end && isBlank.test(value[end - 1])) end--;
    return substring(start, end);
  }

  public String trim() {
    return without(c -> c <= ' ', true, true);
  }

  public String strip() {
    return without(Character::isWhitespace, true, true);
  }

  public String stripLeading() {
    return without(Character::isWhitespace, true, false);
  }

  public String stripTrailing() {
    return without(Character::isWhitespace, false, true);
  }

  public boolean matches(String regex) {
    return Pattern.matches(regex, this);
  }

  public String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  public String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  public String[] split(String regex) {
    return split(regex, 0);
  }

  public String[] split(String regex, int limit) {
    return Pattern.compile(regex).split(this, limit);
  }

  public String intern() {
    return Managed.intern(this);
  }

  public String toString() {
    return this;
  }

  public static String join(CharSequence separator, CharSequence... parts) {
    return join(separator, Arrays.asList(parts));
  }

  public static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
    StringJoiner joiner = new StringJoiner(separator);
    for (CharSequence part : parts) joiner.add(part);
    return joiner.toString();
  }

  public static String format(String format, Object... args) {
    return Formatting.format(format, args);
  }

  public static String format(Locale locale, String format, Object... args) {
    return format(format, args);
  }

  public static String valueOf(Object object) {
    return object == null ? "null" : object.toString();
  }

  public static String valueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(char[] chars, int start, int count) {
    return new String(chars, start, count);
  }

  public static String copyValueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(char c) {
    return new String(new char[] { c });
  }

  public static String valueOf(boolean value) {
    return Boolean.toString(value);
  }

  public static String valueOf(int value) {
    return Integer.toString(value);
  }

  public static String valueOf(long value) {
    return Long.toString(value);
  }

  public static String valueOf(float value) {
    return Float.toString(value);
  }

  public static String valueOf(double value) {
    return Double.toString(value);
  }

  public int codePointBefore(int index) {
    return codePointAt(
      index > 1 && Character.isSurrogatePair(charAt(index - 2), charAt(index - 1))
        ? index - 2
        : index - 1
    );
  }

  public static String copyValueOf(char[] chars, int start, int count) {
    return new String(chars, start, count);
  }

  public Stream<String> lines() {
    return new BufferedReader(new StringReader(this)).lines();
  }
}
