package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;

public final class Formatter implements Closeable {

  private final Appendable out;

  public Formatter() {
    this(new StringBuilder());
  }

  public Formatter(Appendable out) {
    this.out = out;
  }

  public Formatter format(String format, Object... args) {
    try {
      out.append(String.format(format, args));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  public Appendable out() {
    return out;
  }

  public String toString() {
    return out.toString();
  }

  public void close() {}
}
