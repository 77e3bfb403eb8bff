package java.util;

import java.io.Serializable;

public class EnumMap<K extends Enum<K>, V>
  extends AbstractMap<K, V>
  implements Cloneable, Serializable
{

  private final TreeMap<K, V> map = new TreeMap<>();

  public EnumMap(Class<K> type) {}

  public EnumMap(Map<K, ? extends V> other) {
    putAll(other);
  }

  Entry<K, V> findEntry(Object key) {
    return key instanceof Enum ? map.findEntry(key) : null;
  }

  public V put(K key, V value) {
    return map.put(key, value);
  }

  public Set<Entry<K, V>> entrySet() {
    return map.entrySet();
  }

  public EnumMap<K, V> clone() {
    return new EnumMap<>(this);
  }
}
