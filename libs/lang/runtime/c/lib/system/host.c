/* The iserver protocol. A packet is a 16-bit length, which is even and at least 6, and then that
   many bytes. A slice is a 16-bit length and then its bytes. One request is under way at a time. */
#include <errno.h>
#include <host.h>
#include <semaphor.h>
#include <string.h>
#include <tramway.h>

enum Tag {
  OPEN = 10,
  CLOSE = 11,
  READ = 12,
  WRITE = 13,
  SEEK = 17,
  TELL = 18,
  REMOVE = 21,
  RENAME = 22,
  IS_TERMINAL = 25,
  GET_KEY = 30,
  POLL_KEY = 31,
  GET_ENV = 32,
  TIME = 33,
  EXIT = 35,
  COMMAND_LINE = 40
};

enum {
  LENGTH_BYTES = 2,
  WORD_BYTES = 4,
  SMALLEST_PACKET = 8,
  /* What the oldest servers take, and the data that fits in it. */
  LARGEST_PACKET = 512,
  LARGEST_SLICE = 500,
  STATUS_SUCCESS = 999999999,
  STATUS_FAILURE = -999999999
};

static Semaphore lock = SEMAPHOREINIT(1);
static unsigned char packet[LARGEST_PACKET];
/* The length of the request so far, and what is still to come of the reply. */
static int used, unread;

static void put(const void *bytes, int count) {
  if (used + count <= LARGEST_PACKET) memcpy(packet + used, bytes, count);
  used += count;
}

static void put_number(int value, int bytes) {
  put(&value, bytes);
}

static void put_slice(const void *bytes, int count) {
  put_number(count, LENGTH_BYTES);
  put(bytes, count);
}

static void put_text(const char *text) {
  put_slice(text, strlen(text));
}

static void begin(enum Tag tag) {
  SemWait(&lock);
  used = LENGTH_BYTES;
  put_number(tag, 1);
}

static void begin_on(enum Tag tag, int stream) {
  begin(tag);
  put_number(stream, WORD_BYTES);
}

static int take(void *bytes, int count) {
  Channel *host = LINK0IN + tramway_host_link();
  if (count > unread) count = unread;
  ChanIn(host, bytes, count);
  unread -= count;
  return count;
}

static int take_number(int bytes) {
  int value = 0;
  take(&value, bytes);
  return value;
}

/* Sends the request. Gives whether it succeeded; if the host refused, errno becomes `error`. */
static int ask(int error) {
  if (tramway_host_link() < 0 || used > LARGEST_PACKET) {
    errno = used > LARGEST_PACKET ? EINVAL : ENODEV;
    return 0;
  }
  while (used < SMALLEST_PACKET || (used & 1)) packet[used++] = 0;
  *(short *)packet = used - LENGTH_BYTES;
  Channel *host = LINK0OUT + tramway_host_link();
  ChanOut(host, packet, used);
  unread = LENGTH_BYTES;
  unread = take_number(LENGTH_BYTES);
  if (take_number(1) == 0) return 1;
  errno = error;
  return 0;
}

static int finish(int result) {
  while (unread > 0) take(packet, LARGEST_PACKET);
  SemSignal(&lock);
  return result;
}

/* Completes a request whose reply holds a number of so many bytes, perhaps none. */
static int number_reply(int bytes, int error) {
  return finish(ask(error) ? take_number(bytes) : -1);
}

static int text_reply(char *text, int size) {
  if (!ask(ENOENT)) return finish(-1);
  int length = take_number(LENGTH_BYTES);
  if (size > 0) text[take(text, length < size ? length : size - 1)] = '\0';
  return finish(length);
}

int __host_open(const char *name, int type, int mode) {
  begin(OPEN);
  put_text(name);
  put_number(type, 1);
  put_number(mode, 1);
  return number_reply(WORD_BYTES, ENOENT);
}

int __host_close(int stream) {
  begin_on(CLOSE, stream);
  return number_reply(0, EBADF);
}

int __host_read(int stream, void *bytes, int count) {
  begin_on(READ, stream);
  put_number(count < LARGEST_SLICE ? count : LARGEST_SLICE, LENGTH_BYTES);
  return finish(ask(EBADF) ? take(bytes, take_number(LENGTH_BYTES)) : -1);
}

int __host_write(int stream, const void *bytes, int count) {
  int done = 0;
  while (done < count) {
    begin_on(WRITE, stream);
    put_slice((const char *)bytes + done,
              count - done < LARGEST_SLICE ? count - done : LARGEST_SLICE);
    int written = number_reply(LENGTH_BYTES, EBADF);
    if (written == 0) errno = EIO;
    if (written <= 0) return done > 0 ? done : -1;
    done += written;
  }
  return done;
}

int __host_seek(int stream, long offset, int origin) {
  begin_on(SEEK, stream);
  put_number(offset, WORD_BYTES);
  /* The protocol counts the origins from 1. */
  put_number(origin + 1, WORD_BYTES);
  return number_reply(0, EINVAL);
}

long __host_tell(int stream) {
  begin_on(TELL, stream);
  return number_reply(WORD_BYTES, ESPIPE);
}

int __host_is_terminal(int stream) {
  begin_on(IS_TERMINAL, stream);
  return number_reply(1, EBADF) == 1;
}

int __host_remove(const char *name) {
  begin(REMOVE);
  put_text(name);
  return number_reply(0, ENOENT);
}

int __host_rename(const char *from, const char *to) {
  begin(RENAME);
  put_text(from);
  put_text(to);
  return number_reply(0, ENOENT);
}

int __host_time(long *local, long *utc) {
  begin(TIME);
  if (!ask(EIO)) return finish(-1);
  *local = take_number(WORD_BYTES);
  *utc = take_number(WORD_BYTES);
  return finish(0);
}

int __host_getenv(const char *name, char *text, int size) {
  begin(GET_ENV);
  put_text(name);
  return text_reply(text, size);
}

int __host_command_line(int with_name, char *text, int size) {
  begin(COMMAND_LINE);
  put_number(with_name, 1);
  return text_reply(text, size);
}

int __host_key(int waits) {
  begin(waits ? GET_KEY : POLL_KEY);
  return number_reply(1, EAGAIN);
}

int __host_exit(int status) {
  begin(EXIT);
  put_number(status == 0 ? STATUS_SUCCESS : status == 1 ? STATUS_FAILURE : status, WORD_BYTES);
  return number_reply(0, EIO);
}
