package java.io;

import java.util.Objects;
import java.util.stream.Stream;

public class BufferedReader extends Reader {

  private final Reader in;
  private boolean isAfterReturn;

  public BufferedReader(Reader in) {
    this.in = in;
  }

  public BufferedReader(Reader in, int size) {
    this(in);
  }

  public int read() throws IOException {
    int c = in.read();
    if (c == '\n' && isAfterReturn) c = in.read();
    isAfterReturn = false;
    return c;
  }

  public int read(char[] chars, int start, int count) throws IOException {
    return readEach(chars, start, count);
  }

  public String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int c;
    while ((c = read()) >= 0 && c != '\n' && c != '\r') line.append((char) c);
    isAfterReturn = c == '\r';
    return c < 0 && line.isEmpty() ? null : line.toString();
  }

  public Stream<String> lines() {
    return Stream.generate(() -> {
      try {
        return readLine();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }).takeWhile(Objects::nonNull);
  }

  public boolean ready() throws IOException {
    return in.ready();
  }

  public void close() throws IOException {
    in.close();
  }
}
