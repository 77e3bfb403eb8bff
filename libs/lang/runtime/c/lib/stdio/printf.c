/* The printf family. One call's text is never mixed with another process's. */
#include <limits.h>
#include <stdlib.h>

#include "file.h"
#include "format.h"
#include "variadic.h"

int vfprintf(FILE *file, const char *format, va_list arguments) {
  Sink sink = {file};
  SemWait(&file->lock);
  int count = __format(&sink, format, arguments);
  if (__file_settle(file) == EOF) count = -1;
  SemSignal(&file->lock);
  return count;
}

int vsnprintf(char *text, size_t size, const char *format, va_list arguments) {
  Sink sink = {.text = text, .room = (size < INT_MAX ? size : INT_MAX) - 1};
  int count = __format(&sink, format, arguments);
  if (size > 0) text[sink.count < sink.room ? sink.count : sink.room] = '\0';
  return count;
}

int vprintf(const char *format, va_list arguments) {
  return vfprintf(stdout, format, arguments);
}

int vsprintf(char *text, const char *format, va_list arguments) {
  return vsnprintf(text, INT_MAX, format, arguments);
}

int vasprintf(char **text, const char *format, va_list arguments) {
  int length = vsnprintf(NULL, 0, format, arguments);
  *text = length < 0 ? NULL : malloc(length + 1);
  return *text ? vsprintf(*text, format, arguments) : -1;
}

int printf(const char *format, ...) {
  RETURN_WITH_REST(format, vfprintf(stdout, format, rest));
}

int fprintf(FILE *file, const char *format, ...) {
  RETURN_WITH_REST(format, vfprintf(file, format, rest));
}

int sprintf(char *text, const char *format, ...) {
  RETURN_WITH_REST(format, vsnprintf(text, INT_MAX, format, rest));
}

int snprintf(char *text, size_t size, const char *format, ...) {
  RETURN_WITH_REST(format, vsnprintf(text, size, format, rest));
}

int asprintf(char **text, const char *format, ...) {
  RETURN_WITH_REST(format, vasprintf(text, format, rest));
}
