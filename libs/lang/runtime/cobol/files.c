/* The rules that all organizations share: open modes, the order of statements, and statuses. */
#include "files.h"

#include <host.h>
#include <stdlib.h>
#include <string.h>
#include <tramway.h>

enum Closing { CLOSE_FILE, CLOSE_WITH_LOCK, CLOSE_UNIT };

static File *used_files;

FileState *cob_state_of(File *file) {
  if (!file->state) {
    file->state = cob_allocate(sizeof *file->state);
    file->state->next_file = used_files;
    used_files = file;
  }
  return file->state;
}

/* Starts any statement but READ. Gives whether the one before it read a record. */
static bool follows_read(File *file) {
  FileState *state = cob_state_of(file);
  bool has_read = state->has_read;
  state->has_read = false;
  return has_read;
}

static bool is_keyed(const File *file) {
  return file->organization == RELATIVE || file->organization == INDEXED;
}

/* As in GnuCOBOL, the host's variable DD_name or dd_name can say where a file really is. */
static void map_name(char *path) {
  static const char *const PREFIXES[] = {"DD_", "dd_"};
  char variable[LONGEST_FILE_NAME + sizeof "DD_"];
  char value[LONGEST_FILE_NAME];
  for (int i = 0; i < sizeof PREFIXES / sizeof *PREFIXES; i++) {
    strcat(strcpy(variable, PREFIXES[i]), path);
    if (!cob_get_variable(variable, value, sizeof value)) continue;
    strcpy(path, value);
    return;
  }
}

static bool exists(const char *path) {
  int descriptor = __host_open(path, HOST_BINARY, HOST_READ);
  if (descriptor >= 0) __host_close(descriptor);
  return descriptor >= 0 || strncmp(path, "/dev/std", strlen("/dev/std")) == 0;
}

static Status open_keyed(File *file, enum Mode mode, bool creates) {
  FileState *state = file->state;
  int how = creates ? HOST_CREATE_UPDATE : mode == INPUT ? HOST_READ : HOST_UPDATE;
  int descriptor = __host_open(state->path, HOST_BINARY, how);
  if (descriptor < 0) return NOT_PERMITTED;
  Layout layout = {file->organization == INDEXED ? INDEXED_FILE : RELATIVE_FILE, file->longest,
                   file->key_count};
  memcpy(layout.keys, file->keys, file->key_count * sizeof *file->keys);
  state->pager = cob_pager_new(descriptor);
  enum Verdict verdict = cob_pager_begin(state->pager, &layout, mode != INPUT);
  if (verdict == SOUND) return SUCCESS;
  cob_pager_close(state->pager);
  return verdict == DIFFERENT ? CONFLICTING_ATTRIBUTES : PERMANENT_ERROR;
}

int cob_open(File *file, int mode, const Field *name) {
  FileState *state = cob_state_of(file);
  follows_read(file);
  if (state->mode != CLOSED) return ALREADY_OPEN;
  file->mode = mode;
  if (state->locked) return CLOSED_WITH_LOCK;
  if (!cob_c_string(name, state->path, LONGEST_FILE_NAME)) return BAD_NAME;
  map_name(state->path);
  bool missing = mode != OUTPUT && !exists(state->path);
  if (missing && !file->optional) return NOT_PRESENT;
  state->absent = missing && mode == INPUT;
  state->lost = false;
  state->ended = 0;
  state->inclusive = true;
  state->position = 0;
  state->reference_key = 0;
  memset(state->entry, 0, sizeof state->entry);
  if (!state->absent) {
    Status status = is_keyed(file) ? open_keyed(file, mode, missing || mode == OUTPUT)
                                   : cob_sequential_open(file, mode, missing);
    if (status != SUCCESS) return status;
  }
  state->mode = mode;
  return missing ? SUCCESS_OPTIONAL : SUCCESS;
}

int cob_close(File *file, int how) {
  FileState *state = cob_state_of(file);
  follows_read(file);
  if (state->mode == CLOSED) return NOT_OPEN;
  if (how == CLOSE_UNIT) return SUCCESS_NO_UNIT;
  state->mode = CLOSED;
  state->locked = how == CLOSE_WITH_LOCK;
  if (state->absent) return SUCCESS;
  if (!is_keyed(file)) return cob_sequential_close(file);
  return cob_pager_close(state->pager) ? SUCCESS : PERMANENT_ERROR;
}

int cob_delete_file(File *file, const Field *name) {
  FileState *state = cob_state_of(file);
  if (state->mode != CLOSED) return ALREADY_OPEN;
  if (!cob_c_string(name, state->path, LONGEST_FILE_NAME)) return BAD_NAME;
  map_name(state->path);
  if (!exists(state->path)) return NOT_PRESENT;
  return __host_remove(state->path) < 0 ? NOT_PERMITTED : SUCCESS;
}

void cob_cancel_file(File *file) {
  if (!file->state) return;
  cob_close(file, CLOSE_FILE);
  file->state->locked = false;
}

void cob_close_files(void) {
  cob_display_end(STANDARD_OUTPUT, false);
  for (File *file = used_files; file; file = file->state->next_file) {
    if (file->organization == SORT_WORK) cob_sort_end(file);
    else cob_close(file, CLOSE_FILE);
  }
}

static bool can_read(File *file) {
  follows_read(file);
  return file->state->mode == INPUT || file->state->mode == INPUT_OUTPUT;
}

static Status after_read(File *file, Status status) {
  FileState *state = file->state;
  if (status >= END_OF_FILE) return status;
  state->has_read = true;
  state->lost = false;
  state->ended = 0;
  state->inclusive = false;
  state->last_length = file->length;
  return status;
}

