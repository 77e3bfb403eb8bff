#include "decimal.h"

#include <limits.h>
#include <string.h>

#define LONGEST_INT 10
#define LONG_CHUNK 100000000
/* A number whose scale passes this is taken as zero or as too large. */
#define MOST_SCALE 100000

static const int LIMB_POWERS[LIMB_DIGITS] = {1, 10, 100, 1000};

static void drop_leading_zeros(Decimal *a) {
  while (a->count > 0 && a->limb[a->count - 1] == 0) a->count--;
  if (a->count == 0) a->negative = false;
}

static void drop_low_limbs(Decimal *a, int count) {
  count = smaller(count, a->count);
  a->count -= count;
  for (int i = 0; i < a->count; i++) a->limb[i] = a->limb[i + count];
}

static void normalize(Decimal *a) {
  drop_leading_zeros(a);
  int excess = a->count - KEPT_LIMBS;
  if (excess > 0) {
    drop_low_limbs(a, excess);
    a->scale -= excess * LIMB_DIGITS;
  }
  if (a->scale > MOST_SCALE || a->scale < -MOST_SCALE) {
    bool undefined = a->undefined || (a->scale < 0 && a->count > 0);
    dec_set_int(a, 0, 0);
    a->undefined = undefined;
  }
}

static void append_limbs(Decimal *a, unsigned value) {
  for (; value != 0; value /= LIMB_BASE) a->limb[a->count++] = value % LIMB_BASE;
}

void dec_set_int(Decimal *a, int value, int scale) {
  a->count = 0;
  a->scale = scale;
  a->negative = value < 0;
  a->undefined = false;
  append_limbs(a, value < 0 ? -(unsigned)value : value);
}

void dec_set_long(Decimal *a, long long value, int scale) {
  unsigned long long rest = value < 0 ? -(unsigned long long)value : value;
  dec_set_int(a, 0, scale);
  a->negative = value < 0;
  while (rest > UINT_MAX) {
    unsigned long long above = rest / LONG_CHUNK;
    int chunk = (unsigned)rest - (unsigned)above * LONG_CHUNK;
    a->limb[a->count++] = chunk % LIMB_BASE;
    a->limb[a->count++] = chunk / LIMB_BASE;
    rest = above;
  }
  append_limbs(a, rest);
}

/* Only the low four bits of a digit count, so a space is a zero and a sign zone is ignored. */
void dec_set_digits(Decimal *a, const Byte *digits, int count, int scale, bool negative) {
  dec_set_int(a, 0, scale);
  a->negative = negative;
  for (int end = count; end > 0; end -= LIMB_DIGITS) {
    int limb = 0;
    for (int i = larger(0, end - LIMB_DIGITS); i < end; i++) {
      limb = limb * 10 + smaller(digits[i] & 0xf, 9);
    }
    a->limb[a->count++] = limb;
  }
  normalize(a);
}

void dec_copy(Decimal *a, const Decimal *b) {
  memcpy(a, b, offsetof(Decimal, limb) + b->count * sizeof(int));
}

int dec_length(const Decimal *a) {
  if (a->count == 0) return 0;
  int top_digits = 1;
  while (top_digits < LIMB_DIGITS && a->limb[a->count - 1] >= LIMB_POWERS[top_digits]) top_digits++;
  return (a->count - 1) * LIMB_DIGITS + top_digits;
}

/* How many digits stand before the point; less than none for a number under a tenth. */
int dec_magnitude(const Decimal *a) {
  return dec_length(a) - a->scale;
}

int dec_sign(const Decimal *a) {
  return a->count == 0 ? 0 : a->negative ? -1 : 1;
}

/* Writes `count` digits, of which the last is at `scale`. Gives whether higher ones were lost. */
bool dec_get_digits(const Decimal *a, Byte *digits, int count, int scale) {
  int place = count - 1 - (scale - a->scale);
  memset(digits, '0', count);
  for (int i = 0; i < a->count && place >= 0; i++) {
    int limb = a->limb[i];
    for (int j = 0; j < LIMB_DIGITS; j++, place--) {
      int above = limb / 10;
      if (place >= 0 && place < count) digits[place] = '0' + limb - above * 10;
      limb = above;
    }
  }
  return a->count > 0 && dec_magnitude(a) + scale > count;
}

/* The limbs as one number, modulo 2 to the power of 64. */
unsigned long long dec_low_bits(const Decimal *a) {
  unsigned long long value = 0;
  for (int i = a->count - 1; i >= 0; i--) value = value * LIMB_BASE + a->limb[i];
  return value;
}

