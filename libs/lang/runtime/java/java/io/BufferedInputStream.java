package java.io;

/** The streams beneath it have buffers of their own. */
public class BufferedInputStream extends InputStream {

  protected final InputStream in;

  public BufferedInputStream(InputStream in) {
    this.in = in;
  }

  public BufferedInputStream(InputStream in, int size) {
    this(in);
  }

  public int read() throws IOException {
    return in.read();
  }

  public int available() throws IOException {
    return in.available();
  }

  public void close() throws IOException {
    in.close();
  }
}
