package tramway.internal;

/** Reading numbers from text. */
public final class Numerals {

  public static NumberFormatException invalid(String text, int radix) {
    return new NumberFormatException(
      "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix)
    );
  }

  public static long parse(String text, int radix, long least, long most) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    boolean isNegative = text.startsWith("-");
    int index = isNegative || text.startsWith("+") ? 1 : 0;
    if (index == text.length()) throw invalid(text, radix);
    // The sum is kept negative, since that side reaches further.
    long sum = 0;
    for (; index < text.length(); index++) {
      int digit = Character.digit(text.charAt(index), radix);
      boolean overflows =
        sum < Long.MIN_VALUE / Character.MAX_RADIX && sum < (Long.MIN_VALUE + digit) / radix;
      if (digit < 0 || overflows) throw invalid(text, radix);
      sum = sum * radix - digit;
    }
    if (sum < (isNegative ? least : -most)) throw invalid(text, radix);
    return isNegative ? sum : -sum;
  }

  public static int parseNarrow(String text, int radix, int least, int most) {
    int value = Integer.parseInt(text, radix);
    if (value < least || value > most) throw new NumberFormatException(
      "Value out of range. Value:\"" + text + "\" Radix:" + radix
    );
    return value;
  }

  public static long decode(String text, long least, long most) {
    String sign = text.startsWith("-") ? "-" : "";
    String rest = text.substring(text.startsWith("+") ? 1 : sign.length());
    int prefix = rest.startsWith("0x") || rest.startsWith("0X") ? 2 : rest.startsWith("#") ? 1 : 0;
    return parse(
      sign + rest.substring(prefix),
      prefix > 0 ? 16 : rest.startsWith("0") ? 8 : 10,
      least,
      most
    );
  }

  public static double parseFloating(String given, boolean isFloat) {
    String text = given.trim();
    if (text.isEmpty()) throw new NumberFormatException("empty String");
    String body = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    boolean isWord = body.equals("NaN") || body.equals("Infinity");
    boolean isHexadecimal = body.startsWith("0x") || body.startsWith("0X");
    if (
      !isWord &&
      (body.isEmpty() ||
        (body.charAt(0) != '.' && !Character.isDigit(body.charAt(0))) ||
        (isHexadecimal && body.toLowerCase().indexOf('p') < 0))
    ) throw invalid(text, 10);
    byte[] bytes = (text + '\0').getBytes();
    int[] end = new int[1];
    int start = Machine.address(bytes) + Support.ELEMENTS_OFFSET,
      endAddress = Machine.address(end) + Support.ELEMENTS_OFFSET;
    double value = isFloat ? Libc.strtof(start, endAddress) : Libc.strtod(start, endAddress);
    int left = bytes.length - 1 - (end[0] - start);
    if (
      end[0] == start ||
      left > 1 ||
      (left == 1 && "fFdD".indexOf(text.charAt(text.length() - 1)) < 0)
    ) throw invalid(text, 10);
    return value;
  }
}
