package tramway.internal;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits on a monitor, which the caller holds, until a condition is true. */
public final class Waiting {

  public static void until(Object monitor, BooleanSupplier condition) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    while (!condition.getAsBoolean()) monitor.wait();
  }

  /** Gives false if the time passes first. */
  public static boolean until(Object monitor, BooleanSupplier condition, long time, TimeUnit unit)
    throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    for (long start = Clock.micros(); !condition.getAsBoolean(); ) {
      long left = unit.toMicros(time) - (Clock.micros() - start);
      if (left <= 0) return false;
      monitor.wait(left / 1000 + 1);
    }
    return true;
  }

  public static void uninterruptibly(Object monitor, BooleanSupplier condition) {
    boolean wasInterrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        monitor.wait();
      } catch (InterruptedException interruption) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) Thread.currentThread().interrupt();
  }
}
