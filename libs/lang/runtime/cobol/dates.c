/* The calendar and the clock. Day 1 is Monday 1 January 1601. */
#include <host.h>
#include <string.h>

#include "cobol.h"

#define FIRST_YEAR 1601
#define LAST_YEAR 9999
#define LAST_DAY 3067671
#define DAY_OF_UNIX_EPOCH 134775
#define SECONDS_IN_DAY 86400
#define DAYS_IN_400_YEARS 146097
#define DEFAULT_YEARS_AHEAD 50

enum Fault { VALID, BAD_YEAR, BAD_MONTH, BAD_DAY };

typedef struct {
  int day;
  int second;
  int minutes_east;
} Moment;

static bool is_leap(int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static int days_in_month(int year, int month) {
  static const int DAYS[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return DAYS[month - 1] + (month == 2 && is_leap(year));
}

static int days_before_year(int year) {
  int years = year - FIRST_YEAR;
  return 365 * years + years / 4 - years / 100 + years / 400;
}

/* YYYYDDD */
static int ordinal_date_of(int day) {
  int year = FIRST_YEAR + day * 400 / DAYS_IN_400_YEARS + 1;
  while (days_before_year(year) >= day) year--;
  return year * 1000 + day - days_before_year(year);
}

/* YYYYMMDD */
static int date_of(int day) {
  int ordinal = ordinal_date_of(day);
  int year = ordinal / 1000;
  int rest = ordinal % 1000;
  int month = 1;
  for (; rest > days_in_month(year, month); month++) rest -= days_in_month(year, month);
  return year * 10000 + month * 100 + rest;
}

static enum Fault date_fault(int date) {
  int year = date / 10000;
  int month = date / 100 % 100;
  if (year < FIRST_YEAR || year > LAST_YEAR) return BAD_YEAR;
  if (month < 1 || month > 12) return BAD_MONTH;
  return date % 100 < 1 || date % 100 > days_in_month(year, month) ? BAD_DAY : VALID;
}

/* Gives the number of the part that is wrong. */
static int ordinal_date_fault(int date) {
  int year = date / 1000;
  if (year < FIRST_YEAR || year > LAST_YEAR) return 1;
  return date % 1000 < 1 || date % 1000 > 365 + is_leap(year) ? 2 : VALID;
}

static Moment now(void) {
  long local = 0;
  long universal = 0;
  __host_time(&local, &universal);
  Moment moment = {
      DAY_OF_UNIX_EPOCH + (unsigned long)local / SECONDS_IN_DAY,
      (unsigned long)local % SECONDS_IN_DAY,
      universal == 0 ? 0 : (local - universal) / 60,
  };
  return moment;
}

/* HHMMSShh. The host's clock has no hundredths. */
static int time_of(int second) {
  return (second / 3600 * 10000 + second / 60 % 60 * 100 + second % 60) * 100;
}

static int give(const Field *target, int value, int digits) {
  cob_move(cob_result_digits(value, digits), target);
  return false;
}

int cob_accept_date(const Field *target) {
  return give(target, date_of(now().day), 6);
}

int cob_accept_full_date(const Field *target) {
  return give(target, date_of(now().day), 8);
}

int cob_accept_day(const Field *target) {
  return give(target, ordinal_date_of(now().day), 5);
}

int cob_accept_full_day(const Field *target) {
  return give(target, ordinal_date_of(now().day), 7);
}

int cob_accept_day_of_week(const Field *target) {
  return give(target, (now().day - 1) % 7 + 1, 1);
}

int cob_accept_time(const Field *target) {
  return give(target, time_of(now().second), 8);
}

Field *cob_function_current_date(Field **arguments, int count) {
  Moment moment = now();
  int minutes = moment.minutes_east < 0 ? -moment.minutes_east : moment.minutes_east;
  Field *result = cob_result(sizeof "YYYYMMDDHHMMSShh+HHMM" - 1, &cob_text_attribute);
  memcpy(result->data, cob_result_digits(date_of(moment.day), 8)->data, 8);
  memcpy(result->data + 8, cob_result_digits(time_of(moment.second), 8)->data, 8);
  result->data[16] = moment.minutes_east < 0 ? '-' : '+';
  memcpy(result->data + 17, cob_result_digits(minutes / 60 * 100 + minutes % 60, 4)->data, 4);
  return result;
}

/* The compiler passes the answer as a hidden argument. */
Field *cob_function_when_compiled(Field **arguments, int count) {
  return arguments[0];
}

Field *cob_function_seconds_past_midnight(Field **arguments, int count) {
  return cob_result_int(now().second);
}

Field *cob_function_date_of_integer(Field **arguments, int count) {
  int day = cob_integer(arguments[0]);
  return cob_result_digits(day < 1 || day > LAST_DAY ? 0 : date_of(day), 8);
}

Field *cob_function_day_of_integer(Field **arguments, int count) {
  int day = cob_integer(arguments[0]);
  return cob_result_digits(day < 1 || day > LAST_DAY ? 0 : ordinal_date_of(day), 7);
}

Field *cob_function_integer_of_date(Field **arguments, int count) {
  int date = cob_integer(arguments[0]);
  if (date_fault(date) != VALID) return cob_result_int(0);
  int day = days_before_year(date / 10000) + date % 100;
  for (int month = date / 100 % 100 - 1; month > 0; month--)
    day += days_in_month(date / 10000, month);
  return cob_result_int(day);
}

Field *cob_function_integer_of_day(Field **arguments, int count) {
  int date = cob_integer(arguments[0]);
  return cob_result_int(ordinal_date_fault(date) ? 0 : days_before_year(date / 1000) + date % 1000);
}

Field *cob_function_test_date_yyyymmdd(Field **arguments, int count) {
  return cob_result_int(date_fault(cob_integer(arguments[0])));
}

Field *cob_function_test_day_yyyyddd(Field **arguments, int count) {
  return cob_result_int(ordinal_date_fault(cob_integer(arguments[0])));
}

/* Puts a century before a date whose year is worth `year_unit`. */
static Field *with_century(Field **arguments, int count, int year_unit) {
  int date = cob_integer(arguments[0]);
  int ahead = count > 1 ? cob_integer(arguments[1]) : DEFAULT_YEARS_AHEAD;
  int latest = ahead + (count > 2 ? cob_integer(arguments[2]) : date_of(now().day) / 10000);
  int year = date / year_unit;
  if (date < 0 || year > 99 || latest < FIRST_YEAR + 99 || latest > LAST_YEAR)
    return cob_result_int(0);
  return cob_result_int(date + (latest / 100 - (year > latest % 100)) * 100 * year_unit);
}

Field *cob_function_year_to_yyyy(Field **arguments, int count) {
  return with_century(arguments, count, 1);
}

Field *cob_function_day_to_yyyyddd(Field **arguments, int count) {
  return with_century(arguments, count, 1000);
}

Field *cob_function_date_to_yyyymmdd(Field **arguments, int count) {
  return with_century(arguments, count, 10000);
}
