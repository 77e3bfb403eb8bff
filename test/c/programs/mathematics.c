#include <errno.h>
#include <float.h>
#include <tgmath.h>

#include "check.h"

/* The expected values are correctly rounded. */
#define NEAR(actual, expected) \
  CHECK(fabs((actual) - (expected)) <= 2 * DBL_EPSILON * fabs(expected))

int main(void) {
  NEAR(sin(1.0), 0.8414709848078965);
  NEAR(sin(3.141592653589793), 1.2246467991473532e-16);
  NEAR(sin(1e22), -0.8522008497671888);
  NEAR(cos(-100.0), 0.8623188722876839);
  NEAR(tan(1.5), 14.101419947171719);
  NEAR(atan(7.0), 1.4288992721907328);
  NEAR(atan2(-1.0, -2.0), -2.677945044588987);
  NEAR(asin(0.9), 1.1197695149986342);
  NEAR(acos(-0.3), 1.8754889808102941);
  NEAR(exp(-700.0), 9.85967654375977e-305);
  NEAR(log(1e-310), -713.8013788281542);
  NEAR(log1p(1e-10), 9.999999999500001e-11);
  NEAR(expm1(1e-5), 1.0000050000166668e-5);
  NEAR(pow(1.0001, 70000.0), 1096.2494295603437);
  NEAR(sinh(0.5), 0.5210953054937474);
  NEAR(tanh(-2.0), -0.9640275800758169);
  NEAR(erfc(3.0), 2.209049699858544e-5);
  NEAR(lgamma(100.0), 359.1342053695754);

  double power = 1;
  for (int n = 0; n <= 22; n++, power *= 10) CHECK(pow(10, n) == power && log10(power) == n);
  CHECK(pow(-3, 5) == -243 && cbrt(-27) == -3 && exp2(-3) == 0.125 && log2(1024) == 10);
  CHECK(tgamma(11) == 3628800 && hypot(3e200, 4e200) > 4.99e200 && exp(0) == 1 && log(1) == 0);
  CHECK(floor(-2.5) == -3 && ceil(-2.5) == -2 && round(-2.5) == -3 && rint(2.5) == 2 &&
        signbit(ceil(-0.5)));
  CHECK(fmod(-7.5, 2) == -1.5 && remainder(7.5, 2) == -0.5 && fmod(1e300, 7) == 1);
  CHECK(ldexp(3, -1075) == 0x1p-1073 && nextafter(1.0f, 2.0f) == 1 + FLT_EPSILON &&
        ilogb(5e-324) == -1074);
  CHECK(fma(0.1, 10, -1) == 0x1p-54 && sizeof sqrt(2.0f) == sizeof(float) &&
        sqrt(-4.0 + 0 * I) == 2 * I);
  CHECK(fpclassify(1e-40f) == FP_SUBNORMAL && isnan(fmax(NAN, NAN)) && fmin(NAN, 1) == 1);

  volatile double minus_one = -1;
  errno = 0;
  CHECK(isnan(sqrt(minus_one)) && errno == EDOM && isnan(pow(minus_one, 0.5)));
  CHECK(exp(1000 * -minus_one) == HUGE_VAL && errno == ERANGE && log(minus_one + 1) == -HUGE_VAL);
  return CHECKS_RESULT;
}
