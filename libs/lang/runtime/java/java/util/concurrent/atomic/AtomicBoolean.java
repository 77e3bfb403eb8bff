package java.util.concurrent.atomic;

public class AtomicBoolean {

  private final AtomicInteger value = new AtomicInteger();

  public AtomicBoolean() {}

  public AtomicBoolean(boolean value) {
    set(value);
  }

  public final boolean get() {
    return value.get() != 0;
  }

  public final void set(boolean next) {
    getAndSet(next);
  }

  public final boolean getAndSet(boolean next) {
    return value.getAndSet(next ? 1 : 0) != 0;
  }

  public final boolean compareAndSet(boolean expected, boolean next) {
    return value.compareAndSet(expected ? 1 : 0, next ? 1 : 0);
  }

  public String toString() {
    return String.valueOf(get());
  }
}
