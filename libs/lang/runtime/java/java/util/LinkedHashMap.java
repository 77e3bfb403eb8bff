package java.util;

import tramway.Node;

public class LinkedHashMap<K, V> extends HashMap<K, V> {

  private static final class Link<K, V> extends Node<K, V> {

    Link<K, V> before = this,
      after = this;

    Link(K key, V value) {
      super(key, value);
    }
  }

  /** Stands both before the eldest entry and after the youngest. */
  private final Link<K, V> ends = new Link<>(null, null);
  private final boolean isAccessOrdered;

  public LinkedHashMap() {
    this(USUAL_CAPACITY);
  }

  public LinkedHashMap(int capacity) {
    this(capacity, USUAL_LOAD);
  }

  public LinkedHashMap(int capacity, float load) {
    this(capacity, load, false);
  }

  public LinkedHashMap(int capacity, float load, boolean isAccessOrdered) {
    super(capacity, load);
    this.isAccessOrdered = isAccessOrdered;
  }

  public LinkedHashMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  private Link<K, V> append(Link<K, V> link) {
    link.before = ends.before;
    link.after = ends;
    link.before.after = ends.before = link;
    return link;
  }

  Node<K, V> newNode(K key, V value) {
    return append(new Link<>(key, value));
  }

  void used(Node<K, V> node) {
    if (!isAccessOrdered || node == ends.before) return;
    removed(node);
    append((Link<K, V>) node);
    modCount++;
  }

  void inserted() {
    if (removeEldestEntry(ends.after)) remove(ends.after.key);
  }

  void removed(Node<K, V> node) {
    Link<K, V> link = (Link<K, V>) node;
    link.before.after = link.after;
    link.after.before = link.before;
  }

  Node<K, V> successor(Node<K, V> node) {
    Link<K, V> next = (node == null ? ends : (Link<K, V>) node).after;
    return next == ends ? null : next;
  }

  public void clear() {
    super.clear();
    ends.before = ends.after = ends;
  }

  public Object clone() {
    return new LinkedHashMap<K, V>(this);
  }
}
