/* The error and gamma functions, from their series. */
#include "parts.h"

#define HALF_LOG_TWO_PI 0.91893853320467274178
/* Below this the series for erf is used, and above it the continued fraction for erfc. */
#define SERIES_LIMIT 1.0
#define ERFC_VANISHES 28.0
/* From here Stirling's series is good to the last bit. */
#define STIRLING_FROM 16.0
#define GAMMA_OVERFLOWS 172.0

static double gaussian(double x) {
  return __precise_exp(__exact_product(x, -x));
}

static double erf_series(double x) {
  enum { TERMS = 20 };

  double sum = 0;
  for (int n = TERMS; n > 0; n--) sum = (1.0 / (2 * n + 1) + sum) * -(x * x) / n;
  return copysign(x + x * sum, x) * M_2_SQRTPI;
}

static double erfc_fraction(double x) {
  if (x > ERFC_VANISHES) return 0;
  double tail = x;
  for (int n = 12 + 240 / (x * x); n > 0; n--) tail = x + 0.5 * n / tail;
  return gaussian(x) * (M_2_SQRTPI / 2) / tail;
}

double erf(double x) {
  return fabs(x) >= SERIES_LIMIT ? copysign(1 - erfc_fraction(fabs(x)), x) : erf_series(x);
}

double erfc(double x) {
  return x >= SERIES_LIMIT ? erfc_fraction(x) : 1 - erf(x);
}

static Pair pair_sum(Pair a, Pair b) {
  Pair sum = __exact_sum(a.high, b.high);
  return __exact_sum(sum.high, sum.low + a.low + b.low);
}

static Pair pair_log(Pair x) {
  return pair_sum(__precise_log(x.high), (Pair){x.low / x.high, 0});
}

/* For a positive x: it is raised by steps of 1 to where Stirling's series holds. */
static Pair log_gamma(double x) {
  static const Pair CONSTANT = {HALF_LOG_TWO_PI, -3.8782941580672414e-17};
  Pair raised = {x, 0}, steps = {1, 0};
  for (; raised.high < STIRLING_FROM; raised = pair_sum(raised, (Pair){1, 0}))
    steps = __pair_product(steps, raised);
  double w = 1 / raised.high, z = w * w;
  double series =
      (((((z / 156 - 691.0 / 360360) * z + 1.0 / 1188) * z - 1.0 / 1680) * z + 1.0 / 1260) * z -
       1.0 / 360) *
          z +
      1.0 / 12;
  Pair sum = __pair_product(pair_sum(raised, (Pair){-0.5, 0}), pair_log(raised));
  sum = pair_sum(pair_sum(sum, (Pair){-raised.high, -raised.low}), CONSTANT);
  Pair divisor = pair_log(steps);
  return pair_sum(pair_sum(sum, (Pair){series * w, 0}), (Pair){-divisor.high, -divisor.low});
}

/* By reflection, gamma(x) is this divided by gamma(-x). */
static double reflection(double x) {
  double whole = rint(x);
  double sine = sin(M_PI * (x - whole));
  return -M_PI / (x * (fmod(whole, 2) == 0 ? sine : -sine));
}

double lgamma(double x) {
  if (!isfinite(x)) return fabs(x);
  if (x <= 0 && x == rint(x)) return __range_error(HUGE_VAL);
  if (x == 1 || x == 2) return 0;
  if (fabs(x) < DBL_EPSILON) return -log(fabs(x));
  if (x > 0x1p900) return x * (log(x) - 1);
  return x > 0 ? log_gamma(x).high : log(fabs(reflection(x))) - log_gamma(-x).high;
}

double tgamma(double x) {
  if (isnan(x) || x == HUGE_VAL) return x;
  if (fabs(x) < DBL_EPSILON / 2) return isinf(1 / x) ? __range_error(1 / x) : 1 / x;
  if (x > GAMMA_OVERFLOWS) return __range_error(HUGE_VAL);
  if (x > 0) return __precise_exp(log_gamma(x));
  if (x == rint(x)) return __domain_error();
  Pair below = log_gamma(-x);
  return reflection(x) * __precise_exp((Pair){-below.high, -below.low});
}
