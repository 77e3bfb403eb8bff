package java.util;

import tramway.internal.LockedList;
import tramway.internal.LockedMap;
import tramway.internal.ObjectArrays;
import tramway.internal.Support;
import tramway.internal.Views;

public final class Collections {

  public static final List EMPTY_LIST = emptyList();
  public static final Set EMPTY_SET = emptySet();
  public static final Map EMPTY_MAP = emptyMap();

  private Collections() {}

  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    list.sort(null);
  }

  public static <T> void sort(List<T> list, Comparator<? super T> order) {
    list.sort(order);
  }

  public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
    return binarySearch((List<T>) list, key, null);
  }

  public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
    return ObjectArrays.search(0, list.size(), i -> Support.<T>compare(order, list.get(i), key));
  }

  public static void swap(List<?> list, int i, int j) {
    List<Object> items = (List<Object>) list;
    items.set(i, items.set(j, items.get(i)));
  }

  public static void reverse(List<?> list) {
    for (int low = 0, high = list.size() - 1; low < high; low++, high--) swap(list, low, high);
  }

  public static void shuffle(List<?> list) {
    shuffle(list, new Random());
  }

  public static void shuffle(List<?> list, Random random) {
    for (int i = list.size(); i > 1; i--) swap(list, i - 1, random.nextInt(i));
  }

  public static void rotate(List<?> list, int distance) {
    Object[] old = list.toArray();
    for (int i = 0; i < old.length; i++) ((List<Object>) list).set(
      Math.floorMod(i + distance, old.length),
      old[i]
    );
  }

  public static <T> void fill(List<? super T> list, T value) {
    for (int i = 0; i < list.size(); i++) list.set(i, value);
  }

  public static <T> void copy(List<? super T> to, List<? extends T> from) {
    if (from.size() > to.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
    for (int i = 0; i < from.size(); i++) to.set(i, from.get(i));
  }

  public static <T> boolean replaceAll(List<T> list, T old, T value) {
    boolean isFound = list.contains(old);
    list.replaceAll(each -> Objects.equals(each, old) ? value : each);
    return isFound;
  }

  public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) {
    return min(items, null);
  }

  public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) {
    return max(items, null);
  }

  public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
    return min(items, reverseOrder(order));
  }

  public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
    Iterator<? extends T> each = items.iterator();
    T least = each.next();
    while (each.hasNext()) {
      T item = each.next();
      if (Support.compare(order, item, least) < 0) least = item;
    }
    return least;
  }

  public static int frequency(Collection<?> items, Object item) {
    int count = 0;
    for (Object each : items) {
      if (Objects.equals(item, each)) count++;
    }
    return count;
  }

  public static boolean disjoint(Collection<?> a, Collection<?> b) {
    for (Object item : a) {
      if (b.contains(item)) return false;
    }
    return true;
  }

  public static <T> boolean addAll(Collection<? super T> to, T... items) {
    return to.addAll(Arrays.asList(items));
  }

  public static <T> Comparator<T> reverseOrder() {
    return reverseOrder(null);
  }

  public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
    return (a, b) -> Support.compare(order, b, a);
  }

  public static <T> List<T> nCopies(int count, T item) {
    return new AbstractList<T>() {
      public int size() {
        return count;
      }

      public T get(int index) {
        Objects.checkIndex(index, count);
        return item;
      }
    };
  }

  public static <T> List<T> emptyList() {
    return nCopies(0, null);
  }

  public static <T> Set<T> emptySet() {
    return new Views.ReadOnlySet<T>(emptyList());
  }

  public static <K, V> Map<K, V> emptyMap() {
    return new AbstractMap<K, V>() {
      public Set<Entry<K, V>> entrySet() {
        return emptySet();
      }
    };
  }

  public static <T> Iterator<T> emptyIterator() {
    return Collections.<T>emptyList().iterator();
  }

  public static <T> List<T> singletonList(T item) {
    return nCopies(1, item);
  }

  public static <T> Set<T> singleton(T item) {
    return new Views.ReadOnlySet<T>(singletonList(item));
  }

  public static <K, V> Map<K, V> singletonMap(K key, V value) {
    return Map.of(key, value);
  }

  public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) {
    return new Views.ReadOnlySet<T>(items);
  }

  public static <T> List<T> unmodifiableList(List<? extends T> list) {
    return new Views.ReadOnlyList<T>(list);
  }

  public static <T> Set<T> unmodifiableSet(Set<? extends T> set) {
    return new Views.ReadOnlySet<T>(set);
  }

  public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
    return new Views.ReadOnlyMap<>((Map<K, V>) map);
  }

  public static <T> List<T> synchronizedList(List<T> list) {
    return new LockedList<>(list);
  }

  public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) {
    return new LockedMap<>(map);
  }

  public static <T> Set<T> synchronizedSet(Set<T> set) {
    return new AbstractSet<T>() {
      public synchronized int size() {
        return set.size();
      }

      public synchronized boolean contains(Object item) {
        return set.contains(item);
      }

      public synchronized boolean add(T item) {
        return set.add(item);
      }

      public synchronized boolean remove(Object item) {
        return set.remove(item);
      }

      public synchronized Iterator<T> iterator() {
        return Views.snapshot(set.toArray(), this::remove);
      }
    };
  }

  public static <T> Set<T> newSetFromMap(Map<T, Boolean> map) {
    return new Views.MapSet<>(map);
  }

  public static <T> Enumeration<T> enumeration(Collection<T> items) {
    Iterator<T> each = items.iterator();
    return new Enumeration<T>() {
      public boolean hasMoreElements() {
        return each.hasNext();
      }

      public T nextElement() {
        return each.next();
      }
    };
  }

  public static <T> ArrayList<T> list(Enumeration<T> items) {
    ArrayList<T> list = new ArrayList<>();
    while (items.hasMoreElements()) list.add(items.nextElement());
    return list;
  }

  public static int indexOfSubList(List<?> list, List<?> part) {
    for (int i = 0; i + part.size() <= list.size(); i++) {
      if (list.subList(i, i + part.size()).equals(part)) return i;
    }
    return -1;
  }

  public static int lastIndexOfSubList(List<?> list, List<?> part) {
    for (int i = list.size() - part.size(); i >= 0; i--) {
      if (list.subList(i, i + part.size()).equals(part)) return i;
    }
    return -1;
  }
}
