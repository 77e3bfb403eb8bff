package java.io;

import java.util.Locale;

public class PrintWriter extends Writer {

  private final Writer out;
  private final boolean flushes;
  private boolean hasFailed;

  public PrintWriter(Writer out) {
    this(out, false);
  }

  public PrintWriter(Writer out, boolean flushes) {
    this.out = out;
    this.flushes = flushes;
  }

  public PrintWriter(OutputStream out) {
    this(out, false);
  }

  public PrintWriter(OutputStream out, boolean flushes) {
    this(new OutputStreamWriter(out), flushes);
  }

  public synchronized void write(char[] chars, int start, int count) {
    try {
      out.write(chars, start, count);
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public void write(int c) {
    print((char) c);
  }

  public void write(String text) {
    write(text.toCharArray(), 0, text.length());
  }

  public void print(String text) {
    write(String.valueOf(text));
  }

  public void println(String text) {
    write(text + "\n");
    if (flushes) flush();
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

  public PrintWriter printf(String format, Object... args) {
    print(String.format(format, args));
    if (flushes) flush();
    return this;
  }

  public PrintWriter printf(Locale locale, String format, Object... args) {
    return printf(format, args);
  }

  public PrintWriter format(String format, Object... args) {
    print(String.format(format, args));
    if (flushes) flush();
    return this;
  }

  public PrintWriter format(Locale locale, String format, Object... args) {
    return format(format, args);
  }

  public void println() {
    println("");
  }

  public PrintWriter append(CharSequence text) {
    print(text);
    return this;
  }

  public PrintWriter append(char c) {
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
