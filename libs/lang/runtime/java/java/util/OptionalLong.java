package java.util;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

public final class OptionalLong {

  private final Optional<Long> boxed;

  OptionalLong(Optional<Long> boxed) {
    this.boxed = boxed;
  }

  public static OptionalLong empty() {
    return new OptionalLong(Optional.empty());
  }

  public static OptionalLong of(long value) {
    return new OptionalLong(Optional.of(value));
  }

  public boolean isPresent() {
    return boxed.isPresent();
  }

  public long getAsLong() {
    return boxed.get();
  }

  public void ifPresent(LongConsumer action) {
    boxed.ifPresent(action::accept);
  }

  public long orElse(long otherwise) {
    return boxed.orElse(otherwise);
  }

  public long orElseGet(LongSupplier otherwise) {
    return boxed.orElseGet(otherwise::getAsLong);
  }

  public <X extends Throwable> long orElseThrow(Supplier<? extends X> failure) throws X {
    return boxed.orElseThrow(failure);
  }

  public boolean equals(Object other) {
    return other instanceof OptionalLong && boxed.equals(((OptionalLong) other).boxed);
  }

  public int hashCode() {
    return boxed.hashCode();
  }

  public String toString() {
    return boxed.toString().replace("Optional", "OptionalLong");
  }

  public long orElseThrow() {
    return boxed.get();
  }
}
