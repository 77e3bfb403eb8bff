package tramway.internal;

/** Compiled code calls these when one of its checks fails. */
public final class Faults {

  static void nullPointer() {
    throw new NullPointerException();
  }

  static void divisionByZero() {
    throw new ArithmeticException("/ by zero");
  }

  static void negativeSize(int size) {
    throw new NegativeArraySizeException(Integer.toString(size));
  }

  static void badIndex(Object array, int index) {
    throw new ArrayIndexOutOfBoundsException(Support.outOfBounds(index, Machine.length(array)));
  }

  static void badStore(Object value) {
    throw new ArrayStoreException(value.getClass().getName());
  }

  static void badCast(Object value, Class<?> type) {
    throw new ClassCastException(
      "class " + value.getClass().getName() + " cannot be cast to class " + type.getName()
    );
  }
}
