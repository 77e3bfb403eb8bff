package tramway.internal;

import java.io.InputStream;
import java.io.OutputStream;

/** The host's console, command line and calendar. Away from the root node they are empty. */
public final class Host {

  public static final int INPUT = 0,
    OUTPUT = 1,
    ERROR = 2;

  static String[] arguments() {
    int first = Managed.arguments() + Integer.BYTES;
    int count = 0;
    while (Machine.word(first + Integer.BYTES * count) != 0) count++;
    String[] arguments = new String[count];
    for (int i = 0; i < count; i++) arguments[i] = Support.textAt(
      Machine.word(first + Integer.BYTES * i)
    );
    return arguments;
  }

  public static final class Output extends OutputStream {

    private final int stream;

    public Output(int stream) {
      this.stream = stream;
    }

    public void write(int value) {
      write(new byte[] { (byte) value }, 0, 1);
    }

    public void write(byte[] bytes, int start, int count) {
      Support.checkRange(start, count, bytes.length);
      if (count > 0) Managed.write(stream, bytes, start, count);
    }
  }

  public static final class Input extends InputStream {

    private static final int BUFFER_BYTES = 500;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int next, end;
    private boolean hasEnded;

    public synchronized int read() {
      if (next == end && !hasEnded) {
        next = 0;
        end = Math.max(0, Managed.read(INPUT, buffer, 0, buffer.length));
        hasEnded = end == 0;
      }
      return hasEnded ? -1 : buffer[next++] & 0xFF;
    }

    public int available() {
      return end - next;
    }
  }
}
