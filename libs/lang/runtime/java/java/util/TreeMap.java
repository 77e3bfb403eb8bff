package java.util;

import java.io.Serializable;
import tramway.internal.Tree;

/** A map and its views are all ranges of one tree, seen in one direction or the other. */
public class TreeMap<K, V>
  extends AbstractMap<K, V>
  implements NavigableMap<K, V>, Cloneable, Serializable
{

  private static final class Limit<K> {

    final K key;
    final boolean isIncluded;

    Limit(K key, boolean isIncluded) {
      this.key = key;
      this.isIncluded = isIncluded;
    }
  }

  private final Tree<K, V> tree;
  /** In the tree's own order. Null is no limit. */
  private final Limit<K> low, high;
  private final boolean ascends;

  public TreeMap() {
    this((Comparator<K>) null);
  }

  public TreeMap(Comparator<? super K> order) {
    this(new Tree<K, V>(order), null, null, true);
  }

  public TreeMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  public TreeMap(SortedMap<K, ? extends V> other) {
    this(other.comparator());
    putAll(other);
  }

  private TreeMap(Tree<K, V> tree, Limit<K> low, Limit<K> high, boolean ascends) {
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.ascends = ascends;
  }

  private boolean isBeyond(K key, Limit<K> limit, int side) {
    if (limit == null) return false;
    int sign = Integer.signum(tree.compare(key, limit.key));
    return sign == side || (sign == 0 && !limit.isIncluded);
  }

  private boolean isInRange(K key) {
    return !isBeyond(key, low, -1) && !isBeyond(key, high, 1);
  }

  private Tree.Node<K, V> ifInRange(Tree.Node<K, V> node) {
    return node != null && isInRange(node.key) ? node : null;
  }

  private Tree.Node<K, V> end(boolean isFirst) {
    boolean isLeast = isFirst == ascends;
    Limit<K> limit = isLeast ? low : high;
    return ifInRange(
      limit == null ? tree.end(isLeast) : tree.nearest(limit.key, isLeast, limit.isIncluded)
    );
  }

  private Tree.Node<K, V> nearest(K key, boolean isLater, boolean mayEqual) {
    boolean isAbove = isLater == ascends;
    return (isAbove ? isBeyond(key, low, -1) : isBeyond(key, high, 1))
      ? end(isLater)
      : ifInRange(tree.nearest(key, isAbove, mayEqual));
  }

  private TreeMap<K, V> part(Limit<K> from, Limit<K> to) {
    Limit<K> least = ascends ? from : to,
      most = ascends ? to : from;
    if (
      least != null && most != null && tree.compare(least.key, most.key) > 0
    ) throw new IllegalArgumentException("fromKey > toKey");
    return new TreeMap<>(
      tree,
      least == null || isBeyond(least.key, low, -1) ? low : least,
      most == null || isBeyond(most.key, high, 1) ? high : most,
      ascends
    );
  }

  private Entry<K, V> copyOf(Entry<K, V> entry) {
    return entry == null ? null : new SimpleImmutableEntry<>(entry);
  }

  private Entry<K, V> taken(Tree.Node<K, V> node) {
    if (node != null) tree.remove(node);
    return copyOf(node);
  }

  static <K> K keyOf(Entry<K, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  private K presentKey(Entry<K, V> entry) {
    if (entry == null) throw new NoSuchElementException();
    return entry.getKey();
  }

  Tree.Node<K, V> findEntry(Object key) {
    return ifInRange(tree.find((K) key));
  }

  public Comparator<? super K> comparator() {
    return ascends ? tree.order : Collections.reverseOrder(tree.order);
  }

  public int size() {
    if (low == null && high == null) return tree.size;
    int count = 0;
    for (Iterator<?> each = new Entries(); each.hasNext(); each.next()) count++;
    return count;
  }

  public boolean isEmpty() {
    return end(true) == null;
  }

  public V put(K key, V value) {
    if (!isInRange(key)) throw new IllegalArgumentException("key out of range");
    return tree.put(key, value);
  }

  public V remove(Object key) {
    Entry<K, V> entry = taken(findEntry(key));
    return entry == null ? null : entry.getValue();
  }

  public K firstKey() {
    return presentKey(end(true));
  }

  public K lastKey() {
    return presentKey(end(false));
  }

  public Entry<K, V> firstEntry() {
    return copyOf(end(true));
  }

  public Entry<K, V> lastEntry() {
    return copyOf(end(false));
  }

  public Entry<K, V> pollFirstEntry() {
    return taken(end(true));
  }

  public Entry<K, V> pollLastEntry() {
    return taken(end(false));
  }

  public Entry<K, V> lowerEntry(K key) {
    return copyOf(nearest(key, false, false));
  }

  public K lowerKey(K key) {
    return keyOf(nearest(key, false, false));
  }

  public Entry<K, V> floorEntry(K key) {
    return copyOf(nearest(key, false, true));
  }

  public K floorKey(K key) {
    return keyOf(nearest(key, false, true));
  }

  public Entry<K, V> ceilingEntry(K key) {
    return copyOf(nearest(key, true, true));
  }

  public K ceilingKey(K key) {
    return keyOf(nearest(key, true, true));
  }

  public Entry<K, V> higherEntry(K key) {
    return copyOf(nearest(key, true, false));
  }

  public K higherKey(K key) {
    return keyOf(nearest(key, true, false));
  }

  public NavigableMap<K, V> descendingMap() {
    return new TreeMap<>(tree, low, high, !ascends);
  }

  public NavigableMap<K, V> subMap(K from, boolean hasFrom, K to, boolean hasTo) {
    return part(new Limit<>(from, hasFrom), new Limit<>(to, hasTo));
  }

  public NavigableMap<K, V> headMap(K to, boolean isIncluded) {
    return part(null, new Limit<>(to, isIncluded));
  }

  public NavigableMap<K, V> tailMap(K from, boolean isIncluded) {
    return part(new Limit<>(from, isIncluded), null);
  }

  public SortedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  public SortedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  public SortedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  public NavigableSet<K> navigableKeySet() {
    return new TreeSet<K>((NavigableMap<K, Object>) this);
  }

  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  public Set<Entry<K, V>> entrySet() {
    return entriesFrom(Entries::new);
  }

  public Object clone() {
    return new TreeMap<K, V>(this);
  }

  private final class Entries implements Iterator<Entry<K, V>> {

    private Tree.Node<K, V> next = end(true),
      last;
    private int expected = tree.modCount;

    public boolean hasNext() {
      return next != null;
    }

    public Entry<K, V> next() {
      if (next == null) throw new NoSuchElementException();
      if (tree.modCount != expected) throw new ConcurrentModificationException();
      last = next;
      next = nearest(last.key, true, false);
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      tree.remove(last);
      last = null;
      expected = tree.modCount;
    }
  }
}
