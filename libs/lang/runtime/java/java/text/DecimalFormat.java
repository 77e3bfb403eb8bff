package java.text;

import java.math.BigDecimal;
import java.math.MathContext;
import tramway.internal.BigNumber;

public class DecimalFormat extends NumberFormat {

  private static final String DIGIT_SIGNS = "#0,.";
  private static final int PERCENT_PLACES = 2;
  private String prefix, suffix;
  /** The pattern for negative numbers, if there is one. Only its prefix and suffix count. */
  private DecimalFormat negative;
  private int groupSize, exponentDigits;

  public DecimalFormat() {
    this("#,##0.###");
  }

  public DecimalFormat(String pattern) {
    applyPattern(pattern);
  }

  public void applyPattern(String both) {
    int split = both.indexOf(';'),
      start = 0;
    String pattern = split < 0 ? both : both.substring(0, split);
    negative = split < 0 ? null : new DecimalFormat(both.substring(split + 1));
    while (start < pattern.length() && DIGIT_SIGNS.indexOf(pattern.charAt(start)) < 0) start++;
    int end = start;
    while (end < pattern.length() && DIGIT_SIGNS.indexOf(pattern.charAt(end)) >= 0) end++;
    String number = pattern.substring(start, end);
    int point = number.contains(".") ? number.indexOf('.') : number.length();
    String whole = number.substring(0, point),
      fraction = number.substring(point);
    isGrouped = whole.contains(",");
    groupSize = isGrouped ? point - whole.lastIndexOf(',') - 1 : 3;
    leastWhole = zerosIn(whole);
    leastDecimals = zerosIn(fraction);
    mostDecimals = Math.max(0, fraction.length() - 1);
    if (!number.contains("0") && point > 0 && !fraction.isEmpty()) leastWhole = 1;
    exponentDigits = 0;
    if (pattern.startsWith("E0", end)) {
      while (pattern.startsWith("0", ++end)) exponentDigits++;
    }
    prefix = pattern.substring(0, start).replace("'", "");
    suffix = pattern.substring(end).replace("'", "");
  }

  private static int zerosIn(String text) {
    return text.length() - text.replace("0", "").length();
  }

  public String format(double value) {
    if (value != value) return "NaN";
    boolean isNegative = Double.doubleToRawLongBits(value) < 0;
    if (Double.isInfinite(value)) return framed(isNegative, "\u221E");
    // The exact value decides a tie, but digits beyond the shortest are never shown.
    BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
    return format(
      isNegative,
      shortest.scale() == mostDecimals + 1 ? new BigDecimal(value) : shortest
    );
  }

  public String format(long value) {
    return format(BigDecimal.valueOf(value));
  }

  public String format(Object value) {
    if (!(value instanceof BigNumber)) return super.format(value);
    BigDecimal number = new BigDecimal(value.toString());
    return format(number.signum() < 0, number);
  }

  private String format(boolean isNegative, BigDecimal given) {
    BigDecimal value = (prefix + suffix).contains("%")
      ? given.movePointRight(PERCENT_PLACES)
      : given;
    if (exponentDigits == 0) return framed(isNegative, digitsOf(value));
    int whole = Math.max(leastWhole, 1);
    value = value.round(new MathContext(whole + mostDecimals, rounding));
    int exponent = value.signum() == 0 ? 0 : value.precision() - value.scale() - whole;
    return framed(
      isNegative,
      digitsOf(value.movePointLeft(exponent)) +
        (exponent < 0 ? "E-" : "E") +
        String.format("%0" + exponentDigits + "d", Math.abs(exponent))
    );
  }

  private String digitsOf(BigDecimal value) {
    String all = value.setScale(mostDecimals, rounding).unscaledValue().abs().toString();
    if (all.equals("0") && mostDecimals > 0) all = "";
    StringBuilder digits = new StringBuilder(
      "0".repeat(Math.max(0, leastWhole + mostDecimals - all.length()))
    ).append(all);
    int point = digits.length() - mostDecimals;
    while (digits.length() > point + leastDecimals && digits.charAt(digits.length() - 1) == '0')
      digits.setLength(digits.length() - 1);
    if (digits.length() > point) digits.insert(point, '.');
    while (isGrouped && (point -= groupSize) > 0) digits.insert(point, ',');
    return digits.isEmpty() ? "0" : digits.toString();
  }

  private String framed(boolean isNegative, String digits) {
    if (isNegative && negative != null) return negative.prefix + digits + negative.suffix;
    return (isNegative ? "-" : "") + prefix + digits + suffix;
  }
}
