/* Lengths, copies and comparisons. Loading a byte takes five cycles and a word two, so these go by
   words wherever they can. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef const unsigned char *Bytes;

#define IS_ALIGNED(address) (((int)(address) & 3) == 0)
/* Taking 1 from each byte sets the top bit of one that was zero, and otherwise only beyond ASCII.
 */
#define MAY_HAVE_ZERO(word) (((word) - 0x01010101) & 0x80808080)
#define HAS_ZERO(word) (MAY_HAVE_ZERO(word) & ~(word))

size_t strlen(const char *text) {
  const char *end = text;
  for (; !IS_ALIGNED(end); end++)
    if (*end == '\0') return end - text;
  const unsigned *words = (const unsigned *)end;
  while (!MAY_HAVE_ZERO(words[0]) && !MAY_HAVE_ZERO(words[1])) words += 2;
  while (!HAS_ZERO(*words)) words++;
  end = (const char *)words;
  while (*end) end++;
  return end - text;
}

size_t strnlen(const char *text, size_t most) {
  const char *end = memchr(text, '\0', most);
  return end ? end - text : most;
}

char *strcpy(char *to, const char *from) {
  return memcpy(to, from, strlen(from) + 1);
}

char *stpcpy(char *to, const char *from) {
  size_t length = strlen(from);
  return (char *)memcpy(to, from, length + 1) + length;
}

static size_t length_up_to(const char *text, size_t most) {
  size_t length = 0;
  while (length != most && text[length]) length++;
  return length;
}

char *strncpy(char *to, const char *from, size_t size) {
  size_t length = length_up_to(from, size);
  memset(to + length, '\0', size - length);
  return memcpy(to, from, length);
}

char *strcat(char *to, const char *from) {
  strcpy(to + strlen(to), from);
  return to;
}

char *strncat(char *to, const char *from, size_t most) {
  char *end = to + strlen(to);
  size_t length = length_up_to(from, most);
  memcpy(end, from, length);
  end[length] = '\0';
  return to;
}

char *strndup(const char *text, size_t most) {
  size_t length = length_up_to(text, most);
  char *copy = malloc(length + 1);
  if (!copy) return NULL;
  copy[length] = '\0';
  return memcpy(copy, text, length);
}

char *strdup(const char *text) {
  size_t size = strlen(text) + 1;
  char *copy = malloc(size);
  return copy ? memcpy(copy, text, size) : NULL;
}

int strcmp(const char *first, const char *second) {
  Bytes a = (Bytes)first, b = (Bytes)second;
  if (IS_ALIGNED((int)a | (int)b)) {
    for (unsigned word; (word = *(const unsigned *)a) == *(const unsigned *)b;) {
      if (HAS_ZERO(word)) return 0;
      a += sizeof word;
      b += sizeof word;
    }
  }
  for (int byte; (byte = *a) == *b; a++, b++)
    if (byte == '\0') return 0;
  return *a - *b;
}

int strncmp(const char *first, const char *second, size_t most) {
  for (Bytes a = (Bytes)first, b = (Bytes)second; most > 0; a++, b++, most--)
    if (*a != *b || *a == '\0') return *a - *b;
  return 0;
}

int strncasecmp(const char *first, const char *second, size_t most) {
  for (Bytes a = (Bytes)first, b = (Bytes)second; most > 0; a++, b++, most--) {
    int difference = tolower(*a) - tolower(*b);
    if (difference != 0 || *a == '\0') return difference;
  }
  return 0;
}

int strcasecmp(const char *a, const char *b) {
  return strncasecmp(a, b, __SIZE_MAX__);
}

int strcoll(const char *a, const char *b) {
  return strcmp(a, b);
}

size_t strxfrm(char *to, const char *from, size_t size) {
  size_t length = strlen(from);
  if (length < size) strcpy(to, from);
  return length;
}
