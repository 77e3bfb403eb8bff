/* Signs, roundings, remainders, roots and exponents. All but the last two roots are exact. */
#include <limits.h>

#include "parts.h"

#define WHOLE_FROM 0x1p52

double fabs(double x) {
  return __builtin_fabs(x);
}

double nan(const char *tag) {
  return (void)tag, NAN;
}

double fmax(double x, double y) {
  return x > y || isnan(y) ? x : y;
}

double fmin(double x, double y) {
  return x < y || isnan(y) ? x : y;
}

double fdim(double x, double y) {
  return x <= y ? 0 : x - y;
}

double copysign(double x, double sign) {
  HIGH_WORD(x) = HIGH_MAGNITUDE(x) | (HIGH_WORD(sign) & INT_MIN);
  return x;
}

double sqrt(double x) {
  if (HIGH_WORD(x) > 0 && HIGH_WORD(x) < INFINITE_HIGH) return __builtin_square_root(x);
  if (x < 0) return __domain_error();
  return x == 0 || !isfinite(x) ? x : __builtin_square_root(x);
}

double rint(double x) {
  return fabs(x) < WHOLE_FROM ? copysign(fabs(x) + WHOLE_FROM - WHOLE_FROM, x) : x;
}

double nearbyint(double x) {
  return rint(x);
}

double floor(double x) {
  double whole = rint(x);
  return whole > x ? whole - 1 : whole;
}

double ceil(double x) {
  return -floor(-x);
}

double trunc(double x) {
  return x < 0 ? ceil(x) : floor(x);
}

double round(double x) {
  double whole = trunc(x);
  return fabs(x - whole) >= 0.5 ? whole + copysign(1, x) : whole;
}

long lrint(double x) {
  return rint(x);
}

long lround(double x) {
  return round(x);
}

long long llrint(double x) {
  return rint(x);
}

long long llround(double x) {
  return round(x);
}

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(isinf(x) ? 0 : x - *whole, x);
}

double remainder(double x, double y) {
  if (isnan(x) || isnan(y)) return x + y;
  if (isinf(x) || y == 0) return __domain_error();
  if (isinf(y)) return x;
  double rest = __builtin_ieee_remainder(x, y);
  return rest == 0 ? copysign(0, x) : rest;
}

double fmod(double x, double y) {
  double rest = remainder(fabs(x), fabs(y));
  return copysign(rest < 0 ? rest + fabs(y) : rest, x);
}

/* Only the last three bits of the quotient are asked for. */
double remquo(double x, double y, int *quotient) {
  double rest = remainder(x, y);
  *quotient = isnan(rest) ? 0 : (int)rint(fmod(x, 8 * y) / y - rest / y) % 8;
  return rest;
}

double frexp(double x, int *exponent) {
  *exponent = 0;
  if (x == 0 || !isfinite(x)) return x;
  if (fabs(x) < DBL_MIN) {
    x *= 0x1p54;
    *exponent = -54;
  }
  int excess = (HIGH_MAGNITUDE(x) >> EXPONENT_SHIFT) - (EXPONENT_BIAS - 1);
  HIGH_WORD(x) -= excess << EXPONENT_SHIFT;
  *exponent += excess;
  return x;
}

double ldexp(double x, int exponent) {
  enum { FAR = 2200, STEP = 1000 };

  if (x == 0 || !isfinite(x)) return x;
  int own;
  x = frexp(x, &own);
  exponent = own + (exponent > FAR ? FAR : exponent < -FAR ? -FAR : exponent);
  if (exponent > DBL_MAX_EXP) return __range_error(x * HUGE_VAL);
  if (exponent < DBL_MIN_EXP - DBL_MANT_DIG) return __range_error(x * 0);
  /* Only the second product can round. */
  int last = exponent > 0 ? STEP : -STEP;
  return x * power_of_two(exponent - last) * power_of_two(last);
}

double scalbn(double x, int exponent) {
  return ldexp(x, exponent);
}

double scalbln(double x, long exponent) {
  return ldexp(x, exponent);
}

int ilogb(double x) {
  if (x == 0 || !isfinite(x)) return isinf(x) ? INT_MAX : FP_ILOGB0;
  int exponent;
  frexp(x, &exponent);
  return exponent - 1;
}

double logb(double x) {
  if (x == 0) return __range_error(-HUGE_VAL);
  return isfinite(x) ? ilogb(x) : fabs(x);
}

double nextafter(double x, double toward) {
  if (isnan(x) || isnan(toward)) return x + toward;
  if (x == toward) return toward;
  if (x == 0) return copysign(DBL_TRUE_MIN, toward);
  Double next = {x};
  next.bits += (x < toward) == (x > 0) ? 1 : -1;
  return next.value;
}

double nexttoward(double x, long double toward) {
  return nextafter(x, toward);
}

double hypot(double x, double y) {
  if (isinf(x) || isinf(y)) return HUGE_VAL;
  if (isnan(x) || isnan(y) || x == 0 || y == 0) return fabs(x) + fabs(y);
  int exponent = ilogb(fmax(fabs(x), fabs(y))) / 2;
  double scale = power_of_two(-exponent);
  x = x * scale * scale;
  y = y * scale * scale;
  return ldexp(sqrt(x * x + y * y), 2 * exponent);
}

double cbrt(double x) {
  if (x == 0 || !isfinite(x)) return x;
  int exponent = ilogb(x) / 3;
  double size = ldexp(fabs(x), -3 * exponent), root = exp(log(size) / 3);
  /* One step of Newton's method, with the error found exactly. */
  Pair cube = __pair_product(__exact_product(root, root), (Pair){root, 0});
  root -= (cube.high - size + cube.low) / (3 * root * root);
  return copysign(ldexp(root, exponent), x);
}
