package java.util;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tramway.internal.Managed;
import tramway.internal.ObjectArrays;
import tramway.internal.Sorting;
import tramway.internal.Support;

public final class Arrays {

  private Arrays() {}

  public static <T> List<T> asList(T... elements) {
    return new AbstractList<T>() {
      public int size() {
        return elements.length;
      }

      public T get(int index) {
        return elements[index];
      }

      public T set(int index, T element) {
        T old = elements[index];
        elements[index] = element;
        return old;
      }
    };
  }

  public static <T> T[] copyOf(T[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static <T> T[] copyOfRange(T[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
    if (length < 0) throw new NegativeArraySizeException(Integer.toString(length));
    T[] copy = (T[]) Managed.newArray(type, length);
    System.arraycopy(array, 0, copy, 0, Math.min(length, array.length));
    return copy;
  }

  public static String deepToString(Object[] array) {
    return ObjectArrays.text(array, true);
  }

  public static int deepHashCode(Object[] array) {
    return ObjectArrays.hash(array, true);
  }

  public static boolean deepEquals(Object[] a, Object[] b) {
    return ObjectArrays.areEqual(a, b, true);
  }

  public static <T> void sort(T[] array, Comparator<? super T> order) {
    sort(array, 0, array.length, order);
  }

  public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
    ObjectArrays.checkRange(array.length, from, to);
    Sorting.sort(array, array.clone(), from, to, order);
  }

  public static void sort(Object[] array, int from, int to) {
    sort(array, from, to, null);
  }

  public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
    return ObjectArrays.search(0, array.length, i -> Support.compare(order, array[i], key));
  }

  public static int binarySearch(Object[] array, Object key) {
    return binarySearch(array, key, null);
  }

  public static <T> void setAll(T[] array, IntFunction<? extends T> make) {
    for (int i = 0; i < array.length; i++) array[i] = make.apply(i);
  }

  public static <T> Stream<T> stream(T[] array) {
    return asList(array).stream();
  }

  public static <T> Stream<T> stream(T[] array, int from, int to) {
    return asList(array).subList(from, to).stream();
  }

  public static boolean[] copyOf(boolean[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static boolean[] copyOfRange(boolean[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static byte[] copyOf(byte[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static byte[] copyOfRange(byte[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static char[] copyOf(char[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static char[] copyOfRange(char[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static short[] copyOf(short[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static short[] copyOfRange(short[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static int[] copyOf(int[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static int[] copyOfRange(int[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static long[] copyOf(long[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static long[] copyOfRange(long[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static float[] copyOf(float[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static float[] copyOfRange(float[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static double[] copyOf(double[] array, int length) {
    return ObjectArrays.copy(array, 0, length);
  }

  public static double[] copyOfRange(double[] array, int from, int to) {
    return ObjectArrays.copy(array, from, to);
  }

  public static void fill(boolean[] array, boolean value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(boolean[] array, int from, int to, boolean value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(boolean[] a, boolean[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(boolean[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(boolean[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(byte[] array, byte value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(byte[] array, int from, int to, byte value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(byte[] a, byte[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(byte[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(byte[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(char[] array, char value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(char[] array, int from, int to, char value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(char[] a, char[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(char[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(char[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(short[] array, short value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(short[] array, int from, int to, short value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(short[] a, short[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(short[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(short[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(int[] array, int value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(int[] array, int from, int to, int value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(int[] a, int[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(int[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(int[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(long[] array, long value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(long[] array, int from, int to, long value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(long[] a, long[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(long[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(long[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(float[] array, float value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(float[] array, int from, int to, float value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(float[] a, float[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(float[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(float[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(double[] array, double value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(double[] array, int from, int to, double value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(double[] a, double[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(double[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(double[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void fill(Object[] array, Object value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(Object[] array, int from, int to, Object value) {
    ObjectArrays.checkRange(array.length, from, to);
    for (int i = from; i < to; i++) array[i] = value;
  }

  public static boolean equals(Object[] a, Object[] b) {
    return ObjectArrays.areEqual(a, b, false);
  }

  public static int hashCode(Object[] array) {
    return ObjectArrays.hash(array, false);
  }

  public static String toString(Object[] array) {
    return ObjectArrays.text(array, false);
  }

  public static void sort(byte[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(char[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(short[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(int[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(long[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(float[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(double[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(Object[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(int[] array, int from, int to) {
    ObjectArrays.checkRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(long[] array, int from, int to) {
    ObjectArrays.checkRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(byte[] array, int from, int to) {
    Sorting.sortByKey(from, to, i -> array[i], (key, i) -> array[i] = (byte) key.intValue());
  }

  public static void sort(char[] array, int from, int to) {
    Sorting.sortByKey(from, to, i -> array[i], (key, i) -> array[i] = (char) key.intValue());
  }

  public static void sort(short[] array, int from, int to) {
    Sorting.sortByKey(from, to, i -> array[i], (key, i) -> array[i] = (short) key.intValue());
  }

  public static void sort(float[] array, int from, int to) {
    Sorting.sortByKey(
      from,
      to,
      i -> Sorting.keyOf(array[i]),
      (key, i) -> array[i] = (float) Sorting.valueOf(key)
    );
  }

  public static void sort(double[] array, int from, int to) {
    Sorting.sortByKey(
      from,
      to,
      i -> Sorting.keyOf(array[i]),
      (key, i) -> array[i] = (double) Sorting.valueOf(key)
    );
  }

  public static int binarySearch(byte[] array, byte key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(byte[] array, int from, int to, byte key) {
    return ObjectArrays.search(from, to, i -> Byte.compare(array[i], key));
  }

  public static int binarySearch(char[] array, char key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(char[] array, int from, int to, char key) {
    return ObjectArrays.search(from, to, i -> Character.compare(array[i], key));
  }

  public static int binarySearch(short[] array, short key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(short[] array, int from, int to, short key) {
    return ObjectArrays.search(from, to, i -> Short.compare(array[i], key));
  }

  public static int binarySearch(int[] array, int key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(int[] array, int from, int to, int key) {
    return ObjectArrays.search(from, to, i -> Integer.compare(array[i], key));
  }

  public static int binarySearch(long[] array, long key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(long[] array, int from, int to, long key) {
    return ObjectArrays.search(from, to, i -> Long.compare(array[i], key));
  }

  public static int binarySearch(float[] array, float key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(float[] array, int from, int to, float key) {
    return ObjectArrays.search(from, to, i -> Float.compare(array[i], key));
  }

  public static int binarySearch(double[] array, double key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(double[] array, int from, int to, double key) {
    return ObjectArrays.search(from, to, i -> Double.compare(array[i], key));
  }

  public static void setAll(int[] array, IntUnaryOperator make) {
    for (int i = 0; i < array.length; i++) array[i] = make.applyAsInt(i);
  }

  public static IntStream stream(int[] array) {
    return stream(array, 0, array.length);
  }

  public static IntStream stream(int[] array, int from, int to) {
    return IntStream.range(from, to).map(i -> array[i]);
  }

  public static void setAll(long[] array, IntToLongFunction make) {
    for (int i = 0; i < array.length; i++) array[i] = make.applyAsLong(i);
  }

  public static LongStream stream(long[] array) {
    return stream(array, 0, array.length);
  }

  public static LongStream stream(long[] array, int from, int to) {
    return IntStream.range(from, to).mapToLong(i -> array[i]);
  }

  public static void setAll(double[] array, IntToDoubleFunction make) {
    for (int i = 0; i < array.length; i++) array[i] = make.applyAsDouble(i);
  }

  public static DoubleStream stream(double[] array) {
    return stream(array, 0, array.length);
  }

  public static DoubleStream stream(double[] array, int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> array[i]);
  }

  public static int binarySearch(Object[] array, int from, int to, Object key) {
    return ObjectArrays.search(from, to, i -> Support.compare(null, array[i], key));
  }
}
