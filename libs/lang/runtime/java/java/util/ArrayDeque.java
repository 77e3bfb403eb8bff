package java.util;

import java.io.Serializable;
import tramway.internal.Views;

public class ArrayDeque<E>
  extends AbstractCollection<E>
  implements Deque<E>, Cloneable, Serializable
{

  private static final int LEAST_CAPACITY = 8;
  /** A ring, whose length is a power of two. */
  private Object[] ring = new Object[LEAST_CAPACITY];
  private int head, size;
  /** Gives the deque its iterators. */
  private final AbstractList<E> asList = new AbstractList<E>() {
    public int size() {
      return size;
    }

    public E get(int index) {
      return (E) ring[slot(index)];
    }

    public E remove(int index) {
      E removed = get(index);
      for (int i = index + 1; i < size; i++) ring[slot(i - 1)] = ring[slot(i)];
      pollLast();
      return removed;
    }
  };

  public ArrayDeque() {}

  public ArrayDeque(int capacity) {}

  public ArrayDeque(Collection<? extends E> others) {
    addAll(others);
  }

  private int slot(int index) {
    return (head + index) & (ring.length - 1);
  }

  private void makeRoom(E element) {
    if (element == null) throw new NullPointerException();
    asList.modCount++;
    if (size < ring.length) return;
    Object[] larger = new Object[2 * size];
    System.arraycopy(ring, head, larger, 0, size - head);
    System.arraycopy(ring, 0, larger, size - head, head);
    ring = larger;
    head = 0;
  }

  private E take(int slot) {
    E element = (E) ring[slot];
    ring[slot] = null;
    size--;
    asList.modCount++;
    return element;
  }

  public int size() {
    return size;
  }

  public boolean add(E element) {
    addLast(element);
    return true;
  }

  public void addFirst(E element) {
    makeRoom(element);
    ring[(head = slot(-1))] = element;
    size++;
  }

  public void addLast(E element) {
    makeRoom(element);
    ring[slot(size++)] = element;
  }

  public E peekFirst() {
    return (E) ring[head];
  }

  public E peekLast() {
    return (E) ring[slot(size - 1)];
  }

  public E pollFirst() {
    if (size == 0) return null;
    E element = take(head);
    head = slot(1);
    return element;
  }

  public E pollLast() {
    return size == 0 ? null : take(slot(size - 1));
  }

  public void clear() {
    while (size > 0) pollLast();
  }

  public Iterator<E> iterator() {
    return asList.iterator();
  }

  public Iterator<E> descendingIterator() {
    return Views.backwards(asList.listIterator(size));
  }

  public ArrayDeque<E> clone() {
    return new ArrayDeque<>(this);
  }
}
