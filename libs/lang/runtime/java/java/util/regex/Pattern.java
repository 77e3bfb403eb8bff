package java.util.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tramway.internal.Regex;

public final class Pattern {

  public static final int CASE_INSENSITIVE = 2,
    MULTILINE = 8,
    DOTALL = 32;
  final Regex regex;
  private final String source;

  private Pattern(String source, int flags) {
    this.source = source;
    regex = new Regex(source, flags);
  }

  public static Pattern compile(String source) {
    return compile(source, 0);
  }

  public static Pattern compile(String source, int flags) {
    return new Pattern(source, flags);
  }

  public static boolean matches(String source, CharSequence text) {
    return compile(source).matcher(text).matches();
  }

  public static String quote(String text) {
    return "\\Q" + text + "\\E";
  }

  public Matcher matcher(CharSequence text) {
    return new Matcher(this, text);
  }

  public Predicate<String> asPredicate() {
    return text -> matcher(text).find();
  }

  public Stream<String> splitAsStream(CharSequence text) {
    return Arrays.stream(split(text));
  }

  public String[] split(CharSequence text) {
    return split(text, 0);
  }

  public String[] split(CharSequence given, int limit) {
    String text = given.toString();
    ArrayList<String> parts = new ArrayList<>();
    int done = 0;
    for (Matcher matcher = matcher(text); parts.size() != limit - 1 && matcher.find(); ) {
      if (matcher.end() == 0) continue;
      parts.add(text.substring(done, matcher.start()));
      done = matcher.end();
    }
    parts.add(text.substring(done));
    while (limit == 0 && done > 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty())
      parts.remove(parts.size() - 1);
    return parts.toArray(new String[0]);
  }

  public String pattern() {
    return source;
  }

  public String toString() {
    return source;
  }
}
