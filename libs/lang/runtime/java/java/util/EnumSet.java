package java.util;

import java.io.Serializable;
import tramway.internal.Views;

public class EnumSet<E extends Enum<E>> extends Views.MapSet<E> implements Cloneable, Serializable {

  private final Class<E> type;

  private EnumSet(Class<E> type) {
    super(new EnumMap<E, Boolean>(type));
    this.type = type;
  }

  private EnumSet<E> with(Collection<E> elements) {
    addAll(elements);
    return this;
  }

  public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
    return new EnumSet<>(type);
  }

  public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
    return noneOf(type).with(Arrays.asList(type.getEnumConstants()));
  }

  public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
    return range(first, first).with(Arrays.asList(rest));
  }

  public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
    Class<E> type = from.getDeclaringClass();
    return noneOf(type).with(
      Arrays.asList(type.getEnumConstants()).subList(from.ordinal(), to.ordinal() + 1)
    );
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> others) {
    return noneOf(
      others instanceof EnumSet
        ? ((EnumSet<E>) others).type
        : others.iterator().next().getDeclaringClass()
    ).with(others);
  }

  public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> others) {
    EnumSet<E> set = allOf(others.type);
    set.removeAll(others);
    return set;
  }

  public EnumSet<E> clone() {
    return copyOf(this);
  }
}
