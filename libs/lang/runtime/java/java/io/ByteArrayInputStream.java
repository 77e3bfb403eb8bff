package java.io;

public class ByteArrayInputStream extends InputStream {

  private final byte[] bytes;
  private int next;

  public ByteArrayInputStream(byte[] bytes) {
    this.bytes = bytes;
  }

  public int read() {
    return next < bytes.length ? bytes[next++] & 0xFF : -1;
  }

  public int available() {
    return bytes.length - next;
  }
}
