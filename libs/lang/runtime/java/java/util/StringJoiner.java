package java.util;

public final class StringJoiner {

  private final String separator, prefix, suffix;
  private String whenEmpty;
  private StringBuilder parts;

  public StringJoiner(CharSequence separator) {
    this(separator, "", "");
  }

  public StringJoiner(CharSequence separator, CharSequence prefix, CharSequence suffix) {
    this.separator = separator.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
  }

  public StringJoiner setEmptyValue(CharSequence text) {
    whenEmpty = text.toString();
    return this;
  }

  public StringJoiner add(CharSequence part) {
    parts = (parts == null ? new StringBuilder() : parts.append(separator)).append(part);
    return this;
  }

  public StringJoiner merge(StringJoiner other) {
    return other.parts == null ? this : add(other.parts.toString());
  }

  public int length() {
    return toString().length();
  }

  public String toString() {
    return parts != null
      ? prefix + parts + suffix
      : whenEmpty != null
        ? whenEmpty
        : prefix + suffix;
  }
}
