/*
 * Editing pictures. A pattern has one character for each symbol, with these changes: `f` starts a
 * floating string and holds no digit, `F` is a digit of that string, `c` is CR, `d` is DB, and `$`,
 * `.` and `,` are the currency sign, point and separator whatever SPECIAL-NAMES calls them.
 */
#include <string.h>

#include "decimal.h"

static int sign_character(int symbol, const Attribute *attribute, bool negative) {
  if (symbol == '$') return attribute->currency;
  return negative ? '-' : symbol == '+' ? '+' : ' ';
}

static int inserted_character(int symbol, const Attribute *attribute) {
  if (symbol == ',') return attribute->flags & DECIMAL_COMMA ? '.' : ',';
  return symbol == 'B' ? ' ' : symbol;
}

/* A zero with no 9 to show it is all spaces, or all asterisks but for the point. */
static bool blank_zero(Byte *data, const Attribute *attribute, const Byte *digits) {
  for (int i = 0; i < attribute->digits; i++) {
    if (digits[i] != '0') return false;
  }
  const char *pattern = attribute->pattern;
  if (strchr(pattern, '9') && !(attribute->flags & BLANK_WHEN_ZERO)) return false;
  bool protects = strchr(pattern, '*') != NULL;
  const char *point = strchr(pattern, '.');
  memset(data, protects ? '*' : ' ', attribute->size);
  if (protects && point) data[point - pattern] = decimal_point(attribute);
  return true;
}

void cob_edit_number(Byte *data, const Attribute *attribute, const Byte *digits, bool negative) {
  enum { BEFORE, SUPPRESSING, SIGNIFICANT } state = BEFORE;
  int filler = ' ';
  if (blank_zero(data, attribute, digits)) return;
  for (const char *next = attribute->pattern; *next; next++) {
    int symbol = *next;
    bool suppressible = symbol == 'Z' || symbol == '*' || symbol == 'F';
    bool is_point = symbol == '.' || symbol == 'V';
    if (state != SIGNIFICANT && (symbol == '9' || is_point || (suppressible && *digits != '0'))) {
      if (state == SUPPRESSING && attribute->floating) {
        data[-1] = sign_character(attribute->floating, attribute, negative);
      }
      state = SIGNIFICANT;
    }
    switch (symbol) {
      case '9':
      case 'Z':
      case '*':
      case 'F':
      case 'f':
        if (symbol == '*') filler = '*';
        if (state == BEFORE) state = SUPPRESSING;
        *data++ = state == SIGNIFICANT ? *digits : filler;
        digits += symbol != 'f';
        break;
      case '.': *data++ = decimal_point(attribute); break;
      case '$':
      case '+':
      case '-': *data++ = sign_character(symbol, attribute, negative); break;
      case 'c':
      case 'd': memcpy(data, !negative ? "  " : symbol == 'c' ? "CR" : "DB", 2); break;
      case 'V':
      case 'P': break;
      case '0':
      case '/': *data++ = symbol; break; /* GnuCOBOL never suppresses these */
      default: *data++ = state == SUPPRESSING ? filler : inserted_character(symbol, attribute);
    }
  }
}

/* Finds the number that an edited item shows. */
void cob_read_edited(Decimal *a, const Field *field) {
  const Attribute *attribute = field->attribute;
  const Byte *data = field->data;
  Byte digits[MOST_DIGITS];
  int count = 0;
  bool negative = false;
  for (const char *next = attribute->pattern; *next; next++) {
    if (*next == 'V' || *next == 'P') continue;
    int character = *data++;
    if (strchr("9Z*F", *next)) digits[count++] = is_digit(character) ? character : '0';
    negative |= *next == 'c' || *next == 'd' ? character != ' ' : character == '-';
  }
  dec_set_digits(a, digits, count, attribute->scale, negative);
}

void cob_edit_text(const Field *from, const Field *to) {
  bool repeats = from->attribute->kind == KIND_REPEATED;
  int taken = 0;
  for (int i = 0; i < to->size; i++) {
    int symbol = to->attribute->pattern[i];
    if (symbol == 'B' || symbol == '0' || symbol == '/') {
      to->data[i] = inserted_character(symbol, to->attribute);
    } else {
      if (repeats && taken == from->size) taken = 0;
      to->data[i] = taken < from->size ? from->data[taken++] : ' ';
    }
  }
}
