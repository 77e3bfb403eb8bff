package java.text;

/** Formats only write: nothing here parses. */
public abstract class Format {

  public abstract String format(Object value);
}
