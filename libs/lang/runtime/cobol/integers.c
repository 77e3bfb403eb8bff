/* Numeric items as machine integers, at the item's own scale: the quick path of arithmetic. */
#include <limits.h>
#include <string.h>

#include "cobol.h"

#define MOST_ITEM_DIGITS 38
#define BILLION 1000000000
#define PACKED_POSITIVE 0xc
#define PACKED_NEGATIVE 0xd
#define PACKED_UNSIGNED 0xf

static const int POWERS[INT_DIGITS + 1] = {
    1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, BILLION,
};

Byte *cob_zoned_digits(const Byte *data, const Attribute *attribute) {
  int before = SIGNED | SIGN_SEPARATE | SIGN_LEADING;
  return (Byte *)data + ((attribute->flags & before) == before);
}

Byte *cob_zoned_sign(const Byte *data, const Attribute *attribute) {
  return (Byte *)data + (attribute->flags & SIGN_LEADING ? 0 : attribute->size - 1);
}

/* For a zoned or a packed item. */
bool cob_is_negative(const Byte *data, const Attribute *attribute) {
  if (!(attribute->flags & SIGNED)) return false;
  if (attribute->kind == KIND_PACKED) return (data[attribute->size - 1] & 0xf) == PACKED_NEGATIVE;
  int sign = *cob_zoned_sign(data, attribute);
  return attribute->flags & SIGN_SEPARATE ? sign == '-' : is_digit(sign - NEGATIVE_ZONE);
}

/* At most nine digits. Programs spend much of their time here, so the loop is unrolled. */
int cob_get_digits(const Byte *digits, int count) {
  const Byte *end = digits + count;
  int value = 0;
  switch (count) {
    case 9: value = end[-9] & 0xf; /* each case falls through */
    case 8: value = value * 10 + (end[-8] & 0xf);
    case 7: value = value * 10 + (end[-7] & 0xf);
    case 6: value = value * 10 + (end[-6] & 0xf);
    case 5: value = value * 10 + (end[-5] & 0xf);
    case 4: value = value * 10 + (end[-4] & 0xf);
    case 3: value = value * 10 + (end[-3] & 0xf);
    case 2: value = value * 10 + (end[-2] & 0xf);
    case 1: value = value * 10 + (end[-1] & 0xf);
  }
  return value;
}

/* The value of `count` half-bytes, from the one numbered `first`. */
static int get_nibbles(const Byte *data, int first, int count) {
  int value = 0;
  for (int i = first; i < first + count; i++) {
    value = value * 10 + (i & 1 ? data[i >> 1] & 0xf : data[i >> 1] >> 4);
  }
  return value;
}

/* The value of `count` digits of a zoned or packed item, from the one numbered `first`. */
static int get_part(const Byte *data, const Attribute *attribute, int first, int count) {
  if (attribute->kind == KIND_ZONED) {
    return cob_get_digits(cob_zoned_digits(data, attribute) + first, count);
  }
  return get_nibbles(data, 2 * attribute->size - 1 - attribute->digits + first, count);
}

/* The byte of a binary item that has `rank` more significant ones. */
static Byte *binary_byte(const Byte *data, const Attribute *attribute, int rank) {
  return (Byte *)data + (attribute->flags & LOW_BYTE_FIRST ? attribute->size - 1 - rank : rank);
}

int cob_get_int(const Byte *data, const Attribute *attribute) {
  if (attribute->kind != KIND_BINARY) {
    int value = get_part(data, attribute, 0, attribute->digits);
    return cob_is_negative(data, attribute) ? -value : value;
  }
  int step = attribute->flags & LOW_BYTE_FIRST ? -1 : 1;
  const Byte *byte = binary_byte(data, attribute, 0);
  unsigned value = attribute->flags & SIGNED ? (signed char)*byte : *byte;
  for (int left = attribute->size - 1; left > 0; left--) {
    byte += step;
    value = value << 8 | *byte;
  }
  return value;
}

long long cob_get_long(const Byte *data, const Attribute *attribute) {
  if (attribute->kind != KIND_BINARY) {
    int high = larger(0, attribute->digits - INT_DIGITS);
    long long value = (long long)get_part(data, attribute, 0, high) * BILLION +
                      get_part(data, attribute, high, attribute->digits - high);
    return cob_is_negative(data, attribute) ? -value : value;
  }
  Byte bytes[sizeof(long long)];
  long long value;
  bool negative = attribute->flags & SIGNED && *binary_byte(data, attribute, 0) & 0x80;
  for (int i = 0; i < sizeof bytes; i++) {
    int rank = attribute->size - 1 - i;
    bytes[i] = rank >= 0 ? *binary_byte(data, attribute, rank) : -negative;
  }
  memcpy(&value, bytes, sizeof value);
  return value;
}

static void put_zoned_sign(Byte *data, const Attribute *attribute, bool negative) {
  if (!(attribute->flags & SIGNED)) return;
  Byte *sign = cob_zoned_sign(data, attribute);
  if (attribute->flags & SIGN_SEPARATE) *sign = negative ? '-' : '+';
  else if (negative) *sign += NEGATIVE_ZONE;
}

static void put_packed(Byte *data, const Attribute *attribute, const Byte *digits, bool negative) {
  int low = negative                    ? PACKED_NEGATIVE
            : attribute->flags & SIGNED ? PACKED_POSITIVE
                                        : PACKED_UNSIGNED;
  int next = attribute->digits - 1;
  for (int i = attribute->size - 1; i >= 0; i--, next -= 2) {
    data[i] = (next >= 0 ? digits[next] & 0xf : 0) << 4 | low;
    low = next > 0 ? digits[next - 1] & 0xf : 0;
  }
}

