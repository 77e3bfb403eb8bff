package tramway.internal;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Iterators and collections that show another one. */
public final class Views {

  public static <S, T> Iterator<T> mapped(Iterator<? extends S> source, Function<S, T> change) {
    return new Iterator<T>() {
      public boolean hasNext() {
        return source.hasNext();
      }

      public T next() {
        return change.apply(source.next());
      }

      public void remove() {
        source.remove();
      }
    };
  }

  public static <E> Iterator<E> backwards(ListIterator<E> source) {
    return new Iterator<E>() {
      public boolean hasNext() {
        return source.hasPrevious();
      }

      public E next() {
        return source.previous();
      }

      public void remove() {
        source.remove();
      }
    };
  }

  /** Goes through a copy. Removing an element is left to {@code remover}. */
  public static <E> Iterator<E> snapshot(Object[] elements, Consumer<E> remover) {
    return new Iterator<E>() {
      private int next;

      public boolean hasNext() {
        return next < elements.length;
      }

      public E next() {
        if (!hasNext()) throw new NoSuchElementException();
        return (E) elements[next++];
      }

      public void remove() {
        remover.accept((E) elements[next - 1]);
      }
    };
  }

  public static <E> Iterator<E> readOnly(Iterator<? extends E> source) {
    return new Iterator<E>() {
      public boolean hasNext() {
        return source.hasNext();
      }

      public E next() {
        return source.next();
      }
    };
  }

  public static class ReadOnlySet<E> extends AbstractSet<E> {

    private final Collection<? extends E> source;

    public ReadOnlySet(Collection<? extends E> source) {
      this.source = source;
    }

    public int size() {
      return source.size();
    }

    public boolean contains(Object element) {
      return source.contains(element);
    }

    public Iterator<E> iterator() {
      return readOnly(source.iterator());
    }

    public boolean remove(Object element) {
      throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> test) {
      throw new UnsupportedOperationException();
    }
  }

  public static final class ReadOnlyList<E> extends AbstractList<E> {

    private final List<? extends E> source;

    public ReadOnlyList(List<? extends E> source) {
      this.source = source;
    }

    public int size() {
      return source.size();
    }

    public E get(int index) {
      return source.get(index);
    }

    public boolean remove(Object element) {
      throw new UnsupportedOperationException();
    }

    public void clear() {
      throw new UnsupportedOperationException();
    }
  }

  public static final class ReadOnlyMap<K, V> extends AbstractMap<K, V> {

    private final Map<K, V> source;

    public ReadOnlyMap(Map<K, V> source) {
      this.source = source;
    }

    public boolean containsKey(Object key) {
      return source.containsKey(key);
    }

    public V get(Object key) {
      return source.get(key);
    }

    public V remove(Object key) {
      throw new UnsupportedOperationException();
    }

    public Set<Entry<K, V>> entrySet() {
      return new ReadOnlySet<>(source.entrySet());
    }
  }

  /** A set of the keys of a map, to which it gives a value. */
  public static class MapSet<E> extends AbstractSet<E> {

    final Map<E, Boolean> map;

    public MapSet(Map<E, Boolean> map) {
      this.map = map;
    }

    public int size() {
      return map.size();
    }

    public boolean contains(Object element) {
      return map.containsKey(element);
    }

    public boolean add(E element) {
      return map.put(element, Boolean.TRUE) == null;
    }

    public boolean remove(Object element) {
      return map.remove(element) != null;
    }

    public void clear() {
      map.clear();
    }

    public Iterator<E> iterator() {
      return map.keySet().iterator();
    }
  }
}
