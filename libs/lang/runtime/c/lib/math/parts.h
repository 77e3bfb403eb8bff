/* What the mathematical functions share. Their polynomials interpolate at Chebyshev points. */
#include <errno.h>
#include <float.h>
#include <math.h>

#define INLINE static inline __attribute__((always_inline))

enum {
  EXPONENT_SHIFT = 20,
  EXPONENT_BIAS = 1023,
  HIGH_FRACTION = 0xfffff,
  INFINITE_HIGH = 0x7ff00000
};

typedef union {
  double value;
  long long bits;
  struct {
    unsigned low;
    int high;
  };
} Double;

/* A number with about 106 bits: `low` is what `high` could not hold. */
typedef struct {
  double high, low;
} Pair;

/* The word with the sign, the exponent and the start of the fraction. */
#define HIGH_WORD(x) (((int *)&(x))[1])
#define HIGH_MAGNITUDE(x) (HIGH_WORD(x) & __INT_MAX__)

/* Adding and then taking away this rounds to a whole number, which the sum has in its low word. */
#define ROUNDER 0x1.8p52

#define HALF_PI_LOW 6.123233995736766e-17
/* The first part has so few bits that any exponent times it is exact. */
#define LN2_HIGH 0.6931471805592082
#define LN2_LOW 7.371002565167799e-13

/* For exponents of normal numbers. */
INLINE double power_of_two(int exponent) {
  Double power;
  power.low = 0;
  power.high = (exponent + EXPONENT_BIAS) << EXPONENT_SHIFT;
  return power.value;
}

double __domain_error(void);
double __range_error(double result);

/* These lose nothing, short of overflow. */
Pair __exact_sum(double a, double b);
Pair __exact_product(double a, double b);
Pair __pair_product(Pair a, Pair b);

/* With some ten bits more than a double holds. */
Pair __precise_log(double x);
double __precise_exp(Pair x);

/* Gives x less a multiple of pi/2, and that multiple's low bits. */
int __reduce_large_angle(double x, Pair *angle);
