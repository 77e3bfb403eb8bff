/*
 * Indexed files. Records lie in slots, in pages of their own, and each key has a tree whose entries
 * give the offsets of slots. A slot holds the record's length, its serial number in each tree, and
 * its bytes. Serial numbers keep duplicates in the order in which they were written.
 */
#include <string.h>

#include "files.h"

typedef struct {
  int length; /* in a free slot, the next free slot */
  unsigned serials[];
} Slot;

static Header *header_of(const File *file) {
  return &file->state->pager->header;
}

static int slot_size(const File *file) {
  return sizeof(Slot) + file->key_count * sizeof(unsigned) + file->longest;
}

static Byte *record_in(const File *file, Slot *slot) {
  return (Byte *)(slot->serials + file->key_count);
}

static Slot *slot_room(const File *file) {
  if (!file->state->slot) file->state->slot = cob_allocate(slot_size(file));
  return file->state->slot;
}

static Tree tree_of(const File *file, int key) {
  Tree tree = {file->state->pager, &header_of(file)->roots[key],
               file->keys[key].size + SERIAL_BYTES};
  return tree;
}

static int offset_in(const File *file, int key, const Byte *entry) {
  int offset;
  memcpy(&offset, entry + file->keys[key].size + SERIAL_BYTES, sizeof offset);
  return offset;
}

static bool find(const File *file, int key, const Probe *probe, Byte *entry) {
  Tree tree = tree_of(file, key);
  return cob_tree_find(&tree, probe, entry);
}

/* The first entry whose key starts as the one in the record area does. */
static bool find_equal(const File *file, int key, int length, Byte *entry) {
  Probe probe = {file->record + file->keys[key].offset, length, 1, true};
  return find(file, key, &probe, entry) && cob_compare_bytes(entry, probe.key, length) == 0;
}

static Status fetch(File *file, int key, const Byte *entry) {
  FileState *state = file->state;
  Slot *slot = slot_room(file);
  state->reference_key = key;
  state->position = offset_in(file, key, entry);
  memcpy(state->entry, entry, file->keys[key].size + SERIAL_BYTES);
  cob_pager_read(state->pager, state->position, slot, slot_size(file));
  if (state->pager->failed || slot->length < 0 || slot->length > file->longest)
    return PERMANENT_ERROR;
  file->length = slot->length;
  memcpy(file->record, record_in(file, slot), slot->length);
  return SUCCESS;
}

Status cob_indexed_read(File *file, int direction) {
  FileState *state = file->state;
  int key = state->reference_key;
  Byte entry[LONGEST_ENTRY];
  Probe probe = {state->entry, file->keys[key].size + SERIAL_BYTES, direction, state->inclusive};
  return find(file, key, &probe, entry) ? fetch(file, key, entry) : END_OF_FILE;
}

Status cob_indexed_read_keyed(File *file, int key) {
  Byte entry[LONGEST_ENTRY];
  return find_equal(file, key, file->keys[key].size, entry) ? fetch(file, key, entry)
                                                            : KEY_NOT_FOUND;
}

Status cob_indexed_start(File *file, enum Relation relation, int key, int key_length) {
  Byte *entry = file->state->entry;
  bool backward = relation == LESS || relation == NOT_GREATER || relation == LAST_RECORD;
  Probe probe = {
      file->record + file->keys[key].offset,
      relation >= FIRST_RECORD ? 0 : key_length,
      backward ? -1 : 1,
      relation != LESS && relation != GREATER,
  };
  file->state->reference_key = key;
  bool found =
      relation == EQUAL ? find_equal(file, key, key_length, entry) : find(file, key, &probe, entry);
  return found ? SUCCESS : KEY_NOT_FOUND;
}

static int new_slot(const File *file) {
  Header *header = header_of(file);
  int size = slot_size(file);
  int offset = header->free_slot;
  if (offset != 0) {
    cob_pager_read(file->state->pager, offset, &header->free_slot, sizeof header->free_slot);
    return offset;
  }
  if (header->fresh_slots_end - header->fresh_slot < size) {
    header->fresh_slot = header->page_count * PAGE_BYTES;
    header->page_count += (size + PAGE_BYTES - 1) / PAGE_BYTES;
    header->fresh_slots_end = header->page_count * PAGE_BYTES;
  }
  header->fresh_slot += size;
  return header->fresh_slot - size;
}

