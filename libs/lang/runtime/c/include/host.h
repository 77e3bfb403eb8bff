/* Requests to the iserver, without buffers. Each gives -1 and sets errno if it fails. */
#ifndef _HOST_H
#define _HOST_H

enum { HOST_BINARY = 1, HOST_TEXT };
/* The modes r, w, a, r+, w+ and a+ of fopen. */
enum {
  HOST_READ = 1,
  HOST_WRITE,
  HOST_APPEND,
  HOST_UPDATE,
  HOST_CREATE_UPDATE,
  HOST_APPEND_UPDATE
};

int __host_open(const char *name, int type, int mode);
int __host_close(int stream);
/* Reads what one reply can hold, which may be less than was asked for. Gives 0 at the end. */
int __host_read(int stream, void *bytes, int count);
int __host_write(int stream, const void *bytes, int count);
int __host_seek(int stream, long offset, int origin);
long __host_tell(int stream);
int __host_is_terminal(int stream);
int __host_remove(const char *name);
int __host_rename(const char *from, const char *to);
int __host_time(long *local, long *utc);
/* These give the length of the whole text. They store what fits, with a zero after it. */
int __host_getenv(const char *name, char *text, int size);
int __host_command_line(int with_name, char *text, int size);
/* A key, or -1 if there is none. */
int __host_key(int waits);
int __host_exit(int status);

/* The argv of main. */
char **__arguments(int *count);

#endif
