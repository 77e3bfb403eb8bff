package java.util.concurrent.atomic;

public class LongAdder {

  private final AtomicLong total = new AtomicLong();

  public void add(long change) {
    total.addAndGet(change);
  }

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public void reset() {
    total.set(0);
  }

  public long sum() {
    return total.get();
  }

  public long longValue() {
    return sum();
  }

  public int intValue() {
    return (int) sum();
  }

  public String toString() {
    return total.toString();
  }
}