/* Adds a record's entry to the tree of a key, or takes it out. */
static void index_record(const File *file, int key, const Byte *record, unsigned serial, int offset,
                         bool adding) {
  Byte entry[LONGEST_ENTRY];
  Tree tree = tree_of(file, key);
  int size = file->keys[key].size;
  memcpy(entry, record + file->keys[key].offset, size);
  for (int i = SERIAL_BYTES - 1; i >= 0; i--, serial >>= 8) entry[size + i] = serial;
  memcpy(entry + size + SERIAL_BYTES, &offset, sizeof offset);
  if (adding) cob_tree_insert(&tree, entry);
  else cob_tree_remove(&tree, entry);
}

/* Whether the record area has another value for a key than `old` has. A new record has no `old`. */
static bool differs(const File *file, int key, const Byte *old) {
  const RecordKey *part = &file->keys[key];
  return !old ||
         cob_compare_bytes(old + part->offset, file->record + part->offset, part->size) != 0;
}

/* Stores the record area in the slot at `offset`, or in a new one if that is 0. */
static Status store(File *file, int offset, int length) {
  Pager *pager = file->state->pager;
  Slot *slot = slot_room(file);
  Byte *old = offset == 0 ? NULL : record_in(file, slot);
  Status status = SUCCESS;
  if (old) cob_pager_read(pager, offset, slot, slot_size(file));
  for (int key = 0; key < file->key_count; key++) {
    Byte entry[LONGEST_ENTRY];
    if (!differs(file, key, old) || !find_equal(file, key, file->keys[key].size, entry)) continue;
    if (!file->keys[key].duplicates) return KEY_EXISTS;
    status = SUCCESS_DUPLICATE;
  }
  if (!old) offset = new_slot(file);
  for (int key = 0; key < file->key_count; key++) {
    if (!differs(file, key, old)) continue;
    if (old) index_record(file, key, old, slot->serials[key], offset, false);
    slot->serials[key] = file->keys[key].duplicates ? ++pager->header.last_serial : 0;
    index_record(file, key, file->record, slot->serials[key], offset, true);
  }
  slot->length = length;
  memcpy(record_in(file, slot), file->record, file->longest);
  cob_pager_write(pager, offset, slot, slot_size(file));
  return pager->failed ? PERMANENT_ERROR : status;
}

Status cob_indexed_write(File *file, int length, bool in_order) {
  Byte entry[LONGEST_ENTRY];
  Probe not_below = {file->record + file->keys[0].offset, file->keys[0].size, 1, true};
  if (in_order && find(file, 0, &not_below, entry)) return KEY_OUT_OF_ORDER;
  return store(file, 0, length);
}

/* The slot of the record that has the prime key of the record area, or 0. */
static int slot_by_key(const File *file) {
  Byte entry[LONGEST_ENTRY];
  return find_equal(file, 0, file->keys[0].size, entry) ? offset_in(file, 0, entry) : 0;
}

Status cob_indexed_rewrite(File *file, int length) {
  int offset = slot_by_key(file);
  if (file->sequential_access && offset != file->state->position) return KEY_OUT_OF_ORDER;
  return offset == 0 ? KEY_NOT_FOUND : store(file, offset, length);
}

Status cob_indexed_delete(File *file) {
  Pager *pager = file->state->pager;
  Slot *slot = slot_room(file);
  int offset = file->sequential_access ? file->state->position : slot_by_key(file);
  if (offset == 0) return KEY_NOT_FOUND;
  cob_pager_read(pager, offset, slot, slot_size(file));
  for (int key = 0; key < file->key_count; key++) {
    index_record(file, key, record_in(file, slot), slot->serials[key], offset, false);
  }
  cob_pager_write(pager, offset, &pager->header.free_slot, sizeof pager->header.free_slot);
  pager->header.free_slot = offset;
  return pager->failed ? PERMANENT_ERROR : SUCCESS;
}
