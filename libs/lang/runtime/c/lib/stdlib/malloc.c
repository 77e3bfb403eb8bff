/* An allocator with boundary tags and bins by size. Free neighbours are joined. The heap
   grows in steps from the node's free memory, which other runtimes on the node may also claim. */
#include <core.h>
#include <errno.h>
#include <semaphor.h>
#include <stdlib.h>
#include <string.h>

/* A chunk starts one word before a multiple of 8. A free one repeats its size in its last word. */
typedef struct Chunk {
  int header;
  struct Chunk *next, *previous;
} Chunk;

enum {
  IN_USE = 1,
  AFTER_FREE = 2,
  /* It has been freed, but waits in `recent` and still counts as in use. */
  IS_RECENT = 4,
  GRAIN = 8,
  HEADER_BYTES = sizeof(int),
  SMALLEST_CHUNK = 16,
  /* Below this each size has a bin of its own, and from here on each power of two. */
  LEAST_SHARED_SIZE = 128,
  LEAST_SHARED_ZEROS = 24,
  BIN_COUNT = 32,
  GROWTH_BYTES = 8 * 1024,
  LARGEST_REQUEST = 0x7fff0000
};

static Semaphore lock = SEMAPHOREINIT(1);
static Chunk *bins[BIN_COUNT];
/* Small chunks by size, which are not joined to others until memory is short. */
static Chunk *recent[LEAST_SHARED_SIZE / GRAIN];
/* A bit for each bin that is not empty. */
static unsigned filled_bins;
/* The empty chunk, always in use, that ends the newest part of the heap. */
static Chunk *sentinel;

static int size_of(const Chunk *chunk) {
  return chunk->header & -GRAIN;
}

static Chunk *chunk_at(void *base, int offset) {
  return (Chunk *)((char *)base + offset);
}

static int size_before(const Chunk *chunk) {
  return ((const int *)chunk)[-1];
}

static int bin_for(int size) {
  if (size < LEAST_SHARED_SIZE) return (unsigned)size / GRAIN;
  int bin = LEAST_SHARED_SIZE / GRAIN + LEAST_SHARED_ZEROS - __builtin_clz(size);
  return bin < BIN_COUNT ? bin : BIN_COUNT - 1;
}

static void unlink_chunk(Chunk *chunk) {
  if (chunk->next) chunk->next->previous = chunk->previous;
  if (chunk->previous) {
    chunk->previous->next = chunk->next;
    return;
  }
  int bin = bin_for(size_of(chunk));
  bins[bin] = chunk->next;
  if (!chunk->next) filled_bins &= ~(1u << bin);
}

/* Frees a chunk, and gives the one that it has become part of. */
static Chunk *release(Chunk *chunk) {
  int size = size_of(chunk);
  Chunk *after = chunk_at(chunk, size);
  if (!(after->header & IN_USE)) {
    unlink_chunk(after);
    size += size_of(after);
  }
  if (chunk->header & AFTER_FREE) {
    chunk->header = 0;
    chunk = chunk_at(chunk, -size_before(chunk));
    unlink_chunk(chunk);
    size += size_of(chunk);
  }
  after = chunk_at(chunk, size);
  after->header |= AFTER_FREE;
  chunk->header = ((int *)after)[-1] = size;
  int bin = bin_for(size);
  chunk->previous = NULL;
  chunk->next = bins[bin];
  if (chunk->next) chunk->next->previous = chunk;
  bins[bin] = chunk;
  filled_bins |= 1u << bin;
  return chunk;
}

/* Puts a chunk that is in no bin to use, and frees what it has beyond `size`. */
static void occupy(Chunk *chunk, int size) {
  int spare = size_of(chunk) - size;
  chunk_at(chunk, size + spare)->header &= ~AFTER_FREE;
  chunk->header |= IN_USE;
  if (spare < SMALLEST_CHUNK) return;
  chunk->header -= spare;
  Chunk *rest = chunk_at(chunk, size);
  rest->header = spare;
  release(rest);
}

static Chunk *find(int size) {
  int bin = bin_for(size);
  for (Chunk *chunk = bins[bin]; chunk; chunk = chunk->next)
    if (size_of(chunk) >= size) return chunk;
  unsigned larger = filled_bins >> bin >> 1;
  return larger ? bins[bin + 1 + __builtin_ctz(larger)] : NULL;
}

/* Adds a free chunk of so many bytes, joined to the last one if nobody has claimed memory since. */
static Chunk *extend(int bytes) {
  /* With room to align the chunk and to end it, should it stand alone. */
  int claimed = bytes + GRAIN;
  char *start = __core_claim(claimed);
  if (!start) return NULL;
  Chunk *chunk = chunk_at(start, ~(int)start & HEADER_BYTES);
  Chunk *end = chunk_at(chunk, bytes);
  int flags = 0;
  if (sentinel && chunk == chunk_at(sentinel, GRAIN)) {
    chunk = sentinel;
    flags = sentinel->header & AFTER_FREE;
  }
  chunk->header = ((char *)end - (char *)chunk) | flags;
  end->header = IN_USE;
  sentinel = end;
  return release(chunk);
}

static Chunk *grow(int size) {
  int in_hand = sentinel && (sentinel->header & AFTER_FREE) ? size_before(sentinel) : 0;
  int lacking = size - in_hand < SMALLEST_CHUNK ? SMALLEST_CHUNK : size - in_hand;
  Chunk *chunk = lacking < GROWTH_BYTES ? extend(GROWTH_BYTES) : NULL;
  if (!chunk) chunk = extend(lacking);
  return !chunk || size_of(chunk) >= size ? chunk : grow(size);
}

