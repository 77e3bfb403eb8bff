/* Opening, closing and positioning streams. */
#include <errno.h>
#include <host.h>
#include <stdlib.h>
#include <string.h>

#include "../system/system.h"
#include "file.h"

enum { CONSOLE_STREAMS = 3 };

static int exists(const char *name) {
  int stream = __host_open(name, HOST_BINARY, HOST_READ);
  if (stream >= 0) __host_close(stream);
  return stream >= 0;
}

/* Connects a stream that has a buffer to a file. Gives whether it could. */
static int attach(FILE *file, const char *name, const char *mode) {
  int host_mode = mode[0] == 'r' ? HOST_READ : mode[0] == 'w' ? HOST_WRITE : HOST_APPEND;
  if (host_mode == HOST_APPEND && mode[0] != 'a') {
    errno = EINVAL;
    return 0;
  }
  if (strchr(mode, 'x') && exists(name)) {
    errno = EEXIST;
    return 0;
  }
  int flags = host_mode == HOST_READ ? CAN_READ : CAN_WRITE;
  if (host_mode == HOST_APPEND) flags |= IS_APPENDING;
  if (strchr(mode, '+')) {
    flags |= CAN_READ | CAN_WRITE;
    host_mode += HOST_UPDATE - HOST_READ;
  }
  file->stream = __host_open(name, strchr(mode, 'b') ? HOST_BINARY : HOST_TEXT, host_mode);
  if (file->stream < 0) return 0;
  if (host_mode == HOST_APPEND) __host_seek(file->stream, 0, SEEK_END);
  file->flags |= flags;
  file->buffering = _IOFBF;
  return 1;
}

static int detach(FILE *file) {
  int result = __file_flush(file);
  if (file->stream >= CONSOLE_STREAMS && __host_close(file->stream) < 0) result = EOF;
  if (file->temporary_name) __host_remove(file->temporary_name);
  free(file->temporary_name);
  file->temporary_name = NULL;
  __file_drop_input(file);
  file->stream = -1;
  file->flags &= IS_ALLOCATED;
  return result;
}

FILE *fopen(const char *name, const char *mode) {
  FILE *file = malloc(sizeof *file + BUFSIZ);
  if (!file) return NULL;
  *file = (FILE){SEMAPHOREINIT(1), .flags = IS_ALLOCATED, .buffer = (unsigned char *)(file + 1),
                 .size = BUFSIZ};
  if (!attach(file, name, mode)) {
    free(file);
    return NULL;
  }
  SemWait(&__open_files_lock);
  file->older = __open_files;
  __open_files = file;
  SemSignal(&__open_files_lock);
  return file;
}

/* Without a name only the mode would change, and the host cannot do that. */
FILE *freopen(const char *name, const char *mode, FILE *file) {
  if (!name) return file;
  SemWait(&file->lock);
  detach(file);
  int is_open = attach(file, name, mode);
  SemSignal(&file->lock);
  return is_open ? file : NULL;
}

int fclose(FILE *file) {
  SemWait(&file->lock);
  int result = detach(file);
  SemSignal(&file->lock);
  if (!(file->flags & IS_ALLOCATED)) return result;
  SemWait(&__open_files_lock);
  FILE **link = &__open_files;
  while (*link && *link != file) link = &(*link)->older;
  if (!*link) __builtin_halt("fclose was given a file that is not open");
  *link = file->older;
  SemSignal(&__open_files_lock);
  free(file);
  return result;
}

/* Every stream has a buffer of its own already, so only the mode is taken. */
int setvbuf(FILE *file, char *buffer, int mode, size_t size) {
  (void)buffer;
  (void)size;
  if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF) return EOF;
  file->buffering = mode;
  return 0;
}

void setbuf(FILE *file, char *buffer) {
  setvbuf(file, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

static int bytes_ahead(const FILE *file) {
  return file->end - file->next + file->pushed_count;
}

int fseek(FILE *file, long offset, int origin) {
  SemWait(&file->lock);
  if (origin == SEEK_CUR) offset -= bytes_ahead(file);
  int result = __file_flush(file) | __host_seek(file->stream, offset, origin);
  if (result == 0) {
    __file_drop_input(file);
    file->flags &= ~AT_END;
  }
  SemSignal(&file->lock);
  return result;
}

long ftell(FILE *file) {
  SemWait(&file->lock);
  if (file->flags & IS_APPENDING) __file_flush(file);
  long position = __host_tell(file->stream);
  if (position >= 0) position += file->unwritten - bytes_ahead(file);
  SemSignal(&file->lock);
  return position;
}

void rewind(FILE *file) {
  fseek(file, 0, SEEK_SET);
  clearerr(file);
}

int fgetpos(FILE *file, fpos_t *position) {
  *position = ftell(file);
  return *position < 0 ? -1 : 0;
}

int fsetpos(FILE *file, const fpos_t *position) {
  return fseek(file, *position, SEEK_SET);
}

void clearerr(FILE *file) {
  file->flags &= ~(AT_END | HAS_ERROR);
}

int feof(FILE *file) {
  return (file->flags & AT_END) != 0;
}

int ferror(FILE *file) {
  return (file->flags & HAS_ERROR) != 0;
}

int fileno(FILE *file) {
  return file->stream;
}

int remove(const char *name) {
  return __host_remove(name);
}

int rename(const char *from, const char *to) {
  return __host_rename(from, to);
}

char *tmpnam(char *name) {
  static char shared[L_tmpnam];
  static int count;
  if (!name) name = shared;
  do sprintf(name, "tramway-%d.tmp", ++count);
  while (exists(name));
  return name;
}

static void remove_temporaries(void) {
  for (FILE *file = __open_files; file; file = file->older)
    if (file->temporary_name) detach(file);
}

FILE *tmpfile(void) {
  char *name = malloc(L_tmpnam);
  FILE *file = name ? fopen(tmpnam(name), "w+b") : NULL;
  if (file) file->temporary_name = name;
  else free(name);
  __remove_temporaries = remove_temporaries;
  return file;
}
