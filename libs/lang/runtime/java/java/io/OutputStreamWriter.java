package java.io;

import java.nio.charset.Charset;

/** Writes UTF-8, and holds it until it is flushed. */
public class OutputStreamWriter extends Writer {

  private final OutputStream out;

  public OutputStreamWriter(OutputStream out) {
    this.out = new BufferedOutputStream(out);
  }

  public OutputStreamWriter(OutputStream out, Charset charset) {
    this(out);
  }

  public void write(char[] chars, int start, int count) throws IOException {
    out.write(new String(chars, start, count).getBytes());
  }

  public void flush() throws IOException {
    out.flush();
  }

  public void close() throws IOException {
    out.close();
  }
}
