package tramway.internal;

import java.util.Comparator;
import java.util.Objects;

/** Small services for the rest of the library. */
public final class Support {

  public static final int ELEMENTS_OFFSET = 8;

  static Object copyArray(Object array) {
    return Managed.clone(Objects.requireNonNull(array));
  }

  public static <T> T newArrayLike(T array, int length) {
    if (length < 0) Faults.negativeSize(length);
    return (T) Managed.newArray(array.getClass(), length);
  }

  public static String outOfBounds(int index, int length) {
    return "Index " + index + " out of bounds for length " + length;
  }

  public static boolean isRange(int start, int count, int length) {
    return (start | count) >= 0 && count <= length - start;
  }

  public static void checkRange(int start, int count, int length) {
    if (!isRange(start, count, length)) throw new IndexOutOfBoundsException(
      "Range [" + start + ", " + start + " + " + count + ") out of bounds for length " + length
    );
  }

  /** Reads UTF-8 up to a zero byte. */
  public static String textAt(int address) {
    int length = 0;
    while (Machine.unsignedByte(address + length) != 0) length++;
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) bytes[i] = (byte) Machine.unsignedByte(address + i);
    return new String(bytes);
  }

  public static <T> int compare(Comparator<? super T> order, T a, T b) {
    return order == null ? ((Comparable<T>) a).compareTo(b) : order.compare(a, b);
  }
}
