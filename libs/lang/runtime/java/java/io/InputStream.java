package java.io;

import tramway.internal.Support;

public abstract class InputStream implements Closeable {

  public abstract int read() throws IOException;

  public int read(byte[] bytes) throws IOException {
    return read(bytes, 0, bytes.length);
  }

  /** Waits for the first byte only. */
  public int read(byte[] bytes, int start, int count) throws IOException {
    Support.checkRange(start, count, bytes.length);
    int done = 0;
    for (int next; done < count && (done == 0 || available() > 0) && (next = read()) >= 0; ) bytes[
      start + done++
    ] = (byte) next;
    return done == 0 && count > 0 ? -1 : done;
  }

  public long skip(long count) throws IOException {
    long done = 0;
    while (done < count && read() >= 0) done++;
    return done;
  }

  public int available() throws IOException {
    return 0;
  }

  public void close() throws IOException {}
}
