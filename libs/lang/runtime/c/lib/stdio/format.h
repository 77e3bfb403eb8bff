/* What the parts of printf and scanf share. */
#include <stdarg.h>
#include <stdio.h>

/* Where formatted text goes: to a stream, or else into `room` bytes at `text`. */
typedef struct {
  FILE *file;
  char *text;
  int room, count, has_failed;
} Sink;

/* The size of an argument, where it is not that of an int. `l` is WIDE for characters and floats.
 */
enum Length { PLAIN, CHAR, SHORT, WIDE, LONG_LONG };

enum { LEFT = 1, ZERO_PADDED = 2, ALTERNATE = 4 };

/* One conversion. The precision is -1 if none is given. */
typedef struct {
  int flags, width, precision;
  /* What stands before a number that is not negative: '+', ' ' or nothing. */
  char plus, letter;
} Conversion;

enum Length __format_length(const char **format);
int __format_number(const char **format);
void __store_integer(void *target, enum Length length, long long value);

void __sink_put(Sink *sink, const char *text, int count);
void __sink_repeat(Sink *sink, char c, int count);
/* A field is its padding, a prefix such as "-0x", and a body of `length` that the caller writes. */
void __field_begin(Sink *sink, const Conversion *conversion, const char *prefix, int length);
void __field_end(Sink *sink, const Conversion *conversion, int start);
/* Writes the digits so that they end at `end`, and gives where they begin. */
char *__decimal_digits(char *end, unsigned value);

void __format_float(Sink *sink, Conversion *conversion, unsigned long long bits);
int __format(Sink *sink, const char *format, va_list arguments);
