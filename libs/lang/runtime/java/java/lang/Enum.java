package java.lang;

import java.io.Serializable;
import java.util.Objects;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {

  /** The compiler sets these two before a constant's constructor runs. */
  private String name;
  private int ordinal;

  protected Enum() {}

  public final String name() {
    return name;
  }

  public final int ordinal() {
    return ordinal;
  }

  public String toString() {
    return name;
  }

  public final boolean equals(Object other) {
    return this == other;
  }

  public final int hashCode() {
    return super.hashCode();
  }

  public final int compareTo(E other) {
    return ordinal - other.ordinal();
  }

  public final Class<E> getDeclaringClass() {
    return (Class<E>) (getClass().isEnum() ? getClass() : getClass().getSuperclass());
  }

  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    Objects.requireNonNull(name, "Name is null");
    for (T constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) return constant;
    }
    throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
  }
}
