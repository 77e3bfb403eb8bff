#include <stdarg.h>

/* The body of a variadic function that hands its arguments, as `rest`, to its v form. */
#define RETURN_WITH_REST(last, call) \
  va_list rest;                      \
  va_start(rest, last);              \
  int result = call;                 \
  va_end(rest);                      \
  return result
