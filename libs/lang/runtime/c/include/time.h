/* Dates and times. Both clock and time follow simulated time. */
#ifndef _TIME_H
#define _TIME_H

#include "sys/types.h"

/* The ticks of the low-priority timer, as in the INMOS toolset. */
#define CLOCKS_PER_SEC ((clock_t)15625)
#define CLK_TCK CLOCKS_PER_SEC

struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};

clock_t clock(void);
time_t time(time_t *);
double difftime(time_t, time_t);
time_t mktime(struct tm *);
struct tm *gmtime(const time_t *);
struct tm *localtime(const time_t *);
char *asctime(const struct tm *);
char *ctime(const time_t *);
size_t strftime(char *, size_t, const char *, const struct tm *);

#endif
