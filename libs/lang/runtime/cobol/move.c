/* MOVE, where the compiler could not settle it. */
#include <string.h>

#include "decimal.h"

/* Fills `total` bytes with copies of the first `size`. Doubling lets the block move do the work. */
void cob_repeat(Byte *data, int size, int total) {
  for (int done = size; done < total; done *= 2)
    memcpy(data + done, data, smaller(done, total - done));
}

void cob_fill(Byte *to, int byte, int size) {
  memset(to, byte, size);
}

void cob_copy_padded(Byte *to, int size, const Byte *from, int from_size) {
  memmove(to, from, smaller(size, from_size));
  if (size > from_size) memset(to + from_size, ' ', size - from_size);
}

/* The characters of a field. Those of a number are its digits, with no sign or point. */
Field cob_text_of(const Field *field, Byte room[MOST_DIGITS]) {
  const Attribute *attribute = field->attribute;
  if (!is_number(field)) return *field;
  Field text = {room, attribute->digits, &cob_text_attribute};
  if (attribute->kind == KIND_ZONED) {
    memcpy(room, cob_zoned_digits(field->data, attribute), text.size);
    if (!(attribute->flags & SIGN_SEPARATE) && cob_is_negative(field->data, attribute)) {
      *cob_zoned_sign(room, attribute) -= NEGATIVE_ZONE;
    }
  } else {
    Decimal a;
    cob_read_number(&a, field);
    if (attribute->kind == KIND_FLOAT)
      text.size = smaller(larger(dec_magnitude(&a), 1), MOST_DIGITS);
    dec_get_digits(&a, room, text.size, attribute->scale);
  }
  for (int zeros = -attribute->scale; zeros > 0; zeros--) room[text.size++] = '0';
  return text;
}

/* Without the spaces and zero bytes at its end. */
Field cob_trimmed(const Field *field) {
  Field text = *field;
  while (text.size > 0 && (text.data[text.size - 1] == ' ' || text.data[text.size - 1] == 0))
    text.size--;
  return text;
}

/* Gives false if the field is blank, or too long for the room. */
bool cob_c_string(const Field *field, char *string, int room) {
  Field text = cob_trimmed(field);
  if (text.size == 0 || text.size >= room) return false;
  memcpy(string, text.data, text.size);
  string[text.size] = 0;
  return true;
}

static void move_characters(const Field *from, const Field *to) {
  if (!(to->attribute->flags & JUSTIFIED)) {
    cob_copy_padded(to->data, to->size, from->data, from->size);
    return;
  }
  int kept = smaller(from->size, to->size);
  memmove(to->data + to->size - kept, from->data + from->size - kept, kept);
  memset(to->data, ' ', to->size - kept);
}

static void move_number(const Field *from, const Field *to) {
  Decimal a;
  if (from->attribute->kind >= KIND_EDITED_NUMBER) cob_read_number(&a, from);
  else cob_read_text(&a, from, decimal_point(to->attribute), to->attribute->scale);
  a.undefined = false;
  cob_write_number(&a, to, TRUNCATION, false);
}

static void fill_with(const Field *pattern, Byte *data, int size) {
  memcpy(data, pattern->data, smaller(pattern->size, size));
  cob_repeat(data, pattern->size, size);
}

static void move_repeated(const Field *from, const Field *to) {
  const Attribute *attribute = to->attribute;
  bool takes_number = is_number(to) || attribute->kind == KIND_EDITED_NUMBER;
  if (attribute->kind == KIND_EDITED_TEXT) {
    cob_edit_text(from, to);
  } else if (takes_number && is_digit(from->data[0])) {
    Byte digits[MOST_DIGITS];
    Decimal a;
    fill_with(from, digits, attribute->digits);
    dec_set_digits(&a, digits, attribute->digits, attribute->scale, false);
    cob_write_number(&a, to, TRUNCATION, false);
  } else {
    fill_with(from, to->data, to->size);
  }
}

void cob_move(const Field *from, const Field *to) {
  int from_kind = from->attribute->kind;
  int to_kind = to->attribute->kind;
  if (from_kind == KIND_REPEATED) {
    move_repeated(from, to);
  } else if (from_kind == KIND_GROUP || to_kind == KIND_GROUP || to_kind == KIND_POINTER) {
    move_characters(from, to);
  } else if (to_kind >= KIND_EDITED_NUMBER) {
    move_number(from, to);
  } else {
    Byte room[MOST_DIGITS];
    Field text = cob_text_of(from, room);
    if (to_kind == KIND_EDITED_TEXT) cob_edit_text(&text, to);
    else move_characters(&text, to);
  }
}

void cob_move_text(const void *text, int size, const Field *to) {
  Field from = {(Byte *)text, size, &cob_text_attribute};
  cob_move(&from, to);
}
