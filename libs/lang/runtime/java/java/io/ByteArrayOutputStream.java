package java.io;

import java.util.Arrays;

public class ByteArrayOutputStream extends OutputStream {

  private byte[] buffer;
  private int size;

  public ByteArrayOutputStream() {
    this(0);
  }

  public ByteArrayOutputStream(int capacity) {
    buffer = new byte[capacity];
  }

  public void write(int value) {
    write(new byte[] { (byte) value }, 0, 1);
  }

  public synchronized void write(byte[] bytes, int start, int count) {
    if (size + count > buffer.length) buffer = Arrays.copyOf(buffer, 2 * (size + count));
    System.arraycopy(bytes, start, buffer, size, count);
    size += count;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
  }

  public void reset() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(buffer, size);
  }

  public String toString() {
    return new String(buffer, 0, size);
  }
}
