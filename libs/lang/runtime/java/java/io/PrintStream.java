package java.io;

import java.util.Locale;

public class PrintStream extends OutputStream implements Appendable {

  private final OutputStream out;
  private final boolean flushes;
  private boolean hasFailed;

  public PrintStream(OutputStream out) {
    this(out, false);
  }

  public PrintStream(OutputStream out, boolean flushes) {
    this.out = out;
    this.flushes = flushes;
  }

  public PrintStream(OutputStream out, boolean flushes, String charset)
    throws UnsupportedEncodingException {
    this(out, flushes);
  }

  public void write(int value) {
    write(new byte[] { (byte) value }, 0, 1);
  }

  public synchronized void write(byte[] bytes, int start, int count) {
    try {
      out.write(bytes, start, count);
      if (flushes) out.flush();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public void print(String text) {
    byte[] bytes = (text == null ? "null" : text).getBytes();
    write(bytes, 0, bytes.length);
  }

  public void println(String text) {
    print(text + "\n");
  }

  public void print(Object value) {
    print(String.valueOf(value));
  }

  public void println(Object value) {
    println(String.valueOf(value));
  }

  public void print(char[] value) {
    print(String.valueOf(value));
  }

  public void println(char[] value) {
    println(String.valueOf(value));
  }

  public void print(boolean value) {
    print(String.valueOf(value));
  }

  public void println(boolean value) {
    println(String.valueOf(value));
  }

  public void print(char value) {
    print(String.valueOf(value));
  }

  public void println(char value) {
    println(String.valueOf(value));
  }

  public void print(int value) {
    print(String.valueOf(value));
  }

  public void println(int value) {
    println(String.valueOf(value));
  }

  public void print(long value) {
    print(String.valueOf(value));
  }

  public void println(long value) {
    println(String.valueOf(value));
  }

  public void print(float value) {
    print(String.valueOf(value));
  }

  public void println(float value) {
    println(String.valueOf(value));
  }

  public void print(double value) {
    print(String.valueOf(value));
  }

  public void println(double value) {
    println(String.valueOf(value));
  }

  public PrintStream printf(String format, Object... args) {
    return append(String.format(format, args));
  }

  public PrintStream printf(Locale locale, String format, Object... args) {
    return printf(format, args);
  }

  public PrintStream format(String format, Object... args) {
    return append(String.format(format, args));
  }

  public PrintStream format(Locale locale, String format, Object... args) {
    return format(format, args);
  }

  public void println() {
    println("");
  }

  public PrintStream append(CharSequence text) {
    print(text);
    return this;
  }

  public PrintStream append(char c) {
    print(c);
    return this;
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public void close() {
    try {
      out.close();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public boolean checkError() {
    flush();
    return hasFailed;
  }
}
