/* Long decimal numbers, for arithmetic that may not fit in 64 bits. */
#ifndef COBOL_DECIMAL_H
#define COBOL_DECIMAL_H

#include "cobol.h"

/* With this base, a column of a long multiplication fits in an unsigned word. */
#define LIMB_BASE 10000
#define LIMB_DIGITS 4
/* Results are exact up to 120 digits. Beyond that, the least significant are dropped. */
#define KEPT_LIMBS 30
#define MOST_LIMBS (2 * KEPT_LIMBS + 4)
/* How many digits a quotient gets beyond those of its dividend. */
#define QUOTIENT_DIGITS 38

/* The value is the limbs, least significant first, over 10 to the power of `scale`. */
typedef struct {
  int count; /* 0 for zero */
  int scale;
  bool negative;
  bool undefined; /* after a division by zero, say: storing it is a size error */
  int limb[MOST_LIMBS];
} Decimal;

enum Rounding {
  TRUNCATION,
  NEAREST_AWAY_FROM_ZERO,
  NEAREST_EVEN,
  NEAREST_TOWARD_ZERO,
  AWAY_FROM_ZERO,
  TOWARD_GREATER,
  TOWARD_LESSER,
  PROHIBITED
};

/* decimal.c. Each operation leaves its result in its first operand. */
void dec_set_int(Decimal *a, int value, int scale);
void dec_set_long(Decimal *a, long long value, int scale);
void dec_set_digits(Decimal *a, const Byte *digits, int count, int scale, bool negative);
void dec_copy(Decimal *a, const Decimal *b);
int dec_length(const Decimal *a);
int dec_magnitude(const Decimal *a);
int dec_sign(const Decimal *a);
bool dec_get_digits(const Decimal *a, Byte *digits, int count, int scale);
unsigned long long dec_low_bits(const Decimal *a);
int dec_get_int(const Decimal *a);
void dec_round(Decimal *a, int scale, enum Rounding rounding);
void dec_trim_zeros(Decimal *a);
int dec_compare(const Decimal *a, const Decimal *b);
int dec_compare_int(const Decimal *a, int value, int scale);
void dec_add(Decimal *a, const Decimal *b);
void dec_subtract(Decimal *a, const Decimal *b);
void dec_multiply(Decimal *a, const Decimal *b);
void dec_divide(Decimal *a, const Decimal *b, int more_digits);
void dec_add_int(Decimal *a, int value);
void dec_multiply_int(Decimal *a, int value);
void dec_divide_int(Decimal *a, int value, int more_digits);
void dec_remainder(Decimal *a, const Decimal *b, int quotient_scale, enum Rounding rounding);

/* maths.c */
void dec_power(Decimal *a, const Decimal *exponent);
void dec_power_int(Decimal *a, int exponent);
Field *cob_result_root(Decimal *a);

/* numbers.c */
void cob_read_number(Decimal *a, const Field *field);
bool cob_write_number(Decimal *a, const Field *field, enum Rounding rounding, bool keep);

/* floats.c */
void cob_read_float(Decimal *a, const Field *field, bool to_show);
bool cob_write_float(const Decimal *a, const Field *field);

/* editing.c */
void cob_read_edited(Decimal *a, const Field *field);

/* numerals.c */
void cob_read_text(Decimal *a, const Field *field, int point, int scale);

/* results.c */
Field *cob_result_number(Decimal *a);

#endif
