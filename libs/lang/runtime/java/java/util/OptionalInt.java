package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public final class OptionalInt {

  private final Optional<Integer> boxed;

  OptionalInt(Optional<Integer> boxed) {
    this.boxed = boxed;
  }

  public static OptionalInt empty() {
    return new OptionalInt(Optional.empty());
  }

  public static OptionalInt of(int value) {
    return new OptionalInt(Optional.of(value));
  }

  public boolean isPresent() {
    return boxed.isPresent();
  }

  public int getAsInt() {
    return boxed.get();
  }

  public void ifPresent(IntConsumer action) {
    boxed.ifPresent(action::accept);
  }

  public int orElse(int otherwise) {
    return boxed.orElse(otherwise);
  }

  public int orElseGet(IntSupplier otherwise) {
    return boxed.orElseGet(otherwise::getAsInt);
  }

  public <X extends Throwable> int orElseThrow(Supplier<? extends X> failure) throws X {
    return boxed.orElseThrow(failure);
  }

  public boolean equals(Object other) {
    return other instanceof OptionalInt && boxed.equals(((OptionalInt) other).boxed);
  }

  public int hashCode() {
    return boxed.hashCode();
  }

  public String toString() {
    return boxed.toString().replace("Optional", "OptionalInt");
  }

  public int orElseThrow() {
    return boxed.get();
  }
}
