package java.util;

import java.io.Serializable;
import tramway.internal.Views;

/** It remembers the last node that was reached, so that going through it by index is quick. */
public class LinkedList<E> extends AbstractList<E> implements Deque<E>, Cloneable, Serializable {

  private static final class Node<E> {

    E element;
    Node<E> previous = this,
      next = this;
  }

  /** Stands both before the first node and after the last. */
  private final Node<E> ends = new Node<>();
  private Node<E> finger = ends;
  private int fingerIndex = -1,
    size;

  public LinkedList() {}

  public LinkedList(Collection<? extends E> others) {
    addAll(others);
  }

  private Node<E> nodeAt(int index) {
    Node<E> node = finger;
    int at = fingerIndex;
    if (Math.abs(index - at) > Math.min(index + 1, size - index)) {
      node = ends;
      at = index < size / 2 ? -1 : size;
    }
    int steps = index - at;
    for (int i = 0; i < steps; i++) node = node.next;
    for (int i = 0; i > steps; i--) node = node.previous;
    point(node, index);
    return node;
  }

  /** It has no loop, so threads that only read cannot see one field set without the other. */
  private void point(Node<E> node, int index) {
    finger = node;
    fingerIndex = index;
  }

  private int checked(int index) {
    if (index < 0 || index >= size) throw new IndexOutOfBoundsException(
      "Index: " + index + ", Size: " + size
    );
    return index;
  }

  public int size() {
    return size;
  }

  public E get(int index) {
    return nodeAt(checked(index)).element;
  }

  public E set(int index, E element) {
    E old = get(index);
    nodeAt(index).element = element;
    return old;
  }

  public void add(int index, E element) {
    Node<E> node = new Node<>();
    node.element = element;
    node.next = nodeAt(checkPosition(index));
    node.previous = node.next.previous;
    node.previous.next = node.next.previous = node;
    point(node, index);
    size++;
    modCount++;
  }

  public E remove(int index) {
    Node<E> node = nodeAt(checked(index));
    node.previous.next = node.next;
    node.next.previous = node.previous;
    point(node.previous, index - 1);
    size--;
    modCount++;
    return node.element;
  }

  public void addFirst(E element) {
    add(0, element);
  }

  public void addLast(E element) {
    add(size, element);
  }

  public E peekFirst() {
    return ends.next.element;
  }

  public E peekLast() {
    return ends.previous.element;
  }

  public E pollFirst() {
    return size == 0 ? null : remove(0);
  }

  public E pollLast() {
    return size == 0 ? null : remove(size - 1);
  }

  public Iterator<E> descendingIterator() {
    return Views.backwards(listIterator(size));
  }

  public Object clone() {
    return new LinkedList<E>(this);
  }
}