/* The whole part, or the nearest `int` to it. */
int dec_get_int(const Decimal *a) {
  Byte digits[LONGEST_INT];
  long long value = 0;
  if (dec_get_digits(a, digits, LONGEST_INT, 0)) value = INT_MAX;
  for (int i = 0; i < LONGEST_INT && value < INT_MAX; i++) value = value * 10 + digits[i] - '0';
  if (value > INT_MAX) value = INT_MAX;
  return a->negative ? -(int)value : (int)value;
}

static void scale_limbs(Decimal *a, int factor, int carry) {
  for (int i = 0; i < a->count; i++) {
    int product = a->limb[i] * factor + carry;
    carry = product / LIMB_BASE;
    a->limb[i] = product - carry * LIMB_BASE;
  }
  append_limbs(a, carry);
}

/* Gives the remainder. */
static int divide_limbs(Decimal *a, int divisor) {
  int rest = 0;
  for (int i = a->count - 1; i >= 0; i--) {
    int part = rest * LIMB_BASE + a->limb[i];
    a->limb[i] = part / divisor;
    rest = part - a->limb[i] * divisor;
  }
  drop_leading_zeros(a);
  return rest;
}

/* Raises the scale without changing the value, by as many of `digits` as there is room for. */
static void lengthen(Decimal *a, int digits) {
  if (a->count > 0) {
    digits = smaller(digits, (MOST_LIMBS - 3 - a->count) * LIMB_DIGITS);
    int limbs = digits / LIMB_DIGITS;
    if (digits % LIMB_DIGITS != 0) scale_limbs(a, LIMB_POWERS[digits % LIMB_DIGITS], 0);
    for (int i = a->count - 1; i >= 0; i--) a->limb[i + limbs] = a->limb[i];
    for (int i = 0; i < limbs; i++) a->limb[i] = 0;
    a->count += limbs;
  }
  a->scale += digits;
}

/* Drops the last digits. Gives whether any of them was not zero. */
static bool shorten(Decimal *a, int digits) {
  bool lost = false;
  int limbs = smaller(digits / LIMB_DIGITS, a->count);
  for (int i = 0; i < limbs; i++) lost |= a->limb[i] != 0;
  drop_low_limbs(a, limbs);
  a->scale -= digits;
  if (digits % LIMB_DIGITS != 0) lost |= divide_limbs(a, LIMB_POWERS[digits % LIMB_DIGITS]) != 0;
  drop_leading_zeros(a);
  return lost;
}

/* Drops any digits beyond `scale`. */
void dec_round(Decimal *a, int scale, enum Rounding rounding) {
  if (a->scale <= scale) return;
  bool negative = a->negative;
  bool more = shorten(a, a->scale - scale - 1);
  int digit = divide_limbs(a, 10);
  bool inexact = more || digit != 0;
  bool above_half = digit > 5 || (digit == 5 && more);
  bool up = false;
  a->scale = scale;
  switch (rounding) {
    case TRUNCATION: break;
    case NEAREST_AWAY_FROM_ZERO: up = digit >= 5; break;
    case NEAREST_EVEN: up = above_half || (digit == 5 && a->count > 0 && a->limb[0] % 2); break;
    case NEAREST_TOWARD_ZERO: up = above_half; break;
    case AWAY_FROM_ZERO: up = inexact; break;
    case TOWARD_GREATER: up = inexact && !negative; break;
    case TOWARD_LESSER: up = inexact && negative; break;
    case PROHIBITED: a->undefined |= inexact; break;
  }
  if (!up) return;
  scale_limbs(a, 1, 1);
  a->negative = negative;
}

/* Drops the zeros at the end of the fraction. */
void dec_trim_zeros(Decimal *a) {
  if (a->count == 0) a->scale = 0;
  while (a->scale >= LIMB_DIGITS && a->limb[0] == 0) shorten(a, LIMB_DIGITS);
  while (a->scale > 0 && a->limb[0] % 10 == 0) shorten(a, 1);
}

static void align(Decimal *a, Decimal *b) {
  Decimal *coarse = a->scale < b->scale ? a : b;
  Decimal *fine = coarse == a ? b : a;
  if (coarse->scale < fine->scale) lengthen(coarse, fine->scale - coarse->scale);
  if (coarse->scale < fine->scale) shorten(fine, fine->scale - coarse->scale);
}

static bool has_smaller_limbs(const Decimal *a, const Decimal *b) {
  if (a->count != b->count) return a->count < b->count;
  int i = a->count - 1;
  while (i > 0 && a->limb[i] == b->limb[i]) i--;
  return i >= 0 && a->limb[i] < b->limb[i];
}

