/* Long natural numbers, on the chip's double-word multiplication and division. */
#include "numbers.h"

/* The most fives whose product fits in a word. */
enum { FIVES_PER_WORD = 13 };

void __big_set(Big *big, unsigned long long value) {
  big->words[0] = value;
  big->words[1] = value >> 32;
  big->length = big->words[1] ? 2 : big->words[0] != 0;
}

void __big_multiply_add(Big *big, unsigned factor, unsigned carry) {
  for (unsigned *at = big->words, *end = at + big->length; at != end; at++) {
    unsigned word = *at;
    __asm { ldabc word, factor, carry; lmul; stab word, carry; }
    *at = word;
  }
  if (carry) big->words[big->length++] = carry;
}

unsigned __big_divide(Big *big, unsigned divisor) {
  unsigned rest = 0;
  for (unsigned *at = big->words + big->length; at != big->words;) {
    unsigned word = *--at;
    __asm { ldabc divisor, word, rest; ldiv; stab word, rest; }
    *at = word;
  }
  if (big->length > 0 && big->words[big->length - 1] == 0) big->length--;
  return rest;
}

void __big_shift_left(Big *big, int bits) {
  int words = bits >> 5;
  __big_multiply_add(big, 1u << (bits & 31), 0);
  if (words == 0 || big->length == 0) return;
  big->length += words;
  for (int n = big->length - 1; n >= 0; n--) big->words[n] = n >= words ? big->words[n - words] : 0;
}

static unsigned power_of_five(int count) {
  static const unsigned POWERS[] = {1,       5,        25,        125,       625,
                                    3125,    15625,    78125,     390625,    1953125,
                                    9765625, 48828125, 244140625, 1220703125};
  return POWERS[count < FIVES_PER_WORD ? count : FIVES_PER_WORD];
}

void __big_multiply_by_fives(Big *big, int count) {
  for (; count > 0; count -= FIVES_PER_WORD) __big_multiply_add(big, power_of_five(count), 0);
}

int __big_divide_by_fives(Big *big, int count) {
  unsigned rest = 0;
  for (; count > 0; count -= FIVES_PER_WORD) rest |= __big_divide(big, power_of_five(count));
  return rest != 0;
}

int __big_bits(const Big *big) {
  return big->length ? 32 * big->length - __builtin_clz(big->words[big->length - 1]) : 0;
}
