/* Clocks and the calendar. The host says how far local time is from UTC, but not why. */
#include <host.h>
#include <process.h>
#include <stdio.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum {
  MICROSECONDS_PER_LOW_TICK = 64,
  MICROSECONDS_PER_SECOND = 1000000,
  MINUTE = 60,
  HOUR = 60 * MINUTE,
  DAY = 24 * HOUR,
  BASE_YEAR = 1900,
  EPOCH_YEAR = 1970,
  EPOCH_WEEKDAY = 4
};

static int microseconds_per_tick(void) {
  return __builtin_priority() == PROC_HIGH ? 1 : MICROSECONDS_PER_LOW_TICK;
}

clock_t clock(void) {
  return (unsigned)__builtin_timer() / (MICROSECONDS_PER_LOW_TICK / microseconds_per_tick());
}

int usleep(unsigned microseconds) {
  ProcWait(microseconds / microseconds_per_tick());
  return 0;
}

unsigned sleep(unsigned seconds) {
  while (seconds-- > 0) usleep(MICROSECONDS_PER_SECOND);
  return 0;
}

time_t time(time_t *result) {
  long local, utc;
  if (__host_time(&local, &utc) < 0) utc = -1;
  if (result) *result = utc;
  return utc;
}

/* The host gives only whole seconds, so the time is counted on from the first call. */
int gettimeofday(struct timeval *now, void *zone) {
  static time_t start;
  (void)zone;
  clock_t ticks = clock();
  if (start == 0) start = time(NULL) - ticks / CLOCKS_PER_SEC;
  now->tv_sec = start + ticks / CLOCKS_PER_SEC;
  now->tv_usec = ticks % CLOCKS_PER_SEC * MICROSECONDS_PER_LOW_TICK;
  return 0;
}

double difftime(time_t later, time_t earlier) {
  return (double)later - earlier;
}

long __zone_offset(void) {
  long local, utc;
  return __host_time(&local, &utc) < 0 ? 0 : local - utc;
}

static int floor_divide(int value, int divisor) {
  return value / divisor - (value % divisor < 0);
}

static int leap_years_to(int year) {
  return floor_divide(year, 4) - floor_divide(year, 100) + floor_divide(year, 400);
}

/* Days from the epoch to the start of a month, which is counted from 0. */
static int days_before(int year, int month) {
  static const short IN_YEAR[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
  int leap_days = leap_years_to(month < 2 ? year - 1 : year) - leap_years_to(EPOCH_YEAR - 1);
  return (year - EPOCH_YEAR) * 365 + leap_days + IN_YEAR[month];
}

static struct tm *break_down(long long time, struct tm *date) {
  int days = time / DAY - (time % DAY < 0);
  int seconds = time - (long long)days * DAY;
  int year = EPOCH_YEAR + days / 365;
  while (days_before(year, 0) > days) year--;
  while (days_before(year + 1, 0) <= days) year++;
  int month = 11;
  while (days_before(year, month) > days) month--;
  *date = (struct tm){
      .tm_sec = seconds % MINUTE,
      .tm_min = seconds % HOUR / MINUTE,
      .tm_hour = seconds / HOUR,
      .tm_mday = days - days_before(year, month) + 1,
      .tm_mon = month,
      .tm_year = year - BASE_YEAR,
      .tm_wday = (days % 7 + 7 + EPOCH_WEEKDAY) % 7,
      .tm_yday = days - days_before(year, 0),
  };
  return date;
}

static struct tm shared_date;

struct tm *gmtime(const time_t *time) {
  return break_down(*time, &shared_date);
}

struct tm *localtime(const time_t *time) {
  return break_down((long long)*time + __zone_offset(), &shared_date);
}

time_t mktime(struct tm *date) {
  int years = floor_divide(date->tm_mon, 12);
  long long days = days_before(BASE_YEAR + date->tm_year + years, date->tm_mon - 12 * years);
  long long hours = (days + date->tm_mday - 1) * 24 + date->tm_hour;
  long long local = (hours * 60 + date->tm_min) * MINUTE + date->tm_sec;
  long long utc = local - __zone_offset();
  break_down(local, date);
  return utc == (time_t)utc ? utc : -1;
}

char *asctime(const struct tm *date) {
  static char text[40];
  strftime(text, sizeof text, "%c\n", date);
  return text;
}

char *ctime(const time_t *time) {
  return asctime(localtime(time));
}
