#include <stdarg.h>
#include <stddef.h>

#include "check.h"

typedef struct {
  short x, y;
  char name[5];
} Point;

struct Bits {
  unsigned low : 3;
  int middle : 11;
  unsigned : 0;
  _Bool flag : 1;
  long long far : 40;
};

struct __attribute__((packed)) Packed {
  char c;
  int i;
  short halves[2];
  double d;
  unsigned odd : 19;
};

struct Nested {
  int tag;

  union {
    int whole;

    struct {
      char a, b;
    };
  };

  Point corners[2];
};

struct Tail {
  int length;
  char text[];
};

static int table[] = {[4] = 1, 2, [1 ... 2] = 7, [2] = 8};
static struct Nested nested = {.b = 3, {{1, 2, "ab"}, [1].y = 4}, .tag = 9};
static struct Tail tail = {3, "abc"};
static const char *const inside = &"hello"[2];
static short *deep = &nested.corners[1].y;
static int *literal = (int[]){5, 6} + 1;
static const double HALF = 0.5, QUARTERS[] = {HALF / 2, -HALF * 3};
static int folded = "ab"[1] + (QUARTERS[1] < 0 ? 10 : 20) + (&table[1] > table);
static int elided[2][3] = {1, 2, 3, 4};
static struct Bits constant_bits = {9 % 8, -1000, 1, -5};

static Point moved(Point point, int by) {
  point.x += by;
  return point;
}

static int sum_of_x(int count, ...) {
  va_list points, again;
  va_start(points, count);
  va_copy(again, points);
  int sum = va_arg(again, Point).y;
  while (count-- > 0) sum += va_arg(points, Point).x;
  sum += va_arg(points, double) + va_arg(points, long long);
  va_end(again);
  va_end(points);
  return sum;
}

static void initialisers(int seven) {
  CHECK(sizeof table == 6 * sizeof(int) && table[1] == 7 && table[2] == 8 && table[5] == 2);
  CHECK(nested.tag == 9 && nested.b == 3 && nested.corners[0].name[1] == 'b' && *deep == 4);
  CHECK(*inside == 'l' && *literal == 6 && elided[1][0] == 4 && tail.text[2] == 'c');
  CHECK(QUARTERS[0] == 0.25 && folded == 'b' + 11);
  int sparse[300] = {[299] = seven, [10] = 1};
  CHECK(sparse[0] == 0 && sparse[298] == 0 && sparse[299] == 7);
  struct Nested replaced = {.corners[0] = {1, 2}, .corners[0] = {.y = seven}, .whole = -1, .a = 1};
  CHECK(replaced.corners[0].x == 0 && replaced.corners[0].y == 7 && replaced.b == 0);
  char exact[3] = "abc", padded[9] = {"ab"};
  CHECK(exact[2] == 'c' && padded[8] == 0);
  for (int turn = 0; turn < 2; turn++) CHECK(++*(int[1]){0} == 1);
}

static void by_value(void) {
  Point start = {1, 2, "p"}, end, other;
  other = end = moved(moved(start, 10), 100);
  CHECK(start.x == 1 && other.x == 111 && moved(start, 1).name[0] == 'p');
  CHECK((start.x ? start : end).x == 1 && sum_of_x(2, start, end, 0.5f, 1000LL) == 1114);
  start = (Point){start.y, start.x};
  CHECK(start.x == 2 && start.y == 1 && offsetof(struct Nested, corners[1].y) == 20);
}

static void bit_fields(void) {
  struct Bits bits = {0};
  CHECK((bits.low = 13) == 5 && (bits.middle = 1024) == -1024 && bits.low - 6 < 0);
  bits.far = -(1LL << 38);
  bits.flag = 4;
  bits.low += 4;
  CHECK(bits.far == -(1LL << 38) && bits.flag == 1 && bits.low == 1 && bits.middle-- == -1024);
  CHECK(bits.middle == 1023 && constant_bits.middle == -1000 && constant_bits.far == -5);
  struct Packed packed[2] = {{0}, {1, -2, {3, -4}, 5.5, 300000}};
  for (int n = 0; n < 2; n++) packed[1].halves[n] *= 2;
  packed[1].odd++;
  CHECK(sizeof *packed == 20 && packed[1].i == -2 && packed[1].halves[1] == -8);
  CHECK(packed[1].d == 5.5 && packed[1].odd == 300001);
  static _Alignas(64) char far_apart;
  _Alignas(32) int local = 1;
  CHECK((size_t)&far_apart % 64 == 0 && (size_t)&local % 32 == 0 && local == 1);
}

int main(void) {
  initialisers(7);
  by_value();
  bit_fields();
  return CHECKS_RESULT;
}