/* Stores as many digits as a zoned, packed or edited item has. Zero is never negative. */
void cob_put_digits(Byte *data, const Attribute *attribute, const Byte *digits, bool negative) {
  if (negative) {
    int zeros = 0;
    while (zeros < attribute->digits && digits[zeros] == '0') zeros++;
    negative = zeros < attribute->digits && attribute->flags & SIGNED;
  }
  if (attribute->kind == KIND_PACKED) {
    put_packed(data, attribute, digits, negative);
  } else if (attribute->kind == KIND_EDITED_NUMBER) {
    cob_edit_number(data, attribute, digits, negative);
  } else {
    memcpy(cob_zoned_digits(data, attribute), digits, attribute->digits);
    put_zoned_sign(data, attribute, negative);
  }
}

/* Writes the last `count` digits of a value, without its sign. */
void cob_set_digits(Byte *digits, int count, int value) {
  Byte *next = digits + count;
  /* Working below zero leaves room for the most negative value. */
  if (value > 0) value = -value;
  while (next != digits && value != 0) {
    int above = value / 10;
    *--next = '0' + above * 10 - value;
    value = above;
  }
  while (next != digits) *--next = '0';
}

/* Adds one to an unsigned zoned number in place. */
void cob_increment(Byte *digits, int count) {
  for (Byte *next = digits + count; next != digits;) {
    int digit = *--next & 0xf;
    *next = digit < 9 ? '1' + digit : '0';
    if (digit < 9) return;
  }
}

/* `bytes` are those of a machine integer, which has its low byte first. */
static void put_binary(Byte *data, const Attribute *attribute, const Byte *bytes) {
  int size = attribute->size;
  if (attribute->flags & LOW_BYTE_FIRST) memcpy(data, bytes, size);
  else
    while (size > 0) *data++ = bytes[--size];
}

static bool fits_bytes(const Attribute *attribute, long long value) {
  int bits = 8 * attribute->size - (attribute->flags & SIGNED ? 1 : 0);
  return bits >= 63 || (value < 0 ? ~value : value) >> bits == 0;
}

/* Each store gives whether there was a size error. With `keep`, the item is then left as it was. */
static int store_binary(Byte *data, const Attribute *attribute, long long value, int keep) {
  bool overflows;
  if (value < 0 && !(attribute->flags & SIGNED)) value = -value;
  if (attribute->flags & FULL_RANGE) {
    overflows = keep && !fits_bytes(attribute, value);
  } else {
    int high = larger(0, attribute->digits - INT_DIGITS);
    long long limit = (long long)POWERS[high] * POWERS[attribute->digits - high];
    overflows = value >= limit || value <= -limit;
    if (overflows) value %= limit;
  }
  if (!(overflows && keep)) put_binary(data, attribute, (Byte *)&value);
  return overflows;
}

static void put_through_digits(Byte *data, const Attribute *attribute, int value) {
  Byte digits[MOST_ITEM_DIGITS];
  cob_set_digits(digits, attribute->digits, value);
  cob_put_digits(data, attribute, digits, value < 0);
}

int cob_store_int(Byte *data, const Attribute *attribute, int value, int keep) {
  int count = attribute->digits;
  bool overflows = count <= INT_DIGITS && (value >= POWERS[count] || value <= -POWERS[count]);
  if (attribute->kind == KIND_BINARY) {
    bool is_plain = !overflows && !keep && (value >= 0 || attribute->flags & SIGNED);
    if (!is_plain) return store_binary(data, attribute, value, keep);
    int words[] = {value, -(value < 0)};
    put_binary(data, attribute, (Byte *)words);
  } else if (overflows && keep) {
    return true;
  } else if (attribute->kind == KIND_ZONED && !overflows) {
    cob_set_digits(cob_zoned_digits(data, attribute), count, value);
    put_zoned_sign(data, attribute, value < 0);
  } else {
    put_through_digits(data, attribute, value);
  }
  return overflows;
}

int cob_store_long(Byte *data, const Attribute *attribute, long long value, int keep) {
  if (value == (int)value) return cob_store_int(data, attribute, value, keep);
  if (attribute->kind == KIND_BINARY) return store_binary(data, attribute, value, keep);
  Byte digits[MOST_ITEM_DIGITS];
  unsigned long long rest = value < 0 ? -(unsigned long long)value : value;
  bool overflows = false;
  for (int end = attribute->digits; end > 0; end -= INT_DIGITS) {
    unsigned long long above = rest < BILLION ? 0 : rest / BILLION;
    unsigned chunk = (unsigned)rest - (unsigned)above * BILLION;
    int count = smaller(end, INT_DIGITS);
    cob_set_digits(digits + end - count, count, chunk);
    overflows = above != 0 || chunk >= POWERS[count];
    rest = above;
  }
  if (!(overflows && keep)) cob_put_digits(data, attribute, digits, value < 0);
  return overflows;
}

int cob_clamp(long long value) {
  return value == (int)value ? value : value < 0 ? -INT_MAX : INT_MAX;
}

/* FUNCTION MOD has the sign of its divisor, and is 0 if that is 0. */
int cob_mod_int(int a, int b) {
  int rest = b == 0 ? 0 : a % b;
  return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
}

long long cob_mod_long(long long a, long long b) {
  long long rest = b == 0 ? 0 : a % b;
  return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
}
