package java.util;

public interface Deque<E> extends Queue<E> {
  void addFirst(E element);
  void addLast(E element);
  E pollFirst();
  E pollLast();
  E peekFirst();
  E peekLast();
  Iterator<E> descendingIterator();

  default boolean offerFirst(E element) {
    addFirst(element);
    return true;
  }

  default boolean offerLast(E element) {
    addLast(element);
    return true;
  }

  default E getFirst() {
    if (isEmpty()) throw new NoSuchElementException();
    return peekFirst();
  }

  default E getLast() {
    if (isEmpty()) throw new NoSuchElementException();
    return peekLast();
  }

  default E removeFirst() {
    if (isEmpty()) throw new NoSuchElementException();
    return pollFirst();
  }

  default E removeLast() {
    if (isEmpty()) throw new NoSuchElementException();
    return pollLast();
  }

  default boolean offer(E element) {
    return offerLast(element);
  }

  default E remove() {
    return removeFirst();
  }

  default E poll() {
    return pollFirst();
  }

  default E element() {
    return getFirst();
  }

  default E peek() {
    return peekFirst();
  }

  default void push(E element) {
    addFirst(element);
  }

  default E pop() {
    return removeFirst();
  }

  default boolean removeFirstOccurrence(Object element) {
    return remove(element);
  }

  default boolean removeLastOccurrence(Object element) {
    return AbstractCollection.removeOne(descendingIterator(), element);
  }
}
