package java.util;

import java.io.Serializable;
import tramway.internal.Views;

public class HashSet<E> extends Views.MapSet<E> implements Cloneable, Serializable {

  public HashSet() {
    this(HashMap.USUAL_CAPACITY);
  }

  public HashSet(int capacity) {
    this(capacity, HashMap.USUAL_LOAD);
  }

  public HashSet(int capacity, float load) {
    super(new HashMap<E, Boolean>(capacity, load));
  }

  public HashSet(Collection<? extends E> others) {
    this(Math.max((int) (others.size() / HashMap.USUAL_LOAD) + 1, HashMap.USUAL_CAPACITY));
    addAll(others);
  }

  HashSet(LinkedHashMap<E, Boolean> map) {
    super(map);
  }

  public Object clone() {
    return new HashSet<E>(this);
  }
}
