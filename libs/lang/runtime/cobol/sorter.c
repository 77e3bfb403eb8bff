/* Keys are turned into bytes that compare in the right order, and lists of records are merged. */
#include "sorter.h"

#include <host.h>
#include <stdlib.h>
#include <string.h>

#include "decimal.h"
#include "stream.h"

#define CHUNK_BYTES (16 * 1024)
#define LEAST_CHUNKS 4
#define LIST_COUNT 32
#define BINARY_KEY_DIGITS 20
#define FLOAT_KEY_DIGITS 72
#define SCRATCH_NAME "tramway-sort-00.tmp"
#define MOST_SCRATCH_FILES 100

typedef struct Entry {
  struct Entry *next;
  int length;
  Byte bytes[]; /* the keys, and then the record */
} Entry;

/* A sorted stretch of the scratch file. */
typedef struct {
  int start;
  int left;
  Stream *stream;
  Entry *head;
} Run;

struct Sorter {
  const SortKey *keys;
  int key_count;
  const Byte *ranks;
  int key_bytes;
  int longest;
  int entry_bytes;

  Entry *chunks; /* only `next` is used, and entries follow */
  int chunk_count;
  Entry *vacant;
  Entry *lists[LIST_COUNT]; /* list i is empty or has 2 to the i records; higher lists are older */
  bool taking;
  Entry *sorted;

  char scratch_name[sizeof SCRATCH_NAME];
  Stream *scratch;
  Run *runs;
  int run_count;
};

/* An unsigned zoned number is in order as it stands. */
static int digits_of(const SortKey *key) {
  const Attribute *attribute = key->attribute;
  switch (attribute->kind) {
    case KIND_ZONED: return attribute->flags & SIGNED ? attribute->digits : 0;
    case KIND_PACKED: return attribute->digits;
    case KIND_BINARY: return BINARY_KEY_DIGITS;
    case KIND_FLOAT: return FLOAT_KEY_DIGITS;
    default: return 0;
  }
}

static int width_of(const SortKey *key) {
  return digits_of(key) > 0 ? 1 + digits_of(key) : key->size;
}

static void invert(Byte *bytes, int size) {
  for (int i = 0; i < size; i++) bytes[i] = ~bytes[i];
}

static void encode_key(const SortKey *key, const Byte *ranks, const Byte *record, Byte *out) {
  Field field = {(Byte *)record + key->offset, key->size, key->attribute};
  int digits = digits_of(key);
  if (digits > 0) {
    Decimal a;
    cob_read_number(&a, &field);
    out[0] = !a.negative;
    dec_get_digits(&a, out + 1, digits,
                   key->attribute->kind == KIND_FLOAT ? digits / 2 : key->attribute->scale);
    if (a.negative) invert(out + 1, digits);
  } else if (key->attribute->kind == KIND_ZONED) {
    for (int i = 0; i < key->size; i++) out[i] = field.data[i] & 0xf;
  } else {
    for (int i = 0; i < key->size; i++) out[i] = ranks ? ranks[field.data[i]] : field.data[i];
  }
  if (key->descending) invert(out, width_of(key));
}

Sorter *cob_sorter_new(int longest, const SortKey *keys, int key_count, const Byte *ranks) {
  Sorter *sorter = cob_allocate(sizeof *sorter);
  sorter->keys = keys;
  sorter->key_count = key_count;
  sorter->ranks = ranks;
  sorter->longest = longest;
  for (int i = 0; i < key_count; i++) sorter->key_bytes += width_of(&keys[i]);
  sorter->entry_bytes =
      (sizeof(Entry) + sorter->key_bytes + longest + sizeof(int) - 1) & -sizeof(int);
  return sorter;
}

static bool comes_after(const Sorter *sorter, const Entry *a, const Entry *b) {
  return cob_compare_bytes(a->bytes, b->bytes, sorter->key_bytes) > 0;
}

static Entry *merge(const Sorter *sorter, Entry *older, Entry *newer) {
  Entry *first;
  Entry **tail = &first;
  while (older && newer) {
    if (comes_after(sorter, older, newer)) {
      *tail = newer;
      newer = newer->next;
    } else {
      *tail = older;
      older = older->next;
    }
    tail = &(*tail)->next;
  }
  *tail = older ? older : newer;
  return first;
}

static Entry *merge_all(Sorter *sorter) {
  Entry *all = NULL;
  for (int i = 0; i < LIST_COUNT; i++) {
    all = merge(sorter, sorter->lists[i], all);
    sorter->lists[i] = NULL;
  }
  return all;
}

