package java.util;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

public interface Comparator<T> {
  int compare(T a, T b);

  default Comparator<T> reversed() {
    return (a, b) -> compare(b, a);
  }

  default Comparator<T> thenComparing(Comparator<? super T> next) {
    return (a, b) -> {
      int first = compare(a, b);
      return first != 0 ? first : next.compare(a, b);
    };
  }

  default <U extends Comparable<? super U>> Comparator<T> thenComparing(
    Function<? super T, ? extends U> key
  ) {
    return thenComparing(comparing(key));
  }

  default <U> Comparator<T> thenComparing(
    Function<? super T, ? extends U> key,
    Comparator<? super U> order
  ) {
    return thenComparing(comparing(key, order));
  }

  static <T extends Comparable<? super T>> Comparator<T> naturalOrder() {
    return (a, b) -> a.compareTo(b);
  }

  static <T extends Comparable<? super T>> Comparator<T> reverseOrder() {
    return (a, b) -> b.compareTo(a);
  }

  static <T> Comparator<T> nullsFirst(Comparator<? super T> order) {
    return (a, b) ->
      a == null || b == null ? Boolean.compare(b == null, a == null) : order.compare(a, b);
  }

  static <T> Comparator<T> nullsLast(Comparator<? super T> order) {
    return (a, b) ->
      a == null || b == null ? Boolean.compare(a == null, b == null) : order.compare(a, b);
  }

  static <T, U extends Comparable<? super U>> Comparator<T> comparing(
    Function<? super T, ? extends U> key
  ) {
    return (a, b) -> key.apply(a).compareTo(key.apply(b));
  }

  static <T, U> Comparator<T> comparing(
    Function<? super T, ? extends U> key,
    Comparator<? super U> order
  ) {
    return (a, b) -> order.compare(key.apply(a), key.apply(b));
  }

  static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
    return (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b));
  }

  default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
    return thenComparing(comparingInt(key));
  }

  static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
    return (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b));
  }

  default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
    return thenComparing(comparingLong(key));
  }

  static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
    return (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
  }

  default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return thenComparing(comparingDouble(key));
  }
}
