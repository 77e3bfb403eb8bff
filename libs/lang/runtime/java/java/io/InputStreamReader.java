package java.io;

import java.nio.charset.Charset;
import tramway.internal.Utf8;

/** Reads UTF-8. */
public class InputStreamReader extends Reader {

  private final InputStream in;
  private int lowSurrogate = -1;

  public InputStreamReader(InputStream in) {
    this.in = in;
  }

  public InputStreamReader(InputStream in, Charset charset) {
    this(in);
  }

  public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
    this(in, Charset.named(charset));
  }

  public int read() throws IOException {
    int first = lowSurrogate >= 0 ? lowSurrogate : in.read();
    if (first < 0x80 || first == lowSurrogate) {
      lowSurrogate = -1;
      return first;
    }
    byte[] bytes = new byte[1 + Math.max(0, Utf8.following(first))];
    bytes[0] = (byte) first;
    for (int i = 1; i < bytes.length; i++) bytes[i] = (byte) in.read();
    char[] chars = Utf8.decode(bytes, 0, bytes.length);
    if (Character.isHighSurrogate(chars[0])) lowSurrogate = chars[1];
    return chars[0];
  }

  public int read(char[] chars, int start, int count) throws IOException {
    return readEach(chars, start, count);
  }

  public boolean ready() throws IOException {
    return in.available() > 0;
  }

  public void close() throws IOException {
    in.close();
  }
}
