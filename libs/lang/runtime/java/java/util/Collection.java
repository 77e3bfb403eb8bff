package java.util;

import java.util.function.Predicate;
import java.util.stream.Stream;
import tramway.internal.Source;

public interface Collection<E> extends Iterable<E> {
  int size();
  boolean isEmpty();
  boolean contains(Object element);
  Object[] toArray();
  <T> T[] toArray(T[] array);
  boolean add(E element);
  boolean remove(Object element);
  boolean containsAll(Collection<?> others);
  boolean addAll(Collection<? extends E> others);
  boolean removeAll(Collection<?> others);
  boolean retainAll(Collection<?> others);
  void clear();

  default boolean removeIf(Predicate<? super E> test) {
    boolean hasChanged = false;
    for (Iterator<E> each = iterator(); each.hasNext(); ) {
      if (!test.test(each.next())) continue;
      each.remove();
      hasChanged = true;
    }
    return hasChanged;
  }

  default Stream<E> stream() {
    return new Stream<>(Source.over(this));
  }

  default Stream<E> parallelStream() {
    return stream();
  }
}
