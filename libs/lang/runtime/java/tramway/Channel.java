package tramway;

import java.util.Arrays;
import tramway.internal.Clock;
import tramway.internal.Managed;
import tramway.internal.Support;

/**
 * One direction of a link, or a channel of an occam process. A transfer is a rendezvous, and blocks
 * only its own thread. Numbers travel as occam's do, the low byte first.
 */
public final class Channel {

  private static Channel known;
  private final int address;
  private final Channel next;

  private Channel(int address, Channel next) {
    this.address = address;
    this.next = next;
  }

  /** There is one object for each channel, so that threads take turns at it. */
  static synchronized Channel at(int address) {
    for (Channel channel = known; channel != null; channel = channel.next) {
      if (channel.address == address) return channel;
    }
    return (known = new Channel(address, known));
  }

  /** Waits until one of the channels has something to read, and gives the index of the first such. */
  public static int select(Channel... channels) {
    return Managed.select(addressesOf(channels), Managed.FOR_EVER);
  }

  /** Gives -1 if the time passes first. */
  public static int select(long millis, Channel... channels) {
    return Managed.select(addressesOf(channels), Clock.ticksFor(Math.max(millis, 0)));
  }

  private static int[] addressesOf(Channel[] channels) {
    int[] addresses = new int[channels.length];
    Arrays.setAll(addresses, i -> channels[i].address);
    return addresses;
  }

  private synchronized <A> A input(A array, int offset, int bytes) {
    if (bytes > 0) Managed.input(address, array, offset, bytes);
    return array;
  }

  private synchronized void output(Object array, int offset, int bytes) {
    if (bytes > 0) Managed.output(address, array, offset, bytes);
  }

  public byte readByte() {
    return input(new byte[1], 0, Byte.BYTES)[0];
  }

  public void writeByte(byte value) {
    write(new byte[] { value });
  }

  public void read(byte[] values) {
    input(values, 0, values.length * Byte.BYTES);
  }

  public void write(byte[] values) {
    output(values, 0, values.length * Byte.BYTES);
  }

  public int readInt() {
    return input(new int[1], 0, Integer.BYTES)[0];
  }

  public void writeInt(int value) {
    write(new int[] { value });
  }

  public void read(int[] values) {
    input(values, 0, values.length * Integer.BYTES);
  }

  public void write(int[] values) {
    output(values, 0, values.length * Integer.BYTES);
  }

  public long readLong() {
    return input(new long[1], 0, Long.BYTES)[0];
  }

  public void writeLong(long value) {
    write(new long[] { value });
  }

  public void read(long[] values) {
    input(values, 0, values.length * Long.BYTES);
  }

  public void write(long[] values) {
    output(values, 0, values.length * Long.BYTES);
  }

  public float readFloat() {
    return input(new float[1], 0, Float.BYTES)[0];
  }

  public void writeFloat(float value) {
    write(new float[] { value });
  }

  public void read(float[] values) {
    input(values, 0, values.length * Float.BYTES);
  }

  public void write(float[] values) {
    output(values, 0, values.length * Float.BYTES);
  }

  public double readDouble() {
    return input(new double[1], 0, Double.BYTES)[0];
  }

  public void writeDouble(double value) {
    write(new double[] { value });
  }

  public void read(double[] values) {
    input(values, 0, values.length * Double.BYTES);
  }

  public void write(double[] values) {
    output(values, 0, values.length * Double.BYTES);
  }

  public void read(byte[] bytes, int start, int count) {
    Support.checkRange(start, count, bytes.length);
    input(bytes, start, count);
  }

  public void write(byte[] bytes, int start, int count) {
    Support.checkRange(start, count, bytes.length);
    output(bytes, start, count);
  }

  /** A string travels in UTF-8, as occam's {@code INT::[]BYTE}. */
  public synchronized String readString() {
    byte[] bytes = new byte[readInt()];
    read(bytes);
    return new String(bytes);
  }

  public synchronized void writeString(String text) {
    byte[] bytes = text.getBytes();
    writeInt(bytes.length);
    write(bytes);
  }
}
