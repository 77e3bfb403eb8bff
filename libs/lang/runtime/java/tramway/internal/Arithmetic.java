package tramway.internal;

/** The operations on floating-point numbers that are more than one instruction. */
final class Arithmetic {

  static int toInt(double value) {
    if (Machine.absolute(value) < 0x1p31) return Machine.truncateToInt(value);
    return value > 0 ? Integer.MAX_VALUE : value < 0 ? Integer.MIN_VALUE : 0;
  }

  static long toLong(double value) {
    if (Machine.absolute(value) < 0x1p63) return Machine.truncateToLong(value);
    return value > 0 ? Long.MAX_VALUE : value < 0 ? Long.MIN_VALUE : 0;
  }

  static double remainder(double dividend, double divisor) {
    return Libc.fmod(dividend, divisor);
  }
}
