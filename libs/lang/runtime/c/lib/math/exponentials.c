/* Exponentials, logarithms and powers. */
#include "parts.h"

#define LARGEST_EXP_ARGUMENT 709.782712893384
#define SMALLEST_EXP_ARGUMENT -745.1332191019412

enum {
  /* The high words of 704, below which exp gives a normal number, and of the root of a half. */
  SAFE_EXP_HIGH = 0x40860000,
  ROOT_HALF_HIGH = 0x3fe6a09e
};

static const Pair LN2 = {M_LN2, 2.3190468138462996e-17};
static const Pair LOG2_E = {M_LOG2E, 2.0355273740931033e-17};
static const Pair LOG10_E = {M_LOG10E, 1.098319650216765e-17};
static const Pair TWO_THIRDS = {2.0 / 3, 3.700743415417188e-17};

/* e^x - 1, where x is at most half of ln 2 in size. */
static Pair small_expm1(Pair x) {
  double r = x.high;
  double series =
      ((((1.6084326679754921e-10 * r + 2.0914685161418067e-9) * r + 2.505207800522273e-8) * r +
        2.7557273647451087e-7) *
           r +
       2.755731923995482e-6) *
          r +
      2.480158732554432e-5;
  series =
      ((((series * r + 1.9841269841266415e-4) * r + 1.388888888888375e-3) * r + 1.0 / 120) * r +
       0.04166666666666667) *
          r +
      1.0 / 6;
  Pair square = __exact_product(r, r);
  Pair sum = __exact_sum(r, square.high / 2);
  sum.low += square.low / 2 + series * r * square.high + x.low * (1 + sum.high);
  return sum;
}

/* e^x is 2^exponent * (1 + the result). */
static Pair reduced_expm1(Pair x, int *exponent) {
  double whole = x.high * M_LOG2E + ROUNDER - ROUNDER;
  *exponent = whole;
  return small_expm1(__exact_sum(x.high - whole * LN2_HIGH, x.low - whole * LN2_LOW));
}

double __precise_exp(Pair x) {
  if (!isfinite(x.high)) return x.high < 0 ? 0 : x.high;
  if (x.high > LARGEST_EXP_ARGUMENT + 1) return __range_error(HUGE_VAL);
  if (x.high < SMALLEST_EXP_ARGUMENT - 1) return __range_error(0);
  int exponent;
  Pair excess = reduced_expm1(x, &exponent);
  Pair sum = __exact_sum(1, excess.high);
  return ldexp(sum.high + (sum.low + excess.low), exponent);
}

/* With x = k ln 2 + r, and r coth(r/2) = 2 + r - c, e^r is 1 + r + r c / (2 - c). */
double exp(double x) {
  if (HIGH_MAGNITUDE(x) >= SAFE_EXP_HIGH) return __precise_exp((Pair){x, 0});
  Double rounded = {x * M_LOG2E + ROUNDER};
  double whole = rounded.value - ROUNDER;
  double high = x - whole * LN2_HIGH, low = whole * LN2_LOW;
  double r = high - low, z = r * r;
  double c =
      r - ((((4.143749871385379e-8 * z - 1.653405968872539e-6) * z + 6.613756471400626e-5) * z -
            2.7777777777563957e-3) *
               z +
           0.1666666666666666) *
              z;
  Double result = {r * c / (2 - c) - low + high + 1};
  result.high += rounded.low << EXPONENT_SHIFT;
  return result.value;
}

double exp2(double x) {
  return fabs(x) < 2 * DBL_MAX_EXP ? __precise_exp(__pair_product((Pair){x, 0}, LN2)) : exp(x);
}

double expm1(double x) {
  if (x == 0) return x;
  if (!(fabs(x) < DBL_MANT_DIG)) return x < 0 ? -1 : exp(x);
  int exponent;
  Pair excess = reduced_expm1((Pair){x, 0}, &exponent);
  double scale = power_of_two(exponent);
  Pair less_one = __exact_sum(scale, -1);
  Pair sum = __exact_sum(less_one.high, excess.high * scale);
  return sum.high + (sum.low + less_one.low + excess.low * scale);
}

static int has_ordinary_log(double x) {
  return x > 0 && x < HUGE_VAL;
}

