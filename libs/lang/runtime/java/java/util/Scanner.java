package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class Scanner implements Iterator<String>, Closeable {

  private final Reader in;
  /** What has been read and not yet taken. */
  private final StringBuilder ahead = new StringBuilder();
  private Pattern delimiter;
  private boolean hasEnded, isClosed;
  /** Where the token that was last looked at ends. */
  private int tokenEnd;

  public Scanner(InputStream in) {
    this(new InputStreamReader(in));
  }

  public Scanner(InputStream in, String charset) {
    this(in);
  }

  public Scanner(String text) {
    this(new StringReader(text));
  }

  public Scanner(Reader in) {
    this.in = in;
  }

  public Scanner useDelimiter(String regex) {
    delimiter = Pattern.compile(regex);
    return this;
  }

  public Scanner useLocale(Locale locale) {
    return this;
  }

  private boolean has(int index) {
    if (isClosed) throw new IllegalStateException("Scanner closed");
    while (index >= ahead.length() && !hasEnded) {
      try {
        int c = in.read();
        hasEnded = c < 0;
        if (!hasEnded) ahead.append((char) c);
      } catch (IOException failure) {
        hasEnded = true;
      }
    }
    return index < ahead.length();
  }

  private String peekDelimited() {
    while (has(ahead.length())) continue;
    Matcher matcher = delimiter.matcher(ahead);
    int start = matcher.lookingAt() ? matcher.end() : 0;
    if (!has(start)) return null;
    boolean isFound = matcher.find(start) && (matcher.end() > start || matcher.find(start + 1));
    tokenEnd = isFound ? matcher.start() : ahead.length();
    return ahead.substring(start, tokenEnd);
  }

  private String peek() {
    if (delimiter != null) return peekDelimited();
    int start = 0;
    while (has(start) && Character.isWhitespace(ahead.charAt(start))) start++;
    for (
      tokenEnd = start;
      has(tokenEnd) && !Character.isWhitespace(ahead.charAt(tokenEnd));

    ) tokenEnd++;
    return tokenEnd == start ? null : ahead.substring(start, tokenEnd);
  }

  private <T> T take(Function<String, T> parse) {
    String token = peek();
    if (token == null) throw new NoSuchElementException();
    T value;
    try {
      value = parse.apply(token);
    } catch (NumberFormatException wrong) {
      throw new InputMismatchException();
    }
    ahead.delete(0, tokenEnd);
    return value;
  }

  private boolean offers(Function<String, ?> parse) {
    String token = peek();
    try {
      return token != null && parse.apply(token) != null;
    } catch (NumberFormatException wrong) {
      return false;
    }
  }

  private static Boolean truthOf(String token) {
    if (
      !token.equalsIgnoreCase("true") && !token.equalsIgnoreCase("false")
    ) throw new NumberFormatException();
    return Boolean.valueOf(token);
  }

  public boolean hasNext() {
    return peek() != null;
  }

  public String next() {
    return take(token -> token);
  }

  public boolean hasNextLine() {
    return has(0);
  }

  public String nextLine() {
    if (!has(0)) throw new NoSuchElementException("No line found");
    int end = 0;
    while (has(end) && ahead.charAt(end) != '\n' && ahead.charAt(end) != '\r') end++;
    String line = ahead.substring(0, end);
    boolean isPair =
      has(end) && ahead.charAt(end) == '\r' && has(end + 1) && ahead.charAt(end + 1) == '\n';
    ahead.delete(0, end + (isPair ? 2 : 1));
    return line;
  }

  public boolean hasNextBoolean() {
    return offers(Scanner::truthOf);
  }

  public boolean nextBoolean() {
    return take(Scanner::truthOf);
  }

  public boolean hasNextByte() {
    return offers(Byte::valueOf);
  }

  public byte nextByte() {
    return take(Byte::valueOf);
  }

  public boolean hasNextShort() {
    return offers(Short::valueOf);
  }

  public short nextShort() {
    return take(Short::valueOf);
  }

  public boolean hasNextInt() {
    return offers(Integer::valueOf);
  }

  public int nextInt() {
    return take(Integer::valueOf);
  }

  public boolean hasNextLong() {
    return offers(Long::valueOf);
  }

  public long nextLong() {
    return take(Long::valueOf);
  }

  public boolean hasNextFloat() {
    return offers(Float::valueOf);
  }

  public float nextFloat() {
    return take(Float::valueOf);
  }

  public boolean hasNextDouble() {
    return offers(Double::valueOf);
  }

  public double nextDouble() {
    return take(Double::valueOf);
  }

  public boolean hasNextBigInteger() {
    return offers(BigInteger::new);
  }

  public BigInteger nextBigInteger() {
    return take(BigInteger::new);
  }

  public void close() {
    isClosed = true;
  }

  public boolean hasNext(String regex) {
    return hasNext() && peek().matches(regex);
  }

  public String next(String regex) {
    if (hasNext() && !hasNext(regex)) throw new InputMismatchException();
    return next();
  }
}
