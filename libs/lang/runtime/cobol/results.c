/* The fields that hold the results of functions and expressions. */
#include <string.h>

#include "decimal.h"

/* More than a function can have arguments. */
#define RESULT_COUNT 256
/* The widths at which GnuCOBOL shows a result that fits in 32 bits, and in 64. */
#define SHORT_WIDTH 9
#define LONG_WIDTH 20

typedef struct {
  Field field;
  Attribute attribute;
  int room;
} Result;

const Attribute cob_text_attribute = {KIND_TEXT};

static Result *results[RESULT_COUNT];
static int last_used;

Field *cob_result(int size, const Attribute *attribute) {
  last_used = (last_used + 1) & (RESULT_COUNT - 1);
  Result *result = results[last_used];
  if (!result || result->room < size) {
    result = results[last_used] = cob_resize(result, sizeof *result + size);
    result->room = size;
  }
  result->attribute = *attribute;
  result->field.attribute = &result->attribute;
  result->field.data = (Byte *)(result + 1);
  result->field.size = size;
  return &result->field;
}

Field *cob_result_copy(const Field *field) {
  Field *result = cob_result(field->size, field->attribute);
  memcpy(result->data, field->data, field->size);
  return result;
}

Field *cob_result_text(const void *text, int size) {
  Field field = {(Byte *)text, size, &cob_text_attribute};
  return cob_result_copy(&field);
}

static Field *zoned_result(int digits, int scale, bool negative) {
  Attribute attribute = {KIND_ZONED, negative ? SIGNED : 0, digits, scale, digits};
  return cob_result(digits, &attribute);
}

Field *cob_result_digits(int value, int digits) {
  Field *result = zoned_result(digits, 0, value < 0);
  cob_store_int(result->data, result->attribute, value, false);
  return result;
}

Field *cob_result_int(int value) {
  return cob_result_digits(value, SHORT_WIDTH);
}

Field *cob_result_number(Decimal *a) {
  dec_round(a, KEPT_LIMBS * LIMB_DIGITS, TRUNCATION);
  dec_trim_zeros(a);
  int scale = larger(a->scale, 0);
  int digits = larger(dec_magnitude(a), 0) + scale;
  if (a->undefined || digits >= MOST_DIGITS) {
    Field *zero = cob_result_int(0);
    results[last_used]->attribute.flags |= UNDEFINED;
    return zero;
  }
  digits = digits <= SHORT_WIDTH ? SHORT_WIDTH : larger(digits, LONG_WIDTH);
  Field *result = zoned_result(digits, scale, a->negative);
  cob_write_number(a, result, TRUNCATION, false);
  return result;
}

/* Reference modification of a result. A length of -1 reaches to the end. */
Field *cob_slice(const Field *field, int start, int length) {
  if (length == -1) length = field->size - start + 1;
  if (start < 1 || length < 0 || length > field->size - start + 1) {
    HALT("reference modification out of range in the result of a function");
  }
  return cob_result_text(field->data + start - 1, length);
}

/* For BY CONTENT. `room` has space for a Field and, after it, the data. */
Field *cob_copy_field(Field *room, const Field *field) {
  *room = *field;
  room->data = memcpy(room + 1, field->data, field->size);
  return room;
}
