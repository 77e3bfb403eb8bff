#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

#include "check.h"

static char text[1200];

#define PRINTS(expected, ...) (snprintf(text, sizeof text, __VA_ARGS__), CHECK_TEXT(text, expected))

static void integers(void) {
  PRINTS("[   42|42   |00042|+42| 42|  042|]", "[%5d|%-5d|%05d|%+d|% d|%5.3d|%.0d]", 42, 42, 42, 42,
         42, 42, 0);
  PRINTS("-2147483648 4294967295 0xff 0X00FF 017 0", "%d %u %#x %#06X %#o %#x", INT_MIN, -1, 255,
         255, 15, 0);
  PRINTS("-9223372036854775808 ffffffffffffffff", "%" PRId64 " %llx", INT64_MIN, -1LL);
  PRINTS("44 -1 ab  |  c|%|é", "%hhd %hd %*.*s|%3c|%%|%lc", 300, 65535, -4, 2, "abc", 'c', L'é');
  CHECK(snprintf(text, 4, "%s", "abcdef") == 6 && strcmp(text, "abc") == 0 &&
        snprintf(NULL, 0, "%d", 100) == 3);
}

static void floats(void) {
  PRINTS("0 2 2 0.12 0.38 1.00 10.0", "%.0f %.0f %.0f %.2f %.2f %.2f %.1f", 0.5, 1.5, 2.5, 0.125,
         0.375, 1.005, 9.96);
  PRINTS("0.1000000000000000055511151231257827", "%.34f", 0.1);
  PRINTS("99999999999999991611392 -0.000 0.001", "%.0f %.3f %.3f", 1e23, -0.0004, 0.0005);
  PRINTS("4.941e-324 1.797693E+308 0.000000e+00 1e+01", "%.3e %E %e %.0e", 5e-324, DBL_MAX, 0.0,
         9.5);
  PRINTS("100000 1e+06 0.0001 1e-05 0 1.50000 1e+02", "%g %g %g %g %g %#g %.2g", 1e5, 999999.5,
         1e-4, 1e-5, 0.0, 1.5, 99.6);
  PRINTS("0x1.8p+1 0X1.0P+0 0x0p+0 0x2p+0", "%a %.1A %a %.0a", 3.0, 1.03125, 0.0, 1.5);
  PRINTS("-0003.14|  inf|-INF|nan  |3.", "%08.2f|%05f|%F|%-5g|%#.0Lf", -3.14159, INFINITY,
         -INFINITY, NAN, 3.0L);
}

static void reading(void) {
  char *end;
  CHECK(strtod("9007199254740993", NULL) == 0x1p53);
  CHECK(strtod("9007199254740993.0000000000000000000001", NULL) == 0x1p53 + 2);
  CHECK(strtod("2.4703282292062327e-324", NULL) == 0 &&
        strtod("2.4703282292062328e-324", NULL) == 5e-324);
  CHECK(strtof("1.00000005960464478", NULL) == 1 + FLT_EPSILON &&
        strtod(" -0x1.8p-1", NULL) == -0.75);
  CHECK(strtod("1e+", &end) == 1 && *end == 'e' && strtod("0x", &end) == 0 && *end == 'x');
  errno = 0;
  CHECK(isinf(strtod("1.8e308", NULL)) && errno == ERANGE && isnan(strtod("NaN(1)", &end)) &&
        !*end);
  CHECK(strtol(" -0x1fz", &end, 0) == -31 && *end == 'z' && strtol("zz", NULL, 36) == 1295);
  CHECK(strtoll("-9223372036854775809", NULL, 10) == LLONG_MIN &&
        strtoul("-1", NULL, 10) == ULONG_MAX);

  /* Any bits survive a trip through 17 digits. */
  union {
    uint64_t bits;
    double value;
  } sample = {1};

  for (int n = 0; n < 60; n++) {
    sample.bits = sample.bits * 6364136223846793005ULL + 1442695040888963407ULL;
    sprintf(text, "%.17g", sample.value);
    CHECK(isnan(sample.value) || strtod(text, NULL) == sample.value);
  }
}

static void scanning(void) {
  int a, b, used;
  char word[8], rest[8], c;
  float single;
  double wide;
  CHECK(sscanf(" 12345 0x1f,ab-c]d 2.5e1 .125%", "%3d%*d %i,%[]a-c-]%c%n%f%lf%%", &a, &b, word, &c,
               &used, &single, &wide) == 6);
  CHECK(a == 123 && b == 31 && c == 'd' && used == 18 && single == 25 && wide == 0.125);
  CHECK_TEXT(word, "ab-c]");
  CHECK(sscanf("one two", "%2s%[^w]", word, rest) == 2 && !strcmp(word, "on") &&
        !strcmp(rest, "e t"));
  CHECK(sscanf("  ", "%d", &a) == EOF && sscanf("x", "%d", &a) == 0 &&
        sscanf("1;2", "%d,%d", &a, &b) == 1);
}

static void dates(void) {
  time_t leap_day = 951827696;
  struct tm date = *gmtime(&leap_day);
  strftime(text, sizeof text, "%F %T %a %B %j %U %V %I%p", &date);
  CHECK_TEXT(text, "2000-02-29 12:34:56 Tue February 060 09 09 12PM");
  date.tm_mday += 307;
  mktime(&date);
  CHECK_TEXT(asctime(&date), "Mon Jan  1 12:34:56 2001\n");
}

int main(void) {
  integers();
  floats();
  reading();
  scanning();
  dates();
  return CHECKS_RESULT;
}
