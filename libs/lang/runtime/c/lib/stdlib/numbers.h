/* What the conversions between numbers and text share. */
#include <stdio.h>

/* A natural number, least significant word first. The largest that is needed has 800 digits. */
enum { BIG_WORDS = 96 };

typedef struct {
  int length;
  unsigned words[BIG_WORDS];
} Big;

void __big_set(Big *big, unsigned long long value);
void __big_multiply_add(Big *big, unsigned factor, unsigned addend);
/* Gives the remainder. */
unsigned __big_divide(Big *big, unsigned divisor);
void __big_shift_left(Big *big, int bits);
void __big_multiply_by_fives(Big *big, int count);
/* Gives whether there was a remainder. */
int __big_divide_by_fives(Big *big, int count);
int __big_bits(const Big *big);

/* Characters from a string or a stream, with one of look-ahead, as scanf is allowed. */
typedef struct {
  const unsigned char *text;
  FILE *file;
  int (*peek_file)(FILE *);
  void (*skip_file)(FILE *);
  /* How many characters have been taken, and the count at which the field ends. */
  int count, limit;
  /* The count when what had been read was last a whole number. */
  int accepted;
} Reader;

#define STRING_READER(string) {.text = (const unsigned char *)(string), .limit = __INT_MAX__}

/* Gives EOF at the end of the input or of the field. */
int __reader_peek(Reader *reader);
void __reader_skip(Reader *reader);
void __reader_skip_spaces(Reader *reader);
/* Takes the next character if it is this one, in either case. */
int __reader_accept(Reader *reader, int lower_case);
/* Takes a sign if there is one, and gives whether it was a minus. */
int __reader_sign(Reader *reader);
/* The value of the next character as a digit, or more than any base. */
int __reader_digit(Reader *reader);

typedef struct {
  unsigned long long magnitude;
  int is_negative, overflowed;
} Integer;

Integer __read_integer(Reader *reader, int base);
/* The bits of a float or a double, correctly rounded. */
unsigned long long __read_float(Reader *reader, int is_double);
