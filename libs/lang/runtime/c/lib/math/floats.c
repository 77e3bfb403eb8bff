/* The float functions. Most work in double precision, and round once at the end. */
#include "parts.h"

static float narrowed(double result) {
  float rounded = result;
  return isinf(rounded) && isfinite(result) ? __range_error(rounded) : rounded;
}

#define UNARY(name) float name##f(float x) { return name(x); }
#define GROWING(name) float name##f(float x) { return narrowed(name(x)); }
#define BINARY(name) float name##f(float x, float y) { return narrowed(name(x, y)); }
#define TO_INTEGER(type, name) type name##f(float x) { return name(x); }

UNARY(acos)
UNARY(asin)
UNARY(atan)
UNARY(cos)
UNARY(sin)
UNARY(tan)
UNARY(acosh)
UNARY(asinh)
UNARY(atanh)
UNARY(tanh)
UNARY(log)
UNARY(log10)
UNARY(log1p)
UNARY(log2)
UNARY(logb)
UNARY(cbrt)
UNARY(erf)
UNARY(erfc)
UNARY(ceil)
UNARY(floor)
UNARY(nearbyint)
UNARY(rint)
UNARY(round)
UNARY(trunc)
GROWING(cosh)
GROWING(sinh)
GROWING(exp)
GROWING(exp2)
GROWING(expm1)
GROWING(lgamma)
GROWING(tgamma)
BINARY(atan2)
BINARY(hypot)
BINARY(pow)
BINARY(fmod)
BINARY(remainder)
BINARY(copysign)
BINARY(fdim)
BINARY(fmax)
BINARY(fmin)
TO_INTEGER(int, ilogb)
TO_INTEGER(long, lrint)
TO_INTEGER(long, lround)
TO_INTEGER(long long, llrint)
TO_INTEGER(long long, llround)

float fabsf(float x) { return __builtin_fabsf(x); }
float sqrtf(float x) { return x > 0 && x < HUGE_VALF ? __builtin_square_rootf(x) : (float)sqrt(x); }
float nanf(const char *tag) { return nan(tag); }
float frexpf(float x, int *exponent) { return frexp(x, exponent); }
float ldexpf(float x, int exponent) { return narrowed(ldexp(x, exponent)); }
float scalbnf(float x, int exponent) { return ldexpf(x, exponent); }
float scalblnf(float x, long exponent) { return ldexpf(x, exponent); }
float remquof(float x, float y, int *quotient) { return remquo(x, y, quotient); }
float nextafterf(float x, float toward) { return nexttowardf(x, toward); }

float modff(float x, float *whole) {
  double wide;
  float fraction = modf(x, &wide);
  *whole = wide;
  return fraction;
}

float nexttowardf(float x, long double toward) {
  if (isnan(x) || isnan(toward)) return x + toward;
  if (x == toward) return toward;
  if (x == 0) return copysign(FLT_TRUE_MIN, toward);
  union {
    float value;
    int bits;
  } next = {x};
  next.bits += (x < toward) == (x > 0) ? 1 : -1;
  return next.value;
}
