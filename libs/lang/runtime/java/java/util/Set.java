package java.util;

public interface Set<E> extends Collection<E> {
  static <E> Set<E> of(E... elements) {
    return copyOf(Arrays.asList(elements));
  }

  static <E> Set<E> copyOf(Collection<? extends E> elements) {
    return Collections.unmodifiableSet(new LinkedHashSet<E>(elements));
  }
}
