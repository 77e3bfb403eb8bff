package tramway.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Parses a regular expression into a backtracking matcher. Each part is given what follows it. */
public final class Regex {

  public interface Step {
    boolean matches(State state, int position);
  }

  private interface Part {
    Step before(Step next);
  }

  public static final class State {

    public String text;
    /** The start and the end of each group, or -1. */
    public int[] groups;
    public boolean mustReachEnd;
    private int[] turns, turnStarts;
  }

  /** A part that takes one character, and so can be repeated without recursion. */
  private static final class Single implements Part {

    final IntPredicate accepts;

    Single(IntPredicate accepts) {
      this.accepts = accepts;
    }

    boolean isAt(State state, int at) {
      return at < state.text.length() && accepts.test(state.text.charAt(at));
    }

    public Step before(Step next) {
      return (state, at) -> isAt(state, at) && next.matches(state, at + 1);
    }
  }

  private static final Step ACCEPT = (state, at) -> true;
  public final Map<String, Integer> names = new HashMap<>();
  public int groupCount;
  private final String source;
  private final Step first;
  private int flags, position, loopCount;

  public Regex(String source, int flags) {
    this.source = source;
    this.flags = flags;
    Part whole = alternatives();
    if (position < source.length()) throw error("Unmatched closing ')'");
    first = whole.before((state, at) -> {
      state.groups[1] = at;
      return !state.mustReachEnd || at == state.text.length();
    });
  }

  public boolean matchesAt(State state, int start) {
    if (state.groups == null) {
      state.groups = new int[2 * groupCount + 2];
      state.turns = new int[loopCount];
      state.turnStarts = new int[loopCount];
    }
    Arrays.fill(state.groups, -1);
    state.groups[0] = start;
    return first.matches(state, start);
  }

  private PatternSyntaxException error(String problem) {
    return new PatternSyntaxException(problem + " near index " + position + "\n" + source);
  }

  private boolean skip(String token) {
    boolean isThere = source.startsWith(token, position);
    if (isThere) position += token.length();
    return isThere;
  }

  private char take() {
    if (position == source.length()) throw error("Unexpected end of the pattern");
    return source.charAt(position++);
  }

  private String upTo(String end) {
    int start = position;
    while (!skip(end)) take();
    return source.substring(start, position - end.length());
  }

  private Part alternatives() {
    Part left = sequence();
    if (!skip("|")) return left;
    Part right = alternatives();
    return next -> {
      Step one = left.before(next),
        other = right.before(next);
      return (state, at) -> one.matches(state, at) || other.matches(state, at);
    };
  }

  private Part sequence() {
    if (position == source.length() || "|)".indexOf(source.charAt(position)) >= 0) return next ->
      next;
    Part head = quantified(atom()),
      tail = sequence();
    return next -> head.before(tail.before(next));
  }

  private Part quantified(Part part) {
    if (skip("*")) return repeated(part, 0, Integer.MAX_VALUE);
    if (skip("+")) return repeated(part, 1, Integer.MAX_VALUE);
    if (skip("?")) return repeated(part, 0, 1);
    if (!skip("{")) return part;
    String counts = upTo("}");
    int comma = counts.indexOf(',');
    try {
      int least = Integer.parseInt(comma < 0 ? counts : counts.substring(0, comma));
      return repeated(
        part,
        least,
        comma < 0
          ? least
          : counts.endsWith(",")
            ? Integer.MAX_VALUE
            : Integer.parseInt(counts.substring(comma + 1))
      );
    } catch (NumberFormatException wrong) {
      throw error("Illegal repetition");
    }
  }

  private Part repeated(Part part, int least, int most) {
    boolean isLazy = skip("?");
    Part loop =
      part instanceof Single && !isLazy
        ? greedyRun((Single) part, least, most)
        : loop(part, least, most, isLazy);
    return skip("+") ? atomic(loop) : loop;
  }

  private static Part greedyRun(Single single, int least, int most) {
    return next -> (state, at) -> {
      int count = 0;
      while (count < most && single.isAt(state, at + count)) count++;
      while (count >= least && !next.matches(state, at + count)) count--;
      return count >= least;
    };
  }

