package java.util.concurrent.atomic;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A time slice ends only at a jump, so an update without one needs no lock. */
public class AtomicInteger extends Number {

  private int value;

  public AtomicInteger() {}

  public AtomicInteger(int value) {
    this.value = value;
  }

  public final int get() {
    return value;
  }

  public final void set(int value) {
    this.value = value;
  }

  public final int getAndSet(int next) {
    int old = value;
    value = next;
    return old;
  }

  public final synchronized boolean compareAndSet(int expected, int next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final int addAndGet(int change) {
    return (value += change);
  }

  public final int getAndAdd(int change) {
    return addAndGet(change) - change;
  }

  public final int incrementAndGet() {
    return addAndGet(1);
  }

  public final int decrementAndGet() {
    return addAndGet(-1);
  }

  public final int getAndIncrement() {
    return getAndAdd(1);
  }

  public final int getAndDecrement() {
    return getAndAdd(-1);
  }

  public final int getAndUpdate(IntUnaryOperator change) {
    while (true) {
      int old = value;
      if (compareAndSet(old, change.applyAsInt(old))) return old;
    }
  }

  public final int updateAndGet(IntUnaryOperator change) {
    while (true) {
      int old = value,
        next = change.applyAsInt(old);
      if (compareAndSet(old, next)) return next;
    }
  }

  public final int accumulateAndGet(int operand, IntBinaryOperator combine) {
    return updateAndGet(old -> combine.applyAsInt(old, operand));
  }

  public int intValue() {
    return value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public String toString() {
    return String.valueOf(value);
  }
}
