package java.util;

public class LinkedHashSet<E> extends HashSet<E> {

  public LinkedHashSet() {
    this(HashMap.USUAL_CAPACITY);
  }

  public LinkedHashSet(int capacity) {
    this(capacity, HashMap.USUAL_LOAD);
  }

  public LinkedHashSet(int capacity, float load) {
    super(new LinkedHashMap<E, Boolean>(capacity, load));
  }

  public LinkedHashSet(Collection<? extends E> others) {
    this();
    addAll(others);
  }

  public Object clone() {
    return new LinkedHashSet<E>(this);
  }
}
