package tramway.internal;

import java.math.BigInteger;
import java.util.IllegalFormatConversionException;
import java.util.MissingFormatArgumentException;
import java.util.UnknownFormatConversionException;

/** One conversion of {@code String.format}, apart from those for dates and hexadecimal floats. */
public final class Formatting {

  private static final int USUAL_PRECISION = 6,
    GROUP_DIGITS = 3;
  private final String format;
  private int position;
  private String flags;
  private int width, precision;

  private Formatting(String format) {
    this.format = format;
  }

  public static String format(String format, Object[] args) {
    return new Formatting(format).apply(args == null ? new Object[1] : args);
  }

  private String apply(Object[] args) {
    StringBuilder out = new StringBuilder();
    int next = 0,
      index = -1;
    for (int start; (start = format.indexOf('%', position)) >= 0; ) {
      out.append(format.substring(position, start));
      position = start + 1;
      int numbered = number();
      if (!skip('$')) {
        numbered = -1;
        position = start + 1;
      }
      int flagsStart = position;
      while ("-#+ 0,(<".indexOf(peek()) >= 0) position++;
      flags = format.substring(flagsStart, position);
      width = number();
      precision = skip('.') ? number() : -1;
      char conversion = peek();
      position++;
      if (
        "nbBhHsScCdoxXeEfgG%".indexOf(conversion) < 0 || position > format.length()
      ) throw new UnknownFormatConversionException("Conversion = '" + conversion + "'");
      if (conversion == 'n' || conversion == '%') {
        out.append(padded(conversion == 'n' ? "\n" : "%"));
        continue;
      }
      if (!has('<')) index = numbered > 0 ? numbered - 1 : next++;
      if (index < 0 || index >= args.length) throw new MissingFormatArgumentException(
        "Format specifier '" + format.substring(start, position) + "'"
      );
      String text = convert(Character.toLowerCase(conversion), args[index]);
      out.append(padded(Character.isUpperCase(conversion) ? text.toUpperCase() : text));
    }
    return out.append(format.substring(position)).toString();
  }

  private char peek() {
    return position < format.length() ? format.charAt(position) : '%';
  }

  private boolean skip(char c) {
    if (peek() != c) return false;
    position++;
    return true;
  }

  private int number() {
    int value = -1;
    for (; Character.isDigit(peek()); position++) value = Math.max(value, 0) * 10 + peek() - '0';
    return value;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private String padded(String text) {
    String spaces = " ".repeat(Math.max(0, width - text.length()));
    return has('-') ? text + spaces : spaces + text;
  }

  private String cut(String text) {
    return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
  }

  private String convert(char conversion, Object arg) {
    if (conversion == 'b') return cut(
      arg instanceof Boolean ? arg.toString() : arg == null ? "false" : "true"
    );
    if (conversion == 's' || arg == null) return cut(String.valueOf(arg));
    if (conversion == 'h') return cut(Integer.toHexString(arg.hashCode()));
    boolean isWhole =
      arg instanceof Integer || arg instanceof Long || arg instanceof Short || arg instanceof Byte;
    boolean isFloating = "efg".indexOf(conversion) >= 0;
    if (conversion == 'c' && arg instanceof Character) return arg.toString();
    if (isFloating && (arg instanceof Double || arg instanceof Float)) return floating(
      conversion,
      ((Number) arg).doubleValue()
    );
    if (
      arg instanceof BigNumber && conversion == (arg instanceof BigInteger ? 'd' : 'f')
    ) return signed(((BigNumber) arg).toFixed(precision < 0 ? USUAL_PRECISION : precision));
    if (arg instanceof BigInteger && !isFloating && conversion != 'c') return signed(
      ((BigInteger) arg).toString(conversion == 'x' ? 16 : 8)
    );
    if (isFloating || !isWhole) throw new IllegalFormatConversionException(
      conversion + " != " + arg.getClass().getName()
    );
    long value = ((Number) arg).longValue();
    if (conversion == 'c') return new String(Character.toChars((int) value));
    if (conversion == 'd') return signed(Long.toString(value));
    if (!(arg instanceof Long)) value &=
      arg instanceof Integer ? 0xFFFFFFFFL : arg instanceof Short ? 0xFFFF : 0xFF;
    String prefix = !has('#') ? "" : conversion == 'x' ? "0x" : "0";
    return zeroPadded(
      prefix,
      conversion == 'x' ? Long.toHexString(value) : Long.toOctalString(value),
      ""
    );
  }

  private String floating(char conversion, double value) {
    if (value != value) return "NaN";
    if (Double.isInfinite(value)) {
      flags = flags.replace("0", "");
      return signed(Double.toString(value));
    }
    int decimals = precision < 0 ? USUAL_PRECISION : precision;
    Decimal decimal = Decimal.of(value);
    if (conversion == 'g') {
      int digits = Math.max(decimals, 1);
      int point = decimal.round(digits).point;
      conversion = point > -4 && point <= digits ? 'f' : 'e';
      decimals = conversion == 'f' ? digits - point : digits - 1;
    }
    StringBuilder out = new StringBuilder(Machine.doubleBits(value) < 0 ? "-" : "");
    decimal.round(conversion == 'f' ? decimal.point + decimals : decimals + 1);
    decimal.write(out, conversion == 'f' ? decimal.point : 1, decimals);
    int exponent = Math.abs(decimal.point - 1);
    if (conversion == 'e') out
      .append(decimal.point < 1 ? "e-" : "e+")
      .append(exponent < 10 ? "0" : "")
      .append(exponent);
    return signed(out.toString());
  }

  private String signed(String text) {
    boolean isNegative = text.startsWith("-");
    StringBuilder digits = new StringBuilder(isNegative ? text.substring(1) : text);
    int whole = 0;
    while (has(',') && whole < digits.length() && Character.isDigit(digits.charAt(whole))) whole++;
    while ((whole -= GROUP_DIGITS) > 0) digits.insert(whole, ',');
    if (isNegative && has('(')) return zeroPadded("(", digits.toString(), ")");
    return zeroPadded(
      isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "",
      digits.toString(),
      ""
    );
  }

  private String zeroPadded(String before, String digits, String after) {
    int missing = has('0') ? width - before.length() - digits.length() - after.length() : 0;
    return before + "0".repeat(Math.max(0, missing)) + digits + after;
  }
}