static void open_scratch(Sorter *sorter) {
  char *name = strcpy(sorter->scratch_name, SCRATCH_NAME);
  char *number = strchr(name, '0');
  for (int i = 0; i < MOST_SCRATCH_FILES; i++) {
    memcpy(number, cob_result_digits(i, 2)->data, 2);
    int descriptor = __host_open(name, HOST_BINARY, HOST_READ);
    if (descriptor >= 0) {
      __host_close(descriptor);
      continue;
    }
    descriptor = __host_open(name, HOST_BINARY, HOST_CREATE_UPDATE);
    if (descriptor < 0) break;
    sorter->scratch = cob_stream_new(descriptor);
    return;
  }
  HALT(
      "SORT has run out of memory and cannot make a scratch file: give the node more with "
      "--memory");
}

/* Writes all that is in memory as one more run. */
static void spill(Sorter *sorter) {
  if (!sorter->scratch) open_scratch(sorter);
  sorter->runs = cob_resize(sorter->runs, (sorter->run_count + 1) * sizeof(Run));
  Run *run = memset(&sorter->runs[sorter->run_count++], 0, sizeof *run);
  run->start = cob_stream_position(sorter->scratch);
  sorter->vacant = merge_all(sorter);
  for (Entry *entry = sorter->vacant; entry; entry = entry->next, run->left++) {
    cob_stream_write(sorter->scratch, entry, sorter->entry_bytes);
  }
  cob_stream_flush(sorter->scratch);
  if (sorter->scratch->failed) HALT("SORT cannot write its scratch file");
}

static void make_room(Sorter *sorter) {
  int count = larger(1, CHUNK_BYTES / sorter->entry_bytes);
  int bytes = sizeof(Entry) + count * sorter->entry_bytes;
  Entry *chunk =
      sorter->chunk_count < LEAST_CHUNKS ? cob_resize(NULL, bytes) : cob_allocate_spare(bytes);
  if (!chunk) {
    spill(sorter);
    return;
  }
  chunk->next = sorter->chunks;
  sorter->chunks = chunk;
  sorter->chunk_count++;
  for (int i = 0; i < count; i++) {
    Entry *entry = (Entry *)(chunk->bytes + i * sorter->entry_bytes);
    entry->next = sorter->vacant;
    sorter->vacant = entry;
  }
}

bool cob_sorter_put(Sorter *sorter, const Byte *record, int length) {
  if (sorter->taking) return false;
  if (!sorter->vacant) make_room(sorter);
  Entry *entry = sorter->vacant;
  sorter->vacant = entry->next;
  entry->next = NULL;
  entry->length = length;
  Byte *out = entry->bytes;
  for (int i = 0; i < sorter->key_count; out += width_of(&sorter->keys[i++])) {
    encode_key(&sorter->keys[i], sorter->ranks, record, out);
  }
  memcpy(out, record, length);
  Entry **list = sorter->lists;
  for (; *list; *list++ = NULL) entry = merge(sorter, *list, entry);
  *list = entry;
  return true;
}

static void free_chunks(Sorter *sorter) {
  while (sorter->chunks) {
    Entry *next = sorter->chunks->next;
    free(sorter->chunks);
    sorter->chunks = next;
  }
}

static void begin_taking(Sorter *sorter) {
  sorter->taking = true;
  if (!sorter->scratch) {
    sorter->sorted = merge_all(sorter);
    return;
  }
  spill(sorter);
  free_chunks(sorter);
  for (Run *run = sorter->runs; run < sorter->runs + sorter->run_count; run++) {
    run->stream = cob_stream_new(sorter->scratch->descriptor);
    run->stream->seeks = true;
    run->stream->offset = run->start;
    run->head = cob_allocate(sorter->entry_bytes);
    cob_stream_read(run->stream, run->head, sorter->entry_bytes);
  }
}

static int copy_out(const Sorter *sorter, const Entry *entry, Byte *record) {
  memcpy(record, entry->bytes + sorter->key_bytes, entry->length);
  return entry->length;
}

static int take_from_runs(Sorter *sorter, Byte *record) {
  Run *best = NULL;
  for (Run *run = sorter->runs; run < sorter->runs + sorter->run_count; run++) {
    if (run->left > 0 && (!best || comes_after(sorter, best->head, run->head))) best = run;
  }
  if (!best) return -1;
  int length = copy_out(sorter, best->head, record);
  if (--best->left > 0) cob_stream_read(best->stream, best->head, sorter->entry_bytes);
  return length;
}

int cob_sorter_take(Sorter *sorter, Byte *record) {
  if (!sorter->taking) begin_taking(sorter);
  if (sorter->scratch) return take_from_runs(sorter, record);
  Entry *entry = sorter->sorted;
  if (!entry) return -1;
  sorter->sorted = entry->next;
  return copy_out(sorter, entry, record);
}

void cob_sorter_free(Sorter *sorter) {
  free_chunks(sorter);
  for (int i = 0; i < sorter->run_count; i++) {
    free(sorter->runs[i].stream);
    free(sorter->runs[i].head);
  }
  if (sorter->scratch) {
    __host_close(sorter->scratch->descriptor);
    __host_remove(sorter->scratch_name);
  }
  free(sorter->scratch);
  free(sorter->runs);
  free(sorter);
}
