package java.io;

public abstract class Writer implements Appendable, Closeable, Flushable {

  public abstract void write(char[] chars, int start, int count) throws IOException;

  public void write(char[] chars) throws IOException {
    write(chars, 0, chars.length);
  }

  public void write(int c) throws IOException {
    write(new char[] { (char) c });
  }

  public void write(String text) throws IOException {
    write(text.toCharArray());
  }

  public void write(String text, int start, int count) throws IOException {
    write(text.toCharArray(), start, count);
  }

  public Writer append(CharSequence text) throws IOException {
    write(String.valueOf(text));
    return this;
  }

  public Writer append(char c) throws IOException {
    write(c);
    return this;
  }
}
