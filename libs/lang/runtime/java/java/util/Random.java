package java.util;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tramway.internal.Libc;

/** The generator that Java's specification lays down, so a seed gives the same numbers. */
public class Random implements Serializable {

  private static final long MULTIPLIER = 0x5DEECE66DL,
    INCREMENT = 11;
  private static final int STATE_BITS = 48;
  private static final long MASK = (1L << STATE_BITS) - 1;
  private static long unseeded;
  private long state;
  private double spareGaussian;
  private boolean hasSpare;

  public Random() {
    this((System.currentTimeMillis() + Libc.tramwayNode() * MULTIPLIER + ++unseeded) * MULTIPLIER);
  }

  public Random(long seed) {
    setSeed(seed);
  }

  public void setSeed(long seed) {
    state = (seed ^ MULTIPLIER) & MASK;
    hasSpare = false;
  }

  protected int next(int bits) {
    state = (state * MULTIPLIER + INCREMENT) & MASK;
    return (int) (state >>> (STATE_BITS - bits));
  }

  public int nextInt() {
    return next(32);
  }

  public int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    int bits = next(31);
    if ((bound & (bound - 1)) == 0) return (int) ((bound * (long) bits) >> 31);
    while (bits - (bits % bound) + bound - 1 < 0) bits = next(31);
    return bits % bound;
  }

  public long nextLong() {
    return ((long) next(32) << 32) + next(32);
  }

  public boolean nextBoolean() {
    return next(1) != 0;
  }

  public float nextFloat() {
    return next(24) * 0x1p-24f;
  }

  public double nextDouble() {
    return (next(26) * 0x1p27 + next(27)) * 0x1p-53;
  }

  public void nextBytes(byte[] bytes) {
    for (int i = 0, word = 0; i < bytes.length; i++, word >>= Byte.SIZE) {
      if (i % Integer.BYTES == 0) word = nextInt();
      bytes[i] = (byte) word;
    }
  }

  public synchronized double nextGaussian() {
    hasSpare = !hasSpare;
    if (!hasSpare) return spareGaussian;
    double x, y, square;
    do {
      x = 2 * nextDouble() - 1;
      y = 2 * nextDouble() - 1;
      square = x * x + y * y;
    } while (square >= 1 || square == 0);
    double scale = Math.sqrt((-2 * Math.log(square)) / square);
    spareGaussian = y * scale;
    return x * scale;
  }

  public IntStream ints() {
    return IntStream.generate(this::nextInt);
  }

  public IntStream ints(long count) {
    return ints().limit(count);
  }

  public IntStream ints(int origin, int bound) {
    int span = bound - origin;
    return IntStream.generate(
      () -> origin + ((span & (span - 1)) == 0 ? nextInt() & (span - 1) : nextInt(span))
    );
  }

  public IntStream ints(long count, int origin, int bound) {
    return ints(origin, bound).limit(count);
  }

  public DoubleStream doubles() {
    return DoubleStream.generate(this::nextDouble);
  }

  public DoubleStream doubles(long count) {
    return doubles().limit(count);
  }

  public LongStream longs() {
    return LongStream.generate(this::nextLong);
  }

  public LongStream longs(long count) {
    return longs().limit(count);
  }
}
