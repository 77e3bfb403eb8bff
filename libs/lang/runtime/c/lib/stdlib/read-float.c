/* Reads floating numbers exactly, with integers alone, and rounds them once. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

#include "numbers.h"

typedef unsigned long long Bits;

enum {
  /* No double needs more digits to be rounded rightly; later ones only tell whether they are all 0.
   */
  MOST_DECIMAL_DIGITS = 800,
  MOST_HEX_DIGITS = 20,
  /* Powers of ten beyond which every number is infinite or zero. */
  LARGEST_MAGNITUDE = 310,
  SMALLEST_MAGNITUDE = -326,
  LARGEST_EXPONENT = 100000000
};

typedef struct {
  int digits, least_exponent, infinite_exponent;
} Format;

static const Format FORMATS[] = {{24, -149, 0xff}, {53, -1074, 0x7ff}};

/* digits * base^scale, and a little more if `is_inexact`. */
typedef struct {
  Big digits;
  int count, scale, is_inexact;
} Significand;

static Bits infinity(const Format *format) {
  return (Bits)format->infinite_exponent << (format->digits - 1);
}

static Bits out_of_range(Bits result) {
  errno = ERANGE;
  return result;
}

/* The float nearest to big * 2^exponent. */
static Bits nearest(Big *big, int exponent, int is_inexact, const Format *format) {
  /* Makes the top two words a 64-bit number whose first bit is set. */
  int shift = 64 + (-__big_bits(big) & 31);
  __big_shift_left(big, shift);
  int below = big->length - 2;
  Bits top = (Bits)big->words[below + 1] << 32 | big->words[below];
  exponent += 32 * below - shift;
  while (below > 0) is_inexact |= big->words[--below] != 0;

  int dropped = 64 - format->digits;
  if (exponent + dropped < format->least_exponent) dropped = format->least_exponent - exponent;
  if (dropped > 64) return out_of_range(0);
  int biased = exponent + dropped - format->least_exponent;
  if (biased >= format->infinite_exponent) return out_of_range(infinity(format));
  Bits kept = top >> 1 >> (dropped - 1), rest = top << (64 - dropped);
  if (rest >> 63 && (rest << 1 || is_inexact || (kept & 1))) kept++;
  /* The leading bit, and any carry out of it, adds to the exponent. */
  Bits result = ((Bits)biased << (format->digits - 1)) + kept;
  if (result >= infinity(format)) return out_of_range(infinity(format));
  return result >> (format->digits - 1) == 0 && (rest || is_inexact) ? out_of_range(result)
                                                                     : result;
}

static Bits nearest_to_decimal(Significand *number, int power, const Format *format) {
  Big *big = &number->digits;
  if (number->count + power > LARGEST_MAGNITUDE) return out_of_range(infinity(format));
  if (number->count + power < SMALLEST_MAGNITUDE) return out_of_range(0);
  __big_multiply_by_fives(big, power);
  if (power >= 0) return nearest(big, power, number->is_inexact, format);
  /* A five has fewer than 7/3 bits, so the quotient keeps at least 64. */
  int shift = 66 + -power * 7 / 3 - __big_bits(big);
  if (shift < 0) shift = 0;
  __big_shift_left(big, shift);
  int is_inexact = __big_divide_by_fives(big, -power) | number->is_inexact;
  return nearest(big, power - shift, is_inexact, format);
}

/* Gives whether there were any digits. */
static int read_significand(Reader *reader, int base, int has_digits, Significand *number) {
  int after_point = 0;
  for (;;) {
    int digit = __reader_digit(reader);
    if (digit < base) {
      __reader_skip(reader);
      has_digits = 1;
      number->scale -= after_point;
      if (number->count == (base == 10 ? MOST_DECIMAL_DIGITS : MOST_HEX_DIGITS)) {
        number->scale++;
        number->is_inexact |= digit != 0;
      } else if (number->count > 0 || digit != 0) {
        __big_multiply_add(&number->digits, base, digit);
        number->count++;
      }
    } else if (after_point || !__reader_accept(reader, '.')) {
      return has_digits;
    } else {
      after_point = 1;
    }
    if (has_digits) reader->accepted = reader->count;
  }
}

static int read_exponent(Reader *reader, int letter) {
  if (!__reader_accept(reader, letter)) return 0;
  int is_negative = __reader_sign(reader), value = 0;
  for (int digit; (digit = __reader_digit(reader)) < 10; reader->accepted = reader->count) {
    if (value < LARGEST_EXPONENT) value = 10 * value + digit;
    __reader_skip(reader);
  }
  return is_negative ? -value : value;
}

static int accept_word(Reader *reader, const char *word) {
  for (; *word; word++)
    if (!__reader_accept(reader, *word)) return 0;
  reader->accepted = reader->count;
  return 1;
}

static Bits read_nan(Reader *reader, const Format *format) {
  if (!accept_word(reader, "nan")) return 0;
  if (__reader_accept(reader, '(')) {
    while (isalnum(__reader_peek(reader)) || __reader_peek(reader) == '_') __reader_skip(reader);
    accept_word(reader, ")");
  }
  return infinity(format) | 1ULL << (format->digits - 2);
}

static Bits read_magnitude(Reader *reader, const Format *format) {
  int first = tolower(__reader_peek(reader));
  if (first == 'n') return read_nan(reader, format);
  if (first == 'i') {
    if (!accept_word(reader, "inf")) return 0;
    accept_word(reader, "inity");
    return infinity(format);
  }
  int has_zero = accept_word(reader, "0");
  int is_hex = has_zero && __reader_accept(reader, 'x');
  Significand number;
  number.digits.length = number.count = number.scale = number.is_inexact = 0;
  if (!read_significand(reader, is_hex ? 16 : 10, has_zero && !is_hex, &number)) return 0;
  int exponent = read_exponent(reader, is_hex ? 'p' : 'e');
  if (number.count == 0) return 0;
  if (is_hex)
    return nearest(&number.digits, 4 * number.scale + exponent, number.is_inexact, format);
  return nearest_to_decimal(&number, number.scale + exponent, format);
}

Bits __read_float(Reader *reader, int is_double) {
  int start = reader->count;
  Bits sign = __reader_sign(reader);
  Bits magnitude = read_magnitude(reader, &FORMATS[is_double]);
  return reader->accepted > start ? magnitude | sign << (is_double ? 63 : 31) : 0;
}

static Bits convert(const char *text, char **end, int is_double) {
  Reader reader = STRING_READER(text);
  __reader_skip_spaces(&reader);
  Bits bits = __read_float(&reader, is_double);
  if (end) *end = (char *)text + reader.accepted;
  return bits;
}

float strtof(const char *text, char **end) {
  return (union {
           unsigned bits;
           float value;
         }){convert(text, end, 0)}
      .value;
}

double strtod(const char *text, char **end) {
  return (union {
           Bits bits;
           double value;
         }){convert(text, end, 1)}
      .value;
}

long double strtold(const char *text, char **end) {
  return strtod(text, end);
}

double atof(const char *text) {
  return strtod(text, NULL);
}
