/* The floating conversions of printf. Every double is a finite decimal, so this works out all of
   its digits with integers, and rounds them once, to even. */
#include <ctype.h>
#include <semaphor.h>
#include <string.h>

#include "../stdlib/numbers.h"
#include "format.h"

typedef unsigned long long Bits;

enum {
  FRACTION_BITS = 52,
  EXPONENT_BIAS = 1023,
  SPECIAL_EXPONENT = 0x7ff,
  HEX_DIGITS = FRACTION_BITS / 4,
  DEFAULT_PRECISION = 6,
  GROUP_DIGITS = 9,
  GROUP = 1000000000,
  MOST_DIGITS = 87 * GROUP_DIGITS,
  EXPONENT_BYTES = 8
};

/* 0.digits * 10^point, with no zero at either end of the digits. Zero has none, and point 1. */
typedef struct {
  char *digits;
  int count, point;
} Decimal;

/* These are too large for the workspace of a small process, so processes take turns. */
static Semaphore lock = SEMAPHOREINIT(1);
static Big big;
static char digit_buffer[MOST_DIGITS];

static void drop_last_zeros(Decimal *number) {
  while (number->count > 0 && number->digits[number->count - 1] == '0') number->count--;
}

/* significand * 2^exponent */
static Decimal expand(Bits significand, int exponent) {
  char *end = digit_buffer + sizeof digit_buffer, *first = end;
  if (significand == 0) return (Decimal){end, 0, 1};
  int zeros = __builtin_ctzll(significand);
  exponent += zeros;
  __big_set(&big, significand >> zeros);
  if (exponent > 0) __big_shift_left(&big, exponent);
  else __big_multiply_by_fives(&big, -exponent);
  for (char *group_end = end; big.length > 0; group_end -= GROUP_DIGITS) {
    while (first > group_end) *--first = '0';
    first = __decimal_digits(first, __big_divide(&big, GROUP));
  }
  Decimal number = {first, end - first, end - first + (exponent < 0 ? exponent : 0)};
  drop_last_zeros(&number);
  return number;
}

static void round_to(Decimal *number, int count) {
  if (count >= number->count) return;
  char *digits = number->digits;
  int is_odd = count > 0 && (digits[count - 1] & 1);
  int goes_up = count >= 0 && digits[count] >= '5' &&
                (digits[count] > '5' || count + 1 < number->count || is_odd);
  number->count = count < 0 ? 0 : count;
  if (!goes_up) {
    drop_last_zeros(number);
    return;
  }
  while (number->count > 0 && digits[number->count - 1] == '9') number->count--;
  if (number->count > 0) {
    digits[number->count - 1]++;
    return;
  }
  digits[number->count++] = '1';
  number->point++;
}

/* Writes `count` digits from a place that may be before the first or after the last. */
static void put_digits(Sink *sink, const Decimal *number, int from, int count) {
  int before = from >= 0 ? 0 : -from < count ? -from : count;
  int real = number->count - (from + before);
  real = real < 0 ? 0 : real < count - before ? real : count - before;
  __sink_repeat(sink, '0', before);
  __sink_put(sink, number->digits + from + before, real);
  __sink_repeat(sink, '0', count - before - real);
}

/* Makes a string such as "e+05" at the end of the buffer. */
static const char *exponent_text(char buffer[EXPONENT_BYTES], int letter, int exponent,
                                 int least_digits) {
  char *end = buffer + EXPONENT_BYTES - 1;
  char *text = __decimal_digits(end, exponent < 0 ? -exponent : exponent);
  *end = '\0';
  while (end - text < least_digits) *--text = '0';
  *--text = exponent < 0 ? '-' : '+';
  *--text = letter;
  return text;
}

/* Writes the digits with the point after `point` of them, `places` more, and the suffix. */
static void put_number(Sink *sink, const Conversion *conversion, const char *prefix,
                       const Decimal *number, int point, int places, const char *suffix) {
  int whole = point > 0 ? point : 1, suffix_length = strlen(suffix);
  int has_point = places > 0 || (conversion->flags & ALTERNATE);
  __field_begin(sink, conversion, prefix, whole + has_point + places + suffix_length);
  put_digits(sink, number, point > 0 ? 0 : -1, whole);
  __sink_put(sink, ".", has_point);
  put_digits(sink, number, point, places);
  __sink_put(sink, suffix, suffix_length);
}

static void format_decimal(Sink *sink, const Conversion *conversion, const char *sign,
                           Decimal number) {
  int style = tolower(conversion->letter);
  int places = conversion->precision < 0 ? DEFAULT_PRECISION : conversion->precision;
  int is_general = style == 'g';
  if (is_general && places > 0) places--;
  round_to(&number, places + (style == 'f' ? number.point : 1));
  if (is_general) {
    int significant = conversion->flags & ALTERNATE ? places + 1 : number.count;
    style = number.point - 1 >= -4 && number.point - 1 <= places ? 'f' : 'e';
    places = significant - (style == 'f' ? number.point : 1);
    if (places < 0) places = 0;
  }
  char buffer[EXPONENT_BYTES];
  const char *suffix = style == 'f' ? ""
                                    : exponent_text(buffer, isupper(conversion->letter) ? 'E' : 'e',
                                                    number.point - 1, 2);
  put_number(sink, conversion, sign, &number, style == 'f' ? number.point : 1, places, suffix);
}

static void format_hex(Sink *sink, const Conversion *conversion, const char *sign, Bits significand,
                       int exponent) {
  int is_upper = conversion->letter == 'A', places = conversion->precision;
  if (places >= 0 && places < HEX_DIGITS) {
    Bits unit = 1ULL << 4 * (HEX_DIGITS - places);
    significand = (significand + unit / 2 - !(significand & unit)) & -unit;
  }
  char digits[HEX_DIGITS + 1], prefix[4], buffer[EXPONENT_BYTES];
  const char *suffix = exponent_text(buffer, is_upper ? 'P' : 'p', exponent, 1);
  for (int n = HEX_DIGITS; n >= 0; n--, significand >>= 4)
    digits[n] = (is_upper ? "0123456789ABCDEF" : "0123456789abcdef")[significand & 15];
  Decimal number = {digits, sizeof digits};
  drop_last_zeros(&number);
  if (places < 0) places = number.count > 0 ? number.count - 1 : 0;
  strcat(strcpy(prefix, sign), is_upper ? "0X" : "0x");
  put_number(sink, conversion, prefix, &number, 1, places, suffix);
}

void __format_float(Sink *sink, Conversion *conversion, Bits bits) {
  const char sign[2] = {bits >> 63 ? '-' : conversion->plus};
  int biased = bits >> FRACTION_BITS & SPECIAL_EXPONENT;
  Bits significand = bits & ((1ULL << FRACTION_BITS) - 1);
  if (biased == SPECIAL_EXPONENT) {
    int is_upper = isupper(conversion->letter);
    conversion->flags &= ~ZERO_PADDED;
    __field_begin(sink, conversion, sign, 3);
    __sink_put(sink, significand ? (is_upper ? "NAN" : "nan") : is_upper ? "INF" : "inf", 3);
    return;
  }
  if (biased > 0) significand |= 1ULL << FRACTION_BITS;
  int exponent = (biased > 0 ? biased : 1) - EXPONENT_BIAS;
  if (tolower(conversion->letter) == 'a') {
    format_hex(sink, conversion, sign, significand, significand ? exponent : 0);
    return;
  }
  SemWait(&lock);
  format_decimal(sink, conversion, sign, expand(significand, exponent - FRACTION_BITS));
  SemSignal(&lock);
}
