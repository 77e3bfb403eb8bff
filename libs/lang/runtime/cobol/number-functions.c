/* The intrinsic functions of plain arithmetic, statistics and finance. */
#include "decimal.h"

#define LARGEST_FACTORIAL 33
/* Knuth's multiplier and increment for a 64-bit linear congruential generator. */
#define RANDOM_MULTIPLIER 6364136223846793005ULL
#define RANDOM_INCREMENT 1442695040888963407ULL
#define RANDOM_RANGE 1000000000

static Field *whole_number(const Field *field, enum Rounding rounding) {
  Decimal a;
  cob_read_number(&a, field);
  dec_round(&a, 0, rounding);
  return cob_result_number(&a);
}

Field *cob_function_integer(Field **arguments, int count) {
  return whole_number(arguments[0], TOWARD_LESSER);
}

Field *cob_function_integer_part(Field **arguments, int count) {
  return whole_number(arguments[0], TRUNCATION);
}

static Field *remainder_of(const Field *dividend, const Field *divisor, enum Rounding rounding) {
  Decimal a;
  Decimal b;
  cob_read_number(&a, dividend);
  cob_read_number(&b, divisor);
  if (dec_sign(&b) == 0) return cob_result_int(0);
  dec_remainder(&a, &b, 0, rounding);
  return cob_result_number(&a);
}

Field *cob_function_mod(Field **arguments, int count) {
  return remainder_of(arguments[0], arguments[1], TOWARD_LESSER);
}

Field *cob_function_rem(Field **arguments, int count) {
  return remainder_of(arguments[0], arguments[1], TRUNCATION);
}

Field *cob_function_fraction_part(Field **arguments, int count) {
  return remainder_of(arguments[0], cob_result_int(1), TRUNCATION);
}

/* The result has the picture of the argument. */
Field *cob_function_abs(Field **arguments, int count) {
  Decimal a;
  cob_read_number(&a, arguments[0]);
  a.negative = false;
  if (!is_number(arguments[0])) return cob_result_number(&a);
  Field *result = cob_result_copy(arguments[0]);
  cob_write_number(&a, result, TRUNCATION, false);
  return result;
}

Field *cob_function_sign(Field **arguments, int count) {
  Decimal a;
  cob_read_number(&a, arguments[0]);
  return cob_result_int(dec_sign(&a));
}

Field *cob_function_factorial(Field **arguments, int count) {
  Decimal product;
  int n = cob_integer(arguments[0]);
  dec_set_int(&product, n >= 0 && n <= LARGEST_FACTORIAL, 0);
  for (int i = 2; i <= smaller(n, LARGEST_FACTORIAL); i++) dec_multiply_int(&product, i);
  return cob_result_number(&product);
}

Field *cob_function_random(Field **arguments, int count) {
  static unsigned long long state;
  Decimal a;
  if (count > 0) state = cob_integer(arguments[0]) * RANDOM_MULTIPLIER;
  state = state * RANDOM_MULTIPLIER + RANDOM_INCREMENT;
  dec_set_int(&a, (state >> 32) * RANDOM_RANGE >> 32, INT_DIGITS);
  return cob_result_number(&a);
}

/* The first of the greatest arguments or, with a direction of -1, of the least. */
static int extreme(Field **arguments, int count, int direction) {
  int best = 0;
  for (int i = 1; i < count; i++) {
    if (cob_compare_fields(arguments[i], arguments[best]) * direction > 0) best = i;
  }
  return best;
}

Field *cob_function_max(Field **arguments, int count) {
  return cob_result_copy(arguments[extreme(arguments, count, 1)]);
}

Field *cob_function_min(Field **arguments, int count) {
  return cob_result_copy(arguments[extreme(arguments, count, -1)]);
}

Field *cob_function_ord_max(Field **arguments, int count) {
  return cob_result_int(extreme(arguments, count, 1) + 1);
}

Field *cob_function_ord_min(Field **arguments, int count) {
  return cob_result_int(extreme(arguments, count, -1) + 1);
}

