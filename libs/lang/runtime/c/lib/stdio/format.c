/* The conversions of printf, except those of floating numbers. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "format.h"

enum { MOST_DIGITS = 64, RUN_BYTES = 16 };

enum Length __format_length(const char **format) {
  int first = **format;
  if (first != 'h' && first != 'l' && first != 'L' && first != 'j' && first != 'z' && first != 't')
    return PLAIN;
  int is_doubled = *++*format == first;
  *format += is_doubled;
  if (first == 'h') return is_doubled ? CHAR : SHORT;
  if (first == 'l') return is_doubled ? LONG_LONG : WIDE;
  return first == 'j' || first == 'L' ? LONG_LONG : PLAIN;
}

int __format_number(const char **format) {
  int value = 0;
  while (isdigit(**format)) value = 10 * value + *(*format)++ - '0';
  return value;
}

void __store_integer(void *target, enum Length length, long long value) {
  if (length == CHAR) *(char *)target = value;
  else if (length == SHORT) *(short *)target = value;
  else if (length == LONG_LONG) *(long long *)target = value;
  else *(int *)target = value;
}

void __sink_put(Sink *sink, const char *text, int count) {
  if (count <= 0) return;
  if (sink->file) {
    sink->has_failed |= __file_write(sink->file, text, count);
  } else if (sink->room > sink->count) {
    int room = sink->room - sink->count;
    memcpy(sink->text + sink->count, text, count < room ? count : room);
  }
  sink->count += count;
}

void __sink_repeat(Sink *sink, char c, int count) {
  const char *run = c == '0' ? "0000000000000000" : "                ";
  for (; count > 0; count -= RUN_BYTES)
    __sink_put(sink, run, count < RUN_BYTES ? count : RUN_BYTES);
}

void __field_begin(Sink *sink, const Conversion *conversion, const char *prefix, int length) {
  int prefix_length = *prefix ? strlen(prefix) : 0;
  int padding = conversion->flags & LEFT ? 0 : conversion->width - prefix_length - length;
  if (padding > 0 && !(conversion->flags & ZERO_PADDED)) __sink_repeat(sink, ' ', padding);
  if (prefix_length) __sink_put(sink, prefix, prefix_length);
  if (padding > 0 && (conversion->flags & ZERO_PADDED)) __sink_repeat(sink, '0', padding);
}

void __field_end(Sink *sink, const Conversion *conversion, int start) {
  if (conversion->flags & LEFT) __sink_repeat(sink, ' ', conversion->width - (sink->count - start));
}

static void format_text(Sink *sink, Conversion *conversion, const char *text, int length) {
  conversion->flags &= ~ZERO_PADDED;
  __field_begin(sink, conversion, "", length);
  __sink_put(sink, text, length);
}

static void format_string(Sink *sink, Conversion *conversion, const char *text) {
  if (!text) text = "(null)";
  int length = 0;
  if (conversion->precision < 0) length = strlen(text);
  while (length < conversion->precision && text[length]) length++;
  format_text(sink, conversion, text, length);
}

static void format_wide_string(Sink *sink, Conversion *conversion, const wchar_t *text) {
  char bytes[MB_LEN_MAX];
  int length = 0, count = 0;
  for (; text[count]; count++) {
    int more = wctomb(bytes, text[count]);
    if (more < 0) sink->has_failed = 1;
    if (more < 0 || (conversion->precision >= 0 && length + more > conversion->precision)) break;
    length += more;
  }
  __field_begin(sink, conversion, "", length);
  for (int n = 0; n < count; n++) __sink_put(sink, bytes, wctomb(bytes, text[n]));
}

char *__decimal_digits(char *end, unsigned value) {
  while (value) {
    unsigned digit;
    __asm { ldabc 10, value, 0; ldiv; stab value, digit; }
    *--end = '0' + digit;
  }
  return end;
}

/* Zero has no digits. */
static char *digits_of(char *end, unsigned long long value, int letter) {
  if (letter == 'd' || letter == 'i' || letter == 'u') {
    for (; value >> 32; value /= 10) *--end = '0' + value % 10;
    return __decimal_digits(end, value);
  }
  const char *symbols = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
  int bits = letter == 'o' ? 3 : letter == 'b' ? 1 : 4;
  for (; value; value >>= bits) *--end = symbols[(unsigned)value & ((1 << bits) - 1)];
  return end;
}

