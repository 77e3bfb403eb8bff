package tramway.internal;

/** Simulated time, from the low-priority clock. */
public final class Clock {

  public static final int TICK_MICROS = 64;
  /** The chip compares times modulo 2^32, so a longer wait is made in parts. */
  public static final long LONGEST_WAIT_MILLIS = 60_000_000;
  private static boolean hasStarted;
  private static int lastReading;
  private static long ticks, epochMillis;

  public static synchronized long micros() {
    int reading = Machine.timer();
    if (hasStarted) ticks += (reading - lastReading) & 0xFFFFFFFFL;
    hasStarted = true;
    lastReading = reading;
    return ticks * TICK_MICROS;
  }

  public static long calendarMillis() {
    if (epochMillis == 0) epochMillis = Managed.hostTime() * 1000L - micros() / 1000;
    return epochMillis + micros() / 1000;
  }

  /** At least as long as the time given, if that is within the longest wait. */
  public static int ticksFor(long millis) {
    int limited = (int) Math.min(millis, LONGEST_WAIT_MILLIS);
    return (limited / TICK_MICROS) * 1000 + ((limited % TICK_MICROS) * 1000) / TICK_MICROS + 1;
  }
}
