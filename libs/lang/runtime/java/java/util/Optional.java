package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

public final class Optional<T> {

  private final T value;

  private Optional(T value) {
    this.value = value;
  }

  public static <T> Optional<T> empty() {
    return new Optional<>(null);
  }

  public static <T> Optional<T> of(T value) {
    return new Optional<>(Objects.requireNonNull(value));
  }

  public static <T> Optional<T> ofNullable(T value) {
    return new Optional<>(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean isEmpty() {
    return value == null;
  }

  public T get() {
    if (value == null) throw new NoSuchElementException("No value present");
    return value;
  }

  public void ifPresent(Consumer<? super T> action) {
    if (value != null) action.accept(value);
  }

  public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
    if (value != null) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public Optional<T> filter(Predicate<? super T> test) {
    return value == null || test.test(value) ? this : empty();
  }

  public <U> Optional<U> map(Function<? super T, ? extends U> change) {
    return value == null ? empty() : ofNullable(change.apply(value));
  }

  public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> change) {
    return value == null ? empty() : (Optional<U>) change.apply(value);
  }

  public T orElse(T otherwise) {
    return value != null ? value : otherwise;
  }

  public T orElseGet(Supplier<? extends T> otherwise) {
    return value != null ? value : otherwise.get();
  }

  public T orElseThrow() {
    return get();
  }

  public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
    if (value == null) throw failure.get();
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Optional && Objects.equals(value, ((Optional<?>) other).value);
  }

  public int hashCode() {
    return Objects.hashCode(value);
  }

  public String toString() {
    return value == null ? "Optional.empty" : "Optional[" + value + "]";
  }

  public Optional<T> or(Supplier<? extends Optional<? extends T>> otherwise) {
    return value != null ? this : (Optional<T>) otherwise.get();
  }

  public Stream<T> stream() {
    return value == null ? Stream.empty() : Stream.of(value);
  }
}