/* The sum of the arguments or, with `squared`, of their squares. */
static void total(Decimal *sum, Field **arguments, int count, bool squared) {
  dec_set_int(sum, 0, 0);
  for (int i = 0; i < count; i++) {
    Decimal term;
    cob_read_number(&term, arguments[i]);
    if (squared) dec_multiply(&term, &term);
    dec_add(sum, &term);
  }
}

Field *cob_function_sum(Field **arguments, int count) {
  Decimal sum;
  total(&sum, arguments, count, false);
  return cob_result_number(&sum);
}

Field *cob_function_mean(Field **arguments, int count) {
  Decimal sum;
  total(&sum, arguments, count, false);
  dec_divide_int(&sum, count, QUOTIENT_DIGITS);
  return cob_result_number(&sum);
}

Field *cob_function_midrange(Field **arguments, int count) {
  Field *ends[] = {cob_function_min(arguments, count), cob_function_max(arguments, count)};
  return cob_function_mean(ends, 2);
}

Field *cob_function_range(Field **arguments, int count) {
  Decimal greatest;
  Decimal least;
  cob_read_number(&greatest, cob_function_max(arguments, count));
  cob_read_number(&least, cob_function_min(arguments, count));
  dec_subtract(&greatest, &least);
  return cob_result_number(&greatest);
}

/* The array of arguments is the caller's scratch, so it can be sorted in place. */
Field *cob_function_median(Field **arguments, int count) {
  for (int i = 0; i <= count / 2; i++) {
    int least = i + extreme(arguments + i, count - i, -1);
    Field *first = arguments[i];
    arguments[i] = arguments[least];
    arguments[least] = first;
  }
  return count % 2 ? cob_result_copy(arguments[count / 2])
                   : cob_function_mean(arguments + count / 2 - 1, 2);
}

static void variance(Decimal *a, Field **arguments, int count) {
  Decimal sum;
  total(a, arguments, count, true);
  total(&sum, arguments, count, false);
  dec_multiply_int(a, count);
  dec_multiply(&sum, &sum);
  dec_subtract(a, &sum);
  dec_divide_int(a, count * count, QUOTIENT_DIGITS);
}

Field *cob_function_variance(Field **arguments, int count) {
  Decimal a;
  variance(&a, arguments, count);
  return cob_result_number(&a);
}

Field *cob_function_standard_deviation(Field **arguments, int count) {
  Decimal a;
  variance(&a, arguments, count);
  return cob_result_root(&a);
}

/* rate / (1 - (1 + rate) ** -periods) */
Field *cob_function_annuity(Field **arguments, int count) {
  Decimal rate;
  Decimal discount;
  int periods = cob_integer(arguments[1]);
  cob_read_number(&rate, arguments[0]);
  if (rate.negative || periods < 1) return cob_result_int(0);
  if (dec_sign(&rate) == 0) {
    dec_set_int(&rate, 1, 0);
    dec_divide_int(&rate, periods, QUOTIENT_DIGITS);
    return cob_result_number(&rate);
  }
  dec_copy(&discount, &rate);
  dec_add_int(&discount, 1);
  dec_power_int(&discount, -periods);
  dec_multiply_int(&discount, -1);
  dec_add_int(&discount, 1);
  dec_divide(&rate, &discount, QUOTIENT_DIGITS);
  return cob_result_number(&rate);
}

Field *cob_function_present_value(Field **arguments, int count) {
  Decimal growth;
  Decimal value;
  cob_read_number(&growth, arguments[0]);
  dec_add_int(&growth, 1);
  dec_set_int(&value, 0, 0);
  for (int i = count - 1; i > 0; i--) {
    Decimal amount;
    cob_read_number(&amount, arguments[i]);
    dec_add(&value, &amount);
    dec_divide(&value, &growth, QUOTIENT_DIGITS);
    dec_round(&value, QUOTIENT_DIGITS, TRUNCATION);
  }
  return cob_result_number(&value);
}
