/* What the parts of the runtime share. */
#ifndef MANAGED_INTERNAL_H
#define MANAGED_INTERNAL_H

#include <core.h>

#include "managed.h"

#define INLINE static inline __attribute__((always_inline))
#define OWN_FRAME __attribute__((noinline))

#define WORD_BYTES 4
#define NOT_PROCESS ((int)0x80000000)
#define ELEMENTS(array) ((char *)(array) + sizeof(managed_array))

/* ---- The heap: pages, each with cells of one size or a part of one large object. ---- */

#define PAGE_SHIFT 11
#define PAGE_BYTES (1 << PAGE_SHIFT)
#define LARGEST_CELL (PAGE_BYTES / 2)
#define FREE_PAGE 0
#define LATER_PAGE (-1)
/* The low bit of a header, set only during a collection. A free cell's header is 0. */
#define MARK 1

enum { UNMARKED, HAS_MARKS, HAS_UNSCANNED };

typedef struct page {
  /* The size of its cells, or one of FREE_PAGE and LATER_PAGE. */
  int cell_bytes;
  /* The pages of a large object; for a later page, the distance back to the first. */
  int span;
  int marks;
  /* The next page of its pool that has free cells. */
  struct page *next;
} page;

extern char *managed_heap;
extern page *managed_pages;
/* The pages above this have never been used, and their entries hold nothing. */
extern unsigned managed_used_bytes;
extern int **managed_mark_stack;
extern int managed_mark_room;

void managed_make_heap(int bytes, int collects_always);
void *managed_new_block(const managed_type *type, int bytes, int is_cleared);
void managed_mark_all(void);
void managed_full_heap(void);

INLINE char *start_of(const page *entry) {
  return managed_heap + ((entry - managed_pages) << PAGE_SHIFT);
}

/* ---- Frames: a record of core.frames for each call. ---- */

typedef struct frame {
  int return_address;
  int words;
  int handler;
  int line;
  const char *routine;
  const char *file;
  unsigned live;
  int extent;
} frame;

/* An activation that has made a call. */
typedef struct caller {
  int *workspace;
  int return_address;
} caller;

#define MY_CALLER(place)                                     \
  ((place).workspace = (int *)__builtin_caller_workspace(), \
   (place).return_address = (int)__builtin_return_address(0))

/* Gives 0 beyond the first routine of a thread. */
const frame *managed_frame_at(int return_address);

INLINE void step_out(caller *place, const frame *record) {
  enum { CALL_WORDS = 4 };
  place->return_address = place->workspace[record->words];
  place->workspace += record->words + CALL_WORDS;
}

/* ---- Threads and monitors. Reports read the leading fields: see the process directory. ---- */

typedef struct queue {
  managed_thread *first;
  managed_thread *last;
} queue;

typedef struct monitor {
  const managed_type *type;
  void *object;
  managed_thread *owner;
  struct monitor *next;
  int depth;
  queue entrants;
  queue waiters;
} monitor;

enum { RUNNING, ENTERING, WAITING, WAITING_TIMED, SLEEPING };

/* What a thread last waited for at one depth of its stack. Only telemetry reads this. */
typedef struct wait_note {
  int *workspace;
  int activity;
  const void *object;
  const managed_type *type;
} wait_note;

#define WAIT_NOTES 8

/* A block of the heap. The thread's stack fills the rest of it. */
struct managed_thread {
  const managed_type *type;
  managed_thread *next;
  int *stack_end;
  managed_string *name;
  void *object;
  int activity;
  monitor *awaited;
  /* Where it waits inside the runtime. Otherwise the workspace is 0. */
  caller pause;
  wait_note notes[WAIT_NOTES];
  int next_note;
  /* Memory that a link or the host is using on its behalf. */
  void *buffer;
  void *exception;
  managed_entry *entry;
  managed_thread *next_in_queue;
  int channel;
  int is_parked;
  int is_alerted;
};

#define LAST_WORDS_BYTES 1024

typedef struct directory {
  struct directory *next;
  managed_thread *threads;
  const int *frames;
  /* Without a host: the start of what was written to standard error, for the report of a halt. */
  int said_bytes;
  char said[LAST_WORDS_BYTES];
} directory;

#define MONITOR_BUCKETS 64

extern directory managed_directory;
extern monitor *managed_monitors[MONITOR_BUCKETS];
extern monitor *managed_spare_monitors;

#define SELF ((managed_thread *)__builtin_process_context())
/* Goes round anything that may deschedule, so that a collection can find this thread's frames. */
#define PAUSE() MY_CALLER(SELF->pause)
#define RESUME() (SELF->pause.workspace = 0)

/* Gives 0 if the time came. It may also end early, so test the condition again. */
int managed_park(int is_timed, int time);
void managed_wake(managed_thread *thread);
void managed_signal_due(void);

int managed_alternate(int *const *channels, int count, int is_timed, int time);
void managed_run_queue(int *ends[2]);
void managed_requeue(void);

/* ---- The runtime's own roots. ---- */

enum { HEAP_ERROR, HEAP_TRACE, STACK_ERROR, STACK_TRACE, INTERNED, KEPT_COUNT };
extern void *managed_kept[KEPT_COUNT];

#endif
