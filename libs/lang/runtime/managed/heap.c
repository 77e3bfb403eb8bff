/* Allocation and sweeping. Objects never move. A pool hands out one run of free cells at a time. */
#include "internal.h"

#define LARGEST_OBJECT 0x20000000
/* Pages that are let go when the heap is full, so that the program can still report it. */
#define RESERVED_PAGES 24
/* A collection is due when this much has been allocated, or twice what the last one kept. */
#define LEAST_BUDGET (4 << 20)
#define HEAP_BYTES_PER_MARK 1024
#define LEAST_MARK_ROOM 256

typedef struct pool {
  char *next;
  char *limit;
  int cell_bytes;
  /* The end of the last whole cell in the page that `limit` is in. */
  char *page_end;
  page *partial;
} pool;

static const int cell_sizes[] = {8,  12, 16,  20,  24,  28,  32,  36,  40,  48,  56,  64,
                                 80, 96, 112, 136, 168, 204, 256, 340, 408, 512, 680, LARGEST_CELL};
#define POOL_COUNT ((int)(sizeof cell_sizes / sizeof cell_sizes[0]))

char *managed_heap;
page *managed_pages;
unsigned managed_used_bytes;
int **managed_mark_stack;
int managed_mark_room;

static pool pools[POOL_COUNT];
static pool *pool_by_words[LARGEST_CELL / WORD_BYTES + 1];
static int zeros[PAGE_BYTES / WORD_BYTES];
static int page_count, taken_pages, reserved_pages;
/* Where the searches for one page and for several go on from. */
static int rovers[2];
static int live_bytes, allocated_bytes;
static int collects_always;

#define POOL_FOR(bytes) (*(pool **)((char *)pool_by_words + (bytes)))

void managed_make_heap(int bytes, int always) {
  managed_mark_room = LEAST_MARK_ROOM + bytes / HEAP_BYTES_PER_MARK;
  page_count = (bytes - managed_mark_room * WORD_BYTES) / (PAGE_BYTES + (int)sizeof(page));
  if (page_count < 2 * RESERVED_PAGES) __builtin_halt("too little memory is left for a heap");
  managed_mark_stack = __core_claim(managed_mark_room * WORD_BYTES);
  managed_pages = __core_claim(page_count * sizeof(page));
  managed_heap = __core_claim(page_count * PAGE_BYTES);
  reserved_pages = RESERVED_PAGES;
  collects_always = always;
  int words = 0;
  for (int index = 0; index < POOL_COUNT; index++) {
    pools[index].cell_bytes = cell_sizes[index];
    while (words * WORD_BYTES <= cell_sizes[index]) pool_by_words[words++] = &pools[index];
  }
}

static void clear(char *start, int bytes) {
  for (; bytes > PAGE_BYTES; bytes -= PAGE_BYTES, start += PAGE_BYTES) {
    __builtin_move(start, zeros, PAGE_BYTES);
  }
  __builtin_move(start, zeros, bytes);
}

static page *take_pages(int count, int cell_bytes) {
  if (taken_pages + count > page_count - reserved_pages) return 0;
  int used = managed_used_bytes >> PAGE_SHIFT;
  int first = rovers[count > 1];
  for (int index = first; index < used && index < first + count; index++) {
    if (managed_pages[index].cell_bytes != FREE_PAGE) first = index + 1;
  }
  int end = first + count;
  if (end > page_count) return 0;
  if (end > used) managed_used_bytes = end << PAGE_SHIFT;
  rovers[count > 1] = end;
  taken_pages += count;
  page *entry = &managed_pages[first];
  for (int later = 1; later < count; later++) {
    entry[later].cell_bytes = LATER_PAGE;
    entry[later].span = later;
  }
  entry->cell_bytes = cell_bytes;
  entry->span = count;
  entry->marks = UNMARKED;
  return entry;
}

static char *enter_page(pool *cells, page *entry) {
  char *start = start_of(entry);
  cells->page_end = start + PAGE_BYTES - PAGE_BYTES % cells->cell_bytes;
  return start;
}

static int begin_run(pool *cells, char *start, char *end) {
  __builtin_move(start, zeros, end - start);
  cells->next = start;
  cells->limit = end;
  allocated_bytes += end - start;
  return 1;
}

static int refill(pool *cells) {
  int size = cells->cell_bytes;
  char *cell = cells->limit;
  for (;;) {
    char *end = cells->page_end;
    while (cell != end && *(int *)cell) cell += size;
    if (cell != end) {
      char *start = cell;
      while (cell != end && !*(int *)cell) cell += size;
      return begin_run(cells, start, cell);
    }
    page *entry = cells->partial;
    if (!entry) break;
    cells->partial = entry->next;
    cell = enter_page(cells, entry);
  }
  cells->next = cells->limit = cell;
  page *fresh = take_pages(1, size);
  if (!fresh) return 0;
  cell = enter_page(cells, fresh);
  return begin_run(cells, cell, cells->page_end);
}

