package java.util.concurrent.atomic;

import java.util.function.UnaryOperator;

public class AtomicReference<V> {

  private V value;

  public AtomicReference() {}

  public AtomicReference(V value) {
    this.value = value;
  }

  public final V get() {
    return value;
  }

  public final void set(V next) {
    getAndSet(next);
  }

  public final synchronized V getAndSet(V next) {
    V old = value;
    value = next;
    return old;
  }

  public final synchronized boolean compareAndSet(V expected, V next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public final synchronized V getAndUpdate(UnaryOperator<V> change) {
    return getAndSet(change.apply(value));
  }

  public final synchronized V updateAndGet(UnaryOperator<V> change) {
    return (value = change.apply(value));
  }

  public String toString() {
    return String.valueOf(value);
  }
}
