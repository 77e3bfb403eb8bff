package java.lang;

import java.util.function.Supplier;

public class ThreadLocal<T> {

  /** One value of one thread. */
  static final class Slot {

    final ThreadLocal<?> owner;
    Object value;
    Slot next;

    Slot(ThreadLocal<?> owner, Object value, Slot next) {
      this.owner = owner;
      this.value = value;
      this.next = next;
    }
  }

  public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
    return new ThreadLocal<S>() {
      protected S initialValue() {
        return supplier.get();
      }
    };
  }

  static Slot inherit(Slot slot) {
    Slot inherited = null;
    for (; slot != null; slot = slot.next) {
      if (slot.owner instanceof InheritableThreadLocal) inherited = new Slot(
        slot.owner,
        ((InheritableThreadLocal<Object>) slot.owner).childValue(slot.value),
        inherited
      );
    }
    return inherited;
  }

  protected T initialValue() {
    return null;
  }

  public T get() {
    for (Slot slot = Thread.currentThread().locals; slot != null; slot = slot.next) {
      if (slot.owner == this) return (T) slot.value;
    }
    T value = initialValue();
    store(value);
    return value;
  }

  public void set(T value) {
    store(value);
  }

  public void remove() {
    Thread self = Thread.currentThread();
    self.locals = without(self.locals);
  }

  private void store(T value) {
    Thread self = Thread.currentThread();
    self.locals = new Slot(this, value, without(self.locals));
  }

  private Slot without(Slot slot) {
    if (slot == null) return null;
    if (slot.owner == this) return slot.next;
    slot.next = without(slot.next);
    return slot;
  }
}
