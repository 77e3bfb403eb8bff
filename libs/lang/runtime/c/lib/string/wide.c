/* Wide strings, and UTF-8. */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { LAST_CODE_POINT = 0x10ffff, CONTINUATION = 0x80, BITS_PER_CONTINUATION = 6 };

/* The least character that takes so many bytes. */
static const wchar_t LEAST_OF_LENGTH[] = {0, 0, 0x80, 0x800, 0x10000, LAST_CODE_POINT + 1};

static int invalid(void) {
  errno = EILSEQ;
  return -1;
}

int wctomb(char *bytes, wchar_t wide) {
  if (!bytes) return 0;
  if (wide < 0 || wide > LAST_CODE_POINT) return invalid();
  int length = 1;
  while (wide >= LEAST_OF_LENGTH[length + 1]) length++;
  for (int n = length - 1; n > 0; n--, wide >>= BITS_PER_CONTINUATION)
    bytes[n] = CONTINUATION | (wide & 0x3f);
  bytes[0] = length == 1 ? wide : wide | 0xff00 >> length;
  return length;
}

int mbtowc(wchar_t *result, const char *bytes, size_t most) {
  if (!bytes) return 0;
  if (most == 0) return invalid();
  wchar_t wide = (unsigned char)bytes[0];
  int length = 1;
  if (wide >= CONTINUATION) {
    length = __builtin_clz(~wide << 24);
    if (length < 2 || length > MB_LEN_MAX || length > most) return invalid();
    wide &= 0x7f >> length;
    for (int n = 1; n < length; n++) {
      if ((bytes[n] & 0xc0) != CONTINUATION) return invalid();
      wide = wide << BITS_PER_CONTINUATION | (bytes[n] & 0x3f);
    }
    if (wide < LEAST_OF_LENGTH[length] || wide > LAST_CODE_POINT) return invalid();
  }
  if (result) *result = wide;
  return wide ? length : 0;
}

int mblen(const char *bytes, size_t most) {
  return mbtowc(NULL, bytes, most);
}

size_t mbstowcs(wchar_t *to, const char *from, size_t size) {
  size_t count = 0;
  for (; !to || count < size; count++) {
    int length = mbtowc(to ? to + count : NULL, from, MB_LEN_MAX);
    if (length <= 0) return length < 0 ? (size_t)-1 : count;
    from += length;
  }
  return count;
}

size_t wcstombs(char *to, const wchar_t *from, size_t size) {
  for (size_t used = 0;; from++) {
    char bytes[MB_LEN_MAX];
    int length = wctomb(bytes, *from);
    if (length < 0) return -1;
    if (to && used + length > size) return used;
    if (to) memcpy(to + used, bytes, length);
    if (*from == 0) return used;
    used += length;
  }
}

size_t wcslen(const wchar_t *text) {
  return wmemchr(text, 0, __SIZE_MAX__) - text;
}

wchar_t *wcscpy(wchar_t *to, const wchar_t *from) {
  return wmemcpy(to, from, wcslen(from) + 1);
}

wchar_t *wcsncpy(wchar_t *to, const wchar_t *from, size_t size) {
  for (size_t n = 0; n < size; n++) to[n] = *from ? *from++ : 0;
  return to;
}

wchar_t *wcscat(wchar_t *to, const wchar_t *from) {
  wcscpy(to + wcslen(to), from);
  return to;
}

int wcsncmp(const wchar_t *a, const wchar_t *b, size_t most) {
  size_t length = wcslen(a) + 1;
  return wmemcmp(a, b, length < most ? length : most);
}

int wcscmp(const wchar_t *a, const wchar_t *b) {
  return wcsncmp(a, b, __SIZE_MAX__);
}

wchar_t *wcschr(const wchar_t *text, wchar_t wanted) {
  return wmemchr(text, wanted, wcslen(text) + 1);
}

wchar_t *wcsrchr(const wchar_t *text, wchar_t wanted) {
  for (const wchar_t *at = text + wcslen(text); at >= text; at--)
    if (*at == wanted) return (wchar_t *)at;
  return NULL;
}

wchar_t *wcsstr(const wchar_t *text, const wchar_t *part) {
  for (size_t length = wcslen(part); wcsncmp(part, text, length) != 0; text++)
    if (*text == 0) return NULL;
  return (wchar_t *)text;
}

wchar_t *wmemcpy(wchar_t *to, const wchar_t *from, size_t count) {
  return memcpy(to, from, count * sizeof *to);
}

wchar_t *wmemmove(wchar_t *to, const wchar_t *from, size_t count) {
  return memmove(to, from, count * sizeof *to);
}

wchar_t *wmemset(wchar_t *to, wchar_t value, size_t count) {
  while (count > 0) to[--count] = value;
  return to;
}

wchar_t *wmemchr(const wchar_t *block, wchar_t wanted, size_t count) {
  for (; count > 0; block++, count--)
    if (*block == wanted) return (wchar_t *)block;
  return NULL;
}

int wmemcmp(const wchar_t *a, const wchar_t *b, size_t count) {
  for (; count > 0; a++, b++, count--)
    if (*a != *b) return *a < *b ? -1 : 1;
  return 0;
}
