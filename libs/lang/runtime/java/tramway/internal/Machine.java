package tramway.internal;

/** The compiler puts instructions in place of these calls. Objects never move. */
public final class Machine {

  public static native int address(Object object);

  public static native Object object(int address);

  public static native int word(int address);

  public static native void setWord(int address, int value);

  public static native int unsignedByte(int address);

  public static native int length(Object array);

  /** The low-priority clock. */
  public static native int timer();

  /** The address of {@code Threads.enter}. */
  public static native int threadEntry();

  public static native Object callRoutine(int address);

  public static native int floatBits(float value);

  public static native long doubleBits(double value);

  public static native float floatOf(int bits);

  public static native double doubleOf(long bits);

  /** The value must be in range. */
  public static native int truncateToInt(double value);

  public static native long truncateToLong(double value);

  public static native double absolute(double value);

  public static native double squareRoot(double value);

  public static native double remainder(double dividend, double divisor);
}
