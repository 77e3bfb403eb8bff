#include "stream.h"

#include <host.h>
#include <stdio.h>
#include <string.h>

Stream *cob_stream_new(int descriptor) {
  Stream *stream = cob_allocate(sizeof *stream);
  stream->descriptor = descriptor;
  return stream;
}

/* ACCEPT and files that are assigned to the keyboard share one buffer. */
Stream *cob_standard_input(void) {
  static Stream *input;
  if (!input) input = cob_stream_new(STANDARD_INPUT);
  return input;
}

/* Gives whether there is anything more to read. */
static bool refill(Stream *stream) {
  if (stream->next < stream->filled) return true;
  stream->offset += stream->filled;
  stream->next = 0;
  if (stream->seeks) __host_seek(stream->descriptor, stream->offset, SEEK_SET);
  stream->filled = larger(0, __host_read(stream->descriptor, stream->buffer, STREAM_BUFFER_BYTES));
  return stream->filled > 0;
}

/* Gives the number of bytes read. With no `data`, they are skipped. */
int cob_stream_read(Stream *stream, void *data, int size) {
  int done = 0;
  while (done < size && refill(stream)) {
    int part = smaller(size - done, stream->filled - stream->next);
    if (data) memcpy((Byte *)data + done, stream->buffer + stream->next, part);
    stream->next += part;
    done += part;
  }
  return done;
}

/*
 * Gives the length of what fitted, without the line's end, or -1 at the end of the file. The LF of
 * a CR LF is skipped by the next call, since looking for it now might wait for the keyboard.
 */
int cob_stream_read_line(Stream *stream, Byte *line, int room) {
  int size = 0;
  if (stream->after_return && refill(stream) && stream->buffer[stream->next] == '\n') {
    stream->next++;
  }
  stream->after_return = false;
  if (!refill(stream)) return -1;
  while (refill(stream)) {
    const Byte *start = stream->buffer + stream->next;
    const Byte *limit = stream->buffer + stream->filled;
    const Byte *end = start;
    while (end != limit && *end != '\n' && *end != '\r') end++;
    int kept = smaller(end - start, room - size);
    memcpy(line + size, start, kept);
    size += kept;
    stream->next += end - start;
    if (end == limit) continue;
    stream->after_return = stream->buffer[stream->next++] == '\r';
    break;
  }
  return size;
}

void cob_stream_flush(Stream *stream) {
  if (stream->next == 0) return;
  stream->failed |= __host_write(stream->descriptor, stream->buffer, stream->next) != stream->next;
  stream->offset += stream->next;
  stream->next = 0;
}

void cob_stream_write(Stream *stream, const void *data, int size) {
  for (int done = 0; done < size;) {
    if (stream->next == STREAM_BUFFER_BYTES) cob_stream_flush(stream);
    int part = smaller(size - done, STREAM_BUFFER_BYTES - stream->next);
    memcpy(stream->buffer + stream->next, (const Byte *)data + done, part);
    stream->next += part;
    done += part;
  }
}
