package java.util;

public class IdentityHashMap<K, V> extends HashMap<K, V> {

  public IdentityHashMap() {}

  public IdentityHashMap(int capacity) {
    super(capacity);
  }

  int hashOf(Object key) {
    return System.identityHashCode(key);
  }

  boolean areSame(Object key, Object other) {
    return key == other;
  }
}
