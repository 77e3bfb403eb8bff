package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import tramway.internal.Waiting;

public class Executors {

  private static final class Pool implements ExecutorService {

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final List<Thread> workers = new ArrayList<>();
    private final int size;
    private final ThreadFactory factory;
    /** Workers of a pool without a size end as soon as there is nothing to do. */
    private final boolean keepsWorkers;
    private boolean isShutdown;

    Pool(int size, ThreadFactory factory) {
      if (size <= 0) throw new IllegalArgumentException();
      this.size = size;
      this.factory = factory;
      keepsWorkers = size < Integer.MAX_VALUE;
    }

    public synchronized void execute(Runnable task) {
      if (isShutdown) throw new RejectedExecutionException("the pool has been shut down");
      tasks.add(task);
      notifyAll();
      if (workers.size() == size) return;
      Thread worker = factory.newThread(this::work);
      workers.add(worker);
      worker.start();
    }

    private synchronized Runnable nextTask() {
      Waiting.uninterruptibly(this, () -> !tasks.isEmpty() || isShutdown || !keepsWorkers);
      Thread.interrupted();
      if (tasks.isEmpty()) {
        workers.remove(Thread.currentThread());
        notifyAll();
      }
      return tasks.poll();
    }

    private void work() {
      Thread self = Thread.currentThread();
      for (Runnable task; (task = nextTask()) != null; ) {
        try {
          task.run();
        } catch (Throwable failure) {
          self.getUncaughtExceptionHandler().uncaughtException(self, failure);
        }
      }
    }

    public synchronized void shutdown() {
      isShutdown = true;
      notifyAll();
    }

    public synchronized List<Runnable> shutdownNow() {
      List<Runnable> left = new ArrayList<>(tasks);
      tasks.clear();
      shutdown();
      workers.forEach(Thread::interrupt);
      return left;
    }

    public boolean isShutdown() {
      return isShutdown;
    }

    public boolean isTerminated() {
      return isShutdown && workers.isEmpty();
    }

    public synchronized boolean awaitTermination(long time, TimeUnit unit)
      throws InterruptedException {
      return Waiting.until(this, this::isTerminated, time, unit);
    }
  }

  private static int poolCount;

  private Executors() {}

  public static ThreadFactory defaultThreadFactory() {
    String prefix = "pool-" + ++poolCount + "-thread-";
    AtomicInteger count = new AtomicInteger();
    return task -> new Thread(task, prefix + count.incrementAndGet());
  }

  public static ExecutorService newFixedThreadPool(int size, ThreadFactory factory) {
    return new Pool(size, factory);
  }

  public static ExecutorService newFixedThreadPool(int size) {
    return new Pool(size, defaultThreadFactory());
  }

  public static ExecutorService newSingleThreadExecutor() {
    return newFixedThreadPool(1);
  }

  public static ExecutorService newCachedThreadPool() {
    return newFixedThreadPool(Integer.MAX_VALUE);
  }

  public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
    return newFixedThreadPool(Integer.MAX_VALUE, factory);
  }

  public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
    return newFixedThreadPool(1, factory);
  }
}
