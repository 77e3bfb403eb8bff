/* Marking. Objects are traced exactly. Stacks are not typed: any live word that points into an
 * object keeps it. No other thread can run meanwhile, and none has a value in a register. */
#include "internal.h"

#define LAST_LIVE_BIT 31
/* Where a process in the run queue keeps the workspace of the next. */
#define WS_LINK (-2)

extern void **const managed_roots[];

void *managed_kept[KEPT_COUNT];

static int pending;
static int has_overflowed;
static managed_weak *weak_objects;

INLINE const managed_type *type_of_marked(const int *object) {
  return (const managed_type *)(*object - MARK);
}

/* Static objects, null and tagged values are not in the heap, and are left alone. */
INLINE int is_in_heap(const void *value) {
  return (unsigned)((const char *)value - managed_heap) < managed_used_bytes &&
         !((int)value & (WORD_BYTES - 1));
}

INLINE page *page_of(const void *address) {
  return &managed_pages[(unsigned)((const char *)address - managed_heap) >> PAGE_SHIFT];
}

static void mark(void *value) {
  int *object = value;
  if (!is_in_heap(object) || *object & MARK) return;
  const managed_type *type = (const managed_type *)*object;
  page *entry = page_of(object);
  *object += MARK;
  if (entry->marks == UNMARKED) entry->marks = HAS_MARKS;
  if (type->shape & MANAGED_WEAK) {
    ((managed_weak *)object)->next = weak_objects;
    weak_objects = (managed_weak *)object;
  }
  if (!type->references && type->shape <= MANAGED_ARRAY) return;
  if (pending < managed_mark_room) {
    managed_mark_stack[pending++] = object;
  } else {
    entry->marks = HAS_UNSCANNED;
    has_overflowed = 1;
  }
}

static void scan(int *object) {
  const managed_type *type = type_of_marked(object);
  if (type->shape & MANAGED_HOLDS_REFERENCES) {
    void **element = (void **)ELEMENTS(object);
    for (void **end = element + ((managed_array *)object)->length; element != end; element++) {
      if (*element) mark(*element);
    }
  } else if (type->references) {
    for (const int *offset = type->references; *offset; offset++) {
      void *field = *(void **)((char *)object + *offset);
      if (field) mark(field);
    }
  }
  if (type->shape & MANAGED_WEAK && ((managed_weak *)object)->state == MANAGED_DUE) {
    mark(((managed_weak *)object)->target);
  }
}

static void drain(void) {
  while (pending > 0) scan(managed_mark_stack[--pending]);
}

static void rescan(page *entry) {
  int size = entry->cell_bytes;
  int last = size > LARGEST_CELL ? 0 : PAGE_BYTES - size;
  entry->marks = HAS_MARKS;
  for (int offset = 0; offset <= last; offset += size) {
    int *object = (int *)(start_of(entry) + offset);
    if (*object & MARK) scan(object);
    drain();
  }
}

/* Objects that found the mark stack full are found again by way of their pages. */
static void trace(void) {
  page *end = managed_pages + (managed_used_bytes >> PAGE_SHIFT);
  drain();
  while (has_overflowed) {
    has_overflowed = 0;
    for (page *entry = managed_pages; entry != end; entry++) {
      if (entry->cell_bytes > FREE_PAGE && entry->marks == HAS_UNSCANNED) rescan(entry);
    }
  }
}

static void mark_possible(int word) {
  unsigned offset = (char *)word - managed_heap;
  if (offset >= managed_used_bytes) return;
  page *entry = &managed_pages[offset >> PAGE_SHIFT];
  if (entry->cell_bytes == FREE_PAGE) return;
  if (entry->cell_bytes == LATER_PAGE) entry -= entry->span;
  int size = entry->cell_bytes;
  int inside = size > LARGEST_CELL ? 0 : offset & (PAGE_BYTES - 1);
  inside -= inside % size;
  if (inside > 0 && inside + size > PAGE_BYTES) return;
  int *object = (int *)(start_of(entry) + inside);
  if (*object) mark(object);
}

static void mark_words(const int *from, const int *to) {
  for (; to - from > 0; from++) mark_possible(*from);
}

static void mark_frames(caller *place) {
  for (const frame *record; (record = managed_frame_at(place->return_address));) {
    const int *words = place->workspace;
    unsigned live = record->live;
    for (int word = 0; live; word++, live >>= 1) {
      if (!(live & 1)) continue;
      if (word == LAST_LIVE_BIT) mark_words(words + word, words + record->extent);
      else mark_possible(words[word]);
    }
    step_out(place, record);
  }
}

/* A thread whose time slice has ended is in the run queue. One that is nowhere to be found is
 * waiting outside the runtime, and then all of its stack is scanned. */
static int *lowest_word(managed_thread *thread) {
  int *start = (int *)(thread + 1);
  int *ends[2];
  managed_run_queue(ends);
  if ((int)ends[0] == NOT_PROCESS) return start;
  for (int *workspace = ends[0];; workspace = (int *)workspace[WS_LINK]) {
    if (workspace - start > 0 && thread->stack_end - workspace > 0) return workspace;
    if (workspace == ends[1]) return start;
  }
}

static void mark_thread(managed_thread *thread) {
  mark(thread);
  mark(thread->name);
  mark(thread->object);
  mark(thread->buffer);
  mark(thread->exception);
  if (thread == SELF) return;
  caller place = thread->pause;
  if (place.workspace) mark_frames(&place);
  else mark_words(lowest_word(thread), thread->stack_end);
}

INLINE int is_dead(const void *target) {
  return is_in_heap(target) && !(*(const int *)target & MARK);
}

static void settle_weak_objects(void) {
  int any_due = 0;
  for (managed_weak *weak = weak_objects; weak; weak = weak->next) {
    if (!is_dead(weak->target)) continue;
    if (weak->state == MANAGED_PLAIN) weak->target = 0;
    else any_due = weak->state = MANAGED_DUE;
  }
  if (!any_due) return;
  for (managed_weak *weak = weak_objects; weak; weak = weak->next) {
    if (weak->state == MANAGED_DUE) mark(weak->target);
  }
  trace();
  /* Some weak objects can be reached only from those that have just been kept. */
  for (managed_weak *weak = weak_objects; weak; weak = weak->next) {
    if (is_dead(weak->target)) weak->target = 0;
  }
  managed_signal_due();
}

OWN_FRAME void managed_mark_all(void) {
  caller place;
  MY_CALLER(place);
  weak_objects = 0;
  mark_frames(&place);
  for (managed_thread *thread = managed_directory.threads; thread; thread = thread->next) {
    mark_thread(thread);
  }
  for (void **const *root = managed_roots; *root; root++) mark(**root);
  for (int index = 0; index < KEPT_COUNT; index++) mark(managed_kept[index]);
  for (int index = 0; index < MONITOR_BUCKETS; index++) mark(managed_monitors[index]);
  managed_spare_monitors = 0;
  trace();
  settle_weak_objects();
}
