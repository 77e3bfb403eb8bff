/* What all parts of the COBOL runtime share. The compiler's lower/encoding.ts mirrors the types. */
#ifndef COBOL_H
#define COBOL_H

#include <stdbool.h>
#include <stddef.h>

typedef unsigned char Byte;

enum Kind {
  KIND_GROUP,
  KIND_TEXT,
  KIND_REPEATED, /* a figurative constant, or ALL literal */
  KIND_EDITED_TEXT,
  KIND_EDITED_NUMBER,
  KIND_ZONED,
  KIND_PACKED,
  KIND_BINARY,
  KIND_FLOAT,
  KIND_POINTER
};

enum Flag {
  SIGNED = 1,
  SIGN_SEPARATE = 2,
  SIGN_LEADING = 4,
  JUSTIFIED = 8,
  BLANK_WHEN_ZERO = 16,
  LOW_BYTE_FIRST = 32,
  FULL_RANGE = 64,   /* a binary item that is limited by its bytes, not by its picture */
  SHOWN_WHOLE = 128, /* DISPLAY shows every digit that those bytes can hold */
  DECIMAL_COMMA = 256,
  UNDEFINED = 512 /* a result that came from a division by zero */
};

typedef struct {
  int kind;
  int flags;
  int digits;
  int scale; /* digits after the point: negative, or more than `digits`, with P in the picture */
  int size;  /* in bytes, for a numeric or edited item */
  const char *pattern;
  int floating;
  int currency;
} Attribute;

typedef struct {
  Byte *data;
  int size;
  const Attribute *attribute;
} Field;

/* Added to the digit that carries the sign of a negative zoned number. */
#define NEGATIVE_ZONE 0x40
/* No item or result has more digits than this. */
#define MOST_DIGITS 256
/* Any number of so many digits fits in an `int`. */
#define INT_DIGITS 9

/* Ends the run, after saving what has been written to files. */
#define HALT(message) (cob_close_files(), __builtin_halt(message))

extern const Attribute cob_text_attribute;

static inline int smaller(int a, int b) {
  return a < b ? a : b;
}

static inline int larger(int a, int b) {
  return a > b ? a : b;
}

static inline bool is_digit(int character) {
  return character >= '0' && character <= '9';
}

static inline bool is_number(const Field *field) {
  return field->attribute->kind >= KIND_ZONED && field->attribute->kind <= KIND_FLOAT;
}

static inline int decimal_point(const Attribute *attribute) {
  return attribute->flags & DECIMAL_COMMA ? ',' : '.';
}

/* run.c */
void cob_stop_run(int status);
void *cob_allocate(int bytes);
void *cob_allocate_spare(int bytes);
void *cob_resize(void *memory, int bytes);

/* files.c */
void cob_close_files(void);

/* results.c: a result lasts until some hundreds more have been made. */
Field *cob_result(int size, const Attribute *attribute);
Field *cob_result_text(const void *text, int size);
Field *cob_result_copy(const Field *field);
Field *cob_result_int(int value);
Field *cob_result_digits(int value, int digits);

/* move.c */
void cob_fill(Byte *to, int byte, int size);
void cob_copy_padded(Byte *to, int size, const Byte *from, int from_size);
void cob_move(const Field *from, const Field *to);
void cob_move_text(const void *text, int size, const Field *to);
Field cob_text_of(const Field *field, Byte room[MOST_DIGITS]);
Field cob_trimmed(const Field *field);
bool cob_c_string(const Field *field, char *string, int room);

/* compare.c */
int cob_compare_bytes(const Byte *a, const Byte *b, int size);
int cob_compare_fields(const Field *a, const Field *b);

/* integers.c */
Byte *cob_zoned_digits(const Byte *data, const Attribute *attribute);
Byte *cob_zoned_sign(const Byte *data, const Attribute *attribute);
bool cob_is_negative(const Byte *data, const Attribute *attribute);
int cob_get_int(const Byte *data, const Attribute *attribute);
int cob_store_int(Byte *data, const Attribute *attribute, int value, int keep);
long long cob_get_long(const Byte *data, const Attribute *attribute);
int cob_store_long(Byte *data, const Attribute *attribute, long long value, int keep);
void cob_put_digits(Byte *data, const Attribute *attribute, const Byte *digits, bool negative);

/* numbers.c */
int cob_integer(const Field *field);
void cob_set_integer(const Field *field, int value);

/* editing.c */
void cob_edit_number(Byte *data, const Attribute *attribute, const Byte *digits, bool negative);
void cob_edit_text(const Field *from, const Field *to);

/* accept.c */
bool cob_get_variable(const char *name, char *value, int room);

/* display.c */
void cob_display_string(int stream, const char *string);
void cob_display(int stream, const Field *field);
void cob_display_end(int stream, int new_line);

/* network.c: the channels that an occam configuration has given, if it placed this program. */
void cob_use_channels(void **channels, int count);

/* text-functions.c */
void cob_change_case(Byte *text, int size, bool upper);
bool cob_same_text(const void *a, const void *b, int size, bool in_any_case);

#endif
