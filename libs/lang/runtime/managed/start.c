/* Starting and ending a program, and its way to channels and the host. */
#include <host.h>
#include <tramway.h>

#include "internal.h"

#define STANDARD_ERROR 2
#define PLACED 1
#define COLLECTS_ALWAYS 2
/* What the C library may still want. */
#define UNCLAIMED_BYTES (16 << 10)
/* Two words at the top of the loader's memory, which is free once the node has booted. */
#define DIRECTORY_ANCHOR ((int *)0x80000278)
#define DIRECTORY_MAGIC 0x31524944

static int is_placed;
static int finished = NOT_PROCESS;
static int *const *given_channels;
static int given_count;

static void publish_directory(void) {
  if (DIRECTORY_ANCHOR[0] == DIRECTORY_MAGIC) {
    managed_directory.next = (directory *)DIRECTORY_ANCHOR[1];
  }
  managed_directory.frames = __core_frames;
  DIRECTORY_ANCHOR[0] = DIRECTORY_MAGIC;
  DIRECTORY_ANCHOR[1] = (int)&managed_directory;
}

/* A placed program may share its node, and so takes only half of the memory that is free. */
void managed_start(managed_entry *main, int options, int *const *channels, int count) {
  if (managed_heap) __builtin_halt("a managed program can be started only once on a node");
  int bytes = __core_node[__NODE_FREE_END] - __core_node[__NODE_FREE_START] - UNCLAIMED_BYTES;
  is_placed = options & PLACED;
  given_channels = channels;
  given_count = count;
  managed_make_heap(is_placed ? bytes / 2 : bytes, options & COLLECTS_ALWAYS);
  publish_directory();
  managed_run(managed_new_thread(main, 0, 0));
  int signal;
  if (is_placed) __builtin_input(&finished, &signal, sizeof signal);
}

int managed_has_host(void) {
  return !is_placed && tramway_host_link() >= 0;
}

/* Away from the host only the calling thread stops, and a failure can only halt the node. */
OWN_FRAME void managed_finish(int status) {
  PAUSE();
  if (managed_has_host()) __host_exit(status);
  if (status != 0) __builtin_halt("the program failed, on a node that has no way to the host");
  if (is_placed) __builtin_output(&finished, &status, sizeof status);
  __builtin_stop();
}

int managed_channel_count(void) {
  return given_count;
}

int *managed_channel(int index) {
  return given_channels[index];
}

/* Runs a transfer during which other threads may collect. */
#define WITH_BUFFER(array, transfer) \
  (PAUSE(), SELF->buffer = (array), (transfer), SELF->buffer = 0, RESUME())

OWN_FRAME void managed_input(int *channel, managed_array *array, int offset, int bytes) {
  WITH_BUFFER(array, __builtin_input(channel, ELEMENTS(array) + offset, bytes));
}

OWN_FRAME void managed_output(int *channel, managed_array *array, int offset, int bytes) {
  WITH_BUFFER(array, __builtin_output(channel, ELEMENTS(array) + offset, bytes));
}

/* The index of a channel on which an output is waiting, or -1 after the time. */
OWN_FRAME int managed_select(managed_array *channels, int ticks) {
  int *const *words = (int *const *)ELEMENTS(channels);
  int time = __builtin_timer() + (unsigned)ticks;
  int chosen;
  WITH_BUFFER(channels,
              chosen = managed_alternate(words, channels->length, ticks != MANAGED_FOR_EVER, time));
  return chosen;
}

OWN_FRAME int managed_read(int stream, managed_array *array, int offset, int bytes) {
  int count = 0;
  if (managed_has_host()) {
    WITH_BUFFER(array, count = __host_read(stream, ELEMENTS(array) + offset, bytes));
  }
  return count;
}

static void keep_said(const char *text, int bytes) {
  directory *own = &managed_directory;
  if (bytes > LAST_WORDS_BYTES - own->said_bytes) bytes = LAST_WORDS_BYTES - own->said_bytes;
  __builtin_move(own->said + own->said_bytes, text, bytes);
  own->said_bytes += bytes;
}

OWN_FRAME void managed_write(int stream, managed_array *array, int offset, int bytes) {
  if (managed_has_host()) WITH_BUFFER(array, __host_write(stream, ELEMENTS(array) + offset, bytes));
  else if (stream == STANDARD_ERROR) keep_said(ELEMENTS(array) + offset, bytes);
}

/* Seconds since 1970, or 0 away from the host. */
OWN_FRAME int managed_host_time(void) {
  long local, utc = 0;
  if (managed_has_host()) WITH_BUFFER(0, __host_time(&local, &utc));
  return utc;
}

/* The program's name and arguments, as C strings. The list ends with 0. */
OWN_FRAME char **managed_arguments(void) {
  static char *none[] = {"", 0};
  char **arguments = none;
  int count;
  if (managed_has_host()) WITH_BUFFER(0, arguments = __arguments(&count));
  return arguments;
}
