#include <alloca.h>
#include <setjmp.h>

#include "check.h"

static jmp_buf escape;
static int was_constructed;

__attribute__((constructor)) static void construct(void) { was_constructed = 1; }

old_style(small, ratio, text)
char small;
float ratio;
char *text;
{
  return small + (int)(ratio * 2) + *text;
}

static void copy_in_fours(char *to, const char *from, int count) {
  int turns = (count + 3) / 4;
  switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--turns > 0);
  }
}

static int classify(long long value) {
  switch (value) {
    case -1: return 1;
    default: return 0;
    case 1LL << 40: return 2;
    case 10 ... 100000: return 3;
  }
}

static int trace(int size, int matrix[size][size]) {
  int sum = 0;
  for (int (*row)[size] = matrix; row < matrix + size; row++) sum += (*row)[row - matrix];
  return sum;
}

/* All these arrays together are far larger than the stack. */
static int many_arrays(int length) {
  int made = 0;
again:;
  char outer[length];
  for (int n = 0; n < 3; n++) {
    int inner[length];
    inner[length - 1] = outer[0] = n;
    if (n == 1) continue;
    if (n == 2) break;
  }
  if (++made < 500) goto again;
  return made + sizeof outer;
}

static int interpret(const char *code) {
  static void *const ACTIONS[] = {&&stop, &&add, &&twice};
  int value = 0;
  goto *ACTIONS[*code++];
add:
  value++;
  goto *ACTIONS[*code++];
twice:
  value *= 2;
  goto *ACTIONS[*code++];
stop:
  return value;
}

static int descend(int depth) {
  char *scratch = alloca(100);
  scratch[99] = depth;
  if (depth == 50) longjmp(escape, scratch[99]);
  return descend(depth + 1) + 1;
}

static int (*chooser(int which))(long long) { return which ? classify : NULL; }

int main(void) {
  char text[8] = "";
  copy_in_fours(text, "abcdefg", 6);
  CHECK_TEXT(text, "abcdef");
  CHECK(was_constructed && old_style(257, 1.5, "a") == 101);
  CHECK(classify(-1) == 1 && classify(1LL << 40) == 2 && chooser(1)(5000) == 3 && classify(9) == 0);

  int size = 3, square[size][size];
  typedef char Row[size++];
  for (int n = 0; n < 9; n++) square[n / 3][n % 3] = n;
  CHECK(trace(3, square) == 12 && sizeof(Row) == 3 && sizeof(int[size]) == 16);
  CHECK(many_arrays(5000) == 5500 && interpret("\1\2\1\2") == 6);

  volatile int attempts = 0;
  int reached = setjmp(escape);
  if (attempts++ == 0) descend(0);
  CHECK(reached == 50 && attempts == 2);
  return CHECKS_RESULT;
}
