package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A stream of boxed values, seen as primitive ones. */
public final class DoubleStream {

  private final Stream<Double> boxed;

  DoubleStream(Stream<Double> boxed) {
    this.boxed = boxed;
  }

  public static DoubleStream empty() {
    return of();
  }

  public static DoubleStream of(double... values) {
    return Arrays.stream(values);
  }

  public static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
    return iterate(seed, value -> true, next);
  }

  public static DoubleStream iterate(
    double seed,
    DoublePredicate goesOn,
    DoubleUnaryOperator next
  ) {
    return new DoubleStream(Stream.<Double>iterate(seed, goesOn::test, next::applyAsDouble));
  }

  public static DoubleStream generate(DoubleSupplier make) {
    return new DoubleStream(Stream.generate(make::getAsDouble));
  }

  public static DoubleStream concat(DoubleStream first, DoubleStream second) {
    return new DoubleStream(Stream.concat(first.boxed, second.boxed));
  }

  public IntStream mapToInt(DoubleToIntFunction change) {
    return boxed.mapToInt(change::applyAsInt);
  }

  public LongStream mapToLong(DoubleToLongFunction change) {
    return boxed.mapToLong(change::applyAsLong);
  }

  public Stream<Double> boxed() {
    return boxed;
  }

  public DoubleStream parallel() {
    return this;
  }

  public DoubleStream filter(DoublePredicate test) {
    return new DoubleStream(boxed.filter(test::test));
  }

  public DoubleStream map(DoubleUnaryOperator change) {
    return boxed.mapToDouble(change::applyAsDouble);
  }

  public <R> Stream<R> mapToObj(DoubleFunction<? extends R> change) {
    return boxed.map(change::apply);
  }

  public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> expand) {
    return boxed.flatMapToDouble(expand::apply);
  }

  public DoubleStream peek(DoubleConsumer action) {
    return new DoubleStream(boxed.peek(action::accept));
  }

  public DoubleStream distinct() {
    return new DoubleStream(boxed.distinct());
  }

  public DoubleStream sorted() {
    return new DoubleStream(boxed.sorted());
  }

  public DoubleStream limit(long count) {
    return new DoubleStream(boxed.limit(count));
  }

  public DoubleStream skip(long count) {
    return new DoubleStream(boxed.skip(count));
  }

  public void forEach(DoubleConsumer action) {
    boxed.forEach(action::accept);
  }

  public void forEachOrdered(DoubleConsumer action) {
    forEach(action);
  }

  public Iterator<Double> iterator() {
    return boxed.iterator();
  }

  public double[] toArray() {
    List<Double> values = boxed.toList();
    double[] array = new double[values.size()];
    Arrays.setAll(array, values::get);
    return array;
  }

  public double reduce(double identity, DoubleBinaryOperator combine) {
    return boxed.reduce(identity, combine::applyAsDouble);
  }

  public OptionalDouble reduce(DoubleBinaryOperator combine) {
    return new OptionalDouble(boxed.reduce(combine::applyAsDouble));
  }

  public <R> R collect(Supplier<R> make, ObjDoubleConsumer<R> add, BiConsumer<R, R> join) {
    return boxed.collect(make, add::accept, join);
  }

  public DoubleSummaryStatistics summaryStatistics() {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    forEach(statistics);
    return statistics;
  }

  public double sum() {
    return summaryStatistics().getSum();
  }

  public OptionalDouble min() {
    return reduce(Math::min);
  }

  public OptionalDouble max() {
    return reduce(Math::max);
  }

  public long count() {
    return boxed.count();
  }

  public OptionalDouble average() {
    DoubleSummaryStatistics all = summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  public boolean anyMatch(DoublePredicate test) {
    return boxed.anyMatch(test::test);
  }

  public boolean allMatch(DoublePredicate test) {
    return !anyMatch(test.negate());
  }

  public boolean noneMatch(DoublePredicate test) {
    return !anyMatch(test);
  }

  public OptionalDouble findFirst() {
    return new OptionalDouble(boxed.findFirst());
  }

  public OptionalDouble findAny() {
    return findFirst();
  }
}
