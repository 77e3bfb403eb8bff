package java.util.concurrent;

import java.util.Objects;
import tramway.internal.Waiting;

public class FutureTask<V> implements Future<V>, Runnable {

  private final Callable<V> task;
  private Thread runner;
  private boolean isDone, isCancelled;
  private V result;
  private Throwable failure;

  public FutureTask(Callable<V> task) {
    this.task = Objects.requireNonNull(task);
  }

  public FutureTask(Runnable task, V result) {
    this(() -> {
      task.run();
      return result;
    });
  }

  public void run() {
    if (isDone) return;
    runner = Thread.currentThread();
    try {
      result = task.call();
    } catch (Throwable thrown) {
      failure = thrown;
    }
    synchronized (this) {
      isDone = true;
      notifyAll();
    }
  }

  public synchronized V get() throws InterruptedException, ExecutionException {
    Waiting.until(this, this::isDone);
    if (isCancelled) throw new CancellationException();
    if (failure != null) throw new ExecutionException(failure);
    return result;
  }

  public synchronized V get(long time, TimeUnit unit)
    throws InterruptedException, ExecutionException, TimeoutException {
    if (!Waiting.until(this, this::isDone, time, unit)) throw new TimeoutException();
    return get();
  }

  public synchronized boolean cancel(boolean mayInterrupt) {
    if (isDone) return false;
    isDone = isCancelled = true;
    if (mayInterrupt && runner != null) runner.interrupt();
    notifyAll();
    return true;
  }

  public boolean isCancelled() {
    return isCancelled;
  }

  public boolean isDone() {
    return isDone;
  }
}
