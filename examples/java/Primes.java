// Counts primes on a ring. The limit goes round once, each node tests its share of the numbers, and
// then the sum goes round.
//   tramway run examples/java/Primes.java --network ring:8 -- 100000
import tramway.Channel;
import tramway.Node;

public class Primes {

  static final int USUAL_LIMIT = 100_000;
  /** The nodes take blocks of this many numbers in turn. */
  static final int BLOCK = 100;

  static boolean isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) return false;
    }
    return number > 1;
  }

  static int countShare(int limit) {
    int count = 0;
    for (int start = Node.number() * BLOCK; start < limit; start += Node.count() * BLOCK) {
      for (int number = start; number < Math.min(start + BLOCK, limit); number++) {
        if (isPrime(number)) count++;
      }
    }
    return count;
  }

  static int countOnRing(int rootsLimit) {
    int me = Node.number(),
      nodes = Node.count();
    Channel in = Node.input(Node.linkTo((me + nodes - 1) % nodes));
    Channel out = Node.output(Node.linkTo((me + 1) % nodes));
    int limit = me == 0 ? rootsLimit : in.readInt();
    if (me < nodes - 1) out.writeInt(limit);
    int own = countShare(limit);
    out.writeInt(me == 0 ? own : own + in.readInt());
    return me == 0 ? in.readInt() : own;
  }

  public static void main(String[] args) {
    int limit = args.length > 0 ? Integer.parseInt(args[0]) : USUAL_LIMIT;
    int count = Node.count() == 1 ? countShare(limit) : countOnRing(limit);
    System.out.printf("%d primes below %d, counted by %d nodes%n", count, limit, Node.count());
  }
}
