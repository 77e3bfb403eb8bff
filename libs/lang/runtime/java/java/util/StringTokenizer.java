package java.util;

public class StringTokenizer implements Enumeration<Object> {

  private final String text;
  private final boolean givesDelimiters;
  private String delimiters;
  private int position;

  public StringTokenizer(String text) {
    this(text, " \t\n\r\f");
  }

  public StringTokenizer(String text, String delimiters) {
    this(text, delimiters, false);
  }

  public StringTokenizer(String text, String delimiters, boolean givesDelimiters) {
    this.text = Objects.requireNonNull(text);
    this.delimiters = delimiters;
    this.givesDelimiters = givesDelimiters;
  }

  private int skip(int index, boolean areDelimiters) {
    while (index < text.length() && delimiters.indexOf(text.charAt(index)) >= 0 == areDelimiters)
      index++;
    return index;
  }

  private int startFrom(int index) {
    return givesDelimiters ? index : skip(index, true);
  }

  private int endFrom(int start) {
    return Math.max(start + 1, skip(start, false));
  }

  public boolean hasMoreTokens() {
    return startFrom(position) < text.length();
  }

  public String nextToken() {
    if (!hasMoreTokens()) throw new NoSuchElementException();
    int start = startFrom(position);
    position = endFrom(start);
    return text.substring(start, position);
  }

  public String nextToken(String delimiters) {
    this.delimiters = delimiters;
    return nextToken();
  }

  public int countTokens() {
    int count = 0;
    for (
      int start = startFrom(position);
      start < text.length();
      start = startFrom(endFrom(start))
    ) count++;
    return count;
  }

  public boolean hasMoreElements() {
    return hasMoreTokens();
  }

  public Object nextElement() {
    return nextToken();
  }
}
