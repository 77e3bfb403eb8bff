import java.math.BigInteger;
import java.util.*;
import java.util.regex.*;

/** Text, numbers, collections and input. */
public class Library {

  enum Day {
    MON,
    TUE,
    WED
  }

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static void text() {
    System.out.printf(
      "%5d|%-5d|%05d|%,d|%+d|%x|%#o|%X|%c|%b|%6.2s|%S|%2$s|%%%n",
      42,
      42,
      -42,
      1234567890123L,
      5,
      -1,
      8,
      255L,
      'z',
      null,
      "abc",
      "up"
    );
    System.out.printf(
      "%f %.2f %.0f %10.3e %g %g %08.2f %,.1f %(.1f %.3f %.10f %e%n",
      Math.PI,
      1.005,
      0.5,
      12345.678,
      0.00001234,
      100.0,
      -3.14159,
      9999999.96,
      -2.0,
      0.0004,
      0.1f,
      0.0
    );
    show(
      " a b ".trim(),
      "a,b,,c,,".split(","),
      "a1b22".split("\\d+"),
      "abc".split(""),
      " x  y".split("\\s+"),
      "Hello".replace("l", "LL"),
      "ab".replace("", "-"),
      "héllo €😀".toUpperCase(),
      "hello".hashCode(),
      "b".compareTo("abc")
    );
    show(
      new StringBuilder("abc")
        .insert(1, 12)
        .reverse()
        .deleteCharAt(0)
        .append(1.5f)
        .replace(0, 1, "__"),
      "2024-01-02".replaceAll("(\\d+)-(\\d+)", "$2/$1"),
      "abab".matches("(ab)*"),
      "fooBarBaz".split("(?=[A-Z])"),
      "aXb".matches("(?i)a[w-y]B|c")
    );
    for (
      Matcher m = Pattern.compile("(?<key>\\w+)=(\\d{1,2})?").matcher("a=1, bc=, d=234");
      m.find();

    ) show(m.group("key"), m.group(2), m.start());
  }

  static void numbers() {
    show(
      Integer.parseInt("-2147483648"),
      Long.parseLong("9223372036854775807"),
      Long.MIN_VALUE,
      Integer.toBinaryString(-8),
      Long.toHexString(-1L >>> 4),
      Integer.toString(-255, 16),
      Double.parseDouble(" 1e-3 "),
      Float.parseFloat("1.1f"),
      Long.bitCount(-1),
      Integer.highestOneBit(100),
      Double.valueOf(1.5).hashCode()
    );
    for (String bad : new String[] { "", "2147483648", "1x" }) {
      try {
        Integer.parseInt(bad);
      } catch (NumberFormatException e) {
        show(e.getMessage());
      }
    }
    show(
      Math.sqrt(2),
      Math.pow(2, 0.5),
      Math.pow(10, 15),
      Math.exp(1),
      Math.log(10),
      Math.sin(1),
      Math.cos(Math.PI),
      Math.atan2(1, 2),
      Math.log10(1000),
      Math.cbrt(27),
      Math.round(-2.5),
      Math.round(2.5f),
      Math.floorMod(-7, 3),
      Math.ceil(-0.5),
      Math.max(0.0, -0.0),
      Math.hypot(3, 4),
      Math.ulp(1.0)
    );
    Random random = new Random(42);
    show(
      random.nextInt(),
      random.nextInt(100),
      random.nextLong(),
      random.nextDouble(),
      random.nextFloat(),
      random.nextBoolean(),
      random.nextGaussian()
    );
    for (int i = 0; i < 6; i++) show(
      Double.longBitsToDouble(random.nextLong() >>> 1),
      Float.intBitsToFloat(random.nextInt() & 0x3fffffff),
      random.nextDouble() * 1000
    );
    BigInteger big = BigInteger.valueOf(3).pow(100);
    show(
      big,
      big.divideAndRemainder(new BigInteger("-123456789012345678901")),
      big.negate().shiftRight(70),
      big.modPow(big, BigInteger.valueOf(1000000007)),
      big.gcd(BigInteger.valueOf(81000)),
      big.negate().and(big.shiftLeft(3)).toString(16),
      big.bitLength()
    );
  }

  static void collections() {
    Map<String, Integer> map = new HashMap<>();
    Hashtable<String, Integer> table = new Hashtable<>();
    for (String word : "the quick brown fox jumps over the lazy dog and runs far away from here to there and back".split(
      " "
    )) {
      map.merge(word, 1, Integer::sum);
      table.put(word, word.length());
    }
    show(map, table, new HashSet<>(map.keySet()), new HashMap<>(map).equals(map));
    TreeMap<String, Integer> sorted = new TreeMap<>(map);
    sorted.headMap("dog").clear();
    sorted.values().removeIf(n -> n > 1);
    show(
      sorted,
      sorted.descendingMap().headMap("over", true),
      sorted.floorKey("g"),
      sorted.higherEntry("runs"),
      sorted.pollFirstEntry(),
      new TreeSet<>(sorted.keySet()).subSet("f", "i")
    );
    Map<Integer, Integer> recent = new LinkedHashMap<Integer, Integer>(4, 0.75f, true) {
      protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
        return size() > 2;
      }
    };
    recent.put(1, 1);
    recent.put(2, 2);
    recent.get(1);
    recent.put(3, 3);
    LinkedList<Integer> list = new LinkedList<>();
    Deque<Integer> deque = new ArrayDeque<>();
    for (int i = 0; i < 12; i++) {
      list.add(i / 2, i);
      deque.push(i);
      deque.offer(-i);
    }
    list.remove((Integer) 3);
    list.remove(3);
    list.subList(1, 3).clear();
    deque.removeIf(n -> n % 3 != 0);
    Collections.shuffle(list, new Random(1));
    show(
      recent,
      list,
      deque,
      new PriorityQueue<>(list),
      list.descendingIterator().next(),
      EnumSet.complementOf(EnumSet.of(Day.TUE)),
      new EnumMap<>(Collections.singletonMap(Day.WED, 1))
    );
    try {
      for (Integer each : list) list.add(each);
    } catch (ConcurrentModificationException e) {
      show("changed");
    }
    int[] ints = new Random(7).ints(20, 0, 50).toArray();
    double[] reals = { 1, Double.NaN, -0.0, 0, -5 };
    char[] letters = "sorted".toCharArray();
    Arrays.sort(ints);
    Arrays.sort(reals);
    Arrays.sort(letters);
    System.arraycopy(letters, 0, letters, 1, 4);
    show(
      ints,
      reals,
      letters,
      Arrays.binarySearch(ints, 51),
      Arrays.copyOfRange(ints, 18, 22),
      Arrays.hashCode(ints),
      Objects.hash("a", 1)
    );
  }

  public static void main(String[] args) {
    text();
    numbers();
    collections();
    Scanner in = new Scanner(System.in);
    show(
      in.nextInt(),
      in.hasNextInt(),
      in.nextDouble(),
      in.nextLine(),
      in.next(),
      in.nextLine(),
      in.hasNextLine()
    );
  }
}
