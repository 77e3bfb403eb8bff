package java.lang;

public class ThreadGroup implements Thread.UncaughtExceptionHandler {

  static final ThreadGroup MAIN = new ThreadGroup(null, "main");
  private final ThreadGroup parent;
  private final String name;

  public ThreadGroup(String name) {
    this(Thread.currentThread().getThreadGroup(), name);
  }

  public ThreadGroup(ThreadGroup parent, String name) {
    this.parent = parent;
    this.name = name;
  }

  public final String getName() {
    return name;
  }

  public final ThreadGroup getParent() {
    return parent;
  }

  public void uncaughtException(Thread thread, Throwable failure) {
    if (parent != null) {
      parent.uncaughtException(thread, failure);
    } else {
      thread.report(failure);
    }
  }
}
