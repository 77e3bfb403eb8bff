/* Arithmetic in twice the precision, after Dekker. */
#include "parts.h"

#define SPLITTER (0x1p27 + 1)

double __domain_error(void) {
  errno = EDOM;
  return NAN;
}

double __range_error(double result) {
  errno = ERANGE;
  return result;
}

Pair __exact_sum(double a, double b) {
  double sum = a + b, from_b = sum - a;
  return (Pair){sum, (a - (sum - from_b)) + (b - from_b)};
}

/* The first 26 bits, so that the product of two such halves is exact. */
INLINE double upper_half(double x) {
  double scaled = x * SPLITTER;
  return scaled - (scaled - x);
}

Pair __exact_product(double a, double b) {
  double a1 = upper_half(a), a2 = a - a1, b1 = upper_half(b), b2 = b - b1, product = a * b;
  return (Pair){product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2};
}

Pair __pair_product(Pair a, Pair b) {
  Pair product = __exact_product(a.high, b.high);
  product.low += a.high * b.low + a.low * b.high;
  return product;
}

/* Adds so that the last bit says whether anything was lost, which makes a second rounding safe. */
static double sum_to_odd(double a, double b) {
  Pair sum = __exact_sum(a, b);
  Double result = {sum.high};
  if (sum.low != 0 && !(result.low & 1)) result.bits += (sum.low > 0) == (sum.high > 0) ? 1 : -1;
  return result.value;
}

double fma(double x, double y, double z) {
  enum { BEYOND_ALL_BITS = 110 };

  if (!isfinite(x) || !isfinite(y) || x == 0 || y == 0) return x * y + z;
  if (!isfinite(z)) return z;
  if (z == 0) return x * y;
  int x_exponent, y_exponent, z_exponent;
  Pair product = __exact_product(frexp(x, &x_exponent), frexp(y, &y_exponent));
  double addend = frexp(z, &z_exponent);
  int distance = z_exponent - x_exponent - y_exponent;
  if (distance > BEYOND_ALL_BITS) return z;
  Pair sum =
      __exact_sum(ldexp(addend, distance < -2 * BEYOND_ALL_BITS ? -2 * BEYOND_ALL_BITS : distance),
                  product.high);
  return ldexp(sum.high + sum_to_odd(sum.low, product.low), x_exponent + y_exponent);
}

float fmaf(float x, float y, float z) {
  double product = (double)x * y;
  return isfinite(product + z) ? sum_to_odd(product, z) : product + z;
}
