/* Buffered reading or writing of a host file, from start to end. */
#ifndef COBOL_STREAM_H
#define COBOL_STREAM_H

#include "cobol.h"

#define STREAM_BUFFER_BYTES 2000
#define STANDARD_INPUT 0
#define STANDARD_OUTPUT 1
#define STANDARD_ERROR 2

typedef struct {
  int descriptor;
  bool seeks;  /* others move the descriptor too, so each read starts with a seek */
  bool failed; /* a write has been refused */
  bool after_return;
  int offset;  /* in the file, of the start of the buffer */
  int next;
  int filled;
  Byte buffer[STREAM_BUFFER_BYTES];
} Stream;

Stream *cob_stream_new(int descriptor);
Stream *cob_standard_input(void);
int cob_stream_read(Stream *stream, void *data, int size);
int cob_stream_read_line(Stream *stream, Byte *line, int room);
void cob_stream_write(Stream *stream, const void *data, int size);
void cob_stream_flush(Stream *stream);

static inline int cob_stream_position(const Stream *stream) {
  return stream->offset + stream->next;
}

#endif