static void add_signed(Decimal *a, const Decimal *addend, bool subtract) {
  Decimal b;
  dec_copy(&b, addend);
  b.negative ^= subtract;
  align(a, &b);
  const Decimal *large = has_smaller_limbs(a, &b) ? &b : a;
  const Decimal *small = large == a ? &b : a;
  bool differ = a->negative != b.negative;
  int carry = 0;
  for (int i = 0; i < large->count; i++) {
    int other = i < small->count ? small->limb[i] : 0;
    int sum = large->limb[i] + (differ ? -other : other) + carry;
    carry = sum < 0 ? -1 : sum >= LIMB_BASE;
    a->limb[i] = sum - carry * LIMB_BASE;
  }
  a->count = large->count;
  a->negative = large->negative;
  a->undefined |= b.undefined;
  append_limbs(a, carry);
  normalize(a);
}

void dec_add(Decimal *a, const Decimal *b) {
  add_signed(a, b, false);
}

void dec_subtract(Decimal *a, const Decimal *b) {
  add_signed(a, b, true);
}

int dec_compare(const Decimal *a, const Decimal *b) {
  Decimal difference;
  dec_copy(&difference, a);
  dec_subtract(&difference, b);
  return dec_sign(&difference);
}

void dec_multiply(Decimal *a, const Decimal *b) {
  Decimal product;
  unsigned column = 0;
  product.count = a->count + b->count;
  product.scale = a->scale + b->scale;
  product.negative = a->negative != b->negative;
  product.undefined = a->undefined || b->undefined;
  for (int place = 0; place < product.count; place++) {
    int last = smaller(place, a->count - 1);
    for (int i = larger(0, place - b->count + 1); i <= last; i++) {
      column += a->limb[i] * b->limb[place - i];
    }
    unsigned carry = column / LIMB_BASE;
    product.limb[place] = column - carry * LIMB_BASE;
    column = carry;
  }
  normalize(&product);
  dec_copy(a, &product);
}

/* Takes `times` the divisor from the limbs at `rest`, and gives the top one, which may go below 0.
 */
static int take_multiple(int *rest, const Decimal *divisor, int times) {
  int carry = 0;
  for (int i = 0; i < divisor->count; i++) {
    /* The bias keeps the part positive, so that the division rounds down. */
    int part = rest[i] - times * divisor->limb[i] + carry + 2 * LIMB_BASE * LIMB_BASE;
    carry = part / LIMB_BASE;
    rest[i] = part - carry * LIMB_BASE;
    carry -= 2 * LIMB_BASE;
  }
  return rest[divisor->count] += carry;
}

/* Long division. With the divisor's top limb made large, each guess is at most two too high. */
static void divide_long(Decimal *a, const Decimal *b) {
  Decimal divisor;
  Decimal rest;
  int factor = LIMB_BASE / (b->limb[b->count - 1] + 1);
  dec_copy(&divisor, b);
  dec_copy(&rest, a);
  scale_limbs(&divisor, factor, 0);
  scale_limbs(&rest, factor, 0);
  rest.limb[rest.count] = 0;
  int width = divisor.count;
  a->count = larger(0, rest.count - width + 1);
  for (int place = a->count - 1; place >= 0; place--) {
    int *window = rest.limb + place;
    int guess = (window[width] * LIMB_BASE + window[width - 1]) / divisor.limb[width - 1];
    int top = take_multiple(window, &divisor, guess);
    for (; top < 0; guess--) top = take_multiple(window, &divisor, -1);
    a->limb[place] = guess;
  }
}

/* The quotient has at least `more_digits` decimal places, and is cut off after them. */
void dec_divide(Decimal *a, const Decimal *b, int more_digits) {
  a->undefined |= b->undefined || b->count == 0;
  if (a->undefined) return;
  a->scale -= b->scale;
  a->negative ^= b->negative;
  lengthen(a, more_digits + larger(0, -a->scale));
  if (b->count == 1) divide_limbs(a, b->limb[0]);
  else divide_long(a, b);
  normalize(a);
}

/* What is left when the quotient has been rounded at `quotient_scale`. */
void dec_remainder(Decimal *a, const Decimal *b, int quotient_scale, enum Rounding rounding) {
  Decimal multiple;
  dec_copy(&multiple, a);
  dec_divide(&multiple, b, QUOTIENT_DIGITS);
  dec_round(&multiple, quotient_scale, rounding);
  dec_multiply(&multiple, b);
  dec_subtract(a, &multiple);
}

int dec_compare_int(const Decimal *a, int value, int scale) {
  Decimal b;
  dec_set_int(&b, value, scale);
  return dec_compare(a, &b);
}

void dec_add_int(Decimal *a, int value) {
  Decimal b;
  dec_set_int(&b, value, 0);
  dec_add(a, &b);
}

void dec_multiply_int(Decimal *a, int value) {
  Decimal b;
  dec_set_int(&b, value, 0);
  dec_multiply(a, &b);
}

void dec_divide_int(Decimal *a, int value, int more_digits) {
  Decimal b;
  dec_set_int(&b, value, 0);
  dec_divide(a, &b, more_digits);
}
