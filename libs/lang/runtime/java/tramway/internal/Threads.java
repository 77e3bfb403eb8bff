package tramway.internal;

/** The life of a program: it ends with the last thread that is not a daemon. */
public final class Threads {

  private static final int STACK_TRACE_ROOM = 1024,
    HEAP_TRACE_ROOM = 64;
  private static int running, status;
  public static Runnable atExit;

  static void beginMain() {
    running = 1;
    Thread.adoptFirstProcess();
    int[] trace = new int[HEAP_TRACE_ROOM];
    Managed.onFullHeap(Throwable.withTrace(new OutOfMemoryError("Java heap space"), trace), trace);
    trace = new int[STACK_TRACE_ROOM];
    Managed.onFullStack(Throwable.withTrace(new StackOverflowError(), trace), trace);
  }

  static void endMain(Throwable failure) {
    if (failure != null) status = 1;
    end(Thread.currentThread(), failure);
  }

  static void enter(Thread thread) {
    Throwable failure = null;
    try {
      thread.run();
    } catch (Throwable thrown) {
      failure = thrown;
    }
    end(thread, failure);
  }

  public static synchronized int count(int change) {
    return (running += change);
  }

  /** A second caller waits for the first one's shutdown hooks, and so for ever. */
  public static void exit(int status) {
    if (atExit != null) {
      Managed.enter(atExit);
      atExit.run();
    }
    Managed.finish(status);
  }

  private static void end(Thread thread, Throwable failure) {
    try {
      thread.retire(failure);
    } catch (Throwable ignored) {
      // The heap is full even of the monitor that tells others of the end.
    }
    if (!thread.isDaemon() && count(-1) == 0) exit(status);
  }
}
