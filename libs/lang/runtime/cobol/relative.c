/* Relative files. After the header page, record n is in slot n: its length or 0, and then its
 * bytes. */
#include <limits.h>

#include "files.h"

static int slot_size(const File *file) {
  return sizeof(int) + file->longest;
}

static int offset_of(const File *file, int number) {
  return PAGE_BYTES + (number - 1) * slot_size(file);
}

static int *highest_number(const File *file) {
  return &file->state->pager->header.highest_number;
}

static int length_of(const File *file, int number) {
  int length = 0;
  if (number >= 1 && number <= *highest_number(file)) {
    cob_pager_read(file->state->pager, offset_of(file, number), &length, sizeof length);
  }
  return smaller(length, file->longest);
}

/* The nearest record to a number, at it or beyond it, or 0 if there is none. */
static int nearest(const File *file, int number, int direction) {
  int highest = *highest_number(file);
  number = direction > 0 ? larger(number, 1) : smaller(number, highest);
  for (; number >= 1 && number <= highest; number += direction) {
    if (length_of(file, number) > 0) return number;
  }
  return 0;
}

static Status fetch(File *file, int number) {
  file->length = length_of(file, number);
  file->relative_key = file->state->position = number;
  cob_pager_read(file->state->pager, offset_of(file, number) + sizeof(int), file->record,
                 file->length);
  return SUCCESS;
}

static Status put(File *file, int number, int length) {
  Pager *pager = file->state->pager;
  cob_pager_write(pager, offset_of(file, number), &length, sizeof length);
  cob_pager_write(pager, offset_of(file, number) + sizeof length, file->record, length);
  return pager->failed ? PERMANENT_ERROR : SUCCESS;
}

Status cob_relative_read(File *file, int direction) {
  int number =
      nearest(file, file->state->position + (file->state->inclusive ? 0 : direction), direction);
  if (number == 0) return END_OF_FILE;
  return number > file->largest_relative_key ? KEY_TOO_LONG : fetch(file, number);
}

Status cob_relative_read_keyed(File *file) {
  return length_of(file, file->relative_key) > 0 ? fetch(file, file->relative_key) : KEY_NOT_FOUND;
}

Status cob_relative_start(File *file, enum Relation relation) {
  int key = smaller(file->relative_key, INT_MAX - 1);
  int number = 0;
  switch (relation) {
    case EQUAL: number = length_of(file, key) > 0 ? key : 0; break;
    case GREATER: number = nearest(file, key + 1, 1); break;
    case NOT_LESS: number = nearest(file, key, 1); break;
    case LESS: number = nearest(file, key - 1, -1); break;
    case NOT_GREATER: number = nearest(file, key, -1); break;
    case FIRST_RECORD: number = nearest(file, 1, 1); break;
    case LAST_RECORD: number = nearest(file, INT_MAX, -1); break;
  }
  file->state->position = number;
  return number == 0 ? KEY_NOT_FOUND : SUCCESS;
}

Status cob_relative_write(File *file, int length, bool in_order) {
  int number = in_order ? *highest_number(file) + 1 : file->relative_key;
  int most = smaller(file->largest_relative_key, (INT_MAX - 2 * PAGE_BYTES) / slot_size(file));
  if (number < 1 || number > most) return KEY_OUT_OF_BOUNDS;
  if (length_of(file, number) > 0) return KEY_EXISTS;
  *highest_number(file) = larger(*highest_number(file), number);
  file->relative_key = number;
  return put(file, number, length);
}

Status cob_relative_rewrite(File *file, int length) {
  int number = file->sequential_access ? file->state->position : file->relative_key;
  return length_of(file, number) > 0 ? put(file, number, length) : KEY_NOT_FOUND;
}

Status cob_relative_delete(File *file) {
  Status status = cob_relative_rewrite(file, 0);
  *highest_number(file) = nearest(file, INT_MAX, -1);
  return status;
}
