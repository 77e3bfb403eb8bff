package java.util;

import java.util.stream.IntStream;

/** The SplitMix64 generator, so a seed gives the same numbers as in the usual Java. */
public final class SplittableRandom {

  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
  private long state;

  public SplittableRandom() {
    this(new Random().nextLong());
  }

  public SplittableRandom(long seed) {
    state = seed;
  }

  public long nextLong() {
    long z = (state += GOLDEN_GAMMA);
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public int nextInt() {
    long z = (state += GOLDEN_GAMMA);
    z = (z ^ (z >>> 33)) * 0x62A9D9ED799705F5L;
    return (int) (((z ^ (z >>> 28)) * 0xCB24D0A5C88C35B3L) >>> 32);
  }

  public int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) == 0) return nextInt() & (bound - 1);
    int bits = nextInt() >>> 1;
    while (bits - (bits % bound) + bound - 1 < 0) bits = nextInt() >>> 1;
    return bits % bound;
  }

  public long nextLong(long bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) == 0) return nextLong() & (bound - 1);
    long bits = nextLong() >>> 1;
    while (bits - (bits % bound) + bound - 1 < 0) bits = nextLong() >>> 1;
    return bits % bound;
  }

  public int nextInt(int origin, int bound) {
    return origin + nextInt(bound - origin);
  }

  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  public boolean nextBoolean() {
    return nextInt() < 0;
  }

  public IntStream ints(int origin, int bound) {
    return IntStream.generate(() -> nextInt(origin, bound));
  }

  public IntStream ints(long count, int origin, int bound) {
    return ints(origin, bound).limit(count);
  }
}
