/* Powers, roots, logarithms and trigonometry, all in decimal. */
#include "decimal.h"

/* Series are summed to the first of these. Results are rounded to the second, which hides the
 * noise. */
#define WORKING_DIGITS 52
#define RESULT_DIGITS 40
#define MOST_EXPONENT_DIGITS 5
/* Each of Newton's steps doubles the digits of a root, so the early ones need few. */
#define FIRST_ROOT_DIGITS 7
#define ANGLE_HALVINGS 3

static void set_pi(Decimal *a) {
  static const char DIGITS[] = "3141592653589793238462643383279502884197169399375105820974945";
  dec_set_digits(a, (const Byte *)DIGITS, sizeof DIGITS - 1, sizeof DIGITS - 2, false);
}

static void keep_digits(Decimal *a, int digits) {
  dec_round(a, digits - dec_magnitude(a), NEAREST_AWAY_FROM_ZERO);
}

static void multiply(Decimal *a, const Decimal *b) {
  dec_multiply(a, b);
  keep_digits(a, WORKING_DIGITS);
}

static void divide(Decimal *a, const Decimal *b) {
  dec_divide(a, b, WORKING_DIGITS + dec_length(b));
  keep_digits(a, WORKING_DIGITS);
}

static void divide_by(Decimal *a, int divisor) {
  Decimal b;
  dec_set_int(&b, divisor, 0);
  divide(a, &b);
}

static bool is_negligible(const Decimal *term) {
  return term->count == 0 || dec_magnitude(term) < -WORKING_DIGITS;
}

static void square_root(Decimal *a) {
  if (a->count == 0) return;
  /* The first guess is the root of the leading 7 or 8 digits. */
  Decimal root;
  int shift = (dec_magnitude(a) + 1) >> 1;
  dec_copy(&root, a);
  root.scale += 2 * shift - 8;
  int leading = dec_get_int(&root);
  int guess = LIMB_BASE;
  while (guess * guess > leading) guess = (guess + leading / guess) / 2;
  dec_set_int(&root, guess, 4 - shift);
  for (int digits = FIRST_ROOT_DIGITS; digits < 2 * WORKING_DIGITS; digits *= 2) {
    Decimal other;
    dec_copy(&other, a);
    dec_divide(&other, &root, larger(0, digits + 1 + dec_length(&root) - dec_length(a)));
    dec_add(&root, &other);
    dec_divide_int(&root, 2, 1);
    dec_trim_zeros(&root);
    keep_digits(&root, digits + 1);
  }
  dec_copy(a, &root);
}

static void exponential(Decimal *a) {
  Decimal term;
  Decimal x;
  int halvings = 0;
  dec_copy(&x, a);
  dec_set_int(a, 1, 0);
  if (x.count > 0 && dec_magnitude(&x) > MOST_EXPONENT_DIGITS) {
    dec_set_int(a, 0, 0);
    a->undefined = !x.negative;
    return;
  }
  for (; x.count > 0 && dec_magnitude(&x) > -1; halvings++) divide_by(&x, 2);
  dec_set_int(&term, 1, 0);
  for (int n = 1; !is_negligible(&term); n++) {
    multiply(&term, &x);
    divide_by(&term, n);
    dec_add(a, &term);
  }
  for (; halvings > 0; halvings--) multiply(a, a);
}

/* x + x^3/3 + x^5/5 + ..., or with alternating signs. */
static void odd_power_series(Decimal *a, bool alternating) {
  Decimal square;
  Decimal power;
  dec_copy(&power, a);
  dec_copy(&square, a);
  multiply(&square, a);
  dec_multiply_int(&square, alternating ? -1 : 1);
  for (int n = 3; !is_negligible(&power); n += 2) {
    Decimal term;
    multiply(&power, &square);
    dec_copy(&term, &power);
    divide_by(&term, n);
    dec_add(a, &term);
  }
}

/* Roots bring the number near 1, where log x = 2 artanh ((x - 1) / (x + 1)) converges quickly. */
static void logarithm(Decimal *a) {
  Decimal sum;
  int factor = 2;
  for (; dec_compare_int(a, 7, 1) < 0 || dec_compare_int(a, 14, 1) > 0; factor *= 2) square_root(a);
  dec_copy(&sum, a);
  dec_add_int(&sum, 1);
  dec_add_int(a, -1);
  divide(a, &sum);
  odd_power_series(a, false);
  dec_multiply_int(a, factor);
}

static void sine(Decimal *a) {
  Decimal factor;
  Decimal term;
  set_pi(&factor);
  dec_multiply_int(&factor, 2);
  dec_remainder(a, &factor, 0, NEAREST_EVEN);
  dec_copy(&term, a);
  dec_copy(&factor, a);
  multiply(&factor, a);
  for (int n = 2; !is_negligible(&term); n += 2) {
    multiply(&term, &factor);
    divide_by(&term, -n * (n + 1));
    dec_add(a, &term);
  }
}