  private Part loop(Part part, int least, int most, boolean isLazy) {
    int id = loopCount++;
    return next -> {
      Step[] body = new Step[1];
      Step again = (state, at) -> {
        int done = state.turns[id],
          start = state.turnStarts[id];
        if (done >= least && (done == most || at == start)) return next.matches(state, at);
        if (isLazy && done >= least && next.matches(state, at)) return true;
        state.turns[id] = done + 1;
        state.turnStarts[id] = at;
        if (body[0].matches(state, at)) return true;
        state.turns[id] = done;
        state.turnStarts[id] = start;
        return !isLazy && done >= least && next.matches(state, at);
      };
      body[0] = part.before(again);
      return (state, at) -> {
        int outer = state.turns[id];
        state.turns[id] = 0;
        state.turnStarts[id] = -1;
        if (again.matches(state, at)) return true;
        state.turns[id] = outer;
        return false;
      };
    };
  }

  private Part atomic(Part part) {
    int id = loopCount++;
    Step alone = part.before((state, at) -> (state.turns[id] = at) >= 0);
    return next -> (state, at) -> alone.matches(state, at) && next.matches(state, state.turns[id]);
  }

  private static Part assertion(Step test) {
    return next -> (state, at) -> test.matches(state, at) && next.matches(state, at);
  }

  private Part atom() {
    char c = take();
    boolean isMultiline = (flags & Pattern.MULTILINE) != 0,
      takesAll = (flags & Pattern.DOTALL) != 0;
    switch (c) {
      case '(':
        return group();
      case '[':
        return new Single(characterClass());
      case '.':
        return new Single(any -> takesAll || (any != '\n' && any != '\r'));
      case '^':
        return assertion(
          (state, at) ->
            at == 0 ||
            (isMultiline && state.text.charAt(at - 1) == '\n' && at < state.text.length())
        );
      case '$':
        return assertion(
          (state, at) ->
            at == state.text.length() ||
            (state.text.charAt(at) == '\n' && (isMultiline || at + 1 == state.text.length()))
        );
      case '\\':
        return escape();
      case '*':
      case '+':
      case '?':
        throw error("Dangling meta character '" + c + "'");
      default:
        return new Single(range(c, c));
    }
  }

  private Part enclosed() {
    int outer = flags;
    Part inner = alternatives();
    if (!skip(")")) throw error("Unclosed group");
    flags = outer;
    return inner;
  }

  private Part group() {
    if (skip("?>")) return atomic(enclosed());
    if (skip("?=") || skip("?!")) {
      boolean isWanted = source.charAt(position - 1) == '=';
      Step ahead = enclosed().before(ACCEPT);
      return assertion((state, at) -> ahead.matches(state, at) == isWanted);
    }
    if (skip("?<=") || skip("?<!")) return lookBehind(source.charAt(position - 1) == '=');
    if (skip("?<")) names.put(upTo(">"), groupCount + 1);
    if (!skip("?")) return capture(2 * ++groupCount);
    int outer = flags;
    for (char c; (c = take()) != ':'; ) {
      if (c == ')') return next -> next;
      if ("ims".indexOf(c) < 0) throw error("Unknown inline modifier");
      flags |= c == 'i' ? Pattern.CASE_INSENSITIVE : c == 'm' ? Pattern.MULTILINE : Pattern.DOTALL;
    }
    Part inner = enclosed();
    flags = outer;
    return inner;
  }

  private Part lookBehind(boolean isWanted) {
    int id = loopCount++;
    Step behind = enclosed().before((state, at) -> at == state.turns[id]);
    return assertion((state, at) -> {
      int start = (state.turns[id] = at);
      while (start >= 0 && !behind.matches(state, start)) start--;
      return start >= 0 == isWanted;
    });
  }

  private Part capture(int slot) {
    Part inner = enclosed();
    return next -> noting(slot, inner.before(noting(slot + 1, next)));
  }

  private static Step noting(int slot, Step next) {
    return (state, at) -> {
      int old = state.groups[slot];
      state.groups[slot] = at;
      if (next.matches(state, at)) return true;
      state.groups[slot] = old;
      return false;
    };
  }

