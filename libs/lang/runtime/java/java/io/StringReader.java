package java.io;

public class StringReader extends Reader {

  private final String text;
  private int next;

  public StringReader(String text) {
    this.text = text;
  }

  public int read() throws IOException {
    return next < text.length() ? text.charAt(next++) : -1;
  }

  public int read(char[] chars, int start, int count) throws IOException {
    return readEach(chars, start, count);
  }

  public boolean ready() throws IOException {
    return true;
  }

  public void close() {}
}
