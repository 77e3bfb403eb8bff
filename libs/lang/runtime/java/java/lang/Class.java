package java.lang;

import java.util.Objects;
import tramway.internal.Machine;
import tramway.internal.Managed;
import tramway.internal.Support;

/** A class is its descriptor in the managed runtime, and has no fields of its own. */
public final class Class<T> {

  /** Words of a descriptor. */
  private static final int NAME = 1,
    PARENT = 5,
    ELEMENT = 7,
    FLAGS = 9,
    ATTACHMENT = 11;
  private static final int INTERFACE = 1,
    ENUM = 2,
    PRIMITIVE = 4;

  private Class() {}

  private int word(int index) {
    return Machine.word(Machine.address(this) + Integer.BYTES * index);
  }

  public String getName() {
    return Support.textAt(word(NAME));
  }

  public String getTypeName() {
    return isArray() ? getComponentType().getTypeName() + "[]" : getName();
  }

  public String getCanonicalName() {
    return isAnonymousClass() ? null : getTypeName().replace('$', '.');
  }

  public String getSimpleName() {
    if (isArray()) return getComponentType().getSimpleName() + "[]";
    String name = getName();
    int start = Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1;
    while (start < name.length() && Character.isDigit(name.charAt(start))) start++;
    return name.substring(start);
  }

  public boolean isAnonymousClass() {
    return getSimpleName().isEmpty();
  }

  public boolean isInterface() {
    return (word(FLAGS) & INTERFACE) != 0;
  }

  public boolean isEnum() {
    return (word(FLAGS) & ENUM) != 0;
  }

  public boolean isPrimitive() {
    return (word(FLAGS) & PRIMITIVE) != 0;
  }

  public boolean isArray() {
    return word(ELEMENT) != 0;
  }

  public Class<?> getComponentType() {
    return (Class<?>) Machine.object(word(ELEMENT));
  }

  public Class<? super T> getSuperclass() {
    return isInterface() ? null : (Class<? super T>) Machine.object(word(PARENT));
  }

  public T[] getEnumConstants() {
    return isEnum() ? (T[]) Machine.callRoutine(word(ATTACHMENT)) : null;
  }

  public boolean isInstance(Object object) {
    return object != null && Managed.isSubtype(object.getClass(), this);
  }

  public boolean isAssignableFrom(Class<?> other) {
    return Managed.isSubtype(Objects.requireNonNull(other), this);
  }

  public T cast(Object object) {
    if (object == null || isInstance(object)) return (T) object;
    throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
  }

  public String toString() {
    return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
  }
}
