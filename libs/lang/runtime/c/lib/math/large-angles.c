/* Reduces any angle exactly, after Payne and Hanek: it is multiplied by just those bits of 2/pi
   that decide the last bits of the whole part and the start of the fraction. */
#include "parts.h"

enum { WINDOW_WORDS = 7, LEADING_ZERO_WORDS = 3 };

static const unsigned TWO_OVER_PI[] = {
    0,          0,          0,          0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0,
    0xdb629599, 0x3c439041, 0xfe5163ab, 0xdebbc561, 0xb7246e3a, 0x424dd2e0, 0x06492eea,
    0x09d1921c, 0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484, 0xe99c7026, 0xb45f7e41,
    0x3991d639, 0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f, 0xef2f118b,
    0x5a0a6d1f, 0x6d367ecf, 0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b,
    0x3d0739f7, 0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08, 0x56033046, 0xfc7b6bab};

/* The 32 bits of 2/pi of which the first is worth 2^-(first + 1). */
static unsigned bits_from(int first) {
  first += 32 * LEADING_ZERO_WORDS;
  const unsigned *words = TWO_OVER_PI + first / 32;
  return ((unsigned long long)words[0] << 32 | words[1]) >> (32 - first % 32);
}

int __reduce_large_angle(double x, Pair *angle) {
  if (!isfinite(x)) {
    angle->high = angle->low = isnan(x) ? x : __domain_error();
    return 0;
  }
  int exponent;
  unsigned long long whole = ldexp(frexp(fabs(x), &exponent), DBL_MANT_DIG);
  /* The first word of the product is its whole part, and the others are its fraction. */
  unsigned product[WINDOW_WORDS] = {0};
  for (int half = 0; half < 2; half++, whole >>= 32) {
    unsigned long long carry = 0;
    for (int n = WINDOW_WORDS - 1; n >= half; n--) {
      carry +=
          (unsigned long long)(unsigned)whole * bits_from(exponent - DBL_MANT_DIG + 32 * (n - 1));
      carry += product[n - half];
      product[n - half] = carry;
      carry >>= 32;
    }
  }
  /* A fraction above a half is taken as a negative one. */
  int quarters = product[0] + (product[1] >> 31);
  Pair turn = {(int)product[1] * 0x1p-32, 0};
  for (int n = 2; n < WINDOW_WORDS - 2; n++) {
    Pair sum = __exact_sum(turn.high, product[n] * power_of_two(-32 * n));
    turn = __exact_sum(sum.high, sum.low + turn.low);
  }
  double sign = x < 0 ? -1 : 1;
  turn = __pair_product(turn, (Pair){sign * M_PI_2, sign * HALF_PI_LOW});
  *angle = __exact_sum(turn.high, turn.low);
  return x < 0 ? -quarters : quarters;
}
