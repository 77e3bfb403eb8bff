package java.lang.ref;

import tramway.internal.Weak;

public abstract class Reference<T> {

  private final Weak weak = new Weak();

  Reference(T target) {
    weak.target = target;
  }

  public T get() {
    return (T) weak.target;
  }

  public void clear() {
    weak.target = null;
  }
}
