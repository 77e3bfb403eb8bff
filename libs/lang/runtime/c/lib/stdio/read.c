/* Input from streams. */
#include <errno.h>
#include <host.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"

enum { CONSOLE_BUFFER_BYTES = 500, FIRST_LINE_BYTES = 120 };

static unsigned char input_buffer[CONSOLE_BUFFER_BYTES];

FILE __stdin = {SEMAPHOREINIT(1), 0, CAN_READ, _IOLBF, input_buffer, sizeof input_buffer};

/* Gives whether there is anything in the buffer now. */
static int refill(FILE *file) {
  if (file->flags & AT_END) return 0;
  if (file == stdin) fflush(stdout);
  __file_flush(file);
  int count = -1;
  if (file->flags & CAN_READ) count = __host_read(file->stream, file->buffer, file->size);
  else errno = EBADF;
  if (count <= 0) file->flags |= count == 0 ? AT_END : HAS_ERROR;
  file->next = 0;
  file->end = count > 0 ? count : 0;
  return count > 0;
}

int __file_peek(FILE *file) {
  if (file->pushed_count) return file->pushed[file->pushed_count - 1];
  return file->next != file->end || refill(file) ? file->buffer[file->next] : EOF;
}

void __file_skip(FILE *file) {
  if (file->pushed_count) file->pushed_count--;
  else file->next++;
}

static int take(FILE *file) {
  int c = __file_peek(file);
  if (c != EOF) __file_skip(file);
  return c;
}

int fgetc(FILE *file) {
  SemWait(&file->lock);
  int c = take(file);
  SemSignal(&file->lock);
  return c;
}

int getc(FILE *file) {
  return fgetc(file);
}

int getchar(void) {
  return fgetc(stdin);
}

int ungetc(int c, FILE *file) {
  SemWait(&file->lock);
  if (file->pushed_count == MOST_PUSHED_BACK) c = EOF;
  if (c != EOF) {
    c = file->pushed[file->pushed_count++] = c;
    file->flags &= ~AT_END;
  }
  SemSignal(&file->lock);
  return c;
}

/* Reads up to `most` bytes, stopping after `last` unless that is EOF. Gives how many. */
static int read_until(FILE *file, unsigned char *to, int most, int last) {
  int count = 0;
  SemWait(&file->lock);
  while (count < most && __file_peek(file) != EOF) {
    int piece = 1;
    if (file->pushed_count) {
      to[count] = take(file);
    } else {
      const unsigned char *from = file->buffer + file->next;
      piece = file->end - file->next < most - count ? file->end - file->next : most - count;
      const unsigned char *found = last == EOF ? NULL : memchr(from, last, piece);
      if (found) piece = found - from + 1;
      memcpy(to + count, from, piece);
      file->next += piece;
    }
    count += piece;
    if (to[count - 1] == last) break;
  }
  SemSignal(&file->lock);
  return count;
}

size_t fread(void *elements, size_t size, size_t count, FILE *file) {
  return size == 0 ? 0 : read_until(file, elements, size * count, EOF) / size;
}

char *fgets(char *line, int size, FILE *file) {
  int length = read_until(file, (unsigned char *)line, size - 1, '\n');
  if (length == 0 && size != 1) return NULL;
  line[length] = '\0';
  return line;
}

char *gets(char *line) {
  if (!fgets(line, __INT_MAX__, stdin)) return NULL;
  line[strcspn(line, "\n")] = '\0';
  return line;
}

int getdelim(char **line, size_t *size, int last, FILE *file) {
  if (!*line) *size = 0;
  size_t length = 0;
  for (;;) {
    if (length + 1 >= *size) {
      char *larger = realloc(*line, 2 * *size + FIRST_LINE_BYTES);
      if (!larger) return -1;
      *line = larger;
      *size = 2 * *size + FIRST_LINE_BYTES;
    }
    int count =
        read_until(file, (unsigned char *)*line + length, *size - length - 1, (unsigned char)last);
    length += count;
    (*line)[length] = '\0';
    if (count == 0 || (*line)[length - 1] == (char)last) return length > 0 ? (int)length : -1;
  }
}

int getline(char **line, size_t *size, FILE *file) {
  return getdelim(line, size, '\n', file);
}
