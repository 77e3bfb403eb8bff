package java.util.stream;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A stream of boxed values, seen as primitive ones. */
public final class LongStream {

  private final Stream<Long> boxed;

  LongStream(Stream<Long> boxed) {
    this.boxed = boxed;
  }

  public static LongStream empty() {
    return of();
  }

  public static LongStream of(long... values) {
    return Arrays.stream(values);
  }

  public static LongStream iterate(long seed, LongUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  public static LongStream iterate(long seed, LongPredicate goesOn, LongUnaryOperator next) {
    return new LongStream(Stream.<Long>iterate(seed, goesOn::test, next::applyAsLong));
  }

  public static LongStream generate(LongSupplier make) {
    return new LongStream(Stream.generate(make::getAsLong));
  }

  public static LongStream concat(LongStream first, LongStream second) {
    return new LongStream(Stream.concat(first.boxed, second.boxed));
  }

  public static LongStream range(long from, long to) {
    return iterate(from, value -> value < to, value -> value + 1);
  }

  public static LongStream rangeClosed(long from, long to) {
    return iterate(from, value -> value >= from && value <= to, value -> value + 1);
  }

  public DoubleStream asDoubleStream() {
    return mapToDouble(value -> value);
  }

  public IntStream mapToInt(LongToIntFunction change) {
    return boxed.mapToInt(change::applyAsInt);
  }

  public DoubleStream mapToDouble(LongToDoubleFunction change) {
    return boxed.mapToDouble(change::applyAsDouble);
  }

  public Stream<Long> boxed() {
    return boxed;
  }

  public LongStream parallel() {
    return this;
  }

  public LongStream filter(LongPredicate test) {
    return new LongStream(boxed.filter(test::test));
  }

  public LongStream map(LongUnaryOperator change) {
    return boxed.mapToLong(change::applyAsLong);
  }

  public <R> Stream<R> mapToObj(LongFunction<? extends R> change) {
    return boxed.map(change::apply);
  }

  public LongStream flatMap(LongFunction<? extends LongStream> expand) {
    return boxed.flatMapToLong(expand::apply);
  }

  public LongStream peek(LongConsumer action) {
    return new LongStream(boxed.peek(action::accept));
  }

  public LongStream distinct() {
    return new LongStream(boxed.distinct());
  }

  public LongStream sorted() {
    return new LongStream(boxed.sorted());
  }

  public LongStream limit(long count) {
    return new LongStream(boxed.limit(count));
  }

  public LongStream skip(long count) {
    return new LongStream(boxed.skip(count));
  }

  public void forEach(LongConsumer action) {
    boxed.forEach(action::accept);
  }

  public void forEachOrdered(LongConsumer action) {
    forEach(action);
  }

  public Iterator<Long> iterator() {
    return boxed.iterator();
  }

  public long[] toArray() {
    List<Long> values = boxed.toList();
    long[] array = new long[values.size()];
    Arrays.setAll(array, values::get);
    return array;
  }

  public long reduce(long identity, LongBinaryOperator combine) {
    return boxed.reduce(identity, combine::applyAsLong);
  }

  public OptionalLong reduce(LongBinaryOperator combine) {
    return new OptionalLong(boxed.reduce(combine::applyAsLong));
  }

  public <R> R collect(Supplier<R> make, ObjLongConsumer<R> add, BiConsumer<R, R> join) {
    return boxed.collect(make, add::accept, join);
  }

  public LongSummaryStatistics summaryStatistics() {
    LongSummaryStatistics statistics = new LongSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public long sum() {
    return summaryStatistics().getSum();
  }

  public OptionalLong min() {
    return reduce(Math::min);
  }

  public OptionalLong max() {
    return reduce(Math::max);
  }

  public long count() {
    return boxed.count();
  }

  public OptionalDouble average() {
    LongSummaryStatistics all = summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  public boolean anyMatch(LongPredicate test) {
    return boxed.anyMatch(test::test);
  }

  public boolean allMatch(LongPredicate test) {
    return !anyMatch(test.negate());
  }

  public boolean noneMatch(LongPredicate test) {
    return !anyMatch(test);
  }

  public OptionalLong findFirst() {
    return new OptionalLong(boxed.findFirst());
  }

  public OptionalLong findAny() {
    return findFirst();
  }
}
