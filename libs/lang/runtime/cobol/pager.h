/* Relative and indexed files are made of pages, which are cached. Page 0 holds the header. */
#ifndef COBOL_PAGER_H
#define COBOL_PAGER_H

#include "cobol.h"

#define PAGE_BYTES 2048
#define MOST_KEYS 64
#define LONGEST_KEY 255
/* An entry of an index is a key, a serial number that orders duplicates, and a word. */
#define SERIAL_BYTES 4
#define LONGEST_ENTRY (LONGEST_KEY + SERIAL_BYTES + sizeof(int))

enum StoredKind { RELATIVE_FILE = 1, INDEXED_FILE };
enum Verdict { SOUND, DIFFERENT, DAMAGED };

typedef struct {
  int offset;
  int size;
  int duplicates;
} RecordKey;

/* What a program must agree with to open the file. */
typedef struct {
  int kind;
  int longest;
  int key_count;
  RecordKey keys[MOST_KEYS];
} Layout;

typedef struct {
  char magic[8];
  int version;
  int unfinished; /* some changed pages have been written, and others perhaps not */
  Layout layout;
  int highest_number; /* of the records of a relative file */
  int page_count;
  int free_page; /* the first of a chain */
  int free_slot; /* likewise, as an offset in the file */
  int fresh_slot;
  int fresh_slots_end;
  unsigned last_serial;
  int roots[MOST_KEYS];
} Header;

#define CACHE_BUCKETS 4096

typedef struct {
  Header header;
  int descriptor;
  int stored_pages;
  bool changed;
  bool failed;
  int cached_count;
  struct Page *newest; /* in a ring by time of use */
  struct Page *buckets[CACHE_BUCKETS];
} Pager;

Pager *cob_pager_new(int descriptor);
enum Verdict cob_pager_begin(Pager *pager, const Layout *layout, bool writable);
bool cob_pager_close(Pager *pager);
/* The memory stays valid until several other pages have been asked for. */
void *cob_page(Pager *pager, int number, bool to_change);
void cob_pager_read(Pager *pager, int offset, void *data, int size);
void cob_pager_write(Pager *pager, int offset, const void *data, int size);

/* tree.c: a B+ tree for each key. */
typedef struct {
  Pager *pager;
  int *root;
  int order_bytes; /* of an entry: the key and the serial number */
} Tree;

/* Which entry to find, comparing `length` bytes. */
typedef struct {
  const Byte *key;
  int length;
  int direction; /* 1 for the first entry above the key, -1 for the last below it */
  bool or_equal;
} Probe;

bool cob_tree_find(const Tree *tree, const Probe *probe, Byte *entry);
void cob_tree_insert(const Tree *tree, const Byte *entry);
void cob_tree_remove(const Tree *tree, const Byte *entry);

#endif
