package java.util.concurrent;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tramway.internal.LockedMap;

public class ConcurrentHashMap<K, V> extends LockedMap<K, V> implements ConcurrentMap<K, V> {

  public ConcurrentHashMap() {
    super(new HashMap<K, V>());
  }

  public ConcurrentHashMap(int capacity) {
    super(new HashMap<K, V>(capacity));
  }

  public ConcurrentHashMap(Map<? extends K, ? extends V> other) {
    super(new HashMap<K, V>(other));
  }

  public static <K> Set<K> newKeySet() {
    return Collections.newSetFromMap(new ConcurrentHashMap<K, Boolean>());
  }

  public V put(K key, V value) {
    return super.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }
}
