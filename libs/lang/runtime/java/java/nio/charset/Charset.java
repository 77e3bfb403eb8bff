package java.nio.charset;

import java.io.UnsupportedEncodingException;
import tramway.internal.Utf8;

/** UTF-8, or a set whose bytes are the first code points. */
public final class Charset {

  private final String name;
  private final int limit;

  Charset(String name, int limit) {
    this.name = name;
    this.limit = limit;
  }

  public static Charset defaultCharset() {
    return StandardCharsets.UTF_8;
  }

  public static Charset forName(String name) {
    try {
      return named(name);
    } catch (UnsupportedEncodingException unknown) {
      throw new IllegalArgumentException(name);
    }
  }

  private static Charset named(String name) throws UnsupportedEncodingException {
    switch (name.toUpperCase()) {
      case "UTF-8":
      case "UTF8":
        return StandardCharsets.UTF_8;
      case "US-ASCII":
      case "ASCII":
        return StandardCharsets.US_ASCII;
      case "ISO-8859-1":
      case "ISO8859_1":
      case "8859_1":
      case "LATIN1":
        return StandardCharsets.ISO_8859_1;
      default:
        throw new UnsupportedEncodingException(name);
    }
  }

  private byte[] encode(char[] chars) {
    if (this == StandardCharsets.UTF_8) return Utf8.encode(chars);
    byte[] bytes = new byte[chars.length];
    for (int i = 0; i < chars.length; i++) bytes[i] = (byte) (chars[i] < limit ? chars[i] : '?');
    return bytes;
  }

  private char[] decode(byte[] bytes, int start, int count) {
    if (this == StandardCharsets.UTF_8) return Utf8.decode(bytes, start, count);
    char[] chars = new char[count];
    for (int i = 0; i < count; i++) {
      int code = bytes[start + i] & 0xFF;
      chars[i] = (char) (code < limit ? code : Utf8.REPLACEMENT);
    }
    return chars;
  }

  public String name() {
    return name;
  }

  public String toString() {
    return name;
  }
}
