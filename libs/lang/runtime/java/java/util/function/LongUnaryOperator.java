package java.util.function;

public interface LongUnaryOperator {
  long applyAsLong(long value);

  default LongUnaryOperator compose(LongUnaryOperator before) {
    return value -> applyAsLong(before.applyAsLong(value));
  }

  default LongUnaryOperator andThen(LongUnaryOperator next) {
    return value -> next.applyAsLong(applyAsLong(value));
  }

  static LongUnaryOperator identity() {
    return value -> value;
  }
}
