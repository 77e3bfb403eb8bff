/* Each program here checks itself, and prints only the checks that fail. */
#include <stdio.h>
#include <string.h>

static int checks_failed;

#define CHECK(...) \
  ((__VA_ARGS__) ? 0 : (checks_failed++, printf("%s:%d: %s\n", __FILE__, __LINE__, #__VA_ARGS__)))
#define CHECK_TEXT(actual, expected) check_text(actual, expected, __LINE__)
#define CHECKS_RESULT (checks_failed > 0)

static void check_text(const char *actual, const char *expected, int line) {
  if (strcmp(actual, expected) == 0) return;
  checks_failed++;
  printf("line %d: \"%s\" should be \"%s\"\n", line, actual, expected);
}
