package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Its buckets and their growth are those of the usual Java, so entries come in the same order. */
public class HashMap<K, V> extends AbstractMap<K, V> implements Cloneable, Serializable {

  static final int USUAL_CAPACITY = 16;
  static final float USUAL_LOAD = 0.75f;

  static class Node<K, V> extends SimpleEntry<K, V> {

    int hash;
    Node<K, V> next;

    Node(K key, V value) {
      super(key, value);
    }
  }

  private final float load;
  private Node<K, V>[] table;
  private int size, threshold;
  int modCount;

  public HashMap() {
    this(USUAL_CAPACITY);
  }

  public HashMap(int capacity) {
    this(capacity, USUAL_LOAD);
  }

  public HashMap(int capacity, float load) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
    this.load = load;
    allocate(capacity);
  }

  public HashMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  private void allocate(int capacity) {
    int length = 1;
    while (length < capacity) length *= 2;
    table = new Node[length];
    threshold = (int) (length * load);
  }

  int hashOf(Object key) {
    int hash = key == null ? 0 : key.hashCode();
    return hash ^ (hash >>> 16);
  }

  boolean areSame(Object key, Object other) {
    return key == other || (key != null && key.equals(other));
  }

  // LinkedHashMap keeps its order by overriding these.
  Node<K, V> newNode(K key, V value) {
    return new Node<>(key, value);
  }

  void used(Node<K, V> node) {}

  void inserted() {}

  void removed(Node<K, V> node) {}

  /** With null, gives the first. */
  Node<K, V> successor(Node<K, V> node) {
    if (node != null && node.next != null) return node.next;
    for (int i = node == null ? 0 : (node.hash & (table.length - 1)) + 1; i < table.length; i++) {
      if (table[i] != null) return table[i];
    }
    return null;
  }

  private Node<K, V> find(Object key, int hash) {
    Node<K, V> node = table[hash & (table.length - 1)];
    while (node != null && !(node.hash == hash && areSame(key, node.key))) node = node.next;
    return node;
  }

  private void link(Node<K, V> node, boolean goesFirst) {
    int index = node.hash & (table.length - 1);
    Node<K, V> last = table[index];
    node.next = goesFirst ? last : null;
    if (goesFirst || last == null) {
      table[index] = node;
      return;
    }
    while (last.next != null) last = last.next;
    last.next = node;
  }

  private void grow() {
    Node<K, V>[] old = table;
    allocate(2 * old.length);
    for (Node<K, V> first : old) {
      for (Node<K, V> node = first, next; node != null; node = next) {
        next = node.next;
        link(node, false);
      }
    }
  }

  private void insert(K key, int hash, V value, boolean goesFirst) {
    Node<K, V> node = newNode(key, value);
    node.hash = hash;
    link(node, goesFirst);
    size++;
    modCount++;
  }

  private void unlink(Node<K, V> node) {
    int index = node.hash & (table.length - 1);
    Node<K, V> before = table[index];
    if (before == node) {
      table[index] = node.next;
    } else {
      while (before.next != node) before = before.next;
      before.next = node.next;
    }
    size--;
    modCount++;
    removed(node);
  }

  /** The usual Java grows before it computes, and puts what it computes first in its bucket. */
  private V update(K key, Function<V, V> change) {
    if (size > threshold) grow();
    int hash = hashOf(key),
      expected = modCount;
    Node<K, V> node = find(key, hash);
    V value = change.apply(node == null ? null : node.value);
    if (modCount != expected) throw new ConcurrentModificationException();
    if (node == null) {
      if (value != null) {
        insert(key, hash, value, true);
        inserted();
      }
    } else if (value == null) {
      unlink(node);
    } else {
      node.value = value;
      used(node);
    }
    return value;
  }

  public int size() {
    return size;
  }

  public boolean containsKey(Object key) {
    return find(key, hashOf(key)) != null;
  }

  public V get(Object key) {
    Node<K, V> node = find(key, hashOf(key));
    if (node == null) return null;
    used(node);
    return node.value;
  }

  public V put(K key, V value) {
    int hash = hashOf(key);
    Node<K, V> node = find(key, hash);
    if (node != null) {
      used(node);
      return node.setValue(value);
    }
    insert(key, hash, value, false);
    if (size > threshold) grow();
    inserted();
    return null;
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    if (modCount == 0 && !other.isEmpty()) allocate(
      Math.max((int) (other.size() / load + 1), table.length == USUAL_CAPACITY ? 0 : table.length)
    );
    super.putAll(other);
  }

  public V remove(Object key) {
    Node<K, V> node = find(key, hashOf(key));
    if (node == null) return null;
    unlink(node);
    return node.value;
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> make) {
    return update(key, old -> old != null ? old : make.apply(key));
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
    return update(key, old -> change.apply(key, old));
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine) {
    return update(key, old -> old == null ? value : combine.apply(old, value));
  }

  public void clear() {
    table = new Node[table.length];
    size = 0;
    modCount++;
  }

  public Set<Entry<K, V>> entrySet() {
    return entriesFrom(Entries::new);
  }

  public Object clone() {
    return new HashMap<K, V>(this);
  }

  private final class Entries implements Iterator<Entry<K, V>> {

    private Node<K, V> next = successor(null),
      last;
    private int expected = modCount;

    public boolean hasNext() {
      return next != null;
    }

    public Entry<K, V> next() {
      if (modCount != expected) throw new ConcurrentModificationException();
      if (next == null) throw new NoSuchElementException();
      last = next;
      next = successor(last);
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      if (modCount != expected) throw new ConcurrentModificationException();
      unlink(last);
      last = null;
      expected = modCount;
    }
  }
}
