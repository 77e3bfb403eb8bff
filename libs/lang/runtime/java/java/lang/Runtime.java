package java.lang;

import java.util.ArrayList;
import java.util.List;
import tramway.internal.Managed;
import tramway.internal.Threads;
import tramway.internal.Waiting;

public class Runtime {

  private static final Runtime CURRENT = new Runtime();
  private List<Thread> hooks;
  private boolean isShuttingDown;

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

  public synchronized void addShutdownHook(Thread hook) {
    if (openHooks().contains(hook)) throw new IllegalArgumentException(
      "Hook previously registered"
    );
    if (hook.getState() != Thread.State.NEW) throw new IllegalArgumentException(
      "Hook already running"
    );
    hooks.add(hook);
  }

  public synchronized boolean removeShutdownHook(Thread hook) {
    return openHooks().remove(hook);
  }

  private List<Thread> openHooks() {
    if (isShuttingDown) throw new IllegalStateException("Shutdown in progress");
    if (hooks == null) {
      hooks = new ArrayList<>();
      Threads.atExit = this::runHooks;
    }
    return hooks;
  }

  private void runHooks() {
    isShuttingDown = true;
    for (Thread hook : hooks) {
      hook.setDaemon(true);
      hook.start();
    }
    for (Thread hook : hooks) {
      synchronized (hook) {
        Waiting.uninterruptibly(hook, () -> !hook.isAlive());
      }
    }
  }
}
