#include <complex.h>
#include <limits.h>
#include <stdbool.h>

#include "check.h"

#define TYPE_OF(x)             \
  _Generic((x),                \
      int: 'i',                \
      unsigned: 'u',           \
      long long: 'L',          \
      unsigned long long: 'U', \
      float: 'f',              \
      double: 'd',             \
      default: '?')

/* Volatile, so that the processor does the work and not the compiler. */
static volatile int minus_seven = -7, two = 2;
static volatile unsigned big = 4000000000u;
static volatile long long wide = -81985529216486896LL;
static volatile double real = -2.75;
static int calls;

static int count(void) {
  return ++calls;
}

static void integers(void) {
  CHECK(minus_seven / two == -3 && minus_seven % two == -1 && minus_seven >> 1 == -4);
  CHECK(big / 7 == 571428571 && big % 7 == 3 && big >> 31 == 1 && big + big == 3705032704u);
  CHECK(!(minus_seven < big) && minus_seven < (long long)big);
  CHECK(wide / 1000003 == -81985283260LL && wide % 1000003 == -637116 && wide >> 40 == -74566);
  CHECK((unsigned long long)wide * wide == 0xdeec6cd7a44a4100ULL);
  CHECK((signed char)(two + 254) == 0 && (short)big == 10240 && (unsigned char)minus_seven == 249);
  CHECK((bool)(two << 8) == 1 && (bool)(real + 2.5) == 1 && (bool)(wide << 60) == 0);
  CHECK(TYPE_OF(2147483648) != 'u' && TYPE_OF(0x80000000) == 'u' && TYPE_OF('a') == 'i');
  CHECK(TYPE_OF((short)1 << 1LL) == 'i' && TYPE_OF(1u + 1LL) == 'L' && TYPE_OF(1.f * 1ULL) == 'f');
  CHECK('\377' == -1 && '\x41' == 'A' && L'\u00e9' == 0xe9 && sizeof "\u00e9" == 3);
  char text[] = {-56, 72};
  CHECK(text[0] != 200 && text[0] == -56 && text[1] == 72 && text[0] != text[1]);
}

static void floats(void) {
  CHECK((int)real == -2 && (long long)(real * 1e12) == -2750000000000LL);
  CHECK((unsigned)(real * -1.5e9) == 4125000000u && (double)big == 4e9);
  CHECK((float)(unsigned long long)wide == 18364758544493064720.0f);
  CHECK(0x1.8p1 == 3 && 1.00000005960464478f > 1 && 0.1f != 0.1);
  double nan = (real - real) / (real - real);
  CHECK(nan != nan && !(nan < 1) && !(nan >= 1) && 1 / (real * 0) < -1e308);
  double complex z = real + 2 * I;
  z *= z;
  CHECK(z == 3.5625 - 11 * I && cabs(z / (real + 2 * I) - (real + 2 * I)) < 1e-15 && conj(z) != z);
}

static void side_effects(void) {
  int values[4] = {0}, *at = values;
  values[count()] += 5;
  *at++ = 9;
  (*at++)++;
  CHECK(calls == 1 && values[0] == 9 && values[1] == 6 && at - values == 2);
  CHECK((0 && count()) == 0 && (two || count()) && sizeof(count()) == sizeof(int) && calls == 1);
  CHECK((count() ?: 9) == 2 && calls == 2);
  unsigned char byte = 250;
  CHECK((byte += 10) == 4 && (byte -= 4.5) == 0 && byte-- == 0 && byte == UCHAR_MAX);
  bool flag = true;
  flag++;
  CHECK(flag == 1 && ({
                       int square = two * two;
                       square + 1;
                     }) == 5);
}

static void built_ins(void) {
  int result;
  CHECK(__builtin_clz(big >> 4) == 4 && __builtin_ctzll(wide) == 4 &&
        __builtin_popcount(big) == 13);
  CHECK(__builtin_bswap32(big) == 0x00286bee && __builtin_expect(two, 0) == 2);
  CHECK(__builtin_mul_overflow(big, two, &result) && !__builtin_sub_overflow(two, 9u, &result));
  CHECK(result == -7 && __builtin_add_overflow(INT_MAX, two, &result) && result == INT_MIN + 1);
}

int main(void) {
  integers();
  floats();
  side_effects();
  built_ins();
  return CHECKS_RESULT;
}