static void release_recent(void) {
  for (Chunk **list = recent; list != recent + sizeof recent / sizeof *recent; list++) {
    while (*list) {
      Chunk *chunk = *list;
      *list = chunk->next;
      release(chunk);
    }
  }
}

/* Cuts the front off a large free chunk, whose rest keeps its place in the bin if it can. */
static int cut_in_place(Chunk *chunk, int size) {
  int whole = size_of(chunk), spare = whole - size;
  /* Sizes share a bin if their highest bits are the same. */
  if (spare < LEAST_SHARED_SIZE || (whole ^ spare) > spare || chunk->previous) return 0;
  Chunk *rest = chunk_at(chunk, size);
  rest->next = chunk->next;
  rest->previous = NULL;
  rest->header = ((int *)chunk_at(chunk, whole))[-1] = spare;
  if (rest->next) rest->next->previous = rest;
  bins[bin_for(spare)] = rest;
  chunk->header = size | IN_USE;
  return 1;
}

static Chunk *take(int size) {
  Chunk *chunk = size < LEAST_SHARED_SIZE ? recent[(unsigned)size / GRAIN] : NULL;
  if (chunk) {
    recent[(unsigned)size / GRAIN] = chunk->next;
    chunk->header -= IS_RECENT;
    return chunk;
  }
  chunk = find(size);
  if (!chunk) {
    release_recent();
    chunk = find(size);
  }
  if (!chunk) chunk = grow(size);
  if (chunk && !cut_in_place(chunk, size)) {
    unlink_chunk(chunk);
    occupy(chunk, size);
  }
  return chunk;
}

static int chunk_size_for(size_t bytes) {
  int size = (bytes + HEADER_BYTES + GRAIN - 1) & -GRAIN;
  return size < SMALLEST_CHUNK ? SMALLEST_CHUNK : size;
}

static void *no_memory(void) {
  errno = ENOMEM;
  return NULL;
}

static Chunk *chunk_of(void *block) {
  Chunk *chunk = chunk_at(block, -HEADER_BYTES);
  if (((int)block & (GRAIN - 1)) || (chunk->header & (IN_USE | IS_RECENT)) != IN_USE ||
      size_of(chunk) < SMALLEST_CHUNK)
    __builtin_halt("this block did not come from malloc, or has been freed already");
  return chunk;
}

void *malloc(size_t bytes) {
  if (bytes > LARGEST_REQUEST) return no_memory();
  int size = chunk_size_for(bytes);
  SemWait(&lock);
  Chunk *chunk = take(size);
  SemSignal(&lock);
  return chunk ? chunk_at(chunk, HEADER_BYTES) : no_memory();
}

void free(void *block) {
  if (!block) return;
  SemWait(&lock);
  Chunk *chunk = chunk_of(block);
  unsigned size = size_of(chunk);
  if (size < LEAST_SHARED_SIZE) {
    chunk->header += IS_RECENT;
    chunk->next = recent[size / GRAIN];
    recent[size / GRAIN] = chunk;
  } else {
    release(chunk);
  }
  SemSignal(&lock);
}

void *calloc(size_t count, size_t size) {
  unsigned long long bytes = (unsigned long long)count * size;
  void *block = bytes > LARGEST_REQUEST ? no_memory() : malloc(bytes);
  return block ? memset(block, 0, bytes) : NULL;
}

/* Gives whether the chunk could take the size where it is. */
static int resize(Chunk *chunk, int size) {
  Chunk *after = chunk_at(chunk, size_of(chunk));
  int room = size_of(chunk) + (after->header & IN_USE ? 0 : size_of(after));
  if (room < size && chunk_at(chunk, room) == sentinel) {
    extend(size - room + SMALLEST_CHUNK);
    room = size_of(chunk) + (after->header & IN_USE ? 0 : size_of(after));
  }
  if (room < size) return 0;
  if (room > size_of(chunk)) unlink_chunk(after);
  chunk->header += room - size_of(chunk);
  occupy(chunk, size);
  return 1;
}

void *realloc(void *block, size_t bytes) {
  if (!block) return malloc(bytes);
  if (bytes > LARGEST_REQUEST) return no_memory();
  SemWait(&lock);
  Chunk *chunk = chunk_of(block);
  int stays = resize(chunk, chunk_size_for(bytes));
  SemSignal(&lock);
  if (stays) return block;
  void *moved = malloc(bytes);
  if (!moved) return NULL;
  memcpy(moved, block, size_of(chunk) - HEADER_BYTES);
  free(block);
  return moved;
}

/* Takes too much, and frees what comes before a suitable address. */
void *aligned_alloc(size_t alignment, size_t bytes) {
  if (alignment <= GRAIN) return malloc(bytes);
  if (bytes > LARGEST_REQUEST || (alignment & (alignment - 1))) return no_memory();
  char *block = malloc(bytes + alignment + 2 * SMALLEST_CHUNK);
  if (!block) return NULL;
  int gap = SMALLEST_CHUNK + (-(unsigned)(block + SMALLEST_CHUNK) & (alignment - 1));
  SemWait(&lock);
  Chunk *lead = chunk_of(block);
  chunk_at(lead, gap)->header = (size_of(lead) - gap) | IN_USE;
  lead->header += gap - size_of(lead);
  release(lead);
  SemSignal(&lock);
  return block + gap;
}
