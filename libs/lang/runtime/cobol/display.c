/* DISPLAY. Numbers are shown as GnuCOBOL shows them. A statement's text goes to the host at its
 * end. */
#include <host.h>
#include <string.h>

#include "decimal.h"

#define BUFFER_BYTES 500
#define POINTER_DIGITS 16
/* As with C's %g, a float goes into exponent form outside these magnitudes. */
#define LEAST_PLAIN_MAGNITUDE -3
#define SINGLE_PLAIN_DIGITS 8
#define DOUBLE_PLAIN_DIGITS 15

/* The digits that it takes to show any value of so many bytes. */
static const int DIGITS_OF_BYTES[] = {0, 3, 5, 8, 10, 13, 15, 17, 20};

static Byte buffer[BUFFER_BYTES];
static int buffered;
static int destination;

static void flush(void) {
  if (buffered > 0) __host_write(destination, buffer, buffered);
  buffered = 0;
}

static void put(const void *text, int size) {
  if (size > BUFFER_BYTES - buffered) flush();
  if (size > BUFFER_BYTES) {
    __host_write(destination, text, size);
    return;
  }
  memcpy(buffer + buffered, text, size);
  buffered += size;
}

static void put_character(int character) {
  Byte byte = character;
  put(&byte, 1);
}

static void choose(int stream) {
  if (stream != destination) flush();
  destination = stream;
}

static void put_with_point(const Byte *digits, int count, int scale, int point) {
  put(digits, larger(0, count - larger(0, scale)));
  if (scale <= 0) return;
  put_character(point);
  for (int zeros = scale - count; zeros > 0; zeros--) put_character('0');
  put(digits + larger(0, count - scale), smaller(count, scale));
}

static void put_number(const Field *field) {
  const Attribute *attribute = field->attribute;
  Attribute shown = *attribute;
  Field view = {field->data, field->size, &shown};
  if (attribute->flags & SHOWN_WHOLE) {
    shown.digits = DIGITS_OF_BYTES[field->size];
    shown.scale = 0;
  }
  Byte room[MOST_DIGITS];
  Field text = cob_text_of(&view, room);
  bool negative = attribute->kind == KIND_BINARY ? cob_get_long(field->data, attribute) < 0
                                                 : cob_is_negative(field->data, attribute);
  bool trails = (attribute->flags & (SIGN_SEPARATE | SIGN_LEADING)) == SIGN_SEPARATE;
  if (attribute->flags & SIGNED && !trails) put_character(negative ? '-' : '+');
  put_with_point(text.data, text.size, shown.scale, decimal_point(attribute));
  if (trails) put_character(negative ? '-' : '+');
}

static void put_float(const Field *field) {
  Decimal a;
  Byte digits[MOST_DIGITS];
  cob_read_float(&a, field, true);
  int magnitude = dec_magnitude(&a);
  int most = field->size == sizeof(int) ? SINGLE_PLAIN_DIGITS : DOUBLE_PLAIN_DIGITS;
  bool is_plain = magnitude >= LEAST_PLAIN_MAGNITUDE && magnitude <= most;
  if (!is_plain) a.scale += magnitude - 1;
  dec_trim_zeros(&a);
  int scale = larger(a.scale, 0);
  int count = larger(dec_magnitude(&a), 1) + scale;
  dec_get_digits(&a, digits, count, scale);
  if (a.negative) put_character('-');
  put_with_point(digits, count, scale, decimal_point(field->attribute));
  if (is_plain) return;
  int exponent = magnitude > 0 ? magnitude - 1 : 1 - magnitude;
  put(magnitude > 0 ? "E+" : "E-", 2);
  put_number(cob_result_digits(exponent, exponent < 10 ? 1 : exponent < 100 ? 2 : 3));
}

static void put_pointer(const Field *field) {
  put("0x", 2);
  for (int nibble = POINTER_DIGITS - 1; nibble >= 0; nibble--) {
    int byte = nibble / 2 < field->size ? field->data[nibble / 2] : 0;
    put_character("0123456789abcdef"[nibble % 2 ? byte >> 4 : byte & 0xf]);
  }
}

void cob_display(int stream, const Field *field) {
  choose(stream);
  if (field->attribute->kind == KIND_FLOAT) put_float(field);
  else if (field->attribute->kind == KIND_POINTER) put_pointer(field);
  else if (is_number(field)) put_number(field);
  else put(field->data, field->size);
}

void cob_display_string(int stream, const char *string) {
  choose(stream);
  put(string, strlen(string));
}

void cob_display_end(int stream, int new_line) {
  choose(stream);
  if (new_line) put_character('\n');
  flush();
}
