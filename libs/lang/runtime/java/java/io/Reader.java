package java.io;

public abstract class Reader implements Closeable {

  public abstract int read(char[] chars, int start, int count) throws IOException;

  public int read(char[] chars) throws IOException {
    return read(chars, 0, chars.length);
  }

  public int read() throws IOException {
    char[] one = new char[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  public boolean ready() throws IOException {
    return false;
  }

  /** Makes the bulk read out of the single one, waiting for the first character only. */
  int readEach(char[] chars, int start, int count) throws IOException {
    int done = 0;
    for (int next; done < count && (done == 0 || ready()) && (next = read()) >= 0; ) chars[
      start + done++
    ] = (char) next;
    return done == 0 && count > 0 ? -1 : done;
  }
}
