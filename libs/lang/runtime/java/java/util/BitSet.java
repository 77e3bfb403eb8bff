package java.util;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

public class BitSet implements Cloneable, Serializable {

  private static final int WORD_SHIFT = 5;
  private int[] words;

  public BitSet() {
    this(Long.SIZE);
  }

  public BitSet(int bits) {
    if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
    words = new int[((bits + Long.SIZE - 1) / Long.SIZE) * 2];
  }

  private static int wordOf(int index) {
    if (index < 0) throw new IndexOutOfBoundsException("bitIndex < 0: " + index);
    return index >> WORD_SHIFT;
  }

  private int word(int place) {
    return place < words.length ? words[place] : 0;
  }

  private void reach(int place) {
    if (place >= words.length) words = Arrays.copyOf(
      words,
      Math.max(2 * words.length, (place + 2) & -2)
    );
  }

  private void combine(BitSet other, IntBinaryOperator operator) {
    reach(other.words.length - 1);
    for (int i = 0; i < words.length; i++) words[i] = operator.applyAsInt(words[i], other.word(i));
  }

  public boolean get(int index) {
    return (word(wordOf(index)) & (1 << index)) != 0;
  }

  public void set(int index) {
    reach(wordOf(index));
    words[index >> WORD_SHIFT] |= 1 << index;
  }

  public void clear(int index) {
    if (get(index)) words[index >> WORD_SHIFT] ^= 1 << index;
  }

  public void set(int index, boolean value) {
    if (value) {
      set(index);
    } else {
      clear(index);
    }
  }

  public void flip(int index) {
    set(index, !get(index));
  }

  public void set(int from, int to) {
    for (int i = from; i < to; i++) set(i);
  }

  public void clear(int from, int to) {
    for (int i = from; i < to; i++) clear(i);
  }

  public void flip(int from, int to) {
    for (int i = from; i < to; i++) flip(i);
  }

  public BitSet get(int from, int to) {
    BitSet part = new BitSet();
    for (int i = from; i < to; i++) part.set(i - from, get(i));
    return part;
  }

  public void clear() {
    Arrays.fill(words, 0);
  }

  public void and(BitSet other) {
    combine(other, (a, b) -> a & b);
  }

  public void or(BitSet other) {
    combine(other, (a, b) -> a | b);
  }

  public void xor(BitSet other) {
    combine(other, (a, b) -> a ^ b);
  }

  public void andNot(BitSet other) {
    combine(other, (a, b) -> a & ~b);
  }

  public boolean intersects(BitSet other) {
    return stream().anyMatch(other::get);
  }

  public int size() {
    return words.length * Integer.SIZE;
  }

  public int length() {
    return previousSetBit(size() - 1) + 1;
  }

  public boolean isEmpty() {
    return length() == 0;
  }

  public int cardinality() {
    int count = 0;
    for (int word : words) count += Integer.bitCount(word);
    return count;
  }

  public int nextSetBit(int index) {
    while (index < size() && !get(index)) index++;
    return index < size() ? index : -1;
  }

  public int nextClearBit(int index) {
    while (get(index)) index++;
    return index;
  }

  public int previousSetBit(int index) {
    while (index >= 0 && !get(index)) index--;
    return index;
  }

  public IntStream stream() {
    return IntStream.range(0, size()).filter(this::get);
  }

  public Object clone() {
    BitSet copy = new BitSet(0);
    copy.words = words.clone();
    return copy;
  }

  public boolean equals(Object other) {
    if (!(other instanceof BitSet)) return false;
    BitSet difference = (BitSet) clone();
    difference.xor((BitSet) other);
    return difference.isEmpty();
  }

  public int hashCode() {
    long hash = 1234;
    for (int i = 0; i < words.length; i += 2) hash ^=
      (((long) words[i + 1] << Integer.SIZE) | Integer.toUnsignedLong(words[i])) * (i / 2 + 1);
    return Long.hashCode(hash);
  }

  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = nextSetBit(0); i >= 0; i = nextSetBit(i + 1)) text.add(Integer.toString(i));
    return text.toString();
  }
}
