/* Reads characters and integers, for scanf and for strtol and its kin. */
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "numbers.h"

enum { LARGEST_BASE = 36 };

int __reader_peek(Reader *reader) {
  if (reader->count == reader->limit) return EOF;
  if (reader->file) return reader->peek_file(reader->file);
  int c = reader->text[reader->count];
  return c ? c : EOF;
}

void __reader_skip(Reader *reader) {
  reader->count++;
  if (reader->file) reader->skip_file(reader->file);
}

void __reader_skip_spaces(Reader *reader) {
  while (isspace(__reader_peek(reader))) __reader_skip(reader);
}

int __reader_accept(Reader *reader, int lower_case) {
  if (tolower(__reader_peek(reader)) != lower_case) return 0;
  __reader_skip(reader);
  return 1;
}

int __reader_sign(Reader *reader) {
  return !__reader_accept(reader, '+') && __reader_accept(reader, '-');
}

int __reader_digit(Reader *reader) {
  int c = __reader_peek(reader);
  if (isdigit(c)) return c - '0';
  return isalpha(c) ? tolower(c) - 'a' + 10 : LARGEST_BASE;
}

Integer __read_integer(Reader *reader, int base) {
  Integer number = {.is_negative = __reader_sign(reader)};
  if ((base == 0 || base == 16) && __reader_accept(reader, '0')) {
    reader->accepted = reader->count;
    if (__reader_accept(reader, 'x')) base = 16;
    else if (base == 0) base = 8;
  }
  if (base == 0) base = 10;
  unsigned low = 0, high = 0;
  for (unsigned carry; (carry = __reader_digit(reader)) < base;) {
    __asm {
      ldabc low, base, carry; lmul; stab low, carry;
      ldabc high, base, carry; lmul; stab high, carry;
    }
    if (carry) number.overflowed = 1;
    __reader_skip(reader);
    reader->accepted = reader->count;
  }
  number.magnitude = (unsigned long long)high << 32 | low;
  return number;
}

/* The value, or the nearest that the type has. Its least is 0 or -most - 1. */
static long long convert(const char *text, char **end, int base, unsigned long long most,
                         int is_signed) {
  Reader reader = STRING_READER(text);
  Integer number = {0};
  __reader_skip_spaces(&reader);
  if (base < 0 || base == 1 || base > LARGEST_BASE) errno = EINVAL;
  else number = __read_integer(&reader, base);
  if (end) *end = (char *)text + reader.accepted;
  if (is_signed && number.is_negative) most++;
  if (!number.overflowed && number.magnitude <= most)
    return number.is_negative ? -number.magnitude : number.magnitude;
  errno = ERANGE;
  return most;
}

long strtol(const char *text, char **end, int base) {
  return convert(text, end, base, LONG_MAX, 1);
}

long long strtoll(const char *text, char **end, int base) {
  return convert(text, end, base, LLONG_MAX, 1);
}

unsigned long strtoul(const char *text, char **end, int base) {
  return convert(text, end, base, ULONG_MAX, 0);
}

unsigned long long strtoull(const char *text, char **end, int base) {
  return convert(text, end, base, ULLONG_MAX, 0);
}

int atoi(const char *text) {
  return strtol(text, NULL, 10);
}

long atol(const char *text) {
  return strtol(text, NULL, 10);
}

long long atoll(const char *text) {
  return strtoll(text, NULL, 10);
}