int cob_read(File *file, int backward) {
  if (!can_read(file)) return INPUT_DENIED;
  FileState *state = file->state;
  int direction = backward ? -1 : 1;
  if (state->lost || state->ended == direction) return NO_NEXT_RECORD;
  Status status = state->absent                    ? END_OF_FILE
                  : file->organization == RELATIVE ? cob_relative_read(file, direction)
                  : file->organization == INDEXED  ? cob_indexed_read(file, direction)
                                                   : cob_sequential_read(file);
  if (status >= END_OF_FILE) {
    state->ended = direction;
    state->inclusive = true;
  }
  return after_read(file, status);
}

int cob_read_keyed(File *file, int key) {
  if (!can_read(file)) return INPUT_DENIED;
  if (file->state->absent) return KEY_NOT_FOUND;
  bool is_relative = file->organization == RELATIVE;
  return after_read(
      file, is_relative ? cob_relative_read_keyed(file) : cob_indexed_read_keyed(file, key));
}

int cob_start(File *file, int relation, int key, int key_length) {
  if (!can_read(file)) return INPUT_DENIED;
  FileState *state = file->state;
  Status status = state->absent ? KEY_NOT_FOUND
                  : file->organization == RELATIVE
                      ? cob_relative_start(file, relation)
                      : cob_indexed_start(file, relation, key, key_length);
  state->lost = status != SUCCESS;
  state->ended = 0;
  state->inclusive = true;
  return status;
}

static bool is_allowed_length(const File *file, int length) {
  int shortest = file->organization == LINE_SEQUENTIAL ? 0 : file->shortest;
  return length >= shortest && length <= file->longest;
}

Status cob_write_record(File *file, int length, bool in_order, enum Advancing advancing,
                        int lines) {
  follows_read(file);
  enum Mode mode = file->state->mode;
  if (mode != OUTPUT && mode != (in_order ? EXTEND : INPUT_OUTPUT)) return OUTPUT_DENIED;
  if (!is_allowed_length(file, length)) return BAD_RECORD_SIZE;
  if (file->organization == RELATIVE) return cob_relative_write(file, length, in_order);
  if (file->organization == INDEXED) return cob_indexed_write(file, length, in_order);
  return cob_sequential_write(file, length, advancing, lines);
}

int cob_write(File *file, int length, int advancing, int lines) {
  return cob_write_record(file, length, file->sequential_access, advancing, lines);
}

static Status check_update(File *file) {
  bool has_read = follows_read(file);
  if (file->state->mode != INPUT_OUTPUT) return UPDATE_DENIED;
  return file->sequential_access && !has_read ? NO_RECORD_READ : SUCCESS;
}

int cob_rewrite(File *file, int length) {
  Status status = check_update(file);
  if (status != SUCCESS) return status;
  if (!is_allowed_length(file, length)) return BAD_RECORD_SIZE;
  if (file->organization == RELATIVE) return cob_relative_rewrite(file, length);
  if (file->organization == INDEXED) return cob_indexed_rewrite(file, length);
  return cob_sequential_rewrite(file, length);
}

int cob_delete(File *file) {
  Status status = check_update(file);
  if (status != SUCCESS) return status;
  return file->organization == RELATIVE ? cob_relative_delete(file) : cob_indexed_delete(file);
}

void cob_set_status(Byte *item, int status) {
  item[0] = '0' + status / 10;
  item[1] = '0' + status % 10;
}

static const char *meaning_of(Status status) {
  switch (status) {
    case END_OF_FILE: return "there are no more records";
    case KEY_TOO_LONG: return "the record's number does not fit the RELATIVE KEY";
    case KEY_OUT_OF_ORDER: return "the key is out of order, or has changed since the READ";
    case KEY_EXISTS: return "there is already a record with that key";
    case KEY_NOT_FOUND: return "there is no record with that key";
    case KEY_OUT_OF_BOUNDS: return "the key is out of bounds";
    case BAD_NAME: return "its name is blank or too long";
    case NO_SPACE: return "the host refused to write it";
    case NOT_PRESENT: return "it does not exist, or cannot be reached from here";
    case NOT_PERMITTED: return "it cannot be opened in that mode";
    case CLOSED_WITH_LOCK: return "it was closed with LOCK";
    case CONFLICTING_ATTRIBUTES: return "its format, record size or keys are not as described";
    case ALREADY_OPEN: return "it is already open";
    case NOT_OPEN: return "it is not open";
    case NO_RECORD_READ: return "no record has just been read";
    case BAD_RECORD_SIZE: return "the record has the wrong size";
    case NO_NEXT_RECORD: return "the last READ or START found no record";
    case INPUT_DENIED: return "it is not open for input";
    case OUTPUT_DENIED: return "it is not open for output";
    case UPDATE_DENIED: return "it is not open for I-O";
    case BAD_LINAGE: return "its LINAGE values do not make a page";
    default: return "it is damaged, or cannot be read or written";
  }
}

/* For an error that the program has made no provision for. */
void cob_file_failed(File *file, int status, const char *where) {
  char code[] = "00";
  const char *path = cob_state_of(file)->path;
  cob_set_status((Byte *)code, status);
  const char *parts[] = {
      where,       ": file ", file->name, *path ? " (" : "",  path, *path ? ")" : "",
      ": status ", code,      ": ",       meaning_of(status),
  };
  if (tramway_host_link() < 0) HALT("a file error was not handled: only the root node has files");
  for (int i = 0; i < sizeof parts / sizeof *parts; i++)
    cob_display_string(STANDARD_ERROR, parts[i]);
  cob_display_end(STANDARD_ERROR, true);
  cob_stop_run(EXIT_FAILURE);
}
