package tramway.internal;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes each operation on a map atomic. Its iterators go through a copy, and so never fail. */
public class LockedMap<K, V> extends AbstractMap<K, V> {

  private final Map<K, V> map;

  public LockedMap(Map<K, V> map) {
    this.map = map;
  }

  public synchronized int size() {
    return map.size();
  }

  public synchronized boolean containsKey(Object key) {
    return map.containsKey(key);
  }

  public synchronized V get(Object key) {
    return map.get(key);
  }

  public synchronized V put(K key, V value) {
    return map.put(key, value);
  }

  public synchronized V remove(Object key) {
    return map.remove(key);
  }

  public synchronized void clear() {
    map.clear();
  }

  public synchronized V getOrDefault(Object key, V otherwise) {
    return map.getOrDefault(key, otherwise);
  }

  public synchronized V putIfAbsent(K key, V value) {
    return map.putIfAbsent(key, value);
  }

  public synchronized boolean remove(Object key, Object value) {
    return map.remove(key, value);
  }

  public synchronized boolean replace(K key, V old, V value) {
    return map.replace(key, old, value);
  }

  public synchronized V replace(K key, V value) {
    return map.replace(key, value);
  }

  public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> make) {
    return map.computeIfAbsent(key, make);
  }

  public synchronized V computeIfPresent(
    K key,
    BiFunction<? super K, ? super V, ? extends V> change
  ) {
    return map.computeIfPresent(key, change);
  }

  public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
    return map.compute(key, change);
  }

  public synchronized V merge(
    K key,
    V value,
    BiFunction<? super V, ? super V, ? extends V> combine
  ) {
    return map.merge(key, value, combine);
  }

  private synchronized Object[] entries() {
    return map.entrySet().toArray();
  }

  public Set<Entry<K, V>> entrySet() {
    return entriesFrom(() ->
      Views.<Entry<K, V>>snapshot(entries(), entry -> remove(entry.getKey()))
    );
  }
}
