package java.util;

import java.io.Serializable;

public class Vector<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {

  private final ArrayList<E> list = new ArrayList<>();

  public Vector() {}

  public Vector(int capacity) {
    list.ensureCapacity(capacity);
  }

  public Vector(int capacity, int increment) {
    this(capacity);
  }

  public Vector(Collection<? extends E> others) {
    list.addAll(others);
  }

  private int checked(int index) {
    if (index < 0 || index >= size()) throw new ArrayIndexOutOfBoundsException(index);
    return index;
  }

  private E end(int index) {
    if (isEmpty()) throw new NoSuchElementException();
    return get(index);
  }

  public int size() {
    return list.size();
  }

  public synchronized E get(int index) {
    return list.get(checked(index));
  }

  public synchronized E set(int index, E element) {
    return list.set(checked(index), element);
  }

  public synchronized boolean add(E element) {
    modCount++;
    return list.add(element);
  }

  public synchronized void add(int index, E element) {
    modCount++;
    list.add(index, element);
  }

  public synchronized E remove(int index) {
    modCount++;
    return list.remove(checked(index));
  }

  public synchronized boolean remove(Object element) {
    return super.remove(element);
  }

  public synchronized boolean contains(Object element) {
    return list.contains(element);
  }

  public synchronized Object[] toArray() {
    return list.toArray();
  }

  public synchronized void setSize(int size) {
    while (size() < size) add(null);
    removeRange(size, size());
  }

  public synchronized E firstElement() {
    return end(0);
  }

  public synchronized E lastElement() {
    return end(size() - 1);
  }

  public void ensureCapacity(int wanted) {
    list.ensureCapacity(wanted);
  }

  public E elementAt(int index) {
    return get(index);
  }

  public void addElement(E element) {
    add(element);
  }

  public void setElementAt(E element, int index) {
    set(index, element);
  }

  public void insertElementAt(E element, int index) {
    add(index, element);
  }

  public void removeElementAt(int index) {
    remove(index);
  }

  public boolean removeElement(Object element) {
    return remove(element);
  }

  public synchronized void removeAllElements() {
    clear();
  }

  public void copyInto(Object[] array) {
    System.arraycopy(toArray(), 0, array, 0, size());
  }

  public Enumeration<E> elements() {
    return Collections.enumeration(this);
  }

  public Object clone() {
    return new Vector<E>(this);
  }
}
