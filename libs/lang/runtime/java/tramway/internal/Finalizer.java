package tramway.internal;

/** Guards an object that has a finalizer. The first of them starts the thread that runs those. */
public final class Finalizer extends Weak {

  private static Finalizer first;
  private static boolean isServed;
  private Finalizer later;

  static synchronized void register(Object object) {
    Finalizer guard = new Finalizer();
    guard.target = object;
    guard.state = GUARDING;
    guard.later = first;
    first = guard;
    if (isServed) return;
    isServed = true;
    Thread server = new Thread(Finalizer::serve, "Finalizer");
    server.setDaemon(true);
    server.start();
  }

  public static void runDue() {
    for (Finalizer guard = takeDue(); guard != null; guard = guard.later) {
      try {
        guard.target.finalize();
      } catch (Throwable ignored) {
        // The language says that an exception here only ends that finalizer.
      }
      guard.target = null;
    }
  }

  private static void serve() {
    while (true) {
      Managed.awaitDue();
      runDue();
    }
  }

  private static synchronized Finalizer takeDue() {
    Finalizer due = null,
      guard = first;
    first = null;
    while (guard != null) {
      Finalizer following = guard.later;
      if (guard.state == DUE) {
        guard.later = due;
        due = guard;
      } else {
        guard.later = first;
        first = guard;
      }
      guard = following;
    }
    return due;
  }
}
