package java.math;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import tramway.internal.BigNumber;
import tramway.internal.Numerals;

/** A sign and a magnitude. Limbs have 15 bits, so that all the arithmetic fits the chip's words. */
public class BigInteger extends Number implements Comparable<BigInteger>, BigNumber {

  private static final int BITS = 15,
    MASK = (1 << BITS) - 1;
  public static final BigInteger ZERO = valueOf(0),
    ONE = valueOf(1),
    TWO = valueOf(2),
    TEN = valueOf(10);
  private static final int[] WITNESSES = { 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37 };
  private final int sign;
  /** The least significant first, with no zeros at the top. */
  private final int[] limbs;

  private BigInteger(int sign, int[] limbs) {
    int length = limbs.length;
    while (length > 0 && limbs[length - 1] == 0) length--;
    this.limbs = length == limbs.length ? limbs : Arrays.copyOf(limbs, length);
    this.sign = length == 0 ? 0 : sign;
  }

  public BigInteger(String text) {
    this(text, 10);
  }

  public BigInteger(String text, int radix) {
    this(text.startsWith("-") ? -1 : 1, parse(text, radix));
  }

  private static int[] parse(String text, int radix) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    if (start == text.length()) throw new NumberFormatException("Zero length BigInteger");
    int[] limbs = new int[text.length() / 2 + 1];
    for (int i = start; i < text.length(); i++) {
      int carry = Character.digit(text.charAt(i), radix);
      if (carry < 0) throw Numerals.invalid(text, radix);
      for (int j = 0; j <= i / 2; j++, carry >>= BITS) {
        carry += limbs[j] * radix;
        limbs[j] = carry & MASK;
      }
    }
    return limbs;
  }

  public static BigInteger valueOf(long value) {
    int[] limbs = new int[Long.SIZE / BITS + 1];
    long rest = Math.abs(value);
    for (int i = 0; rest != 0; i++, rest >>>= BITS) limbs[i] = (int) rest & MASK;
    return new BigInteger(Long.signum(value), limbs);
  }

  private int limb(int index) {
    return index < limbs.length ? limbs[index] : 0;
  }

  private int compareMagnitude(BigInteger other) {
    if (limbs.length != other.limbs.length) return Integer.compare(
      limbs.length,
      other.limbs.length
    );
    for (int i = limbs.length - 1; i >= 0; i--) {
      if (limbs[i] != other.limbs[i]) return Integer.compare(limbs[i], other.limbs[i]);
    }
    return 0;
  }

  public BigInteger add(BigInteger other) {
    if (compareMagnitude(other) < 0) return other.add(this);
    int[] sum = new int[limbs.length + 1];
    for (int i = 0, carry = 0, way = sign * other.sign; i < sum.length; i++, carry >>= BITS) {
      carry += limb(i) + way * other.limb(i);
      sum[i] = carry & MASK;
    }
    return new BigInteger(sign, sum);
  }

  public BigInteger subtract(BigInteger other) {
    return add(other.negate());
  }

  public BigInteger multiply(BigInteger other) {
    int[] product = new int[limbs.length + other.limbs.length];
    for (int i = 0; i < other.limbs.length; i++) {
      int carry = 0,
        place = i,
        factor = other.limbs[i];
      for (int limb : limbs) {
        carry += product[place] + limb * factor;
        product[place++] = carry & MASK;
        carry >>= BITS;
      }
      product[place] = carry;
    }
    return new BigInteger(sign * other.sign, product);
  }

  /** Adds a multiple of the divisor to a part of the rest, and gives the top limb, with its sign. */
  private static int addMultiple(int[] rest, int place, int[] divisor, int factor) {
    int carry = 0;
    for (int limb : divisor) {
      carry += rest[place] + limb * factor;
      rest[place++] = carry & MASK;
      carry >>= BITS;
    }
    return (rest[place] += carry);
  }

  /** Long division: with the divisor's top bit set, each guess is at most two too large. */
  public BigInteger[] divideAndRemainder(BigInteger other) {
    if (other.sign == 0) throw new ArithmeticException("BigInteger divide by zero");
    if (compareMagnitude(other) < 0) return new BigInteger[] { ZERO, this };
    int length = other.limbs.length,
      shift = length * BITS - other.magnitudeBits();
    int[] divisor = other.shiftLeft(shift).limbs,
      rest = Arrays.copyOf(shiftLeft(shift).limbs, limbs.length + 1);
    int[] quotient = new int[rest.length - length];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = Math.min(
        MASK,
        ((rest[i + length] << BITS) | rest[i + length - 1]) / divisor[length - 1]
      );
      for (int top = addMultiple(rest, i, divisor, -quotient[i]); top < 0; quotient[i]--) top =
        addMultiple(rest, i, divisor, 1);
    }
    return new BigInteger[] {
      new BigInteger(sign * other.sign, quotient),
      new BigInteger(sign, new BigInteger(1, rest).shiftRight(shift).limbs)
    };
  }

  public BigInteger divide(BigInteger other) {
    return divideAndRemainder(other)[0];
  }

  public BigInteger remainder(BigInteger other) {
    return divideAndRemainder(other)[1];
  }

  public BigInteger mod(BigInteger modulus) {
    if (modulus.sign <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
    BigInteger rest = remainder(modulus);
    return rest.sign < 0 ? rest.add(modulus) : rest;
  }

  private BigInteger power(BigInteger exponent, UnaryOperator<BigInteger> reduce) {
    BigInteger result = reduce.apply(ONE);
    for (int i = exponent.bitLength() - 1; i >= 0; i--) {
      result = reduce.apply(result.multiply(result));
      if (exponent.testBit(i)) result = reduce.apply(result.multiply(this));
    }
    return result;
  }

  public BigInteger pow(int exponent) {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return power(valueOf(exponent), value -> value);
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    return (exponent.sign < 0 ? modInverse(modulus) : this).power(exponent.abs(), value ->
      value.mod(modulus)
    );
  }

  public BigInteger modInverse(BigInteger modulus) {
    BigInteger a = mod(modulus),
      b = modulus,
      x = ONE,
      y = ZERO;
    while (b.sign != 0) {
      BigInteger[] step = a.divideAndRemainder(b);
      BigInteger next = x.subtract(step[0].multiply(y));
      a = b;
      b = step[1];
      x = y;
      y = next;
    }
    if (!a.equals(ONE)) throw new ArithmeticException("BigInteger not invertible.");
    return x.mod(modulus);
  }

  public BigInteger gcd(BigInteger other) {
    BigInteger a = this;
    while (other.sign != 0) {
      BigInteger rest = a.remainder(other);
      a = other;
      other = rest;
    }
    return a.abs();
  }

  /** Miller and Rabin's test, with witnesses that are enough for any number below 2^78. */
  public boolean isProbablePrime(int certainty) {
    BigInteger number = abs(),
      less = number.subtract(ONE);
    if (less.sign <= 0) return false;
    int twos = less.getLowestSetBit();
    for (int small : WITNESSES) {
      BigInteger witness = valueOf(small);
      if (number.remainder(witness).sign == 0) return number.equals(witness);
      BigInteger x = witness.modPow(less.shiftRight(twos), number);
      if (x.equals(ONE)) continue;
      for (int i = 1; i < twos && !x.equals(less); i++) x = x.multiply(x).mod(number);
      if (!x.equals(less)) return false;
    }
    return true;
  }

  public BigInteger nextProbablePrime() {
    BigInteger next = add(ONE);
    while (!next.isProbablePrime(1)) next = next.add(ONE);
    return next;
  }

  public BigInteger shiftLeft(int count) {
    if (count < 0) return shiftRight(-count);
    int[] shifted = new int[limbs.length + count / BITS + 1];
    for (int i = 0, carry = 0; i <= limbs.length; i++, carry >>= BITS) {
      carry |= limb(i) << (count % BITS);
      shifted[i + count / BITS] = carry & MASK;
    }
    return new BigInteger(sign, shifted);
  }

  public BigInteger shiftRight(int count) {
    if (count < 0) return shiftLeft(-count);
    if (sign < 0) return not().shiftRight(count).not();
    int[] shifted = new int[Math.max(0, limbs.length - count / BITS)];
    for (int i = 0, from = count / BITS; i < shifted.length; i++, from++) shifted[i] =
      (((limb(from + 1) << BITS) | limbs[from]) >> (count % BITS)) & MASK;
    return new BigInteger(sign, shifted);
  }

  /** In two's complement, a negative number's bits are those of its {@code not}, inverted. */
  private BigInteger bitwise(BigInteger other, IntBinaryOperator operator) {
    BigInteger a = sign < 0 ? not() : this,
      b = other.sign < 0 ? other.not() : other;
    int flipA = sign >> 1,
      flipB = other.sign >> 1,
      flip = operator.applyAsInt(flipA, flipB);
    int[] bits = new int[Math.max(limbs.length, other.limbs.length)];
    Arrays.setAll(bits, i -> operator.applyAsInt(a.limb(i) ^ flipA, b.limb(i) ^ flipB) ^ flip);
    return flip == 0 ? new BigInteger(1, bits) : new BigInteger(1, bits).not();
  }

  public BigInteger and(BigInteger other) {
    return bitwise(other, (a, b) -> a & b);
  }

  public BigInteger or(BigInteger other) {
    return bitwise(other, (a, b) -> a | b);
  }

  public BigInteger xor(BigInteger other) {
    return bitwise(other, (a, b) -> a ^ b);
  }

  public BigInteger not() {
    return negate().subtract(ONE);
  }

  public BigInteger setBit(int index) {
    return or(ONE.shiftLeft(index));
  }

  public boolean testBit(int index) {
    return sign < 0 ? !not().testBit(index) : ((limb(index / BITS) >> (index % BITS)) & 1) != 0;
  }

  private int magnitudeBits() {
    return sign == 0
      ? 0
      : (limbs.length - 1) * BITS +
          Integer.SIZE -
          Integer.numberOfLeadingZeros(limbs[limbs.length - 1]);
  }

  public int bitLength() {
    return (sign < 0 ? not() : this).magnitudeBits();
  }

  public int bitCount() {
    int count = 0;
    for (int limb : (sign < 0 ? not() : this).limbs) count += Integer.bitCount(limb);
    return count;
  }

  public int getLowestSetBit() {
    if (sign == 0) return -1;
    int index = 0;
    while (!testBit(index)) index++;
    return index;
  }

  public int signum() {
    return sign;
  }

  public BigInteger negate() {
    return new BigInteger(-sign, limbs);
  }

  public BigInteger abs() {
    return sign < 0 ? negate() : this;
  }

  public BigInteger min(BigInteger other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public BigInteger max(BigInteger other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public int compareTo(BigInteger other) {
    return sign != other.sign ? Integer.compare(sign, other.sign) : sign * compareMagnitude(other);
  }

  public boolean equals(Object other) {
    return other instanceof BigInteger && compareTo((BigInteger) other) == 0;
  }

  public int hashCode() {
    int sum = 0;
    for (int word = (magnitudeBits() - 1) / Integer.SIZE; word >= 0; word--) sum =
      31 * sum +
      abs()
        .shiftRight(word * Integer.SIZE)
        .intValue();
    return sum * sign;
  }

  public long longValue() {
    long value = 0;
    for (int i = Long.SIZE / BITS; i >= 0; i--) value = (value << BITS) | limb(i);
    return sign * value;
  }

  public int intValue() {
    return (int) longValue();
  }

  public long longValueExact() {
    if (bitLength() >= Long.SIZE) throw new ArithmeticException("BigInteger out of long range");
    return longValue();
  }

  public int intValueExact() {
    if (bitLength() >= Integer.SIZE) throw new ArithmeticException("BigInteger out of int range");
    return intValue();
  }

  public float floatValue() {
    return Float.parseFloat(toString());
  }

  public double doubleValue() {
    return Double.parseDouble(toString());
  }

  public String toFixed(int decimals) {
    return toString();
  }

  public String toString() {
    return toString(10);
  }

  public String toString(int radix) {
    StringBuilder digits = new StringBuilder();
    int[] rest = limbs.clone();
    int group = radix * radix * radix;
    for (int top = rest.length; top > 0; ) {
      int carry = 0;
      for (int i = top - 1; i >= 0; i--) {
        carry = (carry << BITS) | rest[i];
        rest[i] = carry / group;
        carry %= group;
      }
      while (top > 0 && rest[top - 1] == 0) top--;
      for (
        int unit = 1;
        unit < group && (top > 0 || carry > 0);
        unit *= radix, carry /= radix
      ) digits.append(Character.forDigit(carry % radix, radix));
    }
    return sign == 0
      ? "0"
      : digits
          .append(sign < 0 ? "-" : "")
          .reverse()
          .toString();
  }
}
