package tramway.internal;

import java.util.AbstractMap;
import java.util.Comparator;

/** An AVL tree. */
public final class Tree<K, V> {

  public static final class Node<K, V> extends AbstractMap.SimpleEntry<K, V> {

    private Node<K, V> left, right;
    private int height = 1;

    Node(K key, V value) {
      super(key, value);
    }
  }

  public final Comparator<? super K> order;
  public int size, modCount;
  private Node<K, V> root;

  public Tree(Comparator<? super K> order) {
    this.order = order;
  }

  public int compare(K a, K b) {
    return Support.compare(order, a, b);
  }

  public Node<K, V> find(K key) {
    Node<K, V> node = root;
    for (int side; node != null && (side = compare(key, node.key)) != 0; ) node =
      side < 0 ? node.left : node.right;
    return node;
  }

  /** The least node, or the greatest. */
  public Node<K, V> end(boolean isLeast) {
    return root == null ? null : endUnder(root, isLeast);
  }

  /** The first node above the key, or below it. */
  public Node<K, V> nearest(K key, boolean isAbove, boolean mayEqual) {
    Node<K, V> best = null;
    for (Node<K, V> node = root; node != null; ) {
      int side = compare(key, node.key);
      if (side == 0 && mayEqual) return node;
      boolean qualifies = isAbove ? side < 0 : side > 0;
      if (qualifies) best = node;
      node = qualifies == isAbove ? node.left : node.right;
    }
    return best;
  }

  public V put(K key, V value) {
    Node<K, V> node = find(key);
    if (node != null) return node.setValue(value);
    // A key that cannot be compared must fail even in an empty tree.
    if (root == null) compare(key, key);
    root = insert(root, new Node<>(key, value));
    size++;
    modCount++;
    return null;
  }

  public void remove(Node<K, V> node) {
    root = delete(root, node);
    size--;
    modCount++;
  }

  private Node<K, V> endUnder(Node<K, V> node, boolean isLeast) {
    for (Node<K, V> next; (next = isLeast ? node.left : node.right) != null; ) node = next;
    return node;
  }

  private Node<K, V> insert(Node<K, V> top, Node<K, V> node) {
    if (top == null) return node;
    if (compare(node.key, top.key) < 0) {
      top.left = insert(top.left, node);
    } else {
      top.right = insert(top.right, node);
    }
    return balance(top);
  }

  private Node<K, V> delete(Node<K, V> top, Node<K, V> node) {
    if (top != node) {
      if (compare(node.key, top.key) < 0) {
        top.left = delete(top.left, node);
      } else {
        top.right = delete(top.right, node);
      }
      return balance(top);
    }
    if (top.right == null) return top.left;
    Node<K, V> heir = endUnder(top.right, true);
    heir.right = delete(top.right, heir);
    heir.left = top.left;
    return balance(heir);
  }

  private static int height(Node<?, ?> node) {
    return node == null ? 0 : node.height;
  }

  private static int lean(Node<?, ?> node) {
    return height(node.left) - height(node.right);
  }

  private Node<K, V> measured(Node<K, V> node) {
    node.height = 1 + Math.max(height(node.left), height(node.right));
    return node;
  }

  private Node<K, V> rotateRight(Node<K, V> top) {
    Node<K, V> raised = top.left;
    top.left = raised.right;
    raised.right = measured(top);
    return measured(raised);
  }

  private Node<K, V> rotateLeft(Node<K, V> top) {
    Node<K, V> raised = top.right;
    top.right = raised.left;
    raised.left = measured(top);
    return measured(raised);
  }

  private Node<K, V> balance(Node<K, V> top) {
    int lean = lean(top);
    if (lean > 1 && lean(top.left) < 0) top.left = rotateLeft(top.left);
    if (lean < -1 && lean(top.right) > 0) top.right = rotateRight(top.right);
    return lean > 1 ? rotateRight(top) : lean < -1 ? rotateLeft(top) : measured(top);
  }
}
