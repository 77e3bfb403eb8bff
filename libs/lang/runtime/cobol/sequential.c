/*
 * Sequential and line sequential files, laid out as GnuCOBOL lays them out. A record of variable
 * length follows four bytes: its length, high byte first, and two that give the format's version.
 */
#include <host.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"

#define PREFIX_BYTES 4
#define PREFIX_VERSION 0

static int console_descriptor(const char *path) {
  static const char *const NAMES[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
  for (int descriptor = STANDARD_INPUT; descriptor <= STANDARD_ERROR; descriptor++) {
    if (strcmp(path, NAMES[descriptor]) == 0) return descriptor;
  }
  return -1;
}

void cob_set_linage(File *file, int lines, int footing, int top, int bottom) {
  Linage linage = {lines, footing, top, bottom};
  cob_state_of(file)->linage = linage;
}

static bool start_page(File *file) {
  const Linage *page = &file->state->linage;
  file->state->page_linage = *page;
  file->linage_counter = 1;
  return page->lines > 0 && page->footing >= 0 && page->footing <= page->lines && page->top >= 0 &&
         page->bottom >= 0;
}

static int open_on_host(const File *file, enum Mode mode, bool missing) {
  const char *path = file->state->path;
  bool is_text = file->organization == LINE_SEQUENTIAL;
  switch (mode) {
    case INPUT: return __host_open(path, is_text ? HOST_TEXT : HOST_BINARY, HOST_READ);
    case OUTPUT: return __host_open(path, HOST_BINARY, HOST_WRITE);
    case EXTEND: return __host_open(path, HOST_BINARY, HOST_APPEND);
    default:
      return is_text ? -1
                     : __host_open(path, HOST_BINARY, missing ? HOST_CREATE_UPDATE : HOST_UPDATE);
  }
}

Status cob_sequential_open(File *file, enum Mode mode, bool missing) {
  FileState *state = file->state;
  if (file->has_linage && !start_page(file)) return BAD_LINAGE;
  int descriptor = console_descriptor(state->path);
  if (descriptor >= 0 && (descriptor == STANDARD_INPUT) != (mode == INPUT)) return NOT_PERMITTED;
  if (descriptor < 0) descriptor = open_on_host(file, mode, missing);
  if (descriptor < 0) return NOT_PERMITTED;
  state->stream = descriptor == STANDARD_INPUT ? cob_standard_input() : cob_stream_new(descriptor);
  state->stream->seeks = mode == INPUT_OUTPUT;
  state->owes_new_line = false;
  state->owes_top_margin = true;
  return SUCCESS;
}

static void new_lines(Stream *stream, int count) {
  for (; count > 0; count--) cob_stream_write(stream, "\n", 1);
}

Status cob_sequential_close(File *file) {
  Stream *stream = file->state->stream;
  if (stream->descriptor == STANDARD_INPUT) return SUCCESS;
  new_lines(stream, file->state->owes_new_line);
  if (file->mode == OUTPUT || file->mode == EXTEND) cob_stream_flush(stream);
  bool failed = stream->failed;
  if (stream->descriptor > STANDARD_ERROR) __host_close(stream->descriptor);
  free(stream);
  return failed ? NO_SPACE : SUCCESS;
}

static Status read_line(File *file) {
  int length = cob_stream_read_line(file->state->stream, file->record, file->longest);
  if (length < 0) return END_OF_FILE;
  memset(file->record + length, ' ', file->longest - length);
  file->length = length;
  return SUCCESS;
}

Status cob_sequential_read(File *file) {
  if (file->organization == LINE_SEQUENTIAL) return read_line(file);
  Stream *stream = file->state->stream;
  int stored = file->longest;
  if (file->variable) {
    Byte prefix[PREFIX_BYTES];
    int size = cob_stream_read(stream, prefix, PREFIX_BYTES);
    if (size == 0) return END_OF_FILE;
    if (size < PREFIX_BYTES || (prefix[2] << 8 | prefix[3]) != PREFIX_VERSION)
      return PERMANENT_ERROR;
    stored = prefix[0] << 8 | prefix[1];
  }
  file->state->position = cob_stream_position(stream);
  int length = cob_stream_read(stream, file->record, smaller(stored, file->longest));
  if (length == 0 && !file->variable) return END_OF_FILE;
  cob_stream_read(stream, NULL, stored - length);
  file->length = length;
  return length == stored && length >= file->shortest ? SUCCESS : SUCCESS_WRONG_LENGTH;
}

/* In a file with LINAGE every record ends its own line, so one line fewer is skipped. */
static bool advance_on_page(File *file, int lines) {
  Stream *stream = file->state->stream;
  const Linage *page = &file->state->page_linage;
  if (lines != NEW_PAGE && file->linage_counter + lines <= page->lines) {
    file->linage_counter += lines;
    file->end_of_page = page->footing > 0 && file->linage_counter >= page->footing;
    new_lines(stream, lines - 1);
    return true;
  }
  file->end_of_page = lines != NEW_PAGE;
  new_lines(stream, page->lines - file->linage_counter + page->bottom);
  if (!start_page(file)) return false;
  new_lines(stream, page->top);
  return true;
}

static bool advance(File *file, int lines) {
  if (file->has_linage) return advance_on_page(file, lines);
  if (lines == NEW_PAGE) cob_stream_write(file->state->stream, "\f", 1);
  else if (lines == 0) cob_stream_write(file->state->stream, "\r", 1);
  else new_lines(file->state->stream, lines);
  return true;
}

Status cob_sequential_write(File *file, int length, enum Advancing advancing, int lines) {
  FileState *state = file->state;
  Stream *stream = state->stream;
  if (file->organization == LINE_SEQUENTIAL) {
    while (length > 0 && file->record[length - 1] == ' ') length--;
    if (advancing == NO_ADVANCING) advancing = ADVANCE_BEFORE;
  }
  if (state->owes_top_margin) new_lines(stream, state->page_linage.top);
  state->owes_top_margin = false;
  if (advancing == ADVANCE_AFTER && !advance(file, lines)) return BAD_LINAGE;
  if (file->variable && file->organization == SEQUENTIAL) {
    Byte prefix[PREFIX_BYTES] = {length >> 8, length, PREFIX_VERSION >> 8, PREFIX_VERSION};
    cob_stream_write(stream, prefix, PREFIX_BYTES);
  }
  cob_stream_write(stream, file->record, length);
  new_lines(stream, file->has_linage);
  if (advancing == ADVANCE_BEFORE && !advance(file, lines)) return BAD_LINAGE;
  if (advancing != NO_ADVANCING)
    state->owes_new_line = advancing == ADVANCE_AFTER && !file->has_linage;
  if (stream->descriptor <= STANDARD_ERROR) cob_stream_flush(stream);
  return stream->failed ? NO_SPACE : SUCCESS;
}

Status cob_sequential_rewrite(File *file, int length) {
  int descriptor = file->state->stream->descriptor;
  if (length != file->state->last_length) return BAD_RECORD_SIZE;
  __host_seek(descriptor, file->state->position, SEEK_SET);
  return __host_write(descriptor, file->record, length) == length ? SUCCESS : PERMANENT_ERROR;
}
