package java.util.regex;

import java.util.Objects;
import tramway.internal.Regex;

public final class Matcher {

  private final Regex regex;
  private final Regex.State state = new Regex.State();
  private boolean hasMatch;
  private int searchFrom, appended;

  Matcher(Pattern pattern, CharSequence text) {
    regex = pattern.regex;
    reset(text);
  }

  public static String quoteReplacement(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  public Matcher reset(CharSequence text) {
    state.text = text.toString();
    return reset();
  }

  public Matcher reset() {
    hasMatch = false;
    searchFrom = appended = 0;
    return this;
  }

  private boolean matchAt(int start, boolean mustReachEnd) {
    state.mustReachEnd = mustReachEnd;
    hasMatch = regex.matchesAt(state, start);
    if (hasMatch) searchFrom = Math.max(end(), start + 1);
    return hasMatch;
  }

  public boolean matches() {
    return matchAt(0, true);
  }

  public boolean lookingAt() {
    return matchAt(0, false);
  }

  public boolean find() {
    return find(searchFrom);
  }

  public boolean find(int start) {
    for (hasMatch = false; start <= state.text.length() && !matchAt(start, false); ) start++;
    return hasMatch;
  }

  private int edge(int group, int side) {
    if (!hasMatch) throw new IllegalStateException("No match found");
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
    return state.groups[2 * group + side];
  }

  public int groupCount() {
    return regex.groupCount;
  }

  public int start() {
    return start(0);
  }

  public int end() {
    return end(0);
  }

  public int start(int group) {
    return edge(group, 0);
  }

  public int end(int group) {
    return edge(group, 1);
  }

  public String group() {
    return group(0);
  }

  public String group(int group) {
    return end(group) < 0 ? null : state.text.substring(start(group), end(group));
  }

  public String group(String name) {
    if (!regex.names.containsKey(name)) throw new IllegalArgumentException(
      "No group with name <" + name + ">"
    );
    return group(regex.names.get(name));
  }

  private String expand(String replacement) {
    StringBuilder text = new StringBuilder(state.text.substring(appended, start()));
    appended = end();
    for (int i = 0; i < replacement.length(); i++) {
      char c = replacement.charAt(i);
      if (c != '$' && c != '\\') {
        text.append(c);
        continue;
      }
      if (++i == replacement.length()) throw new IllegalArgumentException(
        "Illegal group reference"
      );
      if (c == '\\') {
        text.append(replacement.charAt(i));
      } else if (replacement.charAt(i) == '{') {
        text.append(
          Objects.toString(
            group(replacement.substring(i + 1, (i = replacement.indexOf('}', i)))),
            ""
          )
        );
      } else {
        text.append(Objects.toString(group(replacement.charAt(i) - '0'), ""));
      }
    }
    return text.toString();
  }

  public Matcher appendReplacement(StringBuffer text, String replacement) {
    text.append(expand(replacement));
    return this;
  }

  public StringBuffer appendTail(StringBuffer text) {
    return text.append(state.text.substring(appended));
  }

  public Matcher appendReplacement(StringBuilder text, String replacement) {
    text.append(expand(replacement));
    return this;
  }

  public StringBuilder appendTail(StringBuilder text) {
    return text.append(state.text.substring(appended));
  }

  public String replaceAll(String replacement) {
    StringBuilder text = new StringBuilder();
    for (reset(); find(); ) appendReplacement(text, replacement);
    return appendTail(text).toString();
  }

  public String replaceFirst(String replacement) {
    return (reset().find() ? expand(replacement) : "") + state.text.substring(appended);
  }
}
