package java.lang;

import java.util.Random;
import tramway.internal.Libc;
import tramway.internal.Machine;

public class Math {

  public static final double E = 2.718281828459045,
    PI = 3.141592653589793;
  private static final double DEGREES_PER_RADIAN = 180 / PI,
    RADIANS_PER_DEGREE = PI / 180;
  private static Random generator;

  Math() {}

  public static double sin(double x) {
    return Libc.sin(x);
  }

  public static double cos(double x) {
    return Libc.cos(x);
  }

  public static double tan(double x) {
    return Libc.tan(x);
  }

  public static double asin(double x) {
    return Libc.asin(x);
  }

  public static double acos(double x) {
    return Libc.acos(x);
  }

  public static double atan(double x) {
    return Libc.atan(x);
  }

  public static double sinh(double x) {
    return Libc.sinh(x);
  }

  public static double cosh(double x) {
    return Libc.cosh(x);
  }

  public static double tanh(double x) {
    return Libc.tanh(x);
  }

  public static double exp(double x) {
    return Libc.exactExp(x);
  }

  public static double expm1(double x) {
    return Libc.expm1(x);
  }

  public static double log(double x) {
    return Libc.exactLog(x);
  }

  public static double log10(double x) {
    return Libc.log10(x);
  }

  public static double log1p(double x) {
    return Libc.log1p(x);
  }

  public static double cbrt(double x) {
    return Libc.cbrt(x);
  }

  public static double floor(double x) {
    return Libc.floor(x);
  }

  public static double ceil(double x) {
    return Libc.ceil(x);
  }

  public static double rint(double x) {
    return Libc.rint(x);
  }

  public static double sqrt(double x) {
    return x > 0 && x <= Double.MAX_VALUE ? Machine.squareRoot(x) : x < 0 ? Double.NaN : x;
  }

  public static double atan2(double y, double x) {
    return Libc.atan2(y, x);
  }

  public static double hypot(double x, double y) {
    return Libc.hypot(x, y);
  }

  /** Unlike C's, this gives NaN for 1 to an infinite or NaN power. */
  public static double pow(double x, double y) {
    return y == 2 ? x * x : abs(x) == 1 && !Double.isFinite(y) ? Double.NaN : Libc.pow(x, y);
  }

  public static double IEEEremainder(double x, double y) {
    return Machine.remainder(x, y);
  }

  public static double scalb(double x, int exponent) {
    return Libc.ldexp(x, exponent);
  }

  public static double toDegrees(double radians) {
    return radians * DEGREES_PER_RADIAN;
  }

  public static double toRadians(double degrees) {
    return degrees * RADIANS_PER_DEGREE;
  }

  public static long round(double x) {
    double whole = floor(x);
    return (long) (x - whole >= 0.5 ? whole + 1 : whole);
  }

  public static int round(float x) {
    return (int) floor(x + 0.5);
  }

  public static synchronized double random() {
    if (generator == null) generator = new Random();
    return generator.nextDouble();
  }

  public static double abs(double x) {
    return Machine.absolute(x);
  }

  public static float abs(float x) {
    return Machine.floatOf(Machine.floatBits(x) & Integer.MAX_VALUE);
  }

  public static double copySign(double x, double sign) {
    return Machine.doubleBits(sign) < 0 ? -abs(x) : abs(x);
  }

  public static float copySign(float x, float sign) {
    return Machine.floatBits(sign) < 0 ? -abs(x) : abs(x);
  }

  public static double nextAfter(double x, double direction) {
    return Libc.nextafter(x, direction);
  }

  public static double nextUp(double x) {
    return nextAfter(x, Double.POSITIVE_INFINITY);
  }

  public static double nextDown(double x) {
    return nextAfter(x, Double.NEGATIVE_INFINITY);
  }

  public static float nextUp(float x) {
    return x < Float.POSITIVE_INFINITY
      ? Machine.floatOf(Machine.floatBits(x + 0f) + (x < 0 ? -1 : 1))
      : x;
  }

  public static float nextDown(float x) {
    return -nextUp(-x);
  }

  public static int getExponent(double x) {
    return ((int) (Machine.doubleBits(x) >> 52) & 0x7FF) - Double.MAX_EXPONENT;
  }

  public static int getExponent(float x) {
    return ((Machine.floatBits(x) >> 23) & 0xFF) - Float.MAX_EXPONENT;
  }

  public static float ulp(float x) {
    return Float.isFinite(x)
      ? (float) scalb(1, max(getExponent(x), Float.MIN_EXPONENT) - 23)
      : abs(x);
  }

  public static float signum(float x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static float max(float a, float b) {
    return a > b || a != a || (a == b && Machine.floatBits(a) >= 0) ? a : b;
  }

  public static float min(float a, float b) {
    return a < b || a != a || (a == b && Machine.floatBits(a) < 0) ? a : b;
  }

  public static double ulp(double x) {
    return Double.isFinite(x)
      ? (double) scalb(1, max(getExponent(x), Double.MIN_EXPONENT) - 52)
      : abs(x);
  }

  public static double signum(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static double max(double a, double b) {
    return a > b || a != a || (a == b && Machine.doubleBits(a) >= 0) ? a : b;
  }

  public static double min(double a, double b) {
    return a < b || a != a || (a == b && Machine.doubleBits(a) < 0) ? a : b;
  }

  public static int abs(int x) {
    return x < 0 ? -x : x;
  }

  public static int max(int a, int b) {
    return a > b ? a : b;
  }

  public static int min(int a, int b) {
    return a < b ? a : b;
  }

  public static int floorDiv(int a, int b) {
    return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
  }

  public static int floorMod(int a, int b) {
    int rest = a % b;
    return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
  }

  public static int addExact(int a, int b) {
    int sum = a + b;
    refuseOverflow(((a ^ sum) & (b ^ sum)) < 0, "integer");
    return sum;
  }

  public static int subtractExact(int a, int b) {
    int difference = a - b;
    refuseOverflow(((a ^ b) & (a ^ difference)) < 0, "integer");
    return difference;
  }

  public static int incrementExact(int x) {
    return addExact(x, 1);
  }

  public static int decrementExact(int x) {
    return subtractExact(x, 1);
  }

  public static int negateExact(int x) {
    return subtractExact(0, x);
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static long max(long a, long b) {
    return a > b ? a : b;
  }

  public static long min(long a, long b) {
    return a < b ? a : b;
  }

  public static long floorDiv(long a, long b) {
    return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
  }

  public static long floorMod(long a, long b) {
    long rest = a % b;
    return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
  }

  public static long addExact(long a, long b) {
    long sum = a + b;
    refuseOverflow(((a ^ sum) & (b ^ sum)) < 0, "long");
    return sum;
  }

  public static long subtractExact(long a, long b) {
    long difference = a - b;
    refuseOverflow(((a ^ b) & (a ^ difference)) < 0, "long");
    return difference;
  }

  public static long incrementExact(long x) {
    return addExact(x, 1);
  }

  public static long decrementExact(long x) {
    return subtractExact(x, 1);
  }

  public static long negateExact(long x) {
    return subtractExact(0, x);
  }

  public static int multiplyExact(int a, int b) {
    return toIntExact((long) a * b);
  }

  public static long multiplyExact(long a, long b) {
    refuseOverflow(b == -1 ? a == Long.MIN_VALUE : b != 0 && (a * b) / b != a, "long");
    return a * b;
  }

  public static int toIntExact(long x) {
    refuseOverflow(x != (int) x, "integer");
    return (int) x;
  }

  private static void refuseOverflow(boolean overflows, String type) {
    if (overflows) throw new ArithmeticException(type + " overflow");
  }
}
