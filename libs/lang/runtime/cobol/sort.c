/* SORT, MERGE, RELEASE and RETURN. */
#include "files.h"
#include "sorter.h"

void cob_sort_end(File *file) {
  FileState *state = cob_state_of(file);
  if (state->sorter) cob_sorter_free(state->sorter);
  state->sorter = NULL;
}

void cob_sort_begin(File *file, const SortKey *keys, int key_count, const Byte *ranks) {
  cob_sort_end(file);
  file->state->sorter = cob_sorter_new(file->longest, keys, key_count, ranks);
}

int cob_release(File *file, int length) {
  Sorter *sorter = cob_state_of(file)->sorter;
  if (length < 0 || length > file->longest) return BAD_RECORD_SIZE;
  return sorter && cob_sorter_put(sorter, file->record, length) ? SUCCESS : OUTPUT_DENIED;
}

int cob_return(File *file) {
  Sorter *sorter = cob_state_of(file)->sorter;
  if (!sorter) return INPUT_DENIED;
  int length = cob_sorter_take(sorter, file->record);
  if (length < 0) return END_OF_FILE;
  file->length = length;
  cob_fill(file->record + length, ' ', file->longest - length);
  return SUCCESS;
}

/* Copies a record from one file's area to another's, and gives the length that it has there. */
static int pass_record(File *to, const File *from) {
  cob_copy_padded(to->record, to->longest, from->record, from->length);
  return to->variable ? larger(to->shortest, smaller(from->length, to->longest)) : to->longest;
}

/* For USING. */
void cob_release_from(File *file, const File *input) {
  cob_release(file, pass_record(file, input));
}

/* For GIVING. */
int cob_write_from(File *output, const File *file) {
  return cob_write_record(output, pass_record(output, file), true, NO_ADVANCING, 1);
}

void cob_sort_table(Byte *table, int size, int count, const SortKey *keys, int key_count,
                    const Byte *ranks) {
  Sorter *sorter = cob_sorter_new(size, keys, key_count, ranks);
  for (int i = 0; i < count; i++) cob_sorter_put(sorter, table + i * size, size);
  for (int i = 0; i < count; i++) cob_sorter_take(sorter, table + i * size);
  cob_sorter_free(sorter);
}