  private static boolean isWord(int c) {
    return (c < 0x80 && Character.isLetterOrDigit(c)) || c == '_';
  }

  private static boolean isBoundary(State state, int at) {
    return (
      (at > 0 && isWord(state.text.charAt(at - 1))) !=
      (at < state.text.length() && isWord(state.text.charAt(at)))
    );
  }

  private Part escape() {
    if (skip("b")) return assertion(Regex::isBoundary);
    if (skip("B")) return assertion((state, at) -> !isBoundary(state, at));
    if (skip("A")) return assertion((state, at) -> at == 0);
    if (skip("z") || skip("Z")) return assertion((state, at) -> at == state.text.length());
    if (skip("Q")) {
      String text = upTo("\\E");
      return next -> (state, at) ->
        state.text.startsWith(text, at) && next.matches(state, at + text.length());
    }
    int number = position < source.length() ? source.charAt(position) - '0' : 0;
    if (number < 1 || number > groupCount) {
      IntPredicate named = namedClass();
      return new Single(named != null ? named : single(escapedCharacter()));
    }
    position++;
    return next -> (state, at) -> {
      int start = state.groups[2 * number],
        length = state.groups[2 * number + 1] - start;
      return (
        start >= 0 &&
        length >= 0 &&
        state.text.regionMatches(at, state.text, start, length) &&
        next.matches(state, at + length)
      );
    };
  }

  private IntPredicate single(char c) {
    return range(c, c);
  }

  private IntPredicate range(char least, char most) {
    IntPredicate plain = c -> c >= least && c <= most;
    return (flags & Pattern.CASE_INSENSITIVE) == 0
      ? plain
      : c -> plain.test(Character.toLowerCase(c)) || plain.test(Character.toUpperCase(c));
  }

  /** After a backslash. Gives null if a single character follows. */
  private IntPredicate namedClass() {
    char letter = take();
    IntPredicate members;
    switch (Character.toLowerCase(letter)) {
      case 'd':
        members = Character::isDigit;
        break;
      case 'w':
        members = Regex::isWord;
        break;
      case 's':
        members = c -> c == ' ' || (c >= '\t' && c <= '\r');
        break;
      case 'p':
        members = property(skip("{") ? upTo("}") : String.valueOf(take()));
        break;
      default:
        position--;
        return null;
    }
    return Character.isUpperCase(letter) ? members.negate() : members;
  }

  private IntPredicate property(String name) {
    switch (name) {
      case "L":
      case "Alpha":
      case "IsAlphabetic":
        return Character::isLetter;
      case "Lu":
      case "Upper":
        return Character::isUpperCase;
      case "Ll":
      case "Lower":
        return Character::isLowerCase;
      case "N":
      case "Digit":
        return Character::isDigit;
      case "Alnum":
        return Character::isLetterOrDigit;
      case "Space":
        return Character::isWhitespace;
      case "Punct":
        return c -> c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
      default:
        throw error("Unknown character property name {" + name + "}");
    }
  }

  private char escapedCharacter() {
    char letter = take();
    int index = "tnrf".indexOf(letter);
    if (index >= 0) return "\t\n\r\f".charAt(index);
    if (letter != 'x' && letter != 'u') {
      if (Character.isLetterOrDigit(letter)) throw error("Illegal/unsupported escape sequence");
      return letter;
    }
    int code = 0;
    for (int digits = letter == 'x' ? 2 : 4; digits > 0; digits--) code =
      code * 16 + Character.digit(take(), 16);
    return (char) code;
  }

  private IntPredicate characterClass() {
    boolean isNegated = skip("^");
    IntPredicate members = classMember();
    while (!skip("]"))
      members = skip("&&") ? members.and(classMember()) : members.or(classMember());
    return isNegated ? members.negate() : members;
  }

  private IntPredicate classMember() {
    if (skip("[")) return characterClass();
    boolean isEscaped = skip("\\");
    IntPredicate named = isEscaped ? namedClass() : null;
    if (named != null) return named;
    char least = isEscaped ? escapedCharacter() : take();
    if (source.startsWith("-]", position) || !skip("-")) return single(least);
    return range(least, skip("\\") ? escapedCharacter() : take());
  }
}
