package tramway.internal;

import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;

/** Treats an array of any type as one of objects, so that each operation is written once. */
public final class ObjectArrays {

  public static Object get(Object array, int index) {
    if (array instanceof boolean[]) return ((boolean[]) array)[index];
    if (array instanceof byte[]) return ((byte[]) array)[index];
    if (array instanceof char[]) return ((char[]) array)[index];
    if (array instanceof short[]) return ((short[]) array)[index];
    if (array instanceof int[]) return ((int[]) array)[index];
    if (array instanceof long[]) return ((long[]) array)[index];
    if (array instanceof float[]) return ((float[]) array)[index];
    if (array instanceof double[]) return ((double[]) array)[index];
    return ((Object[]) array)[index];
  }

  private static boolean isArray(Object object) {
    return object != null && object.getClass().isArray();
  }

  public static String text(Object array, boolean isDeep) {
    if (array == null) return "null";
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < Machine.length(array); i++) {
      Object element = get(array, i);
      text.add(
        !isDeep || !isArray(element)
          ? String.valueOf(element)
          : element == array
            ? "[...]"
            : text(element, true)
      );
    }
    return text.toString();
  }

  public static int hash(Object array, boolean isDeep) {
    if (array == null) return 0;
    int sum = 1;
    for (int i = 0; i < Machine.length(array); i++) {
      Object element = get(array, i);
      sum =
        31 * sum + (isDeep && isArray(element) ? hash(element, true) : Objects.hashCode(element));
    }
    return sum;
  }

  /** Whether both are arrays, with deeply equal elements. */
  public static boolean areEqual(Object a, Object b) {
    return (
      isArray(a) &&
      isArray(b) &&
      (a instanceof Object[] ? b instanceof Object[] : a.getClass() == b.getClass()) &&
      areEqual(a, b, true)
    );
  }

  public static boolean areEqual(Object a, Object b, boolean isDeep) {
    if (a == null || b == null) return a == b;
    if (Machine.length(a) != Machine.length(b)) return false;
    for (int i = 0; i < Machine.length(a); i++) {
      if (
        !Objects.equals(get(a, i), get(b, i)) && !(isDeep && areEqual(get(a, i), get(b, i)))
      ) return false;
    }
    return true;
  }

  public static <A> A copy(A array, int from, int to) {
    int length = Machine.length(Objects.requireNonNull(array));
    if (from > to && from > 0) throw new IllegalArgumentException(from + " > " + to);
    if (from < 0 || from > length) throw new ArrayIndexOutOfBoundsException(from);
    A copy = Support.newArrayLike(array, to - from);
    Managed.copyElements(array, from, copy, 0, Math.min(length, to) - from);
    return copy;
  }

  public static void checkRange(int length, int from, int to) {
    if (from > to) throw new IllegalArgumentException(
      "fromIndex(" + from + ") > toIndex(" + to + ")"
    );
    if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  }

  /** A binary search. {@code probe} compares the element at an index with what is sought. */
  public static int search(int from, int to, IntUnaryOperator probe) {
    for (int high = to - 1; from <= high; ) {
      int middle = (from + high) >>> 1,
        side = probe.applyAsInt(middle);
      if (side == 0) return middle;
      if (side < 0) {
        from = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -from - 1;
  }
}
