package java.math;

import tramway.internal.BigNumber;

/** A whole number, divided by ten to the power of the scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal>, BigNumber {

  public static final int ROUND_UP = 0,
    ROUND_DOWN = 1,
    ROUND_CEILING = 2,
    ROUND_FLOOR = 3;
  public static final int ROUND_HALF_UP = 4,
    ROUND_HALF_DOWN = 5,
    ROUND_HALF_EVEN = 6;
  public static final BigDecimal ZERO = valueOf(0),
    ONE = valueOf(1),
    TEN = valueOf(10);
  private static final int FRACTION_BITS = 52,
    LEAST_PLAIN_EXPONENT = -6;
  private final BigInteger unscaled;
  private final int scale;

  public BigDecimal(BigInteger unscaled, int scale) {
    this.unscaled = unscaled;
    this.scale = scale;
  }

  public BigDecimal(BigInteger value) {
    this(value, 0);
  }

  public BigDecimal(long value) {
    this(BigInteger.valueOf(value));
  }

  public BigDecimal(double value) {
    if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long mantissa = (long) Math.scalb(value, -exponent);
    for (; mantissa % 2 == 0 && exponent < 0; mantissa /= 2) exponent++;
    scale = Math.max(0, -exponent);
    unscaled = BigInteger.valueOf(mantissa)
      .shiftLeft(Math.max(0, exponent))
      .multiply(BigInteger.valueOf(5).pow(scale));
  }

  public BigDecimal(String text) {
    int mark = text.toUpperCase().indexOf('E');
    String digits = mark < 0 ? text : text.substring(0, mark);
    int point = digits.indexOf('.');
    unscaled = new BigInteger(
      point < 0 ? digits : digits.substring(0, point) + digits.substring(point + 1)
    );
    scale =
      (point < 0 ? 0 : digits.length() - point - 1) -
      (mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1)));
  }

  public static BigDecimal valueOf(long value) {
    return new BigDecimal(value);
  }

  public static BigDecimal valueOf(long unscaled, int scale) {
    return new BigDecimal(BigInteger.valueOf(unscaled), scale);
  }

  public static BigDecimal valueOf(double value) {
    return new BigDecimal(Double.toString(value));
  }

  private static BigInteger timesTenTo(BigInteger value, int power) {
    return power <= 0 ? value : value.multiply(BigInteger.TEN.pow(power));
  }

  private static boolean goesAwayFromZero(RoundingMode mode, int sign, int half, boolean isOdd) {
    switch (mode) {
      case UP:
        return true;
      case DOWN:
        return false;
      case CEILING:
        return sign > 0;
      case FLOOR:
        return sign < 0;
      case HALF_UP:
        return half >= 0;
      case HALF_DOWN:
        return half > 0;
      case HALF_EVEN:
        return half > 0 || (half == 0 && isOdd);
      default:
        throw new ArithmeticException("Rounding necessary");
    }
  }

  public BigDecimal add(BigDecimal other) {
    return new BigDecimal(
      timesTenTo(unscaled, other.scale - scale).add(
        timesTenTo(other.unscaled, scale - other.scale)
      ),
      Math.max(scale, other.scale)
    );
  }

  public BigDecimal subtract(BigDecimal other) {
    return add(other.negate());
  }

  public BigDecimal multiply(BigDecimal other) {
    return new BigDecimal(unscaled.multiply(other.unscaled), scale + other.scale);
  }

  public BigDecimal add(BigDecimal other, MathContext context) {
    return add(other).round(context);
  }

  public BigDecimal subtract(BigDecimal other, MathContext context) {
    return subtract(other).round(context);
  }

  public BigDecimal multiply(BigDecimal other, MathContext context) {
    return multiply(other).round(context);
  }

  public BigDecimal divide(BigDecimal other, int wanted, RoundingMode mode) {
    if (other.signum() == 0) throw new ArithmeticException("Division by zero");
    int shift = wanted - scale + other.scale,
      sign = signum() * other.signum();
    BigInteger divisor = timesTenTo(other.unscaled, -shift);
    BigInteger[] parts = timesTenTo(unscaled, shift).divideAndRemainder(divisor);
    boolean goesAway =
      parts[1].signum() != 0 &&
      goesAwayFromZero(
        mode,
        sign,
        parts[1].abs().shiftLeft(1).compareTo(divisor.abs()),
        parts[0].testBit(0)
      );
    return new BigDecimal(goesAway ? parts[0].add(BigInteger.valueOf(sign)) : parts[0], wanted);
  }

  public BigDecimal divide(BigDecimal other, int wanted, int mode) {
    return divide(other, wanted, RoundingMode.values()[mode]);
  }

  public BigDecimal divide(BigDecimal other, RoundingMode mode) {
    return divide(other, scale, mode);
  }

  public BigDecimal divide(BigDecimal other) {
    int preferred = scale - other.scale;
    BigDecimal quotient = divide(other, preferred + other.unscaled.bitLength(), RoundingMode.DOWN);
    if (quotient.multiply(other).compareTo(this) == 0) return quotient.shortenedTo(preferred);
    throw new ArithmeticException(
      "Non-terminating decimal expansion; no exact representable decimal result."
    );
  }

  public BigDecimal divide(BigDecimal other, MathContext context) {
    if (context.getPrecision() == 0) return divide(other);
    BigDecimal quotient = divide(
      other,
      context.getPrecision() + 1 - exponent() + other.exponent(),
      RoundingMode.DOWN
    );
    if (quotient.multiply(other).compareTo(this) == 0) return quotient
      .shortenedTo(scale - other.scale)
      .round(context);
    // One more digit, which is not zero, stands for all that was cut off.
    return quotient.add(valueOf(quotient.signum(), quotient.scale + 1)).round(context);
  }

  public BigDecimal remainder(BigDecimal other) {
    return subtract(divide(other, 0, RoundingMode.DOWN).multiply(other));
  }

  public BigDecimal pow(int exponent) {
    return new BigDecimal(unscaled.pow(exponent), scale * exponent);
  }

  public BigDecimal round(MathContext context) {
    int excess = precision() - context.getPrecision();
    return context.getPrecision() == 0 || excess <= 0
      ? this
      : setScale(scale - excess, context.getRoundingMode()).round(context);
  }

  public BigDecimal setScale(int wanted) {
    return setScale(wanted, RoundingMode.UNNECESSARY);
  }

  public BigDecimal setScale(int wanted, RoundingMode mode) {
    return divide(ONE, wanted, mode);
  }

  public BigDecimal setScale(int wanted, int mode) {
    return divide(ONE, wanted, mode);
  }

  private BigDecimal shortenedTo(int least) {
    BigDecimal value = this;
    while (value.scale > least && value.unscaled.remainder(BigInteger.TEN).signum() == 0)
      value = value.setScale(value.scale - 1);
    return value;
  }

  public BigDecimal stripTrailingZeros() {
    return signum() == 0 ? ZERO : shortenedTo(Integer.MIN_VALUE);
  }

  public BigDecimal movePointLeft(int places) {
    return new BigDecimal(unscaled, scale + places).setScale(Math.max(0, scale + places));
  }

  public BigDecimal movePointRight(int places) {
    return movePointLeft(-places);
  }

  public BigDecimal negate() {
    return new BigDecimal(unscaled.negate(), scale);
  }

  public BigDecimal abs() {
    return signum() < 0 ? negate() : this;
  }

  public BigDecimal min(BigDecimal other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public BigDecimal max(BigDecimal other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public int signum() {
    return unscaled.signum();
  }

  public int scale() {
    return scale;
  }

  public int precision() {
    return unscaled.abs().toString().length();
  }

  private int exponent() {
    return precision() - scale - 1;
  }

  public BigInteger unscaledValue() {
    return unscaled;
  }

  public BigInteger toBigInteger() {
    return setScale(0, RoundingMode.DOWN).unscaled;
  }

  public int intValue() {
    return toBigInteger().intValue();
  }

  public long longValue() {
    return toBigInteger().longValue();
  }

  public float floatValue() {
    return Float.parseFloat(toString());
  }

  public double doubleValue() {
    return Double.parseDouble(toString());
  }

  public int compareTo(BigDecimal other) {
    return subtract(other).signum();
  }

  public boolean equals(Object other) {
    return (
      other instanceof BigDecimal &&
      ((BigDecimal) other).scale == scale &&
      compareTo((BigDecimal) other) == 0
    );
  }

  public int hashCode() {
    return 31 * unscaled.hashCode() + scale;
  }

  public String toFixed(int decimals) {
    return setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public String toPlainString() {
    if (scale <= 0) return toBigInteger().toString();
    StringBuilder digits = new StringBuilder("0".repeat(Math.max(0, -exponent()))).append(
      unscaled.abs()
    );
    return (signum() < 0 ? "-" : "") + digits.insert(digits.length() - scale, '.');
  }

  public String toString() {
    int exponent = exponent();
    if (scale >= 0 && exponent >= LEAST_PLAIN_EXPONENT) return toPlainString();
    return (
      new BigDecimal(unscaled, precision() - 1).toPlainString() +
      (exponent > 0 ? "E+" : "E") +
      exponent
    );
  }

  public BigDecimal[] divideAndRemainder(BigDecimal other) {
    return new BigDecimal[] {
      divide(other, 0, RoundingMode.DOWN).setScale(Math.max(0, scale - other.scale)),
      remainder(other)
    };
  }
}
