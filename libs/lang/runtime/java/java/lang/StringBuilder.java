package java.lang;

public final class StringBuilder
  extends AbstractStringBuilder<StringBuilder>
  implements Comparable<StringBuilder>
{

  public StringBuilder() {
    super(SPARE_CAPACITY);
  }

  public StringBuilder(int capacity) {
    super(capacity);
  }

  public StringBuilder(CharSequence text) {
    super(text.length() + SPARE_CAPACITY);
    append(text.toString());
  }

  public StringBuilder append(String text) {
    char[] more = (text == null ? "null" : text).value;
    add(more, 0, more.length);
    return this;
  }

  public StringBuilder append(char c) {
    add(c);
    return this;
  }

  public StringBuilder append(Object value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(CharSequence text) {
    return append(String.valueOf(text));
  }

  public StringBuilder append(boolean value) {
    return append(value ? "true" : "false");
  }

  public StringBuilder append(int value) {
    return append(Integer.toString(value));
  }

  public StringBuilder append(long value) {
    return append(Long.toString(value));
  }

  public StringBuilder append(float value) {
    return append(Float.toString(value));
  }

  public StringBuilder append(double value) {
    return append(Double.toString(value));
  }

  public int compareTo(StringBuilder other) {
    return toString().compareTo(other.toString());
  }

  public String toString() {
    return super.toString();
  }
}
