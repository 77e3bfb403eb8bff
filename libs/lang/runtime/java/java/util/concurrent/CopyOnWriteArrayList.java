package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import tramway.internal.LockedList;

public class CopyOnWriteArrayList<E> extends LockedList<E> {

  public CopyOnWriteArrayList() {
    super(new ArrayList<E>());
  }

  public CopyOnWriteArrayList(Collection<? extends E> others) {
    super(new ArrayList<E>(others));
  }

  public synchronized boolean addIfAbsent(E element) {
    return !contains(element) && add(element);
  }
}
