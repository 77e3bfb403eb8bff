#include <limits.h>
#include <locale.h>
#include <string.h>

char *setlocale(int category, const char *name) {
  (void)category;
  int is_ours =
      !name || !*name || !strcmp(name, "C") || !strcmp(name, "POSIX") || !strcmp(name, "C.UTF-8");
  return is_ours ? "C" : NULL;
}

struct lconv *localeconv(void) {
  enum { UNKNOWN = CHAR_MAX };
  static struct lconv conventions = {
      ".",     "",      "",      "",      "",      "",      "",      "",
      "",      "",      UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN,
      UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN,
  };
  return &conventions;
}
