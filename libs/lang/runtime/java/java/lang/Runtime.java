package java.lang;

import tramway.internal.Managed;
import tramway.internal.Threads;

public class Runtime {

  private static final Runtime CURRENT = new Runtime();

  private Runtime() {}

  public static Runtime getRuntime() {
    return CURRENT;
  }

  public int availableProcessors() {
    return 1;
  }

  public long freeMemory() {
    return Managed.freeBytes();
  }

  public long totalMemory() {
    return Managed.heapBytes();
  }

  public long maxMemory() {
    return Managed.heapBytes();
  }

  public void gc() {
    System.gc();
  }

  public void runFinalization() {
    System.runFinalization();
  }

  public void exit(int status) {
    System.exit(status);
  }

  public void halt(int status) {
    Managed.finish(status);
  }

  public void addShutdownHook(Thread hook) {
    Threads.onExit(() -> {
      hook.setDaemon(true);
      hook.start();
      try {
        hook.join();
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
      }
    });
  }
}
