package java.lang;

import java.io.Serializable;
import java.util.Arrays;
import tramway.internal.Managed;
import tramway.internal.Support;

/** What StringBuilder and StringBuffer share. Each is a {@code B}, which its methods give back. */
abstract class AbstractStringBuilder<B extends AbstractStringBuilder<B>> implements
  CharSequence,
  Appendable,
  Serializable {

  static final int SPARE_CAPACITY = 16;
  private char[] chars;
  private int count;

  AbstractStringBuilder(int capacity) {
    chars = new char[capacity];
  }

  public int length() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public int capacity() {
    return chars.length;
  }

  public void ensureCapacity(int wanted) {
    if (wanted > chars.length) chars = Arrays.copyOf(chars, Math.max(wanted, 2 * chars.length + 2));
  }

  public void trimToSize() {
    chars = Arrays.copyOf(chars, count);
  }

  public void setLength(int length) {
    if (length < 0) throw new StringIndexOutOfBoundsException(length);
    ensureCapacity(length);
    while (count < length) chars[count++] = 0;
    count = length;
  }

  private int checked(int index) {
    if (index < 0 || index >= count) throw new StringIndexOutOfBoundsException(
      "index " + index + ", length " + count
    );
    return index;
  }

  private void checkRange(int start, int end) {
    if (start < 0 || start > end || end > count) throw new StringIndexOutOfBoundsException(
      "start " + start + ", end " + end + ", length " + count
    );
  }

  public char charAt(int index) {
    return chars[checked(index)];
  }

  public void setCharAt(int index, char c) {
    chars[checked(index)] = c;
  }

  public void getChars(int start, int end, char[] to, int place) {
    checkRange(start, end);
    System.arraycopy(chars, start, to, place, end - start);
  }

  public int indexOf(String part) {
    return toString().indexOf(part);
  }

  public int indexOf(String part, int start) {
    return toString().indexOf(part, start);
  }

  public int lastIndexOf(String part) {
    return toString().lastIndexOf(part);
  }

  public String substring(int start) {
    return substring(start, count);
  }

  public String substring(int start, int end) {
    checkRange(start, end);
    return new String(chars, start, end - start);
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public String toString() {
    return new String(chars, 0, count);
  }

  /** Threads that share a builder may lose text, but each copy stays inside the array that it read. */
  void add(char[] more, int start, int length) {
    int place = count;
    ensureCapacity(place + length);
    char[] target = chars;
    if (place + length <= target.length) Managed.copyElements(more, start, target, place, length);
    count = place + length;
  }

  void add(char c) {
    if (count == chars.length) ensureCapacity(count + 1);
    chars[count++] = c;
  }

  void splice(int start, int end, String text) {
    end = Math.min(end, count);
    checkRange(start, end);
    int growth = text.length() - (end - start);
    ensureCapacity(count + growth);
    System.arraycopy(chars, end, chars, end + growth, count - end);
    text.getChars(0, text.length(), chars, start);
    count += growth;
  }

  public B append(char[] more, int start, int length) {
    Support.checkRange(start, length, more.length);
    add(more, start, length);
    return (B) this;
  }

  public B append(char[] more) {
    return append(more, 0, more.length);
  }

  public B append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  public B appendCodePoint(int code) {
    return append(Character.toChars(code));
  }

  public abstract B append(CharSequence text);

  public B replace(int start, int end, String text) {
    splice(start, end, text);
    return (B) this;
  }

  public B delete(int start, int end) {
    return replace(start, end, "");
  }

  public B deleteCharAt(int index) {
    return delete(checked(index), index + 1);
  }

  public B insert(int index, Object value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, char[] value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, boolean value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, char value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, int value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, long value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, float value) {
    return replace(index, index, String.valueOf(value));
  }

  public B insert(int index, double value) {
    return replace(index, index, String.valueOf(value));
  }

  public B reverse() {
    for (int low = 0, high = count - 1; low < high; low++, high--) swap(low, high);
    for (int i = 0; i + 1 < count; i++) {
      if (Character.isSurrogatePair(chars[i + 1], chars[i])) swap(i, ++i);
    }
    return (B) this;
  }

  private void swap(int i, int j) {
    char kept = chars[i];
    chars[i] = chars[j];
    chars[j] = kept;
  }

  public int lastIndexOf(String part, int start) {
    return toString().lastIndexOf(part, start);
  }

  public int codePointAt(int index) {
    return toString().codePointAt(index);
  }

  public B insert(int index, char[] more, int start, int length) {
    return insert(index, new String(more, start, length));
  }
}
