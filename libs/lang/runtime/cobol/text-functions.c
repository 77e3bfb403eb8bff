/* The intrinsic functions on characters. */
#include <string.h>

#include "cobol.h"

#define CHARACTER_COUNT 256

enum Side { BOTH_SIDES, LEADING_SIDE, TRAILING_SIDE };

void cob_change_case(Byte *text, int size, bool upper) {
  int from = upper ? 'a' : 'A';
  int to = upper ? 'A' : 'a';
  for (Byte *end = text + size; text != end; text++) {
    if (*text >= from && *text <= from + 'z' - 'a') *text += to - from;
  }
}

bool cob_same_text(const void *a, const void *b, int size, bool in_any_case) {
  for (int i = 0; i < size; i++) {
    Byte pair[] = {((const Byte *)a)[i], ((const Byte *)b)[i]};
    if (in_any_case) cob_change_case(pair, sizeof pair, true);
    if (pair[0] != pair[1]) return false;
  }
  return true;
}

static Field *in_case(const Field *field, bool upper) {
  Field *result = cob_result_text(field->data, field->size);
  cob_change_case(result->data, result->size, upper);
  return result;
}

Field *cob_function_upper_case(Field **arguments, int count) {
  return in_case(arguments[0], true);
}

Field *cob_function_lower_case(Field **arguments, int count) {
  return in_case(arguments[0], false);
}

/* GnuCOBOL shows the length of a group with DEPENDING ON with a sign, and other lengths without. */
Field *cob_function_length(Field **arguments, int count) {
  static const Attribute WITH_SIGN = {KIND_ZONED, SIGNED, INT_DIGITS, 0, INT_DIGITS};
  Field *result = cob_result_int(arguments[0]->size);
  if (arguments[0]->attribute->kind == KIND_GROUP) result->attribute = &WITH_SIGN;
  return result;
}

Field *cob_function_stored_char_length(Field **arguments, int count) {
  return cob_result_int(cob_trimmed(arguments[0]).size);
}

Field *cob_function_ord(Field **arguments, int count) {
  return cob_result_int(arguments[0]->data[0] + 1);
}

Field *cob_function_char(Field **arguments, int count) {
  int ordinal = cob_integer(arguments[0]);
  Byte character = ordinal < 1 || ordinal > CHARACTER_COUNT ? 0 : ordinal - 1;
  return cob_result_text(&character, 1);
}

Field *cob_function_reverse(Field **arguments, int count) {
  const Field *text = arguments[0];
  Field *result = cob_result(text->size, &cob_text_attribute);
  for (int i = 0; i < text->size; i++) result->data[i] = text->data[text->size - 1 - i];
  return result;
}

Field *cob_function_trim(Field **arguments, int count) {
  enum Side side = count > 1 ? cob_integer(arguments[1]) : BOTH_SIDES;
  const Byte *start = arguments[0]->data;
  const Byte *end = start + arguments[0]->size;
  while (side != LEADING_SIDE && end > start && end[-1] == ' ') end--;
  while (side != TRAILING_SIDE && start < end && *start == ' ') start++;
  return cob_result_text(start, end - start);
}

Field *cob_function_concatenate(Field **arguments, int count) {
  int size = 0;
  for (int i = 0; i < count; i++) size += arguments[i]->size;
  Field *result = cob_result(size, &cob_text_attribute);
  Byte *next = result->data;
  for (int i = 0; i < count; next += arguments[i++]->size) {
    memcpy(next, arguments[i]->data, arguments[i]->size);
  }
  return result;
}

static bool starts_with(const Byte *text, int size, const Field *part, bool in_any_case) {
  return part->size > 0 && part->size <= size &&
         cob_same_text(text, part->data, part->size, in_any_case);
}

/* Gives the length of the result, and writes it unless `out` is NULL. */
static int substitute_into(Byte *out, Field **arguments, int count, bool in_any_case) {
  const Field *text = arguments[0];
  int size = 0;
  for (int position = 0; position < text->size;) {
    Byte *rest = text->data + position;
    int pair = 1;
    while (pair < count && !starts_with(rest, text->size - position, arguments[pair], in_any_case))
      pair += 2;
    Field kept = {rest, 1, text->attribute};
    const Field *piece = pair < count ? arguments[pair + 1] : &kept;
    if (out) memcpy(out + size, piece->data, piece->size);
    size += piece->size;
    position += pair < count ? arguments[pair]->size : 1;
  }
  return size;
}

static Field *substitute(Field **arguments, int count, bool in_any_case) {
  Field *result =
      cob_result(substitute_into(NULL, arguments, count, in_any_case), &cob_text_attribute);
  substitute_into(result->data, arguments, count, in_any_case);
  return result;
}

Field *cob_function_substitute(Field **arguments, int count) {
  return substitute(arguments, count, false);
}

Field *cob_function_substitute_case(Field **arguments, int count) {
  return substitute(arguments, count, true);
}
