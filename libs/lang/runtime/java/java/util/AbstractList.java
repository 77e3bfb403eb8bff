package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {

  protected int modCount;

  protected AbstractList() {}

  public boolean add(E element) {
    add(size(), element);
    return true;
  }

  public void add(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public E set(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public E remove(int index) {
    throw new UnsupportedOperationException();
  }

  public boolean addAll(int index, Collection<? extends E> others) {
    checkPosition(index);
    for (Object other : others.toArray()) add(index++, (E) other);
    return !others.isEmpty();
  }

  public int indexOf(Object element) {
    for (int i = 0; i < size(); i++) {
      if (Objects.equals(element, get(i))) return i;
    }
    return -1;
  }

  public int lastIndexOf(Object element) {
    for (int i = size() - 1; i >= 0; i--) {
      if (Objects.equals(element, get(i))) return i;
    }
    return -1;
  }

  public void clear() {
    removeRange(0, size());
  }

  protected void removeRange(int start, int end) {
    while (end > start) remove(--end);
  }

  public Iterator<E> iterator() {
    return new Cursor(0);
  }

  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int index) {
    return new Cursor(checkPosition(index));
  }

  public List<E> subList(int start, int end) {
    if (start < 0 || end > size()) throw new IndexOutOfBoundsException(
      start < 0 ? "fromIndex = " + start : "toIndex = " + end
    );
    if (start > end) throw new IllegalArgumentException(
      "fromIndex(" + start + ") > toIndex(" + end + ")"
    );
    return new Part<>(this, start, end - start);
  }

  public boolean equals(Object other) {
    return other instanceof List && Arrays.equals(toArray(), ((List<?>) other).toArray());
  }

  public int hashCode() {
    int sum = 1;
    for (E element : this) sum = 31 * sum + Objects.hashCode(element);
    return sum;
  }

  final int checkPosition(int index) {
    if (index < 0 || index > size()) throw new IndexOutOfBoundsException(
      "Index: " + index + ", Size: " + size()
    );
    return index;
  }

  private final class Cursor implements ListIterator<E> {

    private int next,
      last = -1,
      expected = modCount;

    Cursor(int next) {
      this.next = next;
    }

    public boolean hasNext() {
      return next != size();
    }

    public boolean hasPrevious() {
      return next != 0;
    }

    public int nextIndex() {
      return next;
    }

    public int previousIndex() {
      return next - 1;
    }

    public E next() {
      check();
      if (next >= size()) throw new NoSuchElementException();
      return get((last = next++));
    }

    public E previous() {
      check();
      if (next == 0) throw new NoSuchElementException();
      return get((last = --next));
    }

    public void set(E element) {
      AbstractList.this.set(current(), element);
    }

    public void remove() {
      AbstractList.this.remove(current());
      changed(last);
    }

    public void add(E element) {
      check();
      AbstractList.this.add(next, element);
      changed(next + 1);
    }

    private int current() {
      if (last < 0) throw new IllegalStateException();
      check();
      return last;
    }

    private void changed(int position) {
      next = position;
      last = -1;
      expected = modCount;
    }

    private void check() {
      if (modCount != expected) throw new ConcurrentModificationException();
    }
  }

  private static final class Part<E> extends AbstractList<E> {

    private final AbstractList<E> whole;
    private final int start;
    private int size;

    Part(AbstractList<E> whole, int start, int size) {
      this.whole = whole;
      this.start = start;
      this.size = size;
      modCount = whole.modCount;
    }

    public int size() {
      if (modCount != whole.modCount) throw new ConcurrentModificationException();
      return size;
    }

    public E get(int index) {
      return whole.get(start + Objects.checkIndex(index, size()));
    }

    public E set(int index, E element) {
      return whole.set(start + Objects.checkIndex(index, size()), element);
    }

    public void add(int index, E element) {
      whole.add(start + checkPosition(index), element);
      grow(1);
    }

    public E remove(int index) {
      E removed = whole.remove(start + Objects.checkIndex(index, size()));
      grow(-1);
      return removed;
    }

    private void grow(int change) {
      size += change;
      modCount = whole.modCount;
    }
  }
}
