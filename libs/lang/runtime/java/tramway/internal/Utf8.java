package tramway.internal;

import java.util.Arrays;

public final class Utf8 {

  private static final char REPLACEMENT = 0xFFFD;

  public static byte[] encode(char[] chars) {
    byte[] bytes = new byte[chars.length];
    int length = 0;
    for (int i = 0; i < chars.length; i++) {
      int code = chars[i];
      if (code < 0x80) {
        bytes[length++] = (byte) code;
        continue;
      }
      if (bytes.length == chars.length) bytes = Arrays.copyOf(bytes, 3 * chars.length);
      if (Character.isSurrogate(chars[i])) {
        boolean isPair = i + 1 < chars.length && Character.isSurrogatePair(chars[i], chars[i + 1]);
        code = isPair ? Character.toCodePoint(chars[i], chars[++i]) : '?';
      }
      int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes[length++] = (byte) (more == 0 ? code : (0xFF80 >> more) | (code >> (6 * more)));
      while (--more >= 0) bytes[length++] = (byte) (0x80 | ((code >> (6 * more)) & 0x3F));
    }
    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
  }

  /** How many bytes follow this one in its character, or -1 if it cannot start one. */
  public static int following(int lead) {
    return lead < 0x80
      ? 0
      : lead < 0xC2
        ? -1
        : lead < 0xE0
          ? 1
          : lead < 0xF0
            ? 2
            : lead < 0xF5
              ? 3
              : -1;
  }

  public static char[] decode(byte[] bytes, int start, int count) {
    char[] chars = new char[count];
    int length = 0;
    for (int i = start, end = start + count; i < end; ) {
      int code = bytes[i++] & 0xFF;
      int more = following(code);
      if (more > 0) code &= 0x3F >> more;
      for (; more > 0 && i < end && (bytes[i] & 0xC0) == 0x80; more--) code =
        (code << 6) | (bytes[i++] & 0x3F);
      if (more != 0) code = REPLACEMENT;
      if (code > Character.MAX_VALUE) chars[length++] = Character.highSurrogate(code);
      chars[length++] = code > Character.MAX_VALUE ? Character.lowSurrogate(code) : (char) code;
    }
    return length == count ? chars : Arrays.copyOf(chars, length);
  }
}
