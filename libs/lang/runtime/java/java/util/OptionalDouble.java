package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

public final class OptionalDouble {

  private final Optional<Double> boxed;

  OptionalDouble(Optional<Double> boxed) {
    this.boxed = boxed;
  }

  public static OptionalDouble empty() {
    return new OptionalDouble(Optional.empty());
  }

  public static OptionalDouble of(double value) {
    return new OptionalDouble(Optional.of(value));
  }

  public boolean isPresent() {
    return boxed.isPresent();
  }

  public double getAsDouble() {
    return boxed.get();
  }

  public void ifPresent(DoubleConsumer action) {
    boxed.ifPresent(action::accept);
  }

  public double orElse(double otherwise) {
    return boxed.orElse(otherwise);
  }

  public double orElseGet(DoubleSupplier otherwise) {
    return boxed.orElseGet(otherwise::getAsDouble);
  }

  public <X extends Throwable> double orElseThrow(Supplier<? extends X> failure) throws X {
    return boxed.orElseThrow(failure);
  }

  public boolean equals(Object other) {
    return other instanceof OptionalDouble && boxed.equals(((OptionalDouble) other).boxed);
  }

  public int hashCode() {
    return boxed.hashCode();
  }

  public String toString() {
    return boxed.toString().replace("Optional", "OptionalDouble");
  }

  public double orElseThrow() {
    return boxed.get();
  }
}