static void format_integer(Sink *sink, Conversion *conversion, unsigned long long magnitude,
                           char sign) {
  char buffer[MOST_DIGITS], *end = buffer + sizeof buffer;
  int letter = conversion->letter;
  const char *digits = digits_of(end, magnitude, letter);
  int count = end - digits;
  int zeros = (conversion->precision < 0 ? 1 : conversion->precision) - count;
  if (zeros < 0) zeros = 0;
  if (conversion->precision >= 0) conversion->flags &= ~ZERO_PADDED;
  char prefix[3] = {sign};
  if (conversion->flags & ALTERNATE) {
    if (letter == 'o' && zeros == 0) zeros = 1;
    if (count > 0 && strchr("xXb", letter)) {
      prefix[0] = '0';
      prefix[1] = letter;
    }
  }
  __field_begin(sink, conversion, prefix, zeros + count);
  if (zeros) __sink_repeat(sink, '0', zeros);
  __sink_put(sink, digits, count);
}

static long long next_integer(va_list *arguments, enum Length length, int is_signed) {
  if (length == LONG_LONG) return va_arg(*arguments, long long);
  int word = va_arg(*arguments, int);
  if (length == CHAR) return is_signed ? (signed char)word : (unsigned char)word;
  if (length == SHORT) return is_signed ? (short)word : (unsigned short)word;
  return is_signed ? (long long)word : (long long)(unsigned)word;
}

static void format_pointer(Sink *sink, Conversion *conversion, void *pointer) {
  conversion->flags |= ALTERNATE;
  conversion->letter = 'x';
  if (pointer) format_integer(sink, conversion, (unsigned)pointer, '\0');
  else format_text(sink, conversion, "(nil)", 5);
}

static void format_character(Sink *sink, Conversion *conversion, int c, int is_wide) {
  char bytes[MB_LEN_MAX] = {c};
  format_text(sink, conversion, bytes, is_wide ? wctomb(bytes, c) : 1);
}

/* Reads the flags, the width and the precision. */
static const char *read_layout(const char *format, Conversion *conversion, va_list *arguments) {
  for (; *format <= '0'; format++) {
    if (*format == '-') conversion->flags |= LEFT;
    else if (*format == '0') conversion->flags |= ZERO_PADDED;
    else if (*format == '#') conversion->flags |= ALTERNATE;
    else if (*format == '+' || *format == ' ')
      conversion->plus = conversion->plus == '+' ? '+' : *format;
    else if (*format != '\'') break;
  }
  conversion->width =
      *format == '*' ? (format++, va_arg(*arguments, int)) : __format_number(&format);
  if (conversion->width < 0) {
    conversion->flags |= LEFT;
    conversion->width = -conversion->width;
  }
  if (*format != '.') return format;
  conversion->precision =
      *++format == '*' ? (format++, va_arg(*arguments, int)) : __format_number(&format);
  return format;
}

/* Gives whether there is such a conversion. */
static int convert(Sink *sink, Conversion *conversion, enum Length length, va_list *arguments) {
  switch (conversion->letter) {
    case 'd':
    case 'i': {
      long long value = next_integer(arguments, length, 1);
      format_integer(sink, conversion, value < 0 ? -value : value,
                     value < 0 ? '-' : conversion->plus);
      return 1;
    }
    case 'u':
    case 'o':
    case 'x':
    case 'X':
    case 'b': format_integer(sink, conversion, next_integer(arguments, length, 0), '\0'); return 1;
    case 'a':
    case 'e':
    case 'f':
    case 'g':
    case 'A':
    case 'E':
    case 'F':
    case 'G': __format_float(sink, conversion, va_arg(*arguments, unsigned long long)); return 1;
    case 'c': format_character(sink, conversion, va_arg(*arguments, int), length == WIDE); return 1;
    case 's':
      if (length == WIDE) format_wide_string(sink, conversion, va_arg(*arguments, wchar_t *));
      else format_string(sink, conversion, va_arg(*arguments, char *));
      return 1;
    case 'p': format_pointer(sink, conversion, va_arg(*arguments, void *)); return 1;
    case 'n': __store_integer(va_arg(*arguments, void *), length, sink->count); return 1;
    case '%': __sink_put(sink, "%", 1); return 1;
    default: return 0;
  }
}

int __format(Sink *sink, const char *format, va_list arguments) {
  while (*format) {
    const char *start = format;
    if (*format == '%') {
      Conversion conversion = {.precision = -1};
      format = read_layout(format + 1, &conversion, &arguments);
      enum Length length = __format_length(&format);
      conversion.letter = *format;
      int count = sink->count;
      if (convert(sink, &conversion, length, &arguments)) {
        __field_end(sink, &conversion, count);
        format++;
        continue;
      }
    }
    while (*format && *(const unsigned char *)format != '%') format++;
    __sink_put(sink, start, format - start);
  }
  return sink->has_failed ? -1 : sink->count;
}