static double special_log(double x) {
  if (x == 0) return __range_error(-HUGE_VAL);
  return x < 0 ? __domain_error() : x;
}

/* With x = 2^k m and s = (m - 1) / (m + 1), log m is 2s + 2s^3/3 + 2s^5/5 and so on. */
Pair __precise_log(double x) {
  int exponent;
  double m = frexp(x, &exponent);
  if (m < M_SQRT1_2) {
    m += m;
    exponent--;
  }
  Pair divisor = __exact_sum(m, 1), s = {(m - 1) / divisor.high};
  Pair back = __exact_product(s.high, divisor.high);
  s.low = (m - 1 - back.high - back.low - s.high * divisor.low) / divisor.high;
  Pair square = __pair_product(s, s), cube = __pair_product(square, s);
  double z = square.high;
  double series = (((0.11723170160799075 * z + 0.11706237148816372) * z + 0.13334804663624336) * z +
                   0.15384594963074136) *
                      z +
                  0.181818183353876;
  series = ((series * z + 0.22222222221655907) * z + 0.28571428571429364) * z + 0.4;
  Pair second = __pair_product(cube, TWO_THIRDS);
  Pair terms = __exact_sum(2 * s.high, second.high);
  Pair sum = __exact_sum(exponent * LN2_HIGH, terms.high);
  double rest = series * z * cube.high + second.low + 2 * s.low + terms.low + sum.low;
  return __exact_sum(sum.high, rest + exponent * LN2_LOW);
}

double log(double x) {
  if (HIGH_WORD(x) <= HIGH_FRACTION || HIGH_WORD(x) >= INFINITE_HIGH)
    return has_ordinary_log(x) ? __precise_log(x).high : special_log(x);
  /* Takes out the power of two that leaves x between the roots of a half and of two. */
  int excess = (HIGH_WORD(x) - ROOT_HALF_HIGH) & ~HIGH_FRACTION;
  HIGH_WORD(x) -= excess;
  double exponent = excess * 0x1p-20;
  double f = x - 1, s = f / (x + 1), z = s * s, half_square = f * f * 0.5;
  double series =
      ((((((0.14616576421644387 * z + 0.15331711346672997) * z + 0.18182889433757515) * z +
          0.22222211130560726) *
             z +
         0.28571428626001427) *
            z +
        0.3999999999989945) *
           z +
       0.666666666666667) *
      z;
  return (series + half_square) * s + exponent * LN2_LOW - half_square + f + exponent * LN2_HIGH;
}

static double scaled_log(double x, Pair factor) {
  if (!has_ordinary_log(x)) return special_log(x);
  Pair result = __pair_product(__precise_log(x), factor);
  return result.high + result.low;
}

double log2(double x) {
  return scaled_log(x, LOG2_E);
}

double log10(double x) {
  return scaled_log(x, LOG10_E);
}

double log1p(double x) {
  if (fabs(x) < DBL_EPSILON / 4) return x;
  Pair sum = __exact_sum(1, x);
  if (!has_ordinary_log(sum.high)) return special_log(sum.high);
  Pair result = __precise_log(sum.high);
  double excess = sum.low / sum.high;
  return result.high + (result.low + (excess - excess * excess / 2));
}

static double positive_power(double x, double y) {
  if (x == 1) return 1;
  int grows = (x > 1) == (y > 0);
  if (isinf(x) || isinf(y)) return grows ? HUGE_VAL : 0;
  if (x == 0) return grows ? __range_error(HUGE_VAL) : 0;
  if (fabs(y) > 0x1p64) return __range_error(grows ? HUGE_VAL : 0);
  if (y == 0.5) return sqrt(x);
  return __precise_exp(__pair_product(__precise_log(x), (Pair){y, 0}));
}

double pow(double x, double y) {
  if (y == 0 || x == 1) return 1;
  if (y == 2 && fabs(x) < 0x1p500) return x * x;
  if (isnan(x) || isnan(y)) return x + y;
  if (!signbit(x)) return positive_power(x, y);
  int is_whole = rint(y) == y;
  if (!is_whole && x != 0 && isfinite(x)) return __domain_error();
  double size = positive_power(-x, y);
  return is_whole && rint(y / 2) != y / 2 ? -size : size;
}
