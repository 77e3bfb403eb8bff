package java.lang;

public final class StringBuffer
  extends AbstractStringBuilder<StringBuffer>
  implements Comparable<StringBuffer>
{

  public StringBuffer() {
    super(SPARE_CAPACITY);
  }

  public StringBuffer(int capacity) {
    super(capacity);
  }

  public StringBuffer(CharSequence text) {
    super(text.length() + SPARE_CAPACITY);
    append(text.toString());
  }

  public synchronized StringBuffer append(String text) {
    char[] more = (text == null ? "null" : text).value;
    add(more, 0, more.length);
    return this;
  }

  public synchronized StringBuffer append(char c) {
    add(c);
    return this;
  }

  public StringBuffer append(Object value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(CharSequence text) {
    return append(String.valueOf(text));
  }

  public StringBuffer append(boolean value) {
    return append(value ? "true" : "false");
  }

  public StringBuffer append(int value) {
    return append(Integer.toString(value));
  }

  public StringBuffer append(long value) {
    return append(Long.toString(value));
  }

  public StringBuffer append(float value) {
    return append(Float.toString(value));
  }

  public StringBuffer append(double value) {
    return append(Double.toString(value));
  }

  public int compareTo(StringBuffer other) {
    return toString().compareTo(other.toString());
  }

  public synchronized String toString() {
    return super.toString();
  }
}
