/* COMP-1 and COMP-2 are stored in IEEE 754 form, but worked on as decimals, so no FPU is needed. */
#include <string.h>

#include "decimal.h"

typedef struct {
  int fraction_bits;
  int exponent_bits;
  int trusted_digits;
  int shown_digits;
} Layout;

static const Layout SINGLE = {23, 8, 8, 8};
static const Layout DOUBLE = {52, 11, 15, 16};

/* A little under log2(10), in thousandths, and enough for exponents of either format. */
#define MILLIBITS_PER_DIGIT 3321
#define MOST_MAGNITUDE 400

static const Layout *layout_of(const Field *field) {
  return field->size == sizeof(int) ? &SINGLE : &DOUBLE;
}

/* What is taken from the stored exponent when the significand is read as a whole number. */
static int bias_of(const Layout *layout) {
  return (1 << (layout->exponent_bits - 1)) - 1 + layout->fraction_bits;
}

/* A half is five tenths, so there is no need to divide. */
static void scale_by_two(Decimal *a, int exponent) {
  Decimal factor;
  dec_set_int(&factor, exponent < 0 ? 5 : 2, exponent < 0);
  dec_power_int(&factor, exponent < 0 ? -exponent : exponent);
  dec_multiply(a, &factor);
}

/* The value is rounded to the digits that can be trusted, so that 0.3 does not become 0.2999. */
void cob_read_float(Decimal *a, const Field *field, bool to_show) {
  const Layout *layout = layout_of(field);
  unsigned long long bits = 0;
  memcpy(&bits, field->data, field->size);
  unsigned long long unit = 1ULL << layout->fraction_bits;
  int exponent = bits >> layout->fraction_bits & ((1 << layout->exponent_bits) - 1);
  dec_set_long(a, exponent == 0 ? 0 : unit | (bits & (unit - 1)), 0);
  if (exponent == 0) return;
  scale_by_two(a, exponent - bias_of(layout));
  a->negative = field->data[field->size - 1] & 0x80;
  dec_round(a, (to_show ? layout->shown_digits : layout->trusted_digits) - dec_magnitude(a),
            NEAREST_EVEN);
  dec_trim_zeros(a);
}

/* Gives whether the number is too large. One that is too small becomes zero. */
bool cob_write_float(const Decimal *a, const Field *field) {
  const Layout *layout = layout_of(field);
  unsigned long long unit = 1ULL << layout->fraction_bits;
  unsigned long long bits = 0;
  int magnitude = dec_magnitude(a);
  if (a->count > 0 && magnitude > MOST_MAGNITUDE) return true;
  if (a->count > 0 && magnitude > -MOST_MAGNITUDE) {
    /* This leaves from 2 to 7 bits more than the significand has, to be rounded off. */
    int exponent = (magnitude - 1) * MILLIBITS_PER_DIGIT / 1000 - layout->fraction_bits - 4;
    Decimal whole;
    Byte digits[2 * INT_DIGITS + 1];
    dec_copy(&whole, a);
    scale_by_two(&whole, -exponent);
    dec_get_digits(&whole, digits, sizeof digits, 0);
    dec_set_digits(&whole, digits, sizeof digits, 0, false);
    for (bits = dec_low_bits(&whole); bits >= 4 * unit; bits >>= 1) exponent++;
    exponent += 1 + bias_of(layout);
    if (exponent >= (1 << layout->exponent_bits) - 1) return true;
    /* Adding, rather than joining, lets a carry out of the significand raise the exponent. */
    bits = exponent <= 0 ? 0 : ((bits + 1) >> 1) + (exponent - 1) * unit;
  }
  memcpy(field->data, &bits, field->size);
  if (a->negative && bits != 0) field->data[field->size - 1] |= 0x80;
  return false;
}
