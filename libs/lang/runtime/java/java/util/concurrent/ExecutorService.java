package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tramway.internal.Waiting;

public interface ExecutorService extends Executor {
  void shutdown();
  List<Runnable> shutdownNow();
  boolean isShutdown();
  boolean isTerminated();
  boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException;

  default <T> Future<T> submit(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    execute(future);
    return future;
  }

  default Future<?> submit(Runnable task) {
    return submit(task, null);
  }

  default <T> Future<T> submit(Runnable task, T result) {
    return submit(() -> {
      task.run();
      return result;
    });
  }

  default <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
    throws InterruptedException {
    List<Future<T>> futures = new ArrayList<>();
    for (Callable<T> task : tasks) futures.add(submit(task));
    for (Future<T> future : futures) {
      synchronized (future) {
        Waiting.until(future, future::isDone);
      }
    }
    return futures;
  }
}
