import static java.lang.Math.max;

import java.util.function.Supplier;

/** Initialisation, inheritance, overloading and nested classes. */
public class Classes {

  static <T> T say(T text) {
    System.out.println(text);
    return text;
  }

  interface Named {
    String PREFIX = say("interface");

    default String name() {
      return "named";
    }

    static String kind() {
      return "kind";
    }
  }

  interface Titled extends Named {
    default String name() {
      return "titled " + Named.super.name();
    }
  }

  static class Base {

    static {
      say("Base");
    }

    static int shared = 1;
    String field = "base";

    Base() {
      say(describe());
    }

    Object describe() {
      return "base";
    }

    static String which() {
      return "Base";
    }

    private String secret() {
      return "mine";
    }

    String reveal() {
      return secret();
    }
  }

  static class Derived extends Base implements Named, Titled, Cloneable {

    static final int CONSTANT = 7;

    static {
      say("Derived");
    }

    String field = "derived";

    {
      say("block " + field);
    }

    String describe() {
      return "derived " + field;
    }

    static String which() {
      return "Derived";
    }

    String secret() {
      return "other";
    }

    public Derived clone() throws CloneNotSupportedException {
      return (Derived) super.clone();
    }
  }

  static class Broken {

    static int value = 1 / Integer.parseInt("0");
  }

  static String pick(long value) {
    return "long";
  }

  static String pick(Integer value) {
    return "Integer";
  }

  static String pick(Object value) {
    return "Object";
  }

  static String pick(char... values) {
    return "chars" + values.length;
  }

  static String pick(CharSequence value) {
    return "CharSequence";
  }

  final int id;

  Classes(int id) {
    this.id = id;
  }

  class Inner {

    int id = 10;

    class Deeper {

      int sum() {
        return id + Classes.this.id;
      }
    }
  }

  class Sub extends Inner {

    Sub() {
      id++;
    }
  }

  static class Outside extends Inner {

    Outside(Classes outer) {
      outer.super();
    }
  }

  abstract static class Early {

    Early() {
      say(value());
    }

    Early(Supplier<String> text) {
      say(text.get());
    }

    abstract Object value();
  }

  Supplier<String> locals(long big, String word) {
    class Counter {

      int count;

      String next() {
        return word + big + count++ + id;
      }

      Counter twin() {
        return new Counter();
      }
    }
    class Loud extends Counter {

      String next() {
        Supplier<String> quiet = super::next;
        return quiet.get().toUpperCase();
      }
    }
    new Early() {
      Object value() {
        return word;
      }
    };
    return () ->
      new Loud().next() +
      new Loud().twin().next() +
      new Object() {
        String text() {
          return new Counter().next();
        }
      }.text();
  }

  static class Late extends Early {

    Late(String word) {
      super(() ->
        new Object() {
          public String toString() {
            return word;
          }
        }.toString()
      );
    }

    Object value() {
      return null;
    }
  }

  public static void main(String[] args) throws Exception {
    say(Derived.CONSTANT + Named.kind());
    say(Derived.shared);
    Derived derived = new Derived();
    Base base = derived.clone();
    say(
      base.field +
        derived.field +
        base.which() +
        base.reveal() +
        derived.name() +
        base.getClass().getName()
    );
    for (int i = 0; i < 2; i++) {
      try {
        say(Broken.value);
      } catch (LinkageError e) {
        say(e.getClass());
      }
    }
    say(
      pick(1) +
        pick('c') +
        pick((Integer) 1) +
        pick(1.0) +
        pick() +
        pick('a', 'b') +
        pick("s") +
        max(1, 2L)
    );
    Classes outer = new Classes(5);
    say(
      outer.new Inner().new Deeper().sum() +
        " " +
        outer.new Sub().new Deeper().sum() +
        " " +
        new Outside(outer).new Deeper().sum()
    );
    say(outer.locals(1L << 40, "w").get());
    new Late("late");
    Comparable raw = "text";
    try {
      raw.compareTo(1);
    } catch (ClassCastException e) {
      say("bridge");
    }
    say(
      new Object() {}.getClass().getName() +
        int[].class.getSimpleName() +
        Inner.class.getSimpleName() +
        Named.class.isInstance(base)
    );
  }
}
