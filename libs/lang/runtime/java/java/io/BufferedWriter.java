package java.io;

/** The writers beneath it have buffers of their own. */
public class BufferedWriter extends Writer {

  private final Writer out;

  public BufferedWriter(Writer out) {
    this.out = out;
  }

  public BufferedWriter(Writer out, int size) {
    this(out);
  }

  public void write(char[] chars, int start, int count) throws IOException {
    out.write(chars, start, count);
  }

  public void newLine() throws IOException {
    write('\n');
  }

  public void flush() throws IOException {
    out.flush();
  }

  public void close() throws IOException {
    out.close();
  }
}
