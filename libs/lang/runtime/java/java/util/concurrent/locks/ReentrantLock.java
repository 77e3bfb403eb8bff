package java.util.concurrent.locks;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import tramway.internal.Waiting;

public class ReentrantLock implements Lock {

  private Thread owner;
  private int depth;

  public ReentrantLock() {}

  public ReentrantLock(boolean isFair) {}

  public synchronized boolean tryLock() {
    if (owner != null && !isHeldByCurrentThread()) return false;
    owner = Thread.currentThread();
    depth++;
    return true;
  }

  public synchronized void lock() {
    Waiting.uninterruptibly(this, this::tryLock);
  }

  public synchronized void lockInterruptibly() throws InterruptedException {
    Waiting.until(this, this::tryLock);
  }

  public synchronized boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return Waiting.until(this, this::tryLock, time, unit);
  }

  public synchronized void unlock() {
    requireHeld();
    if (--depth > 0) return;
    owner = null;
    notifyAll();
  }

  public boolean isLocked() {
    return owner != null;
  }

  public boolean isHeldByCurrentThread() {
    return owner == Thread.currentThread();
  }

  public int getHoldCount() {
    return isHeldByCurrentThread() ? depth : 0;
  }

  private void requireHeld() {
    if (!isHeldByCurrentThread()) throw new IllegalMonitorStateException();
  }

  private synchronized boolean await(Queue<Thread> line, long time, TimeUnit unit)
    throws InterruptedException {
    Thread self = Thread.currentThread();
    requireHeld();
    int held = depth;
    line.add(self);
    depth = 1;
    unlock();
    try {
      if (unit != null) return Waiting.until(this, () -> !line.contains(self), time, unit);
      Waiting.until(this, () -> !line.contains(self));
      return true;
    } finally {
      line.remove(self);
      lock();
      depth = held;
    }
  }

  public Condition newCondition() {
    Queue<Thread> line = new ArrayDeque<>();
    return new Condition() {
      public void await() throws InterruptedException {
        await(0, null);
      }

      public boolean await(long time, TimeUnit unit) throws InterruptedException {
        return ReentrantLock.this.await(line, time, unit);
      }

      public void signal() {
        synchronized (ReentrantLock.this) {
          requireHeld();
          line.poll();
        }
      }

      public void signalAll() {
        synchronized (ReentrantLock.this) {
          requireHeld();
          line.clear();
        }
      }
    };
  }
}
