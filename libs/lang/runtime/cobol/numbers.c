/* Any field as a long decimal, and back. */
#include "decimal.h"

#define LONG_DIGITS 18

static void read_packed(Decimal *a, const Field *field) {
  const Attribute *attribute = field->attribute;
  Byte digits[MOST_DIGITS];
  for (int i = 0; i < field->size; i++) {
    digits[2 * i] = field->data[i] >> 4;
    digits[2 * i + 1] = field->data[i];
  }
  dec_set_digits(a, digits + 2 * field->size - 1 - attribute->digits, attribute->digits,
                 attribute->scale, cob_is_negative(field->data, attribute));
}

/* Two to the power of 64, at the scale of a binary item. */
static void set_modulus(Decimal *a, int scale) {
  static const char DIGITS[] = "18446744073709551616";
  dec_set_digits(a, (const Byte *)DIGITS, sizeof DIGITS - 1, scale, false);
}

static void read_binary(Decimal *a, const Field *field) {
  const Attribute *attribute = field->attribute;
  dec_set_long(a, cob_get_long(field->data, attribute), attribute->scale);
  if (a->negative && !(attribute->flags & SIGNED)) {
    Decimal modulus;
    set_modulus(&modulus, attribute->scale);
    dec_add(a, &modulus);
  }
}

void cob_read_number(Decimal *a, const Field *field) {
  const Attribute *attribute = field->attribute;
  switch (attribute->kind) {
    case KIND_ZONED:
      dec_set_digits(a, cob_zoned_digits(field->data, attribute), attribute->digits,
                     attribute->scale, cob_is_negative(field->data, attribute));
      a->undefined = attribute->flags & UNDEFINED;
      break;
    case KIND_PACKED: read_packed(a, field); break;
    case KIND_BINARY: read_binary(a, field); break;
    case KIND_FLOAT: cob_read_float(a, field, false); break;
    case KIND_EDITED_NUMBER: cob_read_edited(a, field); break;
    default: cob_read_text(a, field, '.', 0);
  }
}

/* For a number that has more digits than a `long long` is sure to hold. */
static bool write_long_binary(const Decimal *a, const Field *field, bool keep) {
  Attribute raw = *field->attribute;
  Decimal limit;
  set_modulus(&limit, 0);
  if (raw.flags & SIGNED) dec_divide_int(&limit, 2, 0);
  dec_add_int(&limit, raw.flags & SIGNED && a->negative);
  limit.negative = a->negative;
  bool overflows = raw.size < sizeof(long long) || dec_compare(a, &limit) * dec_sign(a) >= 0;
  if (overflows && keep) return true;
  unsigned long long bits = dec_low_bits(a);
  bool negative = a->negative && raw.flags & SIGNED;
  raw.flags |= SIGNED;
  cob_store_long(field->data, &raw, negative ? -bits : bits, false);
  return overflows;
}

static bool write_binary(Decimal *a, const Field *field, bool keep) {
  const Attribute *attribute = field->attribute;
  Byte digits[4 * LONG_DIGITS];
  int count = attribute->flags & FULL_RANGE ? sizeof digits : attribute->digits;
  bool overflows = dec_get_digits(a, digits, count, attribute->scale);
  if (overflows && keep) return true;
  dec_set_digits(a, digits, count, 0, a->negative);
  if (dec_length(a) > LONG_DIGITS) return write_long_binary(a, field, keep) || overflows;
  long long value = dec_low_bits(a);
  return cob_store_long(field->data, attribute, a->negative ? -value : value, keep) || overflows;
}

/* Gives whether there was a size error. With `keep`, the field is then left as it was. */
bool cob_write_number(Decimal *a, const Field *field, enum Rounding rounding, bool keep) {
  const Attribute *attribute = field->attribute;
  if (attribute->kind == KIND_FLOAT) return a->undefined || cob_write_float(a, field);
  dec_round(a, attribute->scale, rounding);
  if (a->undefined) return true;
  if (attribute->kind == KIND_BINARY) return write_binary(a, field, keep);
  Byte digits[MOST_DIGITS];
  bool overflows = dec_get_digits(a, digits, attribute->digits, attribute->scale);
  if (!(overflows && keep)) cob_put_digits(field->data, attribute, digits, a->negative);
  return overflows;
}

int cob_integer(const Field *field) {
  const Attribute *attribute = field->attribute;
  bool is_short = attribute->digits <= INT_DIGITS && attribute->scale == 0;
  if (is_short && is_number(field) && attribute->kind != KIND_FLOAT) {
    return cob_get_int(field->data, attribute);
  }
  Decimal a;
  cob_read_number(&a, field);
  return dec_get_int(&a);
}

void cob_set_integer(const Field *field, int value) {
  const Attribute *attribute = field->attribute;
  if (attribute->scale == 0 && is_number(field) && attribute->kind != KIND_FLOAT) {
    cob_store_int(field->data, attribute, value, false);
  } else {
    cob_move(cob_result_int(value), field);
  }
}
