package java.util.function;

public interface DoubleUnaryOperator {
  double applyAsDouble(double value);

  default DoubleUnaryOperator compose(DoubleUnaryOperator before) {
    return value -> applyAsDouble(before.applyAsDouble(value));
  }

  default DoubleUnaryOperator andThen(DoubleUnaryOperator next) {
    return value -> next.applyAsDouble(applyAsDouble(value));
  }

  static DoubleUnaryOperator identity() {
    return value -> value;
  }
}