static void add_right_angle(Decimal *a) {
  Decimal right_angle;
  set_pi(&right_angle);
  divide_by(&right_angle, 2);
  dec_add(a, &right_angle);
}

static void cosine(Decimal *a) {
  add_right_angle(a);
  sine(a);
}

/* x / (1 + sqrt (1 + sign x^2)): the tangent of half the angle whose tangent, or sine, is x. */
static void halve_angle(Decimal *a, int sign) {
  Decimal b;
  dec_copy(&b, a);
  dec_multiply(&b, a);
  dec_multiply_int(&b, sign);
  dec_add_int(&b, 1);
  a->undefined |= b.negative;
  if (a->undefined) return;
  square_root(&b);
  dec_add_int(&b, 1);
  divide(a, &b);
}

static void arc_tangent(Decimal *a) {
  for (int i = 0; i < ANGLE_HALVINGS; i++) halve_angle(a, 1);
  if (!a->undefined) odd_power_series(a, true);
  dec_multiply_int(a, 1 << ANGLE_HALVINGS);
}

static void arc_sine(Decimal *a) {
  halve_angle(a, -1);
  arc_tangent(a);
  dec_multiply_int(a, 2);
}

void dec_power_int(Decimal *a, int exponent) {
  Decimal base;
  dec_copy(&base, a);
  dec_set_int(a, 1, 0);
  a->undefined = base.undefined;
  dec_trim_zeros(&base);
  for (int rest = exponent < 0 ? -exponent : exponent; rest > 0; rest >>= 1) {
    if (rest & 1) dec_multiply(a, &base);
    if (rest > 1) dec_multiply(&base, &base);
  }
  if (exponent >= 0) return;
  dec_copy(&base, a);
  dec_set_int(a, 1, 0);
  dec_divide(a, &base, QUOTIENT_DIGITS);
}

void dec_power(Decimal *a, const Decimal *exponent) {
  int whole = dec_get_int(exponent);
  a->undefined |= exponent->undefined;
  if (dec_compare_int(exponent, whole, 0) == 0) {
    dec_power_int(a, whole);
  } else if (a->negative || (a->count == 0 && exponent->negative)) {
    a->undefined = true;
  } else if (a->count > 0 && !a->undefined) {
    if (dec_compare_int(exponent, 5, 1) == 0) {
      square_root(a);
    } else {
      logarithm(a);
      multiply(a, exponent);
      exponential(a);
    }
    /* An exponent such as 1 / 3 is itself good to only so many digits. */
    keep_digits(a, QUOTIENT_DIGITS - 2);
  }
}

/* As in GnuCOBOL, an argument outside a function's domain gives 0. */
static Field *result_of(Decimal *a) {
  if (a->undefined) return cob_result_int(0);
  keep_digits(a, RESULT_DIGITS);
  dec_round(a, RESULT_DIGITS, NEAREST_AWAY_FROM_ZERO);
  return cob_result_number(a);
}

static Field *applied(void (*function)(Decimal *), const Field *argument) {
  Decimal a;
  cob_read_number(&a, argument);
  if (!a.undefined) function(&a);
  return result_of(&a);
}

Field *cob_result_root(Decimal *a) {
  a->undefined |= a->negative;
  if (!a->undefined) square_root(a);
  return result_of(a);
}

static void natural_logarithm(Decimal *a) {
  a->undefined = dec_sign(a) <= 0;
  if (!a->undefined) logarithm(a);
}

static void common_logarithm(Decimal *a) {
  Decimal ten;
  dec_set_int(&ten, 10, 0);
  logarithm(&ten);
  natural_logarithm(a);
  divide(a, &ten);
}

static void power_of_ten(Decimal *a) {
  Decimal exponent;
  dec_copy(&exponent, a);
  dec_set_int(a, 10, 0);
  dec_power(a, &exponent);
}

static void tangent(Decimal *a) {
  Decimal b;
  dec_copy(&b, a);
  sine(a);
  cosine(&b);
  divide(a, &b);
}

static void arc_cosine(Decimal *a) {
  arc_sine(a);
  dec_multiply_int(a, -1);
  add_right_angle(a);
}

Field *cob_function_sqrt(Field **arguments, int count) {
  Decimal a;
  cob_read_number(&a, arguments[0]);
  return cob_result_root(&a);
}

Field *cob_function_pi(Field **arguments, int count) {
  return applied(set_pi, cob_result_int(0));
}

Field *cob_function_e(Field **arguments, int count) {
  return applied(exponential, cob_result_int(1));
}

#define FUNCTION(name, function)                             \
  Field *cob_function_##name(Field **arguments, int count) { \
    return applied(function, arguments[0]);                  \
  }

FUNCTION(exp, exponential)
FUNCTION(exp10, power_of_ten)
FUNCTION(log, natural_logarithm)
FUNCTION(log10, common_logarithm)
FUNCTION(sin, sine)
FUNCTION(cos, cosine)
FUNCTION(tan, tangent)
FUNCTION(asin, arc_sine)
FUNCTION(acos, arc_cosine)
FUNCTION(atan, arc_tangent)
