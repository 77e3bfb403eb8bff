package java.util.concurrent;

import java.util.Random;

public class ThreadLocalRandom extends Random {

  private static final ThreadLocalRandom SHARED = new ThreadLocalRandom();

  private ThreadLocalRandom() {}

  public static ThreadLocalRandom current() {
    return SHARED;
  }

  public int nextInt(int origin, int bound) {
    return origin + nextInt(bound - origin);
  }

  public long nextLong(long bound) {
    return (nextLong() >>> 1) % bound;
  }

  public double nextDouble(double origin, double bound) {
    return origin + nextDouble() * (bound - origin);
  }
}
