package java.util.stream;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

public interface Collector<T, A, R> {
  enum Characteristics {
    CONCURRENT,
    UNORDERED,
    IDENTITY_FINISH
  }

  Supplier<A> supplier();
  BiConsumer<A, T> accumulator();
  /** Streams are sequential, so this is never used, and the library's own collectors have none. */
  BinaryOperator<A> combiner();
  Function<A, R> finisher();
  Set<Characteristics> characteristics();

  static <T, R> Collector<T, R, R> of(
    Supplier<R> make,
    BiConsumer<R, T> add,
    BinaryOperator<R> join,
    Characteristics... traits
  ) {
    return of(make, add, join, container -> container, traits);
  }

  static <T, A, R> Collector<T, A, R> of(
    Supplier<A> make,
    BiConsumer<A, T> add,
    BinaryOperator<A> join,
    Function<A, R> finish,
    Characteristics... traits
  ) {
    return new Collector<T, A, R>() {
      public Supplier<A> supplier() {
        return make;
      }

      public BiConsumer<A, T> accumulator() {
        return add;
      }

      public BinaryOperator<A> combiner() {
        return join;
      }

      public Function<A, R> finisher() {
        return finish;
      }

      public Set<Characteristics> characteristics() {
        return Set.of(traits);
      }
    };
  }
}
