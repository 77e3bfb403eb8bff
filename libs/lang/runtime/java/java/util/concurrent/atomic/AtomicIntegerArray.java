package java.util.concurrent.atomic;

import java.util.Arrays;

public class AtomicIntegerArray {

  private final int[] values;

  public AtomicIntegerArray(int length) {
    values = new int[length];
  }

  public final int length() {
    return values.length;
  }

  public final int get(int index) {
    return values[index];
  }

  public final synchronized void set(int index, int value) {
    values[index] = value;
  }

  public final synchronized int addAndGet(int index, int change) {
    return (values[index] += change);
  }

  public final int incrementAndGet(int index) {
    return addAndGet(index, 1);
  }

  public final int getAndIncrement(int index) {
    return addAndGet(index, 1) - 1;
  }

  public final synchronized boolean compareAndSet(int index, int expected, int next) {
    if (values[index] != expected) return false;
    values[index] = next;
    return true;
  }

  public String toString() {
    return Arrays.toString(values);
  }
}
