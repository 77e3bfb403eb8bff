package java.util;

import tramway.internal.Support;

public abstract class AbstractCollection<E> implements Collection<E> {

  protected AbstractCollection() {}

  static boolean removeOne(Iterator<?> each, Object element) {
    while (each.hasNext()) {
      if (!Objects.equals(element, each.next())) continue;
      each.remove();
      return true;
    }
    return false;
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean contains(Object element) {
    for (E each : this) {
      if (Objects.equals(element, each)) return true;
    }
    return false;
  }

  public Object[] toArray() {
    return toArray(new Object[size()]);
  }

  public <T> T[] toArray(T[] array) {
    T[] filled = array.length < size() ? Support.newArrayLike(array, size()) : array;
    int count = 0;
    for (E element : this) filled[count++] = (T) element;
    if (count < filled.length) filled[count] = null;
    return filled;
  }

  public boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  public boolean remove(Object element) {
    return removeOne(iterator(), element);
  }

  public boolean containsAll(Collection<?> others) {
    for (Object other : others) {
      if (!contains(other)) return false;
    }
    return true;
  }

  public boolean addAll(Collection<? extends E> others) {
    boolean hasChanged = false;
    for (Object other : others.toArray()) hasChanged |= add((E) other);
    return hasChanged;
  }

  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  public boolean retainAll(Collection<?> others) {
    return removeIf(element -> !others.contains(element));
  }

  public void clear() {
    removeIf(element -> true);
  }

  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (E element : this)
      text.add(element == this ? "(this Collection)" : String.valueOf(element));
    return text.toString();
  }
}
