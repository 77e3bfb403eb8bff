/** Jumps, switches, exceptions and resources. */
public class Statements {

  enum Colour {
    RED,
    GREEN {
      String mood() {
        return "calm";
      }
    },
    BLUE(2);

    final int weight;

    Colour() {
      this(1);
    }

    Colour(int weight) {
      this.weight = weight;
    }

    String mood() {
      return name().toLowerCase();
    }
  }

  static class Resource implements AutoCloseable {

    final String name;

    Resource(String name) {
      this.name = name;
      say("open " + name);
    }

    public void close() {
      say("close " + name);
      if (name.equals("bad")) throw new IllegalStateException(name);
    }
  }

  static void say(Object text) {
    System.out.println(text);
  }

  static int overridden() {
    try {
      throw new RuntimeException();
    } finally {
      return 2;
    }
  }

  static long kept() {
    long value = 1;
    try {
      try {
        return value;
      } finally {
        value = 5;
        say("inner");
      }
    } finally {
      say("outer " + value);
    }
  }

  static void rethrow(boolean fails) throws java.io.IOException {
    try {
      if (fails) throw new java.io.EOFException("end");
    } catch (Exception e) {
      throw e;
    }
  }

  static int depth(int n) {
    return depth(n + 1) + 1;
  }

  static String classify(String word, int number) {
    String found = "";
    switch (word) {
      case "Aa":
        found += 1;
      case "BB":
        found += 2;
        break;
      default:
        found += 3;
      case "":
        found += 4;
    }
    switch (number) {
      case -5:
      case 1000000:
        return found + "far";
      case 1:
      case 2:
      case 3:
      case 4:
      case 5:
        int twice = number * 2;
        found += twice;
    }
    return found;
  }

  public static void main(String[] args) throws Exception {
    outer: for (int i = 0; i < 4; i++) {
      int j = 0;
      do {
        try {
          if (j == 1) continue;
          if (j > i) continue outer;
          if (i == 3) break outer;
          say(i + " " + j);
        } finally {
          System.out.print(".");
        }
      } while (++j < 5);
    }
    block: {
      if (args.length == 0) break block;
      say("skipped");
    }
    say(overridden() + " " + kept());
    say(classify("Aa", 3) + classify("BB", -5) + classify("?", 9) + classify("", 5));
    for (Colour colour : Colour.values()) {
      switch (colour) {
        case RED:
          say("red");
          break;
        default:
          say(colour.mood() + colour.ordinal() + colour.weight);
      }
    }
    try {
      Colour.valueOf("PINK");
    } catch (IllegalArgumentException | NullPointerException e) {
      say(e.getMessage() + Colour.valueOf("GREEN").getDeclaringClass());
    }
    try (
      Resource first = new Resource("good");
      Resource none = null;
      Resource second = new Resource("bad")
    ) {
      throw new Exception("body");
    } catch (Exception e) {
      say(e + " " + e.getSuppressed()[0]);
    } finally {
      say("done");
    }
    try {
      rethrow(true);
    } catch (java.io.IOException e) {
      say(e.getStackTrace()[0].getMethodName() + " " + e.getStackTrace()[1].getMethodName());
    }
    for (int round = 0; round < 2; round++) {
      try {
        depth(0);
      } catch (StackOverflowError e) {
        say("overflow");
      }
    }
    Object lock = new Object();
    try {
      synchronized (lock) {
        throw null;
      }
    } catch (NullPointerException e) {
      say(Thread.holdsLock(lock));
    }
    assert args == null : "assertions are off";
  }
}
