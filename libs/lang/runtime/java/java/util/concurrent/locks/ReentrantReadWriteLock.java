package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;
import tramway.internal.Waiting;

public class ReentrantReadWriteLock implements ReadWriteLock {

  private final ReentrantLock writing = new ReentrantLock() {
    public synchronized boolean tryLock() {
      return (readers == 0 || isHeldByCurrentThread()) && super.tryLock();
    }
  };
  private final Lock reading = new Lock() {
    public boolean tryLock() {
      synchronized (writing) {
        if (writing.isLocked() && !writing.isHeldByCurrentThread()) return false;
        readers++;
        return true;
      }
    }

    public void lock() {
      synchronized (writing) {
        Waiting.uninterruptibly(writing, this::tryLock);
      }
    }

    public void lockInterruptibly() throws InterruptedException {
      synchronized (writing) {
        Waiting.until(writing, this::tryLock);
      }
    }

    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      synchronized (writing) {
        return Waiting.until(writing, this::tryLock, time, unit);
      }
    }

    public void unlock() {
      synchronized (writing) {
        if (readers == 0) throw new IllegalMonitorStateException();
        if (--readers == 0) writing.notifyAll();
      }
    }

    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  };
  private int readers;

  public Lock readLock() {
    return reading;
  }

  public Lock writeLock() {
    return writing;
  }
}
