package tramway.internal;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/** Makes each operation on a list atomic. Its iterators go through a copy, and so never fail. */
public class LockedList<E> extends AbstractList<E> {

  private final List<E> list;

  public LockedList(List<E> list) {
    this.list = list;
  }

  public synchronized int size() {
    return list.size();
  }

  public synchronized E get(int index) {
    return list.get(index);
  }

  public synchronized E set(int index, E element) {
    return list.set(index, element);
  }

  public synchronized boolean add(E element) {
    return list.add(element);
  }

  public synchronized void add(int index, E element) {
    list.add(index, element);
  }

  public synchronized boolean addAll(Collection<? extends E> others) {
    return list.addAll(others);
  }

  public synchronized E remove(int index) {
    return list.remove(index);
  }

  public synchronized boolean remove(Object element) {
    return list.remove(element);
  }

  public synchronized boolean removeIf(Predicate<? super E> test) {
    return list.removeIf(test);
  }

  public synchronized int indexOf(Object element) {
    return list.indexOf(element);
  }

  public synchronized void sort(Comparator<? super E> order) {
    list.sort(order);
  }

  public synchronized void clear() {
    list.clear();
  }

  public synchronized Object[] toArray() {
    return list.toArray();
  }

  public Iterator<E> iterator() {
    return Views.snapshot(toArray(), (E element) -> remove(element));
  }
}
