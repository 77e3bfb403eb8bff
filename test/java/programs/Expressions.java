/** Arithmetic, conversions and the order of evaluation. */
public class Expressions {

  static int calls;
  static final int FOLDED = (1 << 33) + 'a' * 2 - (byte) 200 + ((int) 3.9e10 % 7);
  static final String TEXT = "" + 1.0f / 3 + 1e21 + 'c' + 100L + true + 1e-4 + (char) 66 + 12.0;

  static int trace(int value) {
    System.out.print("[" + value + "]");
    return value;
  }

  static <T> T same(T value) {
    return value;
  }

  static void show(Object... values) {
    for (Object value : values) System.out.print(value + " ");
    System.out.println();
  }

  static void integers(int min, int minusOne, long big, int zero) {
    show(
      min / minusOne,
      min % minusOne,
      -min,
      min - 1,
      min * 3,
      7 / -2,
      -7 % 3,
      min >> 33,
      min >>> -1,
      1 << minusOne
    );
    show(
      big * big,
      big / minusOne,
      big % 1000003,
      -big / 7,
      big << 65,
      big >> 40,
      -big >>> 40,
      (int) big,
      Long.MIN_VALUE / minusOne
    );
    try {
      show(big % zero);
    } catch (ArithmeticException e) {
      show(e);
    }
    try {
      show(min / zero);
    } catch (ArithmeticException e) {
      show(e.getMessage());
    }
    byte b = 127;
    b++;
    short s = -1;
    s >>>= 4;
    char c = 'a';
    c += 1.7;
    int i = 5;
    i *= 1.5;
    i <<= 33L;
    show(b, s, c, i, (byte) big, (char) minusOne + 0, (short) 70000, ~b, +c, FOLDED, TEXT);
  }

  static void floats(double zero, double huge, float third) {
    double nan = zero / zero;
    show(
      1 / zero,
      -1 / zero,
      nan,
      -zero,
      zero == -zero,
      nan == nan,
      nan != nan,
      nan < 1,
      !(nan >= 1),
      huge * huge
    );
    show(
      (int) nan,
      (int) huge,
      (long) -huge,
      (byte) huge,
      (char) -1.5,
      (int) -2.9,
      (long) 1e18,
      (float) huge,
      (long) (third * 1e12f)
    );
    show(
      5.5 % (2 + zero),
      -5.5 % (2 + zero),
      huge % 7,
      1 % zero,
      third % 0.1f,
      third * 3,
      (double) third,
      third + 0.1,
      (float) (Long.MAX_VALUE + calls)
    );
    show(
      0.1 + 0.2 + zero,
      1e7,
      9999999.0,
      0.001,
      0.0009,
      123456789012.0,
      Double.MIN_VALUE,
      Double.MAX_VALUE,
      Float.MIN_VALUE,
      Float.MAX_VALUE,
      100f,
      1.0e-300,
      0x1.8p1,
      2e23,
      (float) Integer.MAX_VALUE,
      Float.MIN_NORMAL,
      2.2250738585072014E-308
    );
  }

  static void order() {
    int[] a = { 0, 0, 0, 0 };
    int i = 1;
    a[i] = i = 2;
    a[i++] += i++ * 10;
    i = i++ + ++i;
    int j = 3;
    j += j += 2;
    show(a[1], a[2], i, j, trace(1) + trace(2) * trace(3), trace(0) > 0 && trace(9) > 0);
    int[] none = null;
    try {
      none[trace(4)] = trace(5);
    } catch (NullPointerException e) {
      show("null");
    }
    try {
      a[trace(6)] += trace(7);
    } catch (ArrayIndexOutOfBoundsException e) {
      show(e.getMessage());
    }
    try {
      ((String) null).substring(trace(8));
    } catch (NullPointerException e) {
      show("null");
    }
    try {
      int[][] grid = new int[trace(-1)][trace(2)];
    } catch (NegativeArraySizeException e) {
      show(e);
    }
    Object[] strings = new String[1];
    try {
      strings[0] = 1;
    } catch (ArrayStoreException e) {
      show(e);
    }
    try {
      show((Integer) (Object) "x");
    } catch (ClassCastException e) {
      show("cast");
    }
  }

  static void boxes() {
    Integer small = 127,
      other = 127,
      large = 1000,
      none = null;
    Long wide = 5L;
    Character letter = 'x';
    Double real = 1.5;
    Byte tiny = 1;
    large++;
    wide += 2;
    letter++;
    real *= 2;
    tiny++;
    show(
      small == other,
      large,
      wide,
      letter,
      real,
      tiny,
      large.equals(1001),
      wide.equals(7),
      true ? small : real,
      false ? 1 : 'a',
      true ? null : 0,
      same(3) + same(4L)
    );
    try {
      int value = none;
    } catch (NullPointerException e) {
      show("unboxed null");
    }
    String text = null;
    text += null;
    text += 1;
    text += 'c';
    Object any = "o";
    any += "p";
    show(
      text,
      any,
      1 + 2 + "x" + 1 + 2,
      'a' + 'b' + "",
      "a" + "b" == "ab",
      new String("ab").intern() == "ab",
      "\101\u0042\t\\".length()
    );
    long[][][] cube = new long[2][3][];
    show(
      cube[1].length,
      cube[1][2],
      cube.getClass().getName(),
      cube instanceof Object[],
      (Object) cube instanceof Cloneable[],
      cube.clone()[0] == cube[0]
    );
  }

  public static void main(String[] args) {
    integers(Integer.MIN_VALUE, -1, 0x123456789ABCDEFL, 0);
    floats(0, 1e300, 1f / 3);
    order();
    boxes();
  }
}
