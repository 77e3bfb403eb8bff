/* Output to streams. */
#include <errno.h>
#include <host.h>
#include <string.h>
#include <tramway.h>

#include "../system/system.h"
#include "file.h"

enum { CONSOLE_BUFFER_BYTES = 500, ERROR_BUFFER_BYTES = 128 };

static unsigned char output_buffer[CONSOLE_BUFFER_BYTES], error_buffer[ERROR_BUFFER_BYTES];

/* Standard output is sent line by line, so that a program that halts has shown how far it got. */
FILE __stdout = {SEMAPHOREINIT(1), 1, CAN_WRITE, _IOLBF, output_buffer, sizeof output_buffer};
FILE __stderr = {SEMAPHOREINIT(1), 2, CAN_WRITE, _IONBF, error_buffer, sizeof error_buffer};

FILE *__open_files;
Semaphore __open_files_lock = SEMAPHOREINIT(1);

static int failed(FILE *file) {
  file->flags |= HAS_ERROR;
  return EOF;
}

int __file_drop_input(FILE *file) {
  int ahead = file->end - file->next + file->pushed_count;
  file->next = file->end = file->pushed_count = 0;
  return ahead;
}

int __file_flush(FILE *file) {
  int count = file->unwritten;
  file->unwritten = file->checked = 0;
  return count == 0 || __host_write(file->stream, file->buffer, count) == count ? 0 : failed(file);
}

static int flush(FILE *file) {
  /* A process that is waiting for input holds the lock, and has nothing to flush. */
  if (file->unwritten == 0) return 0;
  SemWait(&file->lock);
  int result = __file_flush(file);
  SemSignal(&file->lock);
  return result;
}

int fflush(FILE *file) {
  if (file) return flush(file);
  int result = flush(stdout) | flush(stderr);
  SemWait(&__open_files_lock);
  for (file = __open_files; file; file = file->older) result |= flush(file);
  SemSignal(&__open_files_lock);
  return result;
}

static void flush_all(void) {
  fflush(NULL);
}

static int begin_writing(FILE *file) {
  if (!(file->flags & CAN_WRITE) || tramway_host_link() < 0) {
    errno = file->flags & CAN_WRITE ? ENODEV : EBADF;
    return failed(file);
  }
  __flush_streams = flush_all;
  int ahead = __file_drop_input(file);
  if (ahead > 0) __host_seek(file->stream, -ahead, SEEK_CUR);
  return 0;
}

int __file_write(FILE *file, const void *bytes, size_t count) {
  const char *next = bytes;
  for (int left = count; left > 0;) {
    if (file->unwritten == 0 && begin_writing(file) == EOF) return EOF;
    int room = file->size - file->unwritten;
    int piece = left < room ? left : room;
    memcpy(file->buffer + file->unwritten, next, piece);
    file->unwritten += piece;
    if (piece == room && __file_flush(file) == EOF) return EOF;
    next += piece;
    left -= piece;
  }
  return 0;
}

int __file_settle(FILE *file) {
  if (file->buffering == _IOFBF) return 0;
  if (file->buffering == _IONBF) return __file_flush(file);
  /* Looks backwards, since a line nearly always ends where the call does. */
  const unsigned char *at = file->buffer + file->unwritten, *checked = file->buffer + file->checked;
  file->checked = file->unwritten;
  while (at > checked)
    if (*--at == '\n') return __file_flush(file);
  return 0;
}

/* Writes the bytes, and the ending if there is one, with no other process between. */
static int put(FILE *file, const void *bytes, size_t count, const char *ending) {
  SemWait(&file->lock);
  int result = __file_write(file, bytes, count);
  if (ending) result |= __file_write(file, ending, 1);
  result |= __file_settle(file);
  SemSignal(&file->lock);
  return result;
}

int fputc(int c, FILE *file) {
  unsigned char byte = c;
  SemWait(&file->lock);
  /* Most characters only join others in the buffer. */
  int is_kept = file->unwritten > 0 && file->unwritten + 1 < file->size &&
                (byte != '\n' || file->buffering == _IOFBF);
  if (is_kept) file->buffer[file->unwritten++] = byte;
  SemSignal(&file->lock);
  if (is_kept) return byte;
  return put(file, &byte, 1, NULL) == EOF ? EOF : byte;
}

int putc(int c, FILE *file) {
  return fputc(c, file);
}

int putchar(int c) {
  return fputc(c, stdout);
}

int fputs(const char *text, FILE *file) {
  return put(file, text, strlen(text), NULL);
}

int puts(const char *text) {
  return put(stdout, text, strlen(text), "\n");
}

size_t fwrite(const void *elements, size_t size, size_t count, FILE *file) {
  return size == 0 || put(file, elements, size * count, NULL) == EOF ? 0 : count;
}

void perror(const char *subject) {
  const char *reason = strerror(errno);
  if (subject && *subject) fprintf(stderr, "%s: %s\n", subject, reason);
  else fprintf(stderr, "%s\n", reason);
}
