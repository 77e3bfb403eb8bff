package java.io;

public class BufferedOutputStream extends OutputStream {

  private static final int USUAL_SIZE = 8192;
  protected final OutputStream out;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final int size;

  public BufferedOutputStream(OutputStream out) {
    this(out, USUAL_SIZE);
  }

  public BufferedOutputStream(OutputStream out, int size) {
    this.out = out;
    this.size = size;
  }

  public void write(int value) throws IOException {
    write(new byte[] { (byte) value });
  }

  public synchronized void write(byte[] bytes, int start, int count) throws IOException {
    buffer.write(bytes, start, count);
    if (buffer.size() >= size) flush();
  }

  public synchronized void flush() throws IOException {
    buffer.writeTo(out);
    buffer.reset();
    out.flush();
  }

  public void close() throws IOException {
    flush();
    out.close();
  }
}
