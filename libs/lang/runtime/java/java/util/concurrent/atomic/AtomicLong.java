package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A time slice ends only at a jump, so an update without one needs no lock. */
public class AtomicLong extends Number {

  private long value;

  public AtomicLong() {}

  public AtomicLong(long value) {
    this.value = value;
  }

  public final long get() {
    return value;
  }

  public final void set(long value) {
    this.value = value;
  }

  public final long getAndSet(long next) {
    long old = value;
    value = next;
    return old;
  }

  public final synchronized boolean compareAndSet(long expected, long next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final long addAndGet(long change) {
    return (value += change);
  }

  public final long getAndAdd(long change) {
    return addAndGet(change) - change;
  }

  public final long incrementAndGet() {
    return addAndGet(1);
  }

  public final long decrementAndGet() {
    return addAndGet(-1);
  }

  public final long getAndIncrement() {
    return getAndAdd(1);
  }

  public final long getAndDecrement() {
    return getAndAdd(-1);
  }

  public final long getAndUpdate(LongUnaryOperator change) {
    while (true) {
      long old = value;
      if (compareAndSet(old, change.applyAsLong(old))) return old;
    }
  }

  public final long updateAndGet(LongUnaryOperator change) {
    while (true) {
      long old = value,
        next = change.applyAsLong(old);
      if (compareAndSet(old, next)) return next;
    }
  }

  public final long accumulateAndGet(long operand, LongBinaryOperator combine) {
    return updateAndGet(old -> combine.applyAsLong(old, operand));
  }

  public int intValue() {
    return (int) value;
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
