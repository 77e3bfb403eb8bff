package java.util;

import java.io.Serializable;

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {

  private final NavigableMap<E, Object> map;

  public TreeSet() {
    this(new TreeMap<E, Object>());
  }

  public TreeSet(Comparator<? super E> order) {
    this(new TreeMap<E, Object>(order));
  }

  public TreeSet(Collection<? extends E> others) {
    this();
    addAll(others);
  }

  public TreeSet(SortedSet<E> others) {
    this(others.comparator());
    addAll(others);
  }

  TreeSet(NavigableMap<E, Object> map) {
    this.map = map;
  }

  public int size() {
    return map.size();
  }

  public boolean isEmpty() {
    return map.isEmpty();
  }

  public boolean contains(Object element) {
    return map.containsKey(element);
  }

  public boolean add(E element) {
    return map.put(element, Boolean.TRUE) == null;
  }

  public boolean remove(Object element) {
    return map.keySet().remove(element);
  }

  public Iterator<E> iterator() {
    return map.keySet().iterator();
  }

  public Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }

  public Comparator<? super E> comparator() {
    return map.comparator();
  }

  public E first() {
    return map.firstKey();
  }

  public E last() {
    return map.lastKey();
  }

  public E lower(E element) {
    return map.lowerKey(element);
  }

  public E floor(E element) {
    return map.floorKey(element);
  }

  public E ceiling(E element) {
    return map.ceilingKey(element);
  }

  public E higher(E element) {
    return map.higherKey(element);
  }

  public E pollFirst() {
    return TreeMap.keyOf(map.pollFirstEntry());
  }

  public E pollLast() {
    return TreeMap.keyOf(map.pollLastEntry());
  }

  public NavigableSet<E> descendingSet() {
    return map.descendingKeySet();
  }

  public NavigableSet<E> subSet(E from, boolean hasFrom, E to, boolean hasTo) {
    return map.subMap(from, hasFrom, to, hasTo).navigableKeySet();
  }

  public NavigableSet<E> headSet(E to, boolean isIncluded) {
    return map.headMap(to, isIncluded).navigableKeySet();
  }

  public NavigableSet<E> tailSet(E from, boolean isIncluded) {
    return map.tailMap(from, isIncluded).navigableKeySet();
  }

  public SortedSet<E> subSet(E from, E to) {
    return subSet(from, true, to, false);
  }

  public SortedSet<E> headSet(E to) {
    return headSet(to, false);
  }

  public SortedSet<E> tailSet(E from) {
    return tailSet(from, true);
  }

  public Object clone() {
    return new TreeSet<E>(this);
  }
}
