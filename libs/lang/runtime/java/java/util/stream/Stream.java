package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import tramway.internal.Source;

/** Lazy and sequential. It is a class, so programs cannot implement it. */
public final class Stream<T> implements AutoCloseable {

  private final Source<T> source;
  private boolean isUsed;

  Stream(Source<T> source) {
    this.source = source;
  }

  private Source<T> use() {
    if (isUsed) throw new IllegalStateException("stream has already been operated upon or closed");
    isUsed = true;
    return source;
  }

  /** A stage may hand on any number of elements for each that it is given. */
  private <R> Stream<R> stage(BiConsumer<T, Consumer<? super R>> step) {
    Source<T> from = use();
    return new Stream<>(action -> from.advance(element -> step.accept(element, action)));
  }

  public static <T> Stream<T> empty() {
    return new Stream<>(action -> false);
  }

  public static <T> Stream<T> of(T element) {
    return Collections.singletonList(element).stream();
  }

  public static <T> Stream<T> of(T... elements) {
    return Arrays.stream(elements);
  }

  public static <T> Stream<T> generate(Supplier<? extends T> make) {
    return new Stream<>(action -> {
      action.accept(make.get());
      return true;
    });
  }

  public static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
    return iterate(seed, element -> true, next);
  }

  public static <T> Stream<T> iterate(T seed, Predicate<? super T> goesOn, UnaryOperator<T> next) {
    return new Stream<>(
      new Source<T>() {
        private T current = seed;
        private boolean hasBegun;

        public boolean advance(Consumer<? super T> action) {
          if (hasBegun) current = next.apply(current);
          hasBegun = true;
          if (!goesOn.test(current)) return false;
          action.accept(current);
          return true;
        }
      }
    );
  }

  public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
    return Stream.<Stream<? extends T>>of(first, second).flatMap(part -> part);
  }

  public Stream<T> parallel() {
    return this;
  }

  public Stream<T> sequential() {
    return this;
  }

  public Stream<T> filter(Predicate<? super T> test) {
    return stage((element, action) -> {
      if (test.test(element)) action.accept(element);
    });
  }

  public <R> Stream<R> map(Function<? super T, ? extends R> change) {
    return stage((element, action) -> action.accept(change.apply(element)));
  }

  public Stream<T> peek(Consumer<? super T> watch) {
    return stage((element, action) -> {
      watch.accept(element);
      action.accept(element);
    });
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> expand) {
    Source<T> outer = use();
    return new Stream<>(
      new Source<R>() {
        private Source<? extends R> inner;

        public boolean advance(Consumer<? super R> action) {
          if (inner != null && inner.advance(action)) return true;
          inner = null;
          return outer.advance(element -> inner = expand.apply(element).use());
        }
      }
    );
  }

  public IntStream mapToInt(ToIntFunction<? super T> change) {
    return new IntStream(map(change::applyAsInt));
  }

  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> expand) {
    return new IntStream(flatMap(element -> expand.apply(element).boxed()));
  }

  public LongStream mapToLong(ToLongFunction<? super T> change) {
    return new LongStream(map(change::applyAsLong));
  }

  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> expand) {
    return new LongStream(flatMap(element -> expand.apply(element).boxed()));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> change) {
    return new DoubleStream(map(change::applyAsDouble));
  }

  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> expand) {
    return new DoubleStream(flatMap(element -> expand.apply(element).boxed()));
  }

  public Stream<T> distinct() {
    return filter(new HashSet<T>()::add);
  }

  public Stream<T> sorted() {
    return sorted(null);
  }

  public Stream<T> sorted(Comparator<? super T> order) {
    return new Stream<>(
      Source.<T>over(() -> {
        List<T> all = collect(Collectors.toList());
        all.sort(order);
        return all.iterator();
      })
    );
  }

  public Stream<T> limit(long count) {
    if (count < 0) throw new IllegalArgumentException(Long.toString(count));
    Source<T> from = use();
    long[] left = { count };
    return new Stream<>(
      action ->
        left[0] > 0 &&
        from.advance(element -> {
          left[0]--;
          action.accept(element);
        })
    );
  }

  public Stream<T> skip(long count) {
    long[] left = { count };
    return filter(element -> left[0]-- <= 0);
  }

  public Stream<T> takeWhile(Predicate<? super T> test) {
    boolean[] goesOn = { true };
    Source<T> from = filter(element -> goesOn[0] = test.test(element)).use();
    return new Stream<>(action -> goesOn[0] && from.advance(action));
  }

  public Stream<T> dropWhile(Predicate<? super T> test) {
    boolean[] hasBegun = { false };
    return filter(element -> hasBegun[0] || (hasBegun[0] = !test.test(element)));
  }

  public void forEach(Consumer<? super T> action) {
    Source<T> from = use();
    while (from.advance(action)) continue;
  }

  public void forEachOrdered(Consumer<? super T> action) {
    forEach(action);
  }

  public Iterator<T> iterator() {
    Source<T> from = use();
    List<T> ready = new ArrayList<>();
    return new Iterator<T>() {
      public boolean hasNext() {
        while (ready.isEmpty() && from.advance(ready::add)) continue;
        return !ready.isEmpty();
      }

      public T next() {
        if (!hasNext()) throw new NoSuchElementException();
        return ready.remove(0);
      }
    };
  }

  public List<T> toList() {
    return Collections.unmodifiableList(collect(Collectors.toList()));
  }

  public Object[] toArray() {
    return toList().toArray();
  }

  public <A> A[] toArray(IntFunction<A[]> make) {
    List<T> all = toList();
    return all.toArray(make.apply(all.size()));
  }

  public T reduce(T identity, BinaryOperator<T> combine) {
    return reduce(identity, combine, combine);
  }

  public <U> U reduce(U identity, BiFunction<U, ? super T, U> add, BinaryOperator<U> join) {
    Object[] sum = { identity };
    forEach(element -> sum[0] = add.apply((U) sum[0], element));
    return (U) sum[0];
  }

  public Optional<T> reduce(BinaryOperator<T> combine) {
    return collect(Collectors.reducing(combine));
  }

  public <R> R collect(Supplier<R> make, BiConsumer<R, ? super T> add, BiConsumer<R, R> join) {
    R container = make.get();
    forEach(element -> add.accept(container, element));
    return container;
  }

  public <R, A> R collect(Collector<? super T, A, R> collector) {
    return collector.finisher().apply(collect(collector.supplier(), collector.accumulator(), null));
  }

  public Optional<T> min(Comparator<? super T> order) {
    return reduce(BinaryOperator.minBy(order));
  }

  public Optional<T> max(Comparator<? super T> order) {
    return reduce(BinaryOperator.maxBy(order));
  }

  public long count() {
    long[] count = { 0 };
    forEach(element -> count[0]++);
    return count[0];
  }

  public boolean anyMatch(Predicate<? super T> test) {
    return filter(test).iterator().hasNext();
  }

  public boolean allMatch(Predicate<? super T> test) {
    return !anyMatch(test.negate());
  }

  public boolean noneMatch(Predicate<? super T> test) {
    return !anyMatch(test);
  }

  public Optional<T> findFirst() {
    Iterator<T> each = iterator();
    return each.hasNext() ? Optional.of(each.next()) : Optional.empty();
  }

  public Optional<T> findAny() {
    return findFirst();
  }

  public void close() {
    isUsed = true;
  }

  public interface Builder<T> extends Consumer<T> {
    default Builder<T> add(T element) {
      accept(element);
      return this;
    }

    Stream<T> build();
  }

  public static <T> Builder<T> builder() {
    List<T> elements = new ArrayList<>();
    return new Builder<T>() {
      public void accept(T element) {
        elements.add(element);
      }

      public Stream<T> build() {
        return elements.stream();
      }
    };
  }
}
