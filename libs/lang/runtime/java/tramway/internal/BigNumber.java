package tramway.internal;

/** What formatting needs from the numbers of {@code java.math}. */
public interface BigNumber {
  /** All its digits, with so many after the point if it has one. */
  String toFixed(int decimals);
}
