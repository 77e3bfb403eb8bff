package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A stream of boxed values, seen as primitive ones. */
public final class IntStream {

  private final Stream<Integer> boxed;

  IntStream(Stream<Integer> boxed) {
    this.boxed = boxed;
  }

  public static IntStream empty() {
    return of();
  }

  public static IntStream of(int... values) {
    return Arrays.stream(values);
  }

  public static IntStream iterate(int seed, IntUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  public static IntStream iterate(int seed, IntPredicate goesOn, IntUnaryOperator next) {
    return new IntStream(Stream.<Integer>iterate(seed, goesOn::test, next::applyAsInt));
  }

  public static IntStream generate(IntSupplier make) {
    return new IntStream(Stream.generate(make::getAsInt));
  }

  public static IntStream concat(IntStream first, IntStream second) {
    return new IntStream(Stream.concat(first.boxed, second.boxed));
  }

  public static IntStream range(int from, int to) {
    return iterate(from, value -> value < to, value -> value + 1);
  }

  public static IntStream rangeClosed(int from, int to) {
    return iterate(from, value -> value >= from && value <= to, value -> value + 1);
  }

  public DoubleStream asDoubleStream() {
    return mapToDouble(value -> value);
  }

  public LongStream asLongStream() {
    return mapToLong(value -> value);
  }

  public LongStream mapToLong(IntToLongFunction change) {
    return boxed.mapToLong(change::applyAsLong);
  }

  public DoubleStream mapToDouble(IntToDoubleFunction change) {
    return boxed.mapToDouble(change::applyAsDouble);
  }

  public Stream<Integer> boxed() {
    return boxed;
  }

  public IntStream parallel() {
    return this;
  }

  public IntStream filter(IntPredicate test) {
    return new IntStream(boxed.filter(test::test));
  }

  public IntStream map(IntUnaryOperator change) {
    return boxed.mapToInt(change::applyAsInt);
  }

  public <R> Stream<R> mapToObj(IntFunction<? extends R> change) {
    return boxed.map(change::apply);
  }

  public IntStream flatMap(IntFunction<? extends IntStream> expand) {
    return boxed.flatMapToInt(expand::apply);
  }

  public IntStream peek(IntConsumer action) {
    return new IntStream(boxed.peek(action::accept));
  }

  public IntStream distinct() {
    return new IntStream(boxed.distinct());
  }

  public IntStream sorted() {
    return new IntStream(boxed.sorted());
  }

  public IntStream limit(long count) {
    return new IntStream(boxed.limit(count));
  }

  public IntStream skip(long count) {
    return new IntStream(boxed.skip(count));
  }

  public void forEach(IntConsumer action) {
    boxed.forEach(action::accept);
  }

  public void forEachOrdered(IntConsumer action) {
    forEach(action);
  }

  public Iterator<Integer> iterator() {
    return boxed.iterator();
  }

  public int[] toArray() {
    List<Integer> values = boxed.toList();
    int[] array = new int[values.size()];
    Arrays.setAll(array, values::get);
    return array;
  }

  public int reduce(int identity, IntBinaryOperator combine) {
    return boxed.reduce(identity, combine::applyAsInt);
  }

  public OptionalInt reduce(IntBinaryOperator combine) {
    return new OptionalInt(boxed.reduce(combine::applyAsInt));
  }

  public <R> R collect(Supplier<R> make, ObjIntConsumer<R> add, BiConsumer<R, R> join) {
    return boxed.collect(make, add::accept, join);
  }

  public IntSummaryStatistics summaryStatistics() {
    IntSummaryStatistics statistics = new IntSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public int sum() {
    return (int) summaryStatistics().getSum();
  }

  public OptionalInt min() {
    return reduce(Math::min);
  }

  public OptionalInt max() {
    return reduce(Math::max);
  }

  public long count() {
    return boxed.count();
  }

  public OptionalDouble average() {
    IntSummaryStatistics all = summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  public boolean anyMatch(IntPredicate test) {
    return boxed.anyMatch(test::test);
  }

  public boolean allMatch(IntPredicate test) {
    return !anyMatch(test.negate());
  }

  public boolean noneMatch(IntPredicate test) {
    return !anyMatch(test);
  }

  public OptionalInt findFirst() {
    return new OptionalInt(boxed.findFirst());
  }

  public OptionalInt findAny() {
    return findFirst();
  }
}
