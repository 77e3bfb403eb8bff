/* Relations between texts, and class conditions. */
#include "decimal.h"

int cob_compare_bytes(const Byte *a, const Byte *b, int size) {
  for (const Byte *end = a + size; a != end; a++, b++) {
    if (*a != *b) return *a - *b;
  }
  return 0;
}

/* A short field goes on with spaces, and a figurative constant with itself. */
static int character_at(const Field *field, int index) {
  if (index < field->size) return field->data[index];
  if (field->attribute->kind != KIND_REPEATED) return ' ';
  return field->data[field->size == 1 ? 0 : index % field->size];
}

/* `ranks` is the collating sequence, or NULL for the native one. */
int cob_compare_text(const Field *left, const Field *right, const Byte *ranks) {
  Byte rooms[2][MOST_DIGITS];
  Field a = cob_text_of(left, rooms[0]);
  Field b = cob_text_of(right, rooms[1]);
  int size = larger(a.size, b.size);
  if (a.attribute->kind == KIND_REPEATED) size = b.size;
  if (b.attribute->kind == KIND_REPEATED) size = a.size;
  for (int i = 0; i < size; i++) {
    int x = character_at(&a, i);
    int y = character_at(&b, i);
    int difference = ranks ? ranks[x] - ranks[y] : x - y;
    if (difference != 0) return difference;
  }
  return 0;
}

int cob_compare_fields(const Field *left, const Field *right) {
  if (!is_number(left) || !is_number(right)) return cob_compare_text(left, right, NULL);
  Decimal a;
  Decimal b;
  cob_read_number(&a, left);
  cob_read_number(&b, right);
  return dec_compare(&a, &b);
}

int cob_is_class(const Field *field, const Byte *members) {
  for (int i = 0; i < field->size; i++) {
    if (!members[field->data[i]]) return false;
  }
  return true;
}

static bool is_packed_number(const Field *field) {
  int last = field->size - 1;
  for (int i = 0; i <= last; i++) {
    if (field->data[i] >> 4 > 9 || (i < last && (field->data[i] & 0xf) > 9)) return false;
  }
  int sign = field->data[last] & 0xf;
  return field->attribute->flags & SIGNED ? sign == 0xc || sign == 0xd : sign == 0xf;
}

int cob_is_numeric(const Field *field) {
  const Attribute *attribute = field->attribute;
  if (attribute->kind == KIND_PACKED) return is_packed_number(field);
  if (attribute->kind > KIND_PACKED) return true;
  if (attribute->kind == KIND_ZONED && attribute->flags & SIGN_SEPARATE) {
    int sign = *cob_zoned_sign(field->data, attribute);
    if (sign != '+' && sign != '-') return false;
  }
  Byte room[MOST_DIGITS];
  Field text = cob_text_of(field, room);
  for (int i = 0; i < text.size; i++) {
    if (!is_digit(text.data[i])) return false;
  }
  return true;
}
