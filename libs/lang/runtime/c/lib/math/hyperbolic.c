#include "parts.h"

/* Beyond these, e^-x is nothing beside e^x, and 1 is nothing beside x^2. */
#define ONE_SIDED 22.0
#define VAST 0x1p28

/* e^x / 2, which may be finite although e^x is not. */
static double half_exp(double x) {
  Pair less = __exact_sum(x, -LN2_HIGH);
  return isinf(x) ? x : __precise_exp((Pair){less.high, less.low - LN2_LOW});
}

double sinh(double x) {
  if (fabs(x) > ONE_SIDED) return copysign(half_exp(fabs(x)), x);
  double excess = expm1(fabs(x));
  return copysign((excess + excess / (excess + 1)) / 2, x);
}

double cosh(double x) {
  if (fabs(x) > ONE_SIDED) return half_exp(fabs(x));
  double excess = expm1(fabs(x));
  return 1 + excess * excess / (2 * excess + 2);
}

double tanh(double x) {
  if (fabs(x) > ONE_SIDED) return copysign(1, x);
  double excess = expm1(2 * fabs(x));
  return copysign(fabs(x) > 1 ? 1 - 2 / (excess + 2) : excess / (excess + 2), x);
}

double asinh(double x) {
  double size = fabs(x);
  if (size > VAST) return copysign(log(size) + M_LN2, x);
  return copysign(log1p(size + x * x / (1 + sqrt(x * x + 1))), x);
}

double acosh(double x) {
  if (x < 1) return __domain_error();
  double excess = x - 1;
  return x > VAST ? log(x) + M_LN2 : log1p(excess + sqrt(excess * (excess + 2)));
}

double atanh(double x) {
  double size = fabs(x);
  if (size >= 1) return size == 1 ? __range_error(x * HUGE_VAL) : __domain_error();
  return copysign(log1p(2 * size / (1 - size)) / 2, x);
}
