package java.lang;

import java.util.Objects;
import tramway.internal.Clock;
import tramway.internal.Machine;
import tramway.internal.Managed;
import tramway.internal.Threads;

/** A thread is a low-priority process, which the chip time-slices. Priorities have no effect. */
public class Thread implements Runnable {

  public static final int MIN_PRIORITY = 1,
    NORM_PRIORITY = 5,
    MAX_PRIORITY = 10;

  public enum State {
    NEW,
    RUNNABLE,
    BLOCKED,
    WAITING,
    TIMED_WAITING,
    TERMINATED
  }

  public interface UncaughtExceptionHandler {
    void uncaughtException(Thread thread, Throwable failure);
  }

  private static int unnamedCount, lastId;
  private static UncaughtExceptionHandler defaultHandler;
  private final Runnable task;
  private final int id, stackBytes;
  /** Null stands for the main group, which is made only if someone asks for it. */
  private final ThreadGroup group;
  private String name;
  private int priority = NORM_PRIORITY;
  private boolean isDaemon, hasStarted;
  private UncaughtExceptionHandler handler;
  /** The runtime's record, while the thread is alive. */
  private Object process;
  ThreadLocal.Slot locals;

  public Thread() {
    this((Runnable) null);
  }

  public Thread(Runnable task) {
    this((ThreadGroup) null, task);
  }

  public Thread(String name) {
    this(null, null, name);
  }

  public Thread(Runnable task, String name) {
    this(null, task, name);
  }

  public Thread(ThreadGroup group, Runnable task) {
    this(group, task, "Thread-" + unnamedCount++);
  }

  public Thread(ThreadGroup group, String name) {
    this(group, null, name);
  }

  public Thread(ThreadGroup group, Runnable task, String name) {
    this(group, task, name, 0);
  }

  public Thread(ThreadGroup group, Runnable task, String name, long stackSize) {
    Thread parent = currentThread();
    this.task = task;
    this.name = Objects.requireNonNull(name, "name cannot be null");
    this.group = group == null && parent != null ? parent.group : group;
    id = ++lastId;
    stackBytes = (int) Math.min(stackSize, Managed.heapBytes() / 4);
    if (parent == null) return;
    isDaemon = parent.isDaemon;
    priority = parent.priority;
    locals = ThreadLocal.inherit(parent.locals);
  }

  private static void adoptFirstProcess() {
    Thread main = new Thread("main");
    main.hasStarted = true;
    main.process = Managed.self();
    Managed.adopt(main);
    Managed.name(main.process, main.name);
  }

  public synchronized void start() {
    if (hasStarted) throw new IllegalThreadStateException();
    process = Managed.newThread(Machine.threadEntry(), this, stackBytes);
    hasStarted = true;
    if (!isDaemon) Threads.count(1);
    Managed.name(process, name);
    Managed.run(process);
  }

  public void run() {
    if (task != null) task.run();
  }

  private void retire(Throwable failure) {
    UncaughtExceptionHandler chosen = handler != null ? handler : group;
    try {
      if (failure != null && chosen != null) chosen.uncaughtException(this, failure);
      if (failure != null && chosen == null) report(failure);
    } catch (Throwable ignored) {
      // The specification has an exception from a handler ignored.
    }
    synchronized (this) {
      process = null;
      locals = null;
      notifyAll();
    }
  }

  void report(Throwable failure) {
    if (defaultHandler != null) {
      defaultHandler.uncaughtException(this, failure);
    } else if (!(failure instanceof ThreadDeath)) {
      synchronized (System.err) {
        System.err.print("Exception in thread \"" + name + "\" ");
        failure.printStackTrace();
      }
    }
  }

  public static Thread currentThread() {
    return Managed.current();
  }

  public static void yield() {
    Managed.yield();
  }

  public static void onSpinWait() {
    Managed.yield();
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(nanos > 0 ? millis + 1 : millis);
  }

  public static void sleep(long millis) throws InterruptedException {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    do {
      Managed.sleep(Clock.ticksFor(millis));
      if (interrupted()) throw new InterruptedException("sleep interrupted");
      millis -= Clock.LONGEST_WAIT_MILLIS;
    } while (millis > 0);
  }

  public final synchronized void join() throws InterruptedException {
    while (isAlive()) wait();
  }

  public final synchronized void join(long millis) throws InterruptedException {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    if (millis == 0) join();
    long start = Clock.micros();
    for (
      long left = millis;
      isAlive() && left > 0;
      left = millis - (Clock.micros() - start) / 1000
    ) wait(left);
  }

  public void interrupt() {
    Object target = process;
    if (target != null) Managed.alert(target);
  }

  public static boolean interrupted() {
    return Managed.takeAlert();
  }

  public boolean isInterrupted() {
    Object target = process;
    return target != null && Managed.isAlerted(target);
  }

  public final boolean isAlive() {
    return process != null;
  }

  public static boolean holdsLock(Object object) {
    return Managed.holds(Objects.requireNonNull(object));
  }

  public static int activeCount() {
    return Threads.count(0);
  }

  public State getState() {
    Object target = process;
    if (target == null) return hasStarted ? State.TERMINATED : State.NEW;
    State[] byActivity = {
      State.RUNNABLE,
      State.BLOCKED,
      State.WAITING,
      State.TIMED_WAITING,
      State.TIMED_WAITING
    };
    return byActivity[Managed.activity(target)];
  }

  public final String getName() {
    return name;
  }

  public final synchronized void setName(String name) {
    this.name = Objects.requireNonNull(name, "name cannot be null");
    if (process != null) Managed.name(process, name);
  }

  public long getId() {
    return id;
  }

  public final int getPriority() {
    return priority;
  }

  public final void setPriority(int priority) {
    if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
    this.priority = priority;
  }

  public final boolean isDaemon() {
    return isDaemon;
  }

  public final void setDaemon(boolean isDaemon) {
    if (isAlive()) throw new IllegalThreadStateException();
    this.isDaemon = isDaemon;
  }

  public final ThreadGroup getThreadGroup() {
    return group != null ? group : ThreadGroup.MAIN;
  }

  public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
    this.handler = handler;
  }

  public UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler != null ? handler : getThreadGroup();
  }

  public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
    defaultHandler = handler;
  }

  public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
    return defaultHandler;
  }

  public static void dumpStack() {
    new Exception("Stack trace").printStackTrace();
  }

  /** Only the current thread's trace can be taken; another's is empty. */
  public StackTraceElement[] getStackTrace() {
    return this == currentThread() ? new Throwable().getStackTrace() : new StackTraceElement[0];
  }

  public String toString() {
    return (
      "Thread[" + name + "," + priority + "," + (group == null ? "main" : group.getName()) + "]"
    );
  }
}
