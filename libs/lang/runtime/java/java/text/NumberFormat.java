package java.text;

import java.math.RoundingMode;
import java.util.Locale;

public abstract class NumberFormat extends Format {

  int leastWhole = 1,
    leastDecimals,
    mostDecimals;
  boolean isGrouped;
  RoundingMode rounding = RoundingMode.HALF_EVEN;

  public static NumberFormat getInstance() {
    return new DecimalFormat("#,##0.###");
  }

  public static NumberFormat getInstance(Locale locale) {
    return getInstance();
  }

  public static NumberFormat getNumberInstance() {
    return new DecimalFormat("#,##0.###");
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return getNumberInstance();
  }

  public static NumberFormat getIntegerInstance() {
    return new DecimalFormat("#,##0");
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    return getIntegerInstance();
  }

  public static NumberFormat getPercentInstance() {
    return new DecimalFormat("#,##0%");
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return getPercentInstance();
  }

  public static NumberFormat getCurrencyInstance() {
    return new DecimalFormat("$#,##0.00");
  }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    return getCurrencyInstance();
  }

  public abstract String format(double value);

  public String format(long value) {
    return format((double) value);
  }

  public String format(Object value) {
    if (value instanceof Long) return format(((Long) value).longValue());
    if (value instanceof Number) return format(((Number) value).doubleValue());
    throw new IllegalArgumentException("Cannot format given Object as a Number");
  }

  public void setMinimumIntegerDigits(int count) {
    leastWhole = count;
  }

  public void setMinimumFractionDigits(int count) {
    leastDecimals = count;
    mostDecimals = Math.max(count, mostDecimals);
  }

  public void setMaximumFractionDigits(int count) {
    mostDecimals = count;
    leastDecimals = Math.min(count, leastDecimals);
  }

  public void setGroupingUsed(boolean isGrouped) {
    this.isGrouped = isGrouped;
  }

  public void setRoundingMode(RoundingMode mode) {
    rounding = mode;
  }
}
