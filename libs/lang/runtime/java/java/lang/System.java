package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import tramway.internal.Clock;
import tramway.internal.Finalizer;
import tramway.internal.Host;
import tramway.internal.Machine;
import tramway.internal.Managed;
import tramway.internal.Support;
import tramway.internal.Threads;

public final class System {

  public static InputStream in = new Host.Input();
  public static PrintStream out = new PrintStream(new Host.Output(Host.OUTPUT));
  public static PrintStream err = new PrintStream(new Host.Output(Host.ERROR));

  private System() {}

  public static void setIn(InputStream stream) {
    in = stream;
  }

  public static void setOut(PrintStream stream) {
    out = stream;
  }

  public static void setErr(PrintStream stream) {
    err = stream;
  }

  public static long currentTimeMillis() {
    return Clock.calendarMillis();
  }

  public static long nanoTime() {
    return Clock.micros() * 1000;
  }

  public static void exit(int status) {
    Threads.exit(status);
  }

  public static void gc() {
    Managed.collect();
    Thread.yield();
  }

  public static void runFinalization() {
    Finalizer.runDue();
  }

  public static int identityHashCode(Object object) {
    return ((Machine.address(object) >>> 2) * 0x61C88647) >>> 1;
  }

  public static String lineSeparator() {
    return "\n";
  }

  public static String getenv(String name) {
    return null;
  }

  public static String getProperty(String key) {
    return getProperty(key, null);
  }

  public static String getProperty(String key, String otherwise) {
    switch (key) {
      case "line.separator":
        return "\n";
      case "file.separator":
        return "/";
      case "path.separator":
        return ":";
      case "java.version":
        return "1.8";
      case "os.arch":
        return "transputer";
      default:
        return otherwise;
    }
  }

  public static void arraycopy(Object from, int start, Object to, int place, int count) {
    Class<?> source = from.getClass().getComponentType(),
      target = to.getClass().getComponentType();
    if (
      source == null ||
      target == null ||
      (source != target && (source.isPrimitive() || target.isPrimitive()))
    ) throw new ArrayStoreException("arraycopy: type mismatch");
    if (
      !Support.isRange(start, count, Machine.length(from)) ||
      !Support.isRange(place, count, Machine.length(to))
    ) throw new ArrayIndexOutOfBoundsException("arraycopy: range out of bounds");
    if (Managed.isSubtype(source, target)) {
      Managed.copyElements(from, start, to, place, count);
    } else {
      for (int i = 0; i < count; i++) ((Object[]) to)[place + i] = ((Object[]) from)[start + i];
    }
  }
}
