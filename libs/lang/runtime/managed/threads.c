/* A thread is a low-priority process, whose stack is a block of the heap. It waits by inputting on
 * a channel of its own, so the chip's scheduler and timers do all the work. */
#include "internal.h"

#define LOW_PRIORITY 1
#define LEAST_STACK_BYTES (8 << 10)
#define MOST_STACK_BYTES (1 << 20)
#define HEAP_SHARE_OF_FIRST 16
#define HEAP_SHARE_OF_OTHERS 256
/* Stacks are halved at this many threads, and at each doubling of it. */
#define MANY_THREADS 32

static const managed_type thread_type;

directory managed_directory;

static int thread_count;
static managed_thread *awaiting_due;
static int is_any_due;

static int usual_stack_bytes(void) {
  int bytes = managed_heap_bytes() / (thread_count ? HEAP_SHARE_OF_OTHERS : HEAP_SHARE_OF_FIRST);
  for (int count = thread_count; count >= MANY_THREADS; count /= 2) bytes /= 2;
  return bytes < MOST_STACK_BYTES ? bytes : MOST_STACK_BYTES;
}

/* A size of 0 leaves the choice to the runtime. */
managed_thread *managed_new_thread(managed_entry *entry, void *object, int stack_bytes) {
  static const managed_thread blank = {&thread_type};
  int bytes = stack_bytes ? stack_bytes : usual_stack_bytes();
  bytes = bytes < LEAST_STACK_BYTES ? LEAST_STACK_BYTES : bytes & -PAGE_BYTES;
  managed_thread *thread = managed_new_block(&thread_type, bytes, 0);
  *thread = blank;
  thread->stack_end = (int *)((char *)thread + bytes);
  thread->entry = entry;
  thread->object = object;
  thread->channel = NOT_PROCESS;
  return thread;
}

/* The process stops on return, before any collection can take its stack away. */
static void live(void *argument) {
  managed_thread *self = argument;
  self->entry(self->object);
  managed_thread **link = &managed_directory.threads;
  while (*link != self) link = &(*link)->next;
  *link = self->next;
  thread_count--;
}

void managed_run(managed_thread *thread) {
  char *stack = (char *)(thread + 1);
  thread->next = managed_directory.threads;
  managed_directory.threads = thread;
  thread_count++;
  __core_spawn(live, thread, stack, (char *)thread->stack_end - stack, thread, LOW_PRIORITY);
}

managed_thread *managed_self(void) {
  return SELF;
}

/* The first thread starts before there can be an object that stands for it. */
void managed_adopt(void *object) {
  SELF->object = object;
}

void *managed_current(void) {
  return SELF->object;
}

void managed_name(managed_thread *thread, managed_string *name) {
  thread->name = name;
}

static void note_wait(managed_thread *self) {
  wait_note *note = self->notes;
  while (note != self->notes + WAIT_NOTES && note->workspace != self->pause.workspace) note++;
  if (note == self->notes + WAIT_NOTES) {
    note = &self->notes[self->next_note];
    self->next_note = (self->next_note + 1) & (WAIT_NOTES - 1);
  }
  const managed_object *object = self->awaited ? self->awaited->object : 0;
  note->workspace = self->pause.workspace;
  note->activity = self->activity;
  note->object = object;
  note->type = object ? object->type : 0;
}

OWN_FRAME int managed_park(int is_timed, int time) {
  managed_thread *self = SELF;
  int *channel = &self->channel;
  int signal;
  PAUSE();
  note_wait(self);
  self->is_parked = 1;
  if (is_timed) managed_alternate(&channel, 1, 1, time);
  /* A waker that came after the time, but before this thread ran, is waiting to be heard. */
  int is_woken = !is_timed || !self->is_parked;
  if (is_woken) __builtin_input(channel, &signal, sizeof signal);
  self->is_parked = 0;
  RESUME();
  return is_woken;
}

/* If the other's wait is timed, this one gives way to it. So call this when all is consistent. */
OWN_FRAME void managed_wake(managed_thread *thread) {
  int signal = 0;
  if (!thread->is_parked) return;
  thread->is_parked = 0;
  PAUSE();
  __builtin_output(&thread->channel, &signal, sizeof signal);
  RESUME();
}

OWN_FRAME void managed_yield(void) {
  PAUSE();
  managed_requeue();
  RESUME();
}

/* Ends early if the thread is alerted. */
void managed_sleep(int ticks) {
  managed_thread *self = SELF;
  int time = __builtin_timer() + (unsigned)ticks;
  self->activity = SLEEPING;
  while (!self->is_alerted && managed_park(1, time)) continue;
  self->activity = RUNNING;
}

void managed_alert(managed_thread *thread) {
  thread->is_alerted = 1;
  managed_wake(thread);
}

int managed_is_alerted(managed_thread *thread) {
  return thread->is_alerted;
}

int managed_take_alert(void) {
  int was_alerted = SELF->is_alerted;
  SELF->is_alerted = 0;
  return was_alerted;
}

int managed_activity(managed_thread *thread) {
  return thread->activity;
}

/* Waits until a collection has made a guarding weak object due. It serves one thread. */
void managed_await_due(void) {
  awaiting_due = SELF;
  while (!is_any_due) managed_park(0, 0);
  awaiting_due = 0;
  is_any_due = 0;
}

/* The collector calls this. That wait is not timed, so waking it does not give way. */
void managed_signal_due(void) {
  is_any_due = 1;
  if (awaiting_due) managed_wake(awaiting_due);
}
