/* Blocks of memory. The chip's `move` is far quicker than any loop, but may not overlap. */
#include <string.h>
#include <strings.h>

/* Below this, setting up a move for each piece costs more than moving single bytes. */
enum { LEAST_MOVED_BYTES = 4, BOUNCE_BYTES = 64 };

void *memcpy(void *to, const void *from, size_t count) {
  __builtin_move(to, from, count);
  return to;
}

void *mempcpy(void *to, const void *from, size_t count) {
  __builtin_move(to, from, count);
  return (char *)to + count;
}

void *memmove(void *to, const void *from, size_t count) {
  char *target = to;
  const char *source = from;
  size_t distance = target < source ? source - target : target - source;
  if (distance >= count) return memcpy(to, from, count);
  char bounce[BOUNCE_BYTES];
  for (size_t left = count; left > 0;) {
    size_t piece = left < BOUNCE_BYTES ? left : BOUNCE_BYTES;
    size_t offset = target < source ? count - left : left - piece;
    __builtin_move(bounce, source + offset, piece);
    __builtin_move(target + offset, bounce, piece);
    left -= piece;
  }
  return to;
}

/* Sets a few bytes, and then doubles what has been set. */
void *memset(void *to, int value, size_t count) {
  char *bytes = to;
  int left = count, done = 0;
  if (left >= 2 * LEAST_MOVED_BYTES && ((int)to & 3) == 0) {
    unsigned word = (unsigned char)value;
    word |= word << 8;
    word |= word << 16;
    ((unsigned *)to)[0] = ((unsigned *)to)[1] = word;
    done = 2 * sizeof word;
  } else {
    while (done < left && done < LEAST_MOVED_BYTES) bytes[done++] = value;
  }
  for (left -= done; left > done; done += done) {
    __builtin_move(bytes + done, bytes, done);
    left -= done;
  }
  __builtin_move(bytes + done, bytes, left);
  return to;
}

int memcmp(const void *first, const void *second, size_t count) {
  const unsigned char *a = first, *b = second, *end = a + count;
  if ((((int)a | (int)b) & 3) == 0) {
    const unsigned char *last_word = end - sizeof(int);
    while (a <= last_word && *(const int *)a == *(const int *)b) {
      a += sizeof(int);
      b += sizeof(int);
    }
  }
  for (; a != end; a++, b++)
    if (*a != *b) return *a - *b;
  return 0;
}

void *memchr(const void *block, int value, size_t count) {
  const unsigned char wanted = value;
  for (const unsigned char *byte = block; count > 0; byte++, count--)
    if (*byte == wanted) return (void *)byte;
  return NULL;
}

void bzero(void *to, size_t count) {
  memset(to, 0, count);
}

void bcopy(const void *from, void *to, size_t count) {
  memmove(to, from, count);
}

int bcmp(const void *a, const void *b, size_t count) {
  return memcmp(a, b, count);
}
