package java.text;

import java.util.ArrayList;
import java.util.List;

/** Knows numbers and choices, but not dates. */
public class MessageFormat extends Format {

  /** There is one more text than there are elements, which stand between the texts. */
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();
  private final List<Format> formats = new ArrayList<>();

  public MessageFormat(String pattern) {
    StringBuilder part = new StringBuilder();
    boolean isQuoted = false;
    int depth = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\'' && depth == 0) {
        if (pattern.startsWith("''", i)) {
          part.append(pattern.charAt(++i));
        } else {
          isQuoted = !isQuoted;
        }
      } else if (c == '{' && !isQuoted && depth++ == 0) {
        texts.add(part.toString());
        part.setLength(0);
      } else if (c == '}' && depth > 0 && --depth == 0) {
        addElement(part.toString().split(",", 3));
        part.setLength(0);
      } else {
        part.append(c);
      }
    }
    if (depth > 0) throw new IllegalArgumentException("Unmatched braces in the pattern.");
    texts.add(part.toString());
  }

  private void addElement(String[] parts) {
    indices.add(Integer.valueOf(parts[0]));
    formats.add(
      parts.length < 2 ? null : formatOf(parts[1].trim(), parts.length < 3 ? "" : parts[2])
    );
  }

  private static Format formatOf(String type, String style) {
    if (type.equals("choice")) return new ChoiceFormat(style);
    if (!type.equals("number")) throw new IllegalArgumentException("unknown format type: " + type);
    switch (style.trim()) {
      case "":
        return NumberFormat.getInstance();
      case "integer":
        return NumberFormat.getIntegerInstance();
      case "percent":
        return NumberFormat.getPercentInstance();
      case "currency":
        return NumberFormat.getCurrencyInstance();
      default:
        return new DecimalFormat(style);
    }
  }

  public static String format(String pattern, Object... args) {
    return new MessageFormat(pattern).format(args);
  }

  public void setFormat(int element, Format format) {
    formats.set(element, format);
  }

  public String format(Object given) {
    Object[] args = (Object[]) given;
    StringBuilder out = new StringBuilder(texts.get(0));
    for (int i = 0; i < indices.size(); i++) {
      int index = indices.get(i);
      out
        .append(index < args.length ? textOf(args, args[index], formats.get(i)) : "{" + index + "}")
        .append(texts.get(i + 1));
    }
    return out.toString();
  }

  private static String textOf(Object[] args, Object arg, Format format) {
    if (format == null || arg == null) return arg instanceof Number
      ? NumberFormat.getInstance().format(arg)
      : String.valueOf(arg);
    String text = format.format(arg);
    return format instanceof ChoiceFormat && text.contains("{") ? format(text, args) : text;
  }
}
