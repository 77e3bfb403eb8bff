#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { LONGEST_FIELD = 48 };

long __zone_offset(void);

static const char *const DAYS[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                   "Thursday", "Friday", "Saturday"};
static const char *const MONTHS[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

/* The conversions that are made of others. */
static const char *expansion(int letter) {
  switch (letter) {
    case 'c': return "%a %b %e %T %Y";
    case 'D':
    case 'x': return "%m/%d/%y";
    case 'F': return "%Y-%m-%d";
    case 'r': return "%I:%M:%S %p";
    case 'R': return "%H:%M";
    case 'T':
    case 'X': return "%H:%M:%S";
    default: return NULL;
  }
}

static int days_in(int year) {
  return 365 + (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

/* An ISO 8601 week belongs to the year that its Thursday is in. */
static int iso_week(const struct tm *date, int *year) {
  int thursday = date->tm_yday - (date->tm_wday + 6) % 7 + 3;
  *year = date->tm_year + 1900;
  if (thursday < 0) thursday += days_in(--*year);
  else if (thursday >= days_in(*year)) thursday -= days_in((*year)++);
  return thursday / 7 + 1;
}

static int two_digits(char *text, int value) {
  return sprintf(text, "%02d", value);
}

static int zone(char *text) {
  int minutes = __zone_offset() / 60;
  return sprintf(text, "%c%02d%02d", minutes < 0 ? '-' : '+', abs(minutes) / 60, abs(minutes) % 60);
}

static int field(char *text, int letter, const struct tm *date) {
  if (expansion(letter)) return strftime(text, LONGEST_FIELD, expansion(letter), date);
  const char *day = DAYS[(unsigned)date->tm_wday % 7], *month = MONTHS[(unsigned)date->tm_mon % 12];
  int year = date->tm_year + 1900, week_year;
  int week = iso_week(date, &week_year);
  int since_monday = (date->tm_wday + 6) % 7;
  switch (letter) {
    case 'a': return sprintf(text, "%.3s", day);
    case 'A': return sprintf(text, "%s", day);
    case 'b':
    case 'h': return sprintf(text, "%.3s", month);
    case 'B': return sprintf(text, "%s", month);
    case 'C': return two_digits(text, year / 100);
    case 'd': return two_digits(text, date->tm_mday);
    case 'e': return sprintf(text, "%2d", date->tm_mday);
    case 'g': return two_digits(text, week_year % 100);
    case 'G': return sprintf(text, "%d", week_year);
    case 'H': return two_digits(text, date->tm_hour);
    case 'I': return two_digits(text, (date->tm_hour + 11) % 12 + 1);
    case 'j': return sprintf(text, "%03d", date->tm_yday + 1);
    case 'm': return two_digits(text, date->tm_mon + 1);
    case 'M': return two_digits(text, date->tm_min);
    case 'n': return sprintf(text, "\n");
    case 'p': return sprintf(text, date->tm_hour < 12 ? "AM" : "PM");
    case 'S': return two_digits(text, date->tm_sec);
    case 't': return sprintf(text, "\t");
    case 'u': return sprintf(text, "%d", since_monday + 1);
    case 'U': return two_digits(text, (date->tm_yday + 7 - date->tm_wday) / 7);
    case 'V': return two_digits(text, week);
    case 'w': return sprintf(text, "%d", date->tm_wday);
    case 'W': return two_digits(text, (date->tm_yday + 7 - since_monday) / 7);
    case 'y': return two_digits(text, year % 100);
    case 'Y': return sprintf(text, "%d", year);
    case 'z': return zone(text);
    case 'Z': return __zone_offset() == 0 ? sprintf(text, "UTC") : 0;
    case '%': return sprintf(text, "%%");
    default: return sprintf(text, "%%%c", letter);
  }
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *date) {
  size_t used = 0;
  for (; *format; format++) {
    char piece[LONGEST_FIELD];
    int length = 1;
    piece[0] = *format;
    if (format[0] == '%' && format[1] != '\0') {
      format++;
      if ((*format == 'E' || *format == 'O') && format[1] != '\0') format++;
      length = field(piece, *format, date);
    }
    if (used + length >= size) return 0;
    memcpy(text + used, piece, length);
    used += length;
  }
  if (size > 0) text[used] = '\0';
  return used;
}
