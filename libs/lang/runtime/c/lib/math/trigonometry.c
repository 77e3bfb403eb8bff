/* The circular functions and their inverses. */
#include "parts.h"

/* pi/2 in three parts, of which the first two have so few bits that their multiples are exact. */
#define HALF_PI_1 1.5707963267341256
#define HALF_PI_2 6.077100506303966e-11
#define HALF_PI_3 2.0222662487959506e-21

/* High words: of pi/4, of 2^19, of 2^-27, of 2^-22 and of 1. */
enum {
  QUARTER_PI_HIGH = 0x3fe921fb,
  LARGE_HIGH = 0x41200000,
  TINY_HIGH = 0x3e400000,
  CANCELLED_HIGH = 0x3e900000,
  ONE_HIGH = 0x3ff00000
};

static int reduce(double x, Pair *angle) {
  if (HIGH_MAGNITUDE(x) >= LARGE_HIGH) return __reduce_large_angle(x, angle);
  Double rounded = {x * M_2_PI + ROUNDER};
  double whole = rounded.value - ROUNDER;
  double first = x - whole * HALF_PI_1, second = whole * HALF_PI_2;
  double rough = first - second;
  if (HIGH_MAGNITUDE(rough) < CANCELLED_HIGH) return __reduce_large_angle(x, angle);
  double rest = first - rough - second - whole * HALF_PI_3;
  angle->high = rough + rest;
  angle->low = rough - angle->high + rest;
  return rounded.low;
}

/* For an angle x + low of at most pi/4. */
static double small_sin(double x, double low) {
  double z = x * x;
  double series =
      ((((1.5917988979397435e-10 * z - 2.5051129896450185e-8) * z + 2.7557316093198404e-6) * z -
        1.9841269836740532e-4) *
           z +
       8.333333333330936e-3) *
          z -
      0.16666666666666666;
  return (series * x - low * 0.5) * z + low + x;
}

static double small_cos(double x, double low) {
  double z = x * x, half = z * 0.5, rough = 1 - half;
  double series =
      ((((-1.138254464534925e-11 * z + 2.087614504941318e-9) * z - 2.755731726587808e-7) * z +
        2.48015872987544e-5) *
           z -
       1.3888888888887389e-3) *
          z +
      0.041666666666666664;
  return series * z * z - x * low + (1 - rough - half) + rough;
}

/* The sine of x and so many quarter turns. */
static double turned_sin(double x, int quarters) {
  Pair angle;
  quarters += reduce(x, &angle);
  double size = quarters & 1 ? small_cos(angle.high, angle.low) : small_sin(angle.high, angle.low);
  return quarters & 2 ? -size : size;
}

double sin(double x) {
  if (HIGH_MAGNITUDE(x) > QUARTER_PI_HIGH) return turned_sin(x, 0);
  return HIGH_MAGNITUDE(x) < TINY_HIGH ? x : small_sin(x, 0);
}

double cos(double x) {
  return HIGH_MAGNITUDE(x) > QUARTER_PI_HIGH ? turned_sin(x, 1) : small_cos(x, 0);
}

/* Nine levels of Lambert's continued fraction give tan r = r + r^3 above / below. */
double tan(double x) {
  Pair angle = {x, 0};
  if (HIGH_MAGNITUDE(x) < TINY_HIGH) return x;
  int quarters = HIGH_MAGNITUDE(x) > QUARTER_PI_HIGH ? reduce(x, &angle) : 0;
  double r = angle.high, z = r * r;
  double above = ((12870 - 44 * z) * z - 810810) * z + 11486475;
  double below = (((45 * z - 13860) * z + 945945) * z - 16216200) * z + 34459425;
  double rest = (above / below * r + angle.low) * z + angle.low;
  return quarters & 1 ? -1 / (rest + r) : rest + r;
}

/* The arctangents of the eighths from 0 to 1. */
static const Pair ARCTANGENTS[] = {
    {0, 0},
    {0.12435499454676144, -3.1253241424539383e-18},
    {0.24497866312686414, 1.0698755618734451e-17},
    {0.35877067027057225, -2.4623815582638635e-17},
    {0.4636476090008061, 2.2698777452961687e-17},
    {0.5585993153435624, -5.4556305485916264e-18},
    {0.6435011087932844, 1.5834785051444286e-17},
    {0.7188299996216245, -2.1478388444456983e-17},
    {0.7853981633974483, 3.061616997868383e-17},
};

/* Takes away the nearest eighth below, by atan x = atan c + atan((x - c) / (1 + x c)). */
double atan(double x) {
  int high = HIGH_MAGNITUDE(x);
  if (high < TINY_HIGH || (high >= INFINITE_HIGH && isnan(x))) return x;
  double t = high >= ONE_HIGH ? 1 / fabs(x) : fabs(x);
  int eighths = t * 8;
  if (eighths != 0) {
    double c = eighths * 0.125;
    t = (t - c) / (t * c + 1);
  }
  double z = t * t;
  double series = ((((0.07387718384425714 * z - 0.09085599506798686) * z + 0.1111106826170422) * z -
                    0.14285714129116034) *
                       z +
                   0.19999999999790477) *
                      z -
                  0.33333333333333287;
  const Pair *known = &ARCTANGENTS[eighths];
  double angle = series * z * t + known->low + t + known->high;
  if (high >= ONE_HIGH) angle = HALF_PI_LOW - angle + M_PI_2;
  return HIGH_WORD(x) < 0 ? -angle : angle;
}

double atan2(double y, double x) {
  if (isnan(x) || isnan(y)) return x + y;
  double angle = y == 0 ? 0 : isinf(x) && isinf(y) ? M_PI_4 : atan(fabs(y / x));
  return copysign(signbit(x) ? 2 * HALF_PI_LOW - angle + M_PI : angle, y);
}

double asin(double x) {
  if (fabs(x) > 1) return __domain_error();
  return atan(x / sqrt(fabs(x) < 0.5 ? 1 - x * x : (1 - x) * (1 + x)));
}

double acos(double x) {
  if (fabs(x) > 1) return __domain_error();
  return fabs(x) < 0.6 ? HALF_PI_LOW - asin(x) + M_PI_2 : 2 * atan(sqrt((1 - x) / (1 + x)));
}
