/* What the compiler calls for the GNU built-in functions on bits and on overflow. */
#include <string.h>

typedef unsigned long long Long;

int __clz(unsigned word) {
  int places;
  unsigned low, high;
  __asm { ldab 0, word; norm; stabc low, high, places; }
  return word ? places : 32;
}

int __ctz(unsigned word) {
  return word ? 31 - __clz(word & -word) : 32;
}

int __popcount(unsigned word) {
  int count = 0;
  for (; word; word &= word - 1) count++;
  return count;
}

int __parity(unsigned word) {
  return __popcount(word) & 1;
}

int __ffs(unsigned word) {
  return word ? __ctz(word) + 1 : 0;
}

int __clrsb(int word) {
  return __clz(word < 0 ? ~word : word) - 1;
}

int __clzll(Long bits) {
  return bits >> 32 ? __clz(bits >> 32) : 32 + __clz(bits);
}

int __clrsbll(long long bits) {
  return __clzll(bits < 0 ? ~bits : bits) - 1;
}

int __ctzll(Long bits) {
  return (unsigned)bits ? __ctz(bits) : 32 + __ctz(bits >> 32);
}

int __popcountll(Long bits) {
  return __popcount(bits) + __popcount(bits >> 32);
}

int __parityll(Long bits) {
  return __popcountll(bits) & 1;
}

int __ffsll(Long bits) {
  return bits ? __ctzll(bits) + 1 : 0;
}

unsigned __bswap16(unsigned half) {
  return (half & 0xff) << 8 | (half >> 8 & 0xff);
}

unsigned __bswap32(unsigned word) {
  return __bswap16(word) << 16 | __bswap16(word >> 16);
}

Long __bswap64(Long bits) {
  return (Long)__bswap32(bits) << 32 | __bswap32(bits >> 32);
}

/* Any value of any integer type, and the low 64 bits of any larger one. */
struct Exact {
  Long magnitude;
  int is_negative, is_huge;
};

static struct Exact exact(Long bits, int is_signed) {
  int is_negative = is_signed && (long long)bits < 0;
  return (struct Exact){is_negative ? -bits : bits, is_negative};
}

/* Stores the low bits, and gives whether anything was lost. */
static int deliver(struct Exact value, void *result, int size, int is_signed) {
  Long bits = value.is_negative ? -value.magnitude : value.magnitude;
  Long most = ~0ULL >> (64 - 8 * size + is_signed);
  memcpy(result, &bits, size);
  if (value.is_negative) most = is_signed ? most + 1 : 0;
  return value.is_huge || value.magnitude > most;
}

static struct Exact sum(struct Exact a, struct Exact b) {
  Long total = a.magnitude + b.magnitude;
  if (a.is_negative == b.is_negative)
    return (struct Exact){total, a.is_negative, total < a.magnitude};
  if (a.magnitude < b.magnitude) return (struct Exact){b.magnitude - a.magnitude, b.is_negative};
  return (struct Exact){a.magnitude - b.magnitude, a.is_negative};
}

int __add_overflow(Long a, int a_signed, Long b, int b_signed, void *result, int size,
                   int is_signed) {
  return deliver(sum(exact(a, a_signed), exact(b, b_signed)), result, size, is_signed);
}

int __sub_overflow(Long a, int a_signed, Long b, int b_signed, void *result, int size,
                   int is_signed) {
  struct Exact negated = exact(b, b_signed);
  negated.is_negative = !negated.is_negative;
  return deliver(sum(exact(a, a_signed), negated), result, size, is_signed);
}

int __mul_overflow(Long a, int a_signed, Long b, int b_signed, void *result, int size,
                   int is_signed) {
  struct Exact x = exact(a, a_signed), y = exact(b, b_signed);
  Long product = x.magnitude * y.magnitude;
  int is_huge = x.magnitude != 0 && product / x.magnitude != y.magnitude;
  return deliver((struct Exact){product, x.is_negative != y.is_negative, is_huge}, result, size,
                 is_signed);
}
