/* Files by number. The numbers are the host's own, and the bytes are never translated. */
#include <errno.h>
#include <host.h>
#include <iocntrl.h>

enum { LAST_CONSOLE_STREAM = STDERR_FILENO };

/* The host has only the modes of fopen, so a file that is to be changed is first looked for. */
int open(const char *name, int flags, ...) {
  int reads_only = !(flags & (O_WRONLY | O_RDWR));
  int file = __host_open(name, HOST_BINARY, HOST_READ);
  if (file < 0 && !(flags & O_CREAT)) return -1;
  int exists = file >= 0;
  if (exists && reads_only && !(flags & O_EXCL)) return file;
  if (exists) __host_close(file);
  if (exists && (flags & O_EXCL)) {
    errno = EEXIST;
    return -1;
  }
  int mode = !exists || (flags & O_TRUNC) ? HOST_CREATE_UPDATE : HOST_UPDATE;
  if ((flags & O_APPEND) && !(flags & O_TRUNC)) mode = HOST_APPEND_UPDATE;
  return __host_open(name, HOST_BINARY, mode);
}

int creat(const char *name, int permissions) {
  return open(name, O_WRONLY | O_CREAT | O_TRUNC, permissions);
}

/* A file gives all that is asked for, and the keyboard what it has. */
ssize_t read(int file, void *bytes, size_t count) {
  size_t done = 0;
  while (done < count) {
    int got = __host_read(file, (char *)bytes + done, count - done);
    if (got < 0 && done == 0) return -1;
    if (got > 0) done += got;
    if (got <= 0 || file <= LAST_CONSOLE_STREAM) break;
  }
  return done;
}

ssize_t write(int file, const void *bytes, size_t count) {
  return __host_write(file, bytes, count);
}

int close(int file) {
  return __host_close(file);
}

int isatty(int file) {
  return __host_is_terminal(file);
}

int unlink(const char *name) {
  return __host_remove(name);
}

off_t lseek(int file, off_t offset, int origin) {
  return __host_seek(file, offset, origin) < 0 ? -1 : __host_tell(file);
}

long filesize(int file) {
  long position = __host_tell(file), size = lseek(file, 0, SEEK_END);
  __host_seek(file, position, SEEK_SET);
  return size;
}