static void sweep_cells(page *entry) {
  int size = entry->cell_bytes;
  int live = 0;
  int *last = (int *)(start_of(entry) + PAGE_BYTES - size);
  for (int *cell = (int *)start_of(entry); last - cell >= 0; cell = (int *)((char *)cell + size)) {
    if (*cell & MARK) {
      *cell -= MARK;
      live += size;
    } else {
      *cell = 0;
    }
  }
  live_bytes += live;
  if (live + size > PAGE_BYTES) return;
  entry->next = POOL_FOR(size)->partial;
  POOL_FOR(size)->partial = entry;
}

/* A page with no mark is freed whole, so garbage costs nothing to sweep unless it is mixed in. */
static void sweep(void) {
  for (pool *cells = pools; cells != pools + POOL_COUNT; cells++) {
    cells->next = cells->limit = cells->page_end = 0;
    cells->partial = 0;
  }
  live_bytes = allocated_bytes = rovers[0] = rovers[1] = 0;
  page *end = managed_pages + (managed_used_bytes >> PAGE_SHIFT);
  for (page *entry = managed_pages; entry != end; entry++) {
    if (entry->cell_bytes <= FREE_PAGE) continue;
    if (entry->marks == UNMARKED) {
      taken_pages -= entry->span;
      for (int index = 0; index < entry->span; index++) entry[index].cell_bytes = FREE_PAGE;
    } else if (entry->cell_bytes <= LARGEST_CELL) {
      sweep_cells(entry);
    } else {
      *(int *)start_of(entry) -= MARK;
      live_bytes += entry->cell_bytes;
    }
    entry->marks = UNMARKED;
  }
  if (page_count - taken_pages > 2 * RESERVED_PAGES) reserved_pages = RESERVED_PAGES;
}

void managed_collect(void) {
  managed_mark_all();
  sweep();
}

static char *take_block(int bytes, int is_cleared) {
  if (bytes > LARGEST_CELL) {
    int count = (bytes + PAGE_BYTES - 1) >> PAGE_SHIFT;
    page *entry = take_pages(count, count << PAGE_SHIFT);
    if (!entry) return 0;
    allocated_bytes += entry->cell_bytes;
    if (is_cleared) clear(start_of(entry), bytes);
    return start_of(entry);
  }
  pool *cells = POOL_FOR(bytes);
  if (cells->next == cells->limit && !refill(cells)) return 0;
  char *cell = cells->next;
  cells->next += cells->cell_bytes;
  /* With no run in hand, the next allocation comes here too. */
  if (collects_always) cells->limit = cells->next;
  return cell;
}

/* The size is a whole number of words. */
void *managed_new_block(const managed_type *type, int bytes, int is_cleared) {
  int is_due = allocated_bytes > LEAST_BUDGET && allocated_bytes > 2 * live_bytes;
  char *block = is_due || collects_always ? 0 : take_block(bytes, is_cleared);
  if (!block) {
    managed_collect();
    block = take_block(bytes, is_cleared);
  }
  if (!block) {
    if (page_count - taken_pages <= 2 * RESERVED_PAGES) reserved_pages /= 2;
    managed_full_heap();
  }
  ((managed_object *)block)->type = type;
  return block;
}

INLINE void *allocate(const managed_type *type, int bytes) {
  if (bytes <= LARGEST_CELL) {
    pool *cells = POOL_FOR(bytes);
    char *cell = cells->next;
    if (cell != cells->limit) {
      cells->next = cell + cells->cell_bytes;
      ((managed_object *)cell)->type = type;
      return cell;
    }
  }
  return managed_new_block(type, bytes, 1);
}

void *managed_new(const managed_type *type) {
  return allocate(type, type->bytes);
}

INLINE int array_bytes(const managed_type *type, int length) {
  return (sizeof(managed_array) + type->bytes * length + WORD_BYTES - 1) & -WORD_BYTES;
}

void *managed_new_array(const managed_type *type, int length) {
  enum { LARGEST_ELEMENT = 8 };
  if (length > LARGEST_OBJECT / LARGEST_ELEMENT && length > LARGEST_OBJECT / type->bytes) {
    managed_full_heap();
  }
  managed_array *array = allocate(type, array_bytes(type, length));
  array->length = length;
  return array;
}

void *managed_clone(managed_object *object) {
  const managed_type *type = object->type;
  int is_array = type->shape & MANAGED_ARRAY;
  int bytes = is_array ? array_bytes(type, ((managed_array *)object)->length) : type->bytes;
  void *copy = managed_new_block(type, bytes, 0);
  __builtin_move(copy, object, bytes);
  return copy;
}

int managed_heap_bytes(void) {
  return page_count << PAGE_SHIFT;
}

int managed_free_bytes(void) {
  return managed_heap_bytes() - live_bytes - allocated_bytes;
}
