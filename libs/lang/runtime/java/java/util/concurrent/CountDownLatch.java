package java.util.concurrent;

import tramway.internal.Waiting;

public class CountDownLatch {

  private int count;

  public CountDownLatch(int count) {
    if (count < 0) throw new IllegalArgumentException("count < 0");
    this.count = count;
  }

  public synchronized void countDown() {
    if (count > 0 && --count == 0) notifyAll();
  }

  public synchronized void await() throws InterruptedException {
    Waiting.until(this, () -> count == 0);
  }

  public synchronized boolean await(long time, TimeUnit unit) throws InterruptedException {
    return Waiting.until(this, () -> count == 0, time, unit);
  }

  public long getCount() {
    return count;
  }
}
