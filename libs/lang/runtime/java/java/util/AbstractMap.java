package java.util;

import java.io.Serializable;
import tramway.internal.Views;

public abstract class AbstractMap<K, V> implements Map<K, V> {

  public static class SimpleEntry<K, V> implements Entry<K, V>, Serializable {

    final K key;
    V value;

    public SimpleEntry(K key, V value) {
      this.key = key;
      this.value = value;
    }

    public SimpleEntry(Entry<? extends K, ? extends V> entry) {
      this(entry.getKey(), entry.getValue());
    }

    public K getKey() {
      return key;
    }

    public V getValue() {
      return value;
    }

    public V setValue(V value) {
      V old = this.value;
      this.value = value;
      return old;
    }

    public boolean equals(Object other) {
      return (
        other instanceof Entry &&
        Objects.equals(key, ((Entry<?, ?>) other).getKey()) &&
        Objects.equals(value, ((Entry<?, ?>) other).getValue())
      );
    }

    public int hashCode() {
      return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    public String toString() {
      return key + "=" + value;
    }
  }

  public static class SimpleImmutableEntry<K, V> extends SimpleEntry<K, V> {

    public SimpleImmutableEntry(K key, V value) {
      super(key, value);
    }

    public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) {
      super(entry);
    }

    public V setValue(V value) {
      throw new UnsupportedOperationException();
    }
  }

  protected AbstractMap() {}

  Entry<K, V> findEntry(Object key) {
    for (Entry<K, V> entry : entrySet()) {
      if (Objects.equals(key, entry.getKey())) return entry;
    }
    return null;
  }

  /** The entry set of a map that knows its own size. */
  protected final Set<Entry<K, V>> entriesFrom(Iterable<Entry<K, V>> entries) {
    return new AbstractSet<Entry<K, V>>() {
      public int size() {
        return AbstractMap.this.size();
      }

      public Iterator<Entry<K, V>> iterator() {
        return entries.iterator();
      }
    };
  }

  public int size() {
    return entrySet().size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean containsKey(Object key) {
    return findEntry(key) != null;
  }

  public boolean containsValue(Object value) {
    return values().contains(value);
  }

  public V get(Object key) {
    Entry<K, V> entry = findEntry(key);
    return entry == null ? null : entry.getValue();
  }

  public V put(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public V remove(Object key) {
    Entry<K, V> entry = findEntry(key);
    if (entry == null) return null;
    V old = entry.getValue();
    entrySet().remove(entry);
    return old;
  }

  public void putAll(Map<? extends K, ? extends V> other) {
    for (Entry<? extends K, ? extends V> entry : other.entrySet())
      put(entry.getKey(), entry.getValue());
  }

  public void clear() {
    entrySet().clear();
  }

  public Set<K> keySet() {
    return new AbstractSet<K>() {
      public int size() {
        return AbstractMap.this.size();
      }

      public boolean contains(Object key) {
        return containsKey(key);
      }

      public boolean remove(Object key) {
        boolean wasPresent = containsKey(key);
        AbstractMap.this.remove(key);
        return wasPresent;
      }

      public Iterator<K> iterator() {
        return Views.mapped(entrySet().iterator(), Entry<K, V>::getKey);
      }
    };
  }

  public Collection<V> values() {
    return new AbstractCollection<V>() {
      public int size() {
        return AbstractMap.this.size();
      }

      public Iterator<V> iterator() {
        return Views.mapped(entrySet().iterator(), Entry<K, V>::getValue);
      }
    };
  }

  public boolean equals(Object other) {
    if (!(other instanceof Map) || ((Map<?, ?>) other).size() != size()) return false;
    Map<?, ?> map = (Map<?, ?>) other;
    for (Entry<K, V> entry : entrySet()) {
      if (
        !map.containsKey(entry.getKey()) ||
        !Objects.equals(entry.getValue(), map.get(entry.getKey()))
      ) return false;
    }
    return true;
  }

  public int hashCode() {
    return entrySet().hashCode();
  }

  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Entry<K, V> entry : entrySet())
      text.add(entry.getKey() + "=" + (entry.getValue() == this ? "(this Map)" : entry.getValue()));
    return text.toString();
  }
}
