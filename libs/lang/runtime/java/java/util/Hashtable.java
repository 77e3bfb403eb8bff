package java.util;

import java.io.Serializable;
import tramway.internal.LockedMap;

/** Its buckets and their growth are those of the usual Java, so entries come in the same order. */
public class Hashtable<K, V> extends LockedMap<K, V> implements Cloneable, Serializable {

  private static final int USUAL_CAPACITY = 11;

  private static final class Buckets<K, V> extends AbstractMap<K, V> {

    private final float load;
    private HashMap.Node<K, V>[] table;
    private int size;

    Buckets(int capacity, float load) {
      table = new HashMap.Node[Math.max(capacity, 1)];
      this.load = load;
    }

    private int indexOf(Object key) {
      return (key.hashCode() & Integer.MAX_VALUE) % table.length;
    }

    private void link(HashMap.Node<K, V> node) {
      int index = indexOf(node.key);
      node.next = table[index];
      table[index] = node;
    }

    private List<Entry<K, V>> inOrder() {
      List<Entry<K, V>> entries = new ArrayList<>(size);
      for (int i = table.length - 1; i >= 0; i--) {
        for (HashMap.Node<K, V> node = table[i]; node != null; node = node.next) entries.add(node);
      }
      return entries;
    }

    HashMap.Node<K, V> findEntry(Object key) {
      HashMap.Node<K, V> node = table[indexOf(key)];
      while (node != null && !node.key.equals(key)) node = node.next;
      return node;
    }

    public int size() {
      return size;
    }

    public V put(K key, V value) {
      Entry<K, V> entry = findEntry(key);
      Objects.requireNonNull(value);
      if (entry != null) return entry.setValue(value);
      if (size >= (int) (table.length * load)) {
        List<Entry<K, V>> entries = inOrder();
        table = new HashMap.Node[2 * table.length + 1];
        for (Entry<K, V> each : entries) link((HashMap.Node<K, V>) each);
      }
      link(new HashMap.Node<>(key, value));
      size++;
      return null;
    }

    public V remove(Object key) {
      HashMap.Node<K, V> node = findEntry(key),
        before = table[indexOf(key)];
      if (node == null) return null;
      if (before == node) {
        table[indexOf(key)] = node.next;
      } else {
        while (before.next != node) before = before.next;
        before.next = node.next;
      }
      size--;
      return node.value;
    }

    public void clear() {
      Arrays.fill(table, null);
      size = 0;
    }

    public Set<Entry<K, V>> entrySet() {
      return entriesFrom(inOrder());
    }
  }

  public Hashtable() {
    this(USUAL_CAPACITY);
  }

  public Hashtable(int capacity) {
    this(capacity, HashMap.USUAL_LOAD);
  }

  public Hashtable(int capacity, float load) {
    super(new Buckets<K, V>(capacity, load));
  }

  public Hashtable(Map<? extends K, ? extends V> other) {
    this(Math.max(2 * other.size(), USUAL_CAPACITY));
    putAll(other);
  }

  public boolean contains(Object value) {
    return containsValue(value);
  }

  public Enumeration<K> keys() {
    return Collections.enumeration(keySet());
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(values());
  }

  public Object clone() {
    return new Hashtable<K, V>(this);
  }
}
