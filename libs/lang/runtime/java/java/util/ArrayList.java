package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import tramway.internal.Managed;

public class ArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {

  private static final int LEAST_CAPACITY = 6;
  private Object[] elements;
  private int size;

  public ArrayList() {
    this(LEAST_CAPACITY);
  }

  public ArrayList(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    elements = new Object[capacity];
  }

  public ArrayList(Collection<? extends E> others) {
    this(others.size());
    for (Object other : others.toArray()) append(other);
  }

  public int size() {
    return size;
  }

  public void ensureCapacity(int wanted) {
    if (wanted > elements.length) elements = Arrays.copyOf(
      elements,
      Math.max(wanted, size + size / 2 + LEAST_CAPACITY)
    );
  }

  public void trimToSize() {
    elements = Arrays.copyOf(elements, size);
  }

  public E get(int index) {
    return (E) elements[index >= 0 && index < size ? index : Objects.checkIndex(index, size)];
  }

  public E set(int index, E element) {
    E old = (E) elements[Objects.checkIndex(index, size)];
    elements[index] = element;
    return old;
  }

  public boolean add(E element) {
    append(element);
    return true;
  }

  private void append(Object element) {
    if (size == elements.length) ensureCapacity(size + 1);
    elements[size++] = element;
    modCount++;
  }

  public void add(int index, E element) {
    checkPosition(index);
    append(element);
    System.arraycopy(elements, index, elements, index + 1, size - 1 - index);
    elements[index] = element;
  }

  public boolean addAll(Collection<? extends E> others) {
    for (Object other : others.toArray()) append(other);
    return !others.isEmpty();
  }

  public E remove(int index) {
    E old = (E) elements[Objects.checkIndex(index, size)];
    removeRange(index, index + 1);
    return old;
  }

  protected void removeRange(int start, int end) {
    if (end < size) System.arraycopy(elements, end, elements, start, size - end);
    for (int count = end - start; count > 0; count--) elements[--size] = null;
    modCount++;
  }

  public boolean removeIf(Predicate<? super E> test) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!test.test((E) elements[i])) elements[kept++] = elements[i];
    }
    if (kept == size) return false;
    removeRange(kept, size);
    return true;
  }

  public Object[] toArray() {
    return Arrays.copyOf(elements, size);
  }

  public Object clone() {
    ArrayList<E> copy = (ArrayList<E>) Managed.clone(this);
    copy.elements = elements.clone();
    return copy;
  }
}
