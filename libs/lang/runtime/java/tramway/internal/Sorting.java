package tramway.internal;

import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;

public final class Sorting {

  private static final int SHORT_RUN = 7;

  /** A merge sort, which is stable. {@code spare} starts as a copy of the array. */
  public static <T> void sort(T[] items, T[] spare, int from, int to, Comparator<? super T> order) {
    if (to - from < SHORT_RUN) {
      for (int i = from + 1; i < to; i++) {
        T item = items[i];
        int j = i;
        for (; j > from && Support.compare(order, item, items[j - 1]) < 0; j--) items[j] = items[
          j - 1
        ];
        items[j] = item;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    sort(spare, items, from, middle, order);
    sort(spare, items, middle, to, order);
    for (int i = from, left = from, right = middle; i < to; i++) items[i] =
      right == to || (left < middle && Support.compare(order, spare[right], spare[left]) >= 0)
        ? spare[left++]
        : spare[right++];
  }

  /** A heap sort, which needs no memory. */
  public static void sort(int[] items, int from, int to) {
    for (int top = (to - from) / 2, count = to - from; count > 1; ) {
      int item = items[from + (top > 0 ? --top : --count)];
      if (top == 0 && count < to - from) items[from + count] = items[from];
      int hole = top;
      for (int child; (child = 2 * hole + 1) < count; hole = child) {
        if (child + 1 < count && items[from + child] < items[from + child + 1]) child++;
        if (items[from + child] <= item) break;
        items[from + hole] = items[from + child];
      }
      items[from + hole] = item;
    }
  }

  /** A heap sort, which needs no memory. */
  public static void sort(long[] items, int from, int to) {
    for (int top = (to - from) / 2, count = to - from; count > 1; ) {
      long item = items[from + (top > 0 ? --top : --count)];
      if (top == 0 && count < to - from) items[from + count] = items[from];
      int hole = top;
      for (int child; (child = 2 * hole + 1) < count; hole = child) {
        if (child + 1 < count && items[from + child] < items[from + child + 1]) child++;
        if (items[from + child] <= item) break;
        items[from + hole] = items[from + child];
      }
      items[from + hole] = item;
    }
  }

  /** Sorts by way of whole numbers that are in the same order as the elements. */
  public static void sortByKey(
    int from,
    int to,
    IntToLongFunction keyAt,
    ObjIntConsumer<Long> store
  ) {
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) keys[i - from] = keyAt.applyAsLong(i);
    sort(keys, 0, keys.length);
    for (int i = from; i < to; i++) store.accept(keys[i - from], i);
  }

  public static long keyOf(double value) {
    return flipNegative(Double.doubleToLongBits(value));
  }

  public static double valueOf(long key) {
    return Double.longBitsToDouble(flipNegative(key));
  }

  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
