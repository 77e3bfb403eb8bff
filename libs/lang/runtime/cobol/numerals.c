/* Numbers that are written as text: MOVE from an alphanumeric item, and NUMVAL. */
#include <string.h>

#include "decimal.h"

typedef struct {
  const Byte *next;
  const Byte *end;
  Byte digits[MOST_DIGITS];
  int count;
  int scale;
  bool negative;
} Reader;

static void start(Reader *reader, const Field *field) {
  reader->next = field->data;
  reader->end = field->data + field->size;
  reader->count = 0;
  reader->scale = 0;
  reader->negative = false;
}

static void skip_spaces(Reader *reader) {
  while (reader->next < reader->end && *reader->next == ' ') reader->next++;
}

/* Takes some text, in either letter case, and the spaces after it. */
static bool accept(Reader *reader, const void *text, int size) {
  if (reader->end - reader->next < size || !cob_same_text(reader->next, text, size, true))
    return false;
  reader->next += size;
  skip_spaces(reader);
  return true;
}

static bool accept_sign(Reader *reader) {
  if (reader->next == reader->end || (*reader->next != '+' && *reader->next != '-')) return false;
  reader->negative = *reader->next++ == '-';
  skip_spaces(reader);
  return true;
}

/* Takes digits with at most one point. Characters of `ignored` may stand among them. */
static void read_digits(Reader *reader, int point, const char *ignored) {
  bool after_point = false;
  for (; reader->next < reader->end; reader->next++) {
    int character = *reader->next;
    if (is_digit(character)) {
      bool is_full = reader->count == KEPT_LIMBS * LIMB_DIGITS;
      if (is_full && after_point) continue;
      if (is_full) memmove(reader->digits, reader->digits + 1, --reader->count);
      reader->digits[reader->count++] = character;
      reader->scale += after_point;
    } else if (character == point && !after_point) {
      after_point = true;
    } else if (character == 0 || !strchr(ignored, character)) {
      break;
    }
  }
}

static void finish(Decimal *a, const Reader *reader) {
  dec_set_digits(a, reader->digits, reader->count, reader->scale, reader->negative);
}

/*
 * The standard asks only for digits. As in GnuCOBOL, a sign and a point count too, and anything
 * else gives 0, unless it comes after all the digits that a receiver of that `scale` takes.
 */
void cob_read_text(Decimal *a, const Field *field, int point, int scale) {
  Reader reader;
  start(&reader, field);
  skip_spaces(&reader);
  accept_sign(&reader);
  read_digits(&reader, point, point == '.' ? " ," : " .");
  if (reader.next < reader.end && reader.scale < scale) reader.count = 0;
  for (; reader.scale == 0 && reader.next < reader.end && *reader.next != point; reader.next++) {
    if (is_digit(*reader.next)) reader.count = 0;
  }
  finish(a, &reader);
}

/* The program's decimal point comes as a last, hidden argument. Gives the place of any fault. */
static int read_numeral(Reader *reader, Field **arguments, int count, bool is_money) {
  Byte room[MOST_DIGITS];
  const Field text = cob_text_of(arguments[0], room);
  int point = arguments[count - 1]->data[0];
  Field currency = cob_trimmed(arguments[1]);
  start(reader, &text);
  skip_spaces(reader);
  bool has_sign = accept_sign(reader);
  if (is_money) accept(reader, currency.data, currency.size);
  has_sign = has_sign || accept_sign(reader);
  read_digits(reader, point, !is_money ? "" : point == '.' ? "," : ".");
  skip_spaces(reader);
  if (!has_sign && reader->count > 0 && !accept_sign(reader)) {
    reader->negative = accept(reader, "CR", 2) || accept(reader, "DB", 2);
  }
  return reader->next < reader->end || reader->count == 0 ? reader->next - text.data + 1 : 0;
}

static Field *value_of(Field **arguments, int count, bool is_money) {
  Reader reader;
  Decimal a;
  if (is_number(arguments[0])) {
    cob_read_number(&a, arguments[0]);
  } else {
    if (read_numeral(&reader, arguments, count, is_money) != 0) reader.count = 0;
    finish(&a, &reader);
  }
  return cob_result_number(&a);
}

Field *cob_function_numval(Field **arguments, int count) {
  return value_of(arguments, count, false);
}

Field *cob_function_numval_c(Field **arguments, int count) {
  return value_of(arguments, count, true);
}

Field *cob_function_test_numval(Field **arguments, int count) {
  Reader reader;
  return cob_result_int(read_numeral(&reader, arguments, count, false));
}

Field *cob_function_test_numval_c(Field **arguments, int count) {
  Reader reader;
  return cob_result_int(read_numeral(&reader, arguments, count, true));
}
