package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;
import tramway.internal.Views;
import tramway.internal.Waiting;

public class LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {

  private final ArrayDeque<E> items = new ArrayDeque<>();
  private final int capacity;

  public LinkedBlockingQueue() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingQueue(int capacity) {
    if (capacity <= 0) throw new IllegalArgumentException();
    this.capacity = capacity;
  }

  public int size() {
    return items.size();
  }

  public int remainingCapacity() {
    return capacity - size();
  }

  public synchronized E peek() {
    return items.peek();
  }

  public synchronized boolean offer(E element) {
    if (size() == capacity) return false;
    notifyAll();
    return items.add(element);
  }

  public synchronized E poll() {
    if (size() == capacity) notifyAll();
    return items.poll();
  }

  public synchronized void put(E element) throws InterruptedException {
    Waiting.until(this, () -> offer(element));
  }

  public synchronized E take() throws InterruptedException {
    Waiting.until(this, () -> size() > 0);
    return poll();
  }

  public synchronized boolean offer(E element, long time, TimeUnit unit)
    throws InterruptedException {
    return Waiting.until(this, () -> offer(element), time, unit);
  }

  public synchronized E poll(long time, TimeUnit unit) throws InterruptedException {
    Waiting.until(this, () -> size() > 0, time, unit);
    return poll();
  }

  public synchronized boolean remove(Object element) {
    notifyAll();
    return items.remove(element);
  }

  public synchronized int drainTo(Collection<? super E> target) {
    int count = size();
    while (size() > 0) target.add(poll());
    return count;
  }

  public synchronized Iterator<E> iterator() {
    return Views.snapshot(items.toArray(), (E element) -> remove(element));
  }
}
