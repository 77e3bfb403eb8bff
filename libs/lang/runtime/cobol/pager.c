#include "pager.h"

#include <host.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAGIC "TRAMCOB"
#define FORMAT_VERSION 1
#define LEAST_CACHED_PAGES 12

typedef struct Page {
  int number;
  bool changed;
  struct Page *older;
  struct Page *newer;
  struct Page *next_in_bucket;
  int words[PAGE_BYTES / sizeof(int)];
} Page;

Pager *cob_pager_new(int descriptor) {
  Pager *pager = cob_allocate(sizeof *pager);
  pager->descriptor = descriptor;
  return pager;
}

static void write_at(Pager *pager, int offset, const void *data, int size) {
  __host_seek(pager->descriptor, offset, SEEK_SET);
  pager->failed |= __host_write(pager->descriptor, data, size) != size;
}

/* One reply from the host may hold less than was asked for. */
static int read_at(Pager *pager, int offset, void *data, int size) {
  int done = 0;
  __host_seek(pager->descriptor, offset, SEEK_SET);
  while (done < size) {
    int part = __host_read(pager->descriptor, (Byte *)data + done, size - done);
    if (part <= 0) break;
    done += part;
  }
  return done;
}

static void write_header(Pager *pager, bool unfinished) {
  pager->header.unfinished = unfinished;
  write_at(pager, 0, &pager->header, sizeof pager->header);
}

/* Reads the header, or makes one for an empty file. */
enum Verdict cob_pager_begin(Pager *pager, const Layout *layout, bool writable) {
  Header *header = &pager->header;
  int size = read_at(pager, 0, header, sizeof *header);
  if (size == 0) {
    strcpy(header->magic, MAGIC);
    header->version = FORMAT_VERSION;
    header->layout = *layout;
    header->page_count = 1;
    if (writable) write_header(pager, false);
    return SOUND;
  }
  if (memcmp(header->magic, MAGIC, sizeof MAGIC) != 0 || header->version != FORMAT_VERSION)
    return DIFFERENT;
  if (size < (int)sizeof *header || header->unfinished) return DAMAGED;
  if (memcmp(&header->layout, layout, sizeof *layout) != 0) return DIFFERENT;
  __host_seek(pager->descriptor, 0, SEEK_END);
  pager->stored_pages = (unsigned)__host_tell(pager->descriptor) / PAGE_BYTES;
  return larger(pager->stored_pages, 1) < header->page_count ? DAMAGED : SOUND;
}

static void write_back(Pager *pager, Page *page) {
  if (!page->changed) return;
  if (!pager->header.unfinished) write_header(pager, true);
  write_at(pager, page->number * PAGE_BYTES, page->words, PAGE_BYTES);
  pager->stored_pages = larger(pager->stored_pages, page->number + 1);
  page->changed = false;
}

static Page **bucket_of(Pager *pager, int number) {
  return &pager->buckets[number & (CACHE_BUCKETS - 1)];
}

static void unlink_page(Page *page) {
  page->older->newer = page->newer;
  page->newer->older = page->older;
}

static void make_newest(Pager *pager, Page *page) {
  Page *newest = pager->newest;
  page->older = newest ? newest : page;
  page->newer = newest ? newest->newer : page;
  page->older->newer = page;
  page->newer->older = page;
  pager->newest = page;
}

/* The cache grows while there is memory to spare, and then gives up its oldest page. */
static Page *vacant_page(Pager *pager) {
  bool is_needed = pager->cached_count < LEAST_CACHED_PAGES;
  Page *page = is_needed ? cob_resize(NULL, sizeof *page) : cob_allocate_spare(sizeof *page);
  if (page) {
    pager->cached_count++;
    return page;
  }
  page = pager->newest->newer;
  write_back(pager, page);
  unlink_page(page);
  Page **link = bucket_of(pager, page->number);
  while (*link != page) link = &(*link)->next_in_bucket;
  *link = page->next_in_bucket;
  return page;
}

static Page *load_page(Pager *pager, int number) {
  Page *page = vacant_page(pager);
  page->number = number;
  page->changed = false;
  page->next_in_bucket = *bucket_of(pager, number);
  *bucket_of(pager, number) = page;
  if (number < pager->stored_pages) {
    pager->failed |= read_at(pager, number * PAGE_BYTES, page->words, PAGE_BYTES) != PAGE_BYTES;
  } else {
    memset(page->words, 0, PAGE_BYTES);
  }
  make_newest(pager, page);
  return page;
}

void *cob_page(Pager *pager, int number, bool to_change) {
  Page *page = *bucket_of(pager, number);
  while (page && page->number != number) page = page->next_in_bucket;
  if (!page) {
    page = load_page(pager, number);
  } else if (page != pager->newest) {
    unlink_page(page);
    make_newest(pager, page);
  }
  if (to_change) page->changed = pager->changed = true;
  return page->words;
}

static void transfer(Pager *pager, unsigned offset, Byte *data, int size, bool writing) {
  while (size > 0) {
    int within = offset % PAGE_BYTES;
    int part = smaller(size, PAGE_BYTES - within);
    Byte *stored = (Byte *)cob_page(pager, offset / PAGE_BYTES, writing) + within;
    memcpy(writing ? stored : data, writing ? data : stored, part);
    offset += part;
    data += part;
    size -= part;
  }
}

void cob_pager_read(Pager *pager, int offset, void *data, int size) {
  transfer(pager, offset, data, size, false);
}

void cob_pager_write(Pager *pager, int offset, const void *data, int size) {
  transfer(pager, offset, (Byte *)data, size, true);
}

/* Gives whether everything was written. */
bool cob_pager_close(Pager *pager) {
  Page *page = pager->newest;
  for (int i = 0; i < pager->cached_count; i++) {
    Page *older = page->older;
    write_back(pager, page);
    free(page);
    page = older;
  }
  if (pager->changed && !pager->failed) write_header(pager, false);
  bool failed = pager->failed;
  __host_close(pager->descriptor);
  free(pager);
  return !failed;
}
