package java.util;

import java.io.Serializable;
import tramway.internal.Support;
import tramway.internal.Views;

/** A binary heap. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {

  private final ArrayList<E> heap = new ArrayList<>();
  private final Comparator<? super E> order;

  public PriorityQueue() {
    this(1, null);
  }

  public PriorityQueue(int capacity) {
    this(capacity, null);
  }

  public PriorityQueue(Comparator<? super E> order) {
    this(1, order);
  }

  public PriorityQueue(int capacity, Comparator<? super E> order) {
    if (capacity < 1) throw new IllegalArgumentException();
    this.order = order;
  }

  public PriorityQueue(Collection<? extends E> others) {
    this(
      1,
      others instanceof PriorityQueue
        ? ((PriorityQueue<E>) others).order
        : others instanceof SortedSet
          ? ((SortedSet<E>) others).comparator()
          : null
    );
    heap.addAll(others);
    for (int i = size() / 2 - 1; i >= 0; i--) sink(i, heap.get(i));
  }

  private int compare(E a, E b) {
    return Support.compare(order, a, b);
  }

  private void rise(int index, E element) {
    for (
      int parent;
      index > 0 && compare(element, heap.get((parent = (index - 1) / 2))) < 0;
      index = parent
    ) heap.set(index, heap.get(parent));
    heap.set(index, element);
  }

  private int sink(int index, E element) {
    for (int child, size = heap.size(); (child = 2 * index + 1) < size; index = child) {
      if (child + 1 < size && compare(heap.get(child), heap.get(child + 1)) > 0) child++;
      if (compare(element, heap.get(child)) <= 0) break;
      heap.set(index, heap.get(child));
    }
    heap.set(index, element);
    return index;
  }

  private E removeAt(int index) {
    E removed = heap.get(index),
      last = heap.remove(size() - 1);
    if (index < size() && sink(index, last) == index) rise(index, last);
    return removed;
  }

  public Comparator<? super E> comparator() {
    return order;
  }

  public int size() {
    return heap.size();
  }

  public boolean offer(E element) {
    heap.add(Objects.requireNonNull(element));
    rise(heap.size() - 1, element);
    return true;
  }

  public E peek() {
    return heap.isEmpty() ? null : heap.get(0);
  }

  public E poll() {
    return heap.isEmpty() ? null : removeAt(0);
  }

  public boolean remove(Object element) {
    int index = heap.indexOf(element);
    if (index >= 0) removeAt(index);
    return index >= 0;
  }

  public void clear() {
    heap.clear();
  }

  public Iterator<E> iterator() {
    return Views.snapshot(heap.toArray(), this::remove);
  }
}
