/* The scanf family. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "../stdlib/numbers.h"
#include "file.h"
#include "format.h"
#include "variadic.h"

/* The characters that a %c, %s or %[ takes. `first` to `end` is the inside of the brackets. */
typedef struct {
  int letter, is_negated;
  const unsigned char *first, *end;
} Set;

static int is_in(const Set *set, int c) {
  if (c == EOF) return 0;
  if (set->letter != '[') return set->letter == 'c' || !isspace(c);
  for (const unsigned char *at = set->first; at < set->end; at++) {
    int low = *at;
    if (at + 2 < set->end && at[1] == '-' && at[2] >= low) at += 2;
    if (c >= low && c <= *at) return !set->is_negated;
  }
  return set->is_negated;
}

/* Reads what follows the '[', and gives the place of the ']', or NULL. */
static const char *read_set(const char *format, Set *set) {
  set->is_negated = *format == '^';
  format += set->is_negated;
  const char *close = *format ? strchr(format + 1, ']') : NULL;
  set->first = (const unsigned char *)format;
  set->end = (const unsigned char *)close;
  return close;
}

static int scan_text(Reader *reader, const Set *set, void *target, int is_wide) {
  int start = reader->count, stored = 0, pending = 0;
  char bytes[MB_LEN_MAX];
  for (int c; is_in(set, c = __reader_peek(reader)); __reader_skip(reader)) {
    if (!target) continue;
    if (!is_wide) {
      ((char *)target)[stored++] = c;
      continue;
    }
    if (pending == MB_LEN_MAX) return 0;
    bytes[pending++] = c;
    if (mbtowc((wchar_t *)target + stored, bytes, pending) >= 0) {
      stored++;
      pending = 0;
    } else if (reader->limit < INT_MAX) {
      /* The width counts characters, not bytes. */
      reader->limit++;
    }
  }
  if (reader->count == start) return 0;
  if (target && set->letter != 'c')
    __store_integer((char *)target + stored * (is_wide ? sizeof(wchar_t) : 1),
                    is_wide ? PLAIN : CHAR, 0);
  return 1;
}

static int base_of(int letter) {
  switch (letter) {
    case 'i': return 0;
    case 'o': return 8;
    case 'd':
    case 'u': return 10;
    case 'x':
    case 'X':
    case 'p': return 16;
    default: return -1;
  }
}

static int scan_number(Reader *reader, int letter, void *target, enum Length length) {
  int start = reader->accepted = reader->count;
  unsigned long long bits = 0;
  if (base_of(letter) >= 0) {
    Integer number = __read_integer(reader, base_of(letter));
    bits = number.is_negative ? -number.magnitude : number.magnitude;
  } else if (letter != '\0' && strchr("aefg", tolower(letter))) {
    length = length == PLAIN ? PLAIN : LONG_LONG;
    bits = __read_float(reader, length == LONG_LONG);
  }
  if (reader->accepted == start) return 0;
  if (target) __store_integer(target, length, bits);
  return 1;
}

static int scan(Reader *reader, const char *format, va_list arguments) {
  int assigned = 0;
  for (; *format; format++) {
    if (isspace(*format)) {
      __reader_skip_spaces(reader);
      continue;
    }
    if (*format != '%' || format[1] == '%') {
      if (*format == '%' && *++format) __reader_skip_spaces(reader);
      int c = __reader_peek(reader);
      if (c != (unsigned char)*format) return c == EOF && assigned == 0 ? EOF : assigned;
      __reader_skip(reader);
      continue;
    }
    int is_suppressed = *++format == '*';
    format += is_suppressed;
    int width = __format_number(&format);
    enum Length length = __format_length(&format);
    void *target = is_suppressed ? NULL : va_arg(arguments, void *);
    Set set = {*format};
    if (set.letter == 'n') {
      if (target) __store_integer(target, length, reader->count);
      continue;
    }
    if (set.letter == '[' && !(format = read_set(format + 1, &set))) break;
    if (set.letter != '[' && set.letter != 'c') __reader_skip_spaces(reader);
    if (__reader_peek(reader) == EOF) return assigned == 0 ? EOF : assigned;

    if (width == 0 && set.letter == 'c') width = 1;
    if (width > 0) reader->limit = reader->count + width;
    int is_text = set.letter == 'c' || set.letter == 's' || set.letter == '[';
    if (!(is_text ? scan_text(reader, &set, target, length == WIDE)
                  : scan_number(reader, set.letter, target, length)))
      break;
    reader->limit = INT_MAX;
    assigned += !is_suppressed;
  }
  return assigned;
}

int vfscanf(FILE *file, const char *format, va_list arguments) {
  Reader reader = {
      .file = file, .peek_file = __file_peek, .skip_file = __file_skip, .limit = INT_MAX};
  SemWait(&file->lock);
  int assigned = scan(&reader, format, arguments);
  SemSignal(&file->lock);
  return assigned;
}

int vsscanf(const char *text, const char *format, va_list arguments) {
  Reader reader = STRING_READER(text);
  return scan(&reader, format, arguments);
}

int vscanf(const char *format, va_list arguments) {
  return vfscanf(stdin, format, arguments);
}

int scanf(const char *format, ...) {
  RETURN_WITH_REST(format, vfscanf(stdin, format, rest));
}

int fscanf(FILE *file, const char *format, ...) {
  RETURN_WITH_REST(format, vfscanf(file, format, rest));
}

int sscanf(const char *text, const char *format, ...) {
  RETURN_WITH_REST(format, vsscanf(text, format, rest));
}
