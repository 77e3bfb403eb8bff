import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.*;

/** Monitors, waiting, interruption and time slicing. */
public class Threads {

  static volatile boolean stop;
  static int counter;

  static class Slot {

    private Integer value;

    synchronized void put(int next) throws InterruptedException {
      while (value != null) wait();
      value = next;
      notifyAll();
    }

    synchronized int take() throws InterruptedException {
      while (value == null) wait(50);
      int taken = value;
      value = null;
      notifyAll();
      return taken;
    }
  }

  static class Slow {

    static int value;

    static {
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      value = 9;
    }
  }

  interface Task {
    void run() throws Exception;
  }

  static Thread start(Task task) {
    Thread thread = new Thread(() -> {
      try {
        task.run();
      } catch (Exception e) {
        System.out.println(e);
      }
    });
    thread.start();
    return thread;
  }

  static synchronized void bump() {
    int seen = counter;
    for (int i = 0; i < 20; i++) seen += i % 1;
    counter = seen + 1;
  }

  public static void main(String[] args) throws Exception {
    Thread spinner = start(() -> {
      while (!stop) continue;
    });
    List<Thread> all = new ArrayList<>();
    for (int i = 0; i < 4; i++) all.add(
      start(() -> {
        for (int n = 0; n < 500; n++) bump();
      })
    );
    for (Thread thread : all) thread.join();
    spinner.join(5);
    System.out.println(counter + " " + spinner.isAlive() + " " + spinner.getName());
    stop = true;
    spinner.join();
    Slot slot = new Slot();
    for (int i = 0; i < 2; i++) start(() -> {
      for (int n = 1; n <= 50; n++) slot.put(n);
    });
    int sum = 0;
    for (int n = 0; n < 100; n++) sum += slot.take();
    System.out.println(sum);
    for (Task blocked : new Task[] {
      () -> Thread.sleep(100000),
      () -> {
        synchronized (slot) {
          synchronized (slot) {
            slot.wait();
          }
        }
      }
    }) {
      Thread thread = start(blocked);
      Thread.sleep(200);
      System.out.println(thread.getState());
      thread.interrupt();
      thread.join();
    }
    try {
      slot.notify();
    } catch (IllegalMonitorStateException e) {
      System.out.println("not the owner");
    }
    Thread reader = start(() -> System.out.println(Slow.value));
    System.out.println(Slow.value);
    reader.join();
    ExecutorService pool = Executors.newFixedThreadPool(3);
    AtomicInteger ticks = new AtomicInteger();
    CyclicBarrier barrier = new CyclicBarrier(3, ticks::incrementAndGet);
    BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
    Lock lock = new ReentrantLock();
    Condition done = lock.newCondition();
    for (int i = 0; i < 3; i++) pool.submit(() -> {
      barrier.await();
      queue.put(barrier.await());
      return null;
    });
    System.out.println(
      queue.take() +
        queue.take() +
        queue.take() +
        " " +
        ticks +
        " " +
        pool.submit(() -> "result").get()
    );
    lock.lock();
    pool.execute(() -> {
      lock.lock();
      done.signal();
      lock.unlock();
    });
    done.await();
    lock.unlock();
    pool.shutdown();
    System.out.println(pool.awaitTermination(1, TimeUnit.MINUTES));
    Thread daemon = new Thread(() -> {
      while (true) Thread.yield();
    });
    daemon.setDaemon(true);
    daemon.start();
    Thread main = Thread.currentThread();
    start(() -> {
      main.join();
      System.out.println("after main");
    });
  }
}
