package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

public final class Collectors {

  private Collectors() {}

  private static <T, A> Collector<T, A, A> into(Supplier<A> make, BiConsumer<A, T> add) {
    return Collector.of(make, add, null);
  }

  public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> make) {
    return into(make, Collection::add);
  }

  public static <T> Collector<T, ?, List<T>> toList() {
    return toCollection(ArrayList::new);
  }

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return toCollection(HashSet::new);
  }

  public static Collector<CharSequence, ?, String> joining() {
    return joining("");
  }

  public static Collector<CharSequence, ?, String> joining(CharSequence separator) {
    return joining(separator, "", "");
  }

  public static Collector<CharSequence, ?, String> joining(
    CharSequence separator,
    CharSequence prefix,
    CharSequence suffix
  ) {
    return Collector.of(
      () -> new StringJoiner(separator, prefix, suffix),
      StringJoiner::add,
      null,
      StringJoiner::toString
    );
  }

  public static <T, A, R, S> Collector<T, A, S> collectingAndThen(
    Collector<T, A, R> inner,
    Function<R, S> finish
  ) {
    return Collector.of(
      inner.supplier(),
      inner.accumulator(),
      null,
      inner.finisher().andThen(finish)
    );
  }

  public static <T, U, A, R> Collector<T, ?, R> mapping(
    Function<? super T, ? extends U> change,
    Collector<? super U, A, R> inner
  ) {
    return Collector.of(
      inner.supplier(),
      (A container, T element) -> inner.accumulator().accept(container, change.apply(element)),
      null,
      inner.finisher()
    );
  }

  public static <T> Collector<T, ?, Long> counting() {
    return summingLong(element -> 1);
  }

  public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
    return reducing(BinaryOperator.minBy(order));
  }

  public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
    return reducing(BinaryOperator.maxBy(order));
  }

  public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> combine) {
    return Collector.of(
      () -> new Object[1],
      (Object[] sum, T element) ->
        sum[0] = sum[0] == null ? element : combine.apply((T) sum[0], element),
      null,
      sum -> Optional.ofNullable((T) sum[0])
    );
  }

  public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> combine) {
    return reducing(identity, element -> element, combine);
  }

  public static <T, U> Collector<T, ?, U> reducing(
    U identity,
    Function<? super T, ? extends U> change,
    BinaryOperator<U> combine
  ) {
    return Collector.of(
      () -> new Object[] { identity },
      (Object[] sum, T element) -> sum[0] = combine.apply((U) sum[0], change.apply(element)),
      null,
      sum -> (U) sum[0]
    );
  }

  public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(
    ToIntFunction<? super T> measure
  ) {
    return into(IntSummaryStatistics::new, (all, element) ->
      all.accept(measure.applyAsInt(element))
    );
  }

  public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> measure) {
    return collectingAndThen(summarizingInt(measure), all -> (int) all.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> measure) {
    return collectingAndThen(summarizingInt(measure), all -> all.getAverage());
  }

  public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(
    ToLongFunction<? super T> measure
  ) {
    return into(LongSummaryStatistics::new, (all, element) ->
      all.accept(measure.applyAsLong(element))
    );
  }

  public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> measure) {
    return collectingAndThen(summarizingLong(measure), all -> (long) all.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> measure) {
    return collectingAndThen(summarizingLong(measure), all -> all.getAverage());
  }

  public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(
    ToDoubleFunction<? super T> measure
  ) {
    return into(DoubleSummaryStatistics::new, (all, element) ->
      all.accept(measure.applyAsDouble(element))
    );
  }

  public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> measure) {
    return collectingAndThen(summarizingDouble(measure), all -> (double) all.getSum());
  }

  public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> measure) {
    return collectingAndThen(summarizingDouble(measure), all -> all.getAverage());
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
    Function<? super T, ? extends K> classify
  ) {
    return groupingBy(classify, toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
    Function<? super T, ? extends K> classify,
    Collector<? super T, A, D> inner
  ) {
    return groupingBy(classify, HashMap::new, inner);
  }

  public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
    Function<? super T, ? extends K> classify,
    Supplier<M> make,
    Collector<? super T, A, D> inner
  ) {
    // Until the end, the map holds the groups' containers in place of their results.
    BiConsumer<M, T> add = (groups, element) -> {
      K key = Objects.requireNonNull(
        classify.apply(element),
        "element cannot be mapped to a null key"
      );
      inner
        .accumulator()
        .accept(
          ((Map<K, A>) groups).computeIfAbsent(key, absent -> inner.supplier().get()),
          element
        );
    };
    return Collector.of(make, add, null, groups -> {
      groups.replaceAll((key, container) -> inner.finisher().apply((A) container));
      return groups;
    });
  }

  public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(
    Predicate<? super T> test
  ) {
    return partitioningBy(test, toList());
  }

  public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
    Predicate<? super T> test,
    Collector<? super T, A, D> inner
  ) {
    Supplier<Map<Boolean, D>> make = () -> {
      Map<Boolean, A> both = new LinkedHashMap<>();
      both.put(false, inner.supplier().get());
      both.put(true, inner.supplier().get());
      return (Map<Boolean, D>) both;
    };
    return groupingBy(test::test, make, inner);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
    Function<? super T, ? extends K> keyOf,
    Function<? super T, ? extends U> valueOf
  ) {
    return into(HashMap::new, (map, element) -> {
      K key = keyOf.apply(element);
      U value = Objects.requireNonNull(valueOf.apply(element)),
        old = map.putIfAbsent(key, value);
      if (old != null) throw new IllegalStateException(
        "Duplicate key " + key + " (attempted merging values " + old + " and " + value + ")"
      );
    });
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
    Function<? super T, ? extends K> keyOf,
    Function<? super T, ? extends U> valueOf,
    BinaryOperator<U> combine
  ) {
    return toMap(keyOf, valueOf, combine, HashMap::new);
  }

  public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
    Function<? super T, ? extends K> keyOf,
    Function<? super T, ? extends U> valueOf,
    BinaryOperator<U> combine,
    Supplier<M> make
  ) {
    return into(make, (map, element) ->
      map.merge(keyOf.apply(element), valueOf.apply(element), combine)
    );
  }
}
