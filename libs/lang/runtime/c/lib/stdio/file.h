/* Streams. The functions whose names begin with __file expect the caller to hold the lock. */
#include <semaphor.h>
#include <stdio.h>

enum { MOST_PUSHED_BACK = 4 };

enum {
  CAN_READ = 1,
  CAN_WRITE = 2,
  AT_END = 4,
  HAS_ERROR = 8,
  IS_APPENDING = 16,
  /* It is not one of the three standard streams. */
  IS_ALLOCATED = 32
};

/* The buffer holds input from `next` to `end`, or else `unwritten` bytes of output. */
struct __file {
  Semaphore lock;
  int stream, flags, buffering;
  unsigned char *buffer;
  int size, next, end, unwritten;
  /* So much of the output is known to hold no end of line. */
  int checked;
  int pushed_count;
  unsigned char pushed[MOST_PUSHED_BACK];
  /* The other open files, and for a temporary one its name. */
  FILE *older;
  char *temporary_name;
};

extern FILE *__open_files;
extern Semaphore __open_files_lock;

/* These give 0, or EOF if they fail. */
int __file_flush(FILE *file);
int __file_write(FILE *file, const void *bytes, size_t count);
/* Sends what one call has written, if the stream's buffering asks for that. */
int __file_settle(FILE *file);

int __file_peek(FILE *file);
void __file_skip(FILE *file);
/* Forgets input that has been read ahead, and gives how many bytes that was. */
int __file_drop_input(FILE *file);
