/* An object has a monitor only while a thread holds it or waits on it. Monitors are found by the
 * object's address, and pass from thread to thread in the order of arrival. */
#include <stddef.h>

#include "internal.h"

static const int monitor_references[] = {offsetof(monitor, object), offsetof(monitor, next), 0};
static const managed_type monitor_type = {
    .bytes = sizeof(monitor),
    .references = monitor_references,
};

monitor *managed_monitors[MONITOR_BUCKETS];
monitor *managed_spare_monitors;

INLINE monitor **bucket_of(void *object) {
  return (monitor **)((char *)managed_monitors + ((int)object & (sizeof managed_monitors - 1)));
}

INLINE monitor *find(void *object) {
  monitor *found = *bucket_of(object);
  while (found && found->object != object) found = found->next;
  return found;
}

static monitor *find_held(void *object) {
  monitor *found = find(object);
  return found && found->owner == SELF ? found : 0;
}

static void append(queue *line, managed_thread *thread, int activity) {
  thread->activity = activity;
  thread->next_in_queue = 0;
  if (line->first) line->last->next_in_queue = thread;
  else line->first = thread;
  line->last = thread;
}

static void withdraw(queue *line, managed_thread *thread) {
  managed_thread *before = 0;
  managed_thread **link = &line->first;
  for (; *link != thread; link = &before->next_in_queue) before = *link;
  *link = thread->next_in_queue;
  if (line->last == thread) line->last = before;
}

static void await_turn(monitor *lock, int depth) {
  managed_thread *self = SELF;
  self->awaited = lock;
  while (lock->owner != self) managed_park(0, 0);
  self->awaited = 0;
  self->activity = RUNNING;
  lock->depth = depth;
}

static void release(monitor *lock) {
  managed_thread *heir = lock->entrants.first;
  lock->owner = heir;
  if (heir) {
    lock->entrants.first = heir->next_in_queue;
    managed_wake(heir);
  } else if (!lock->waiters.first) {
    monitor **link = bucket_of(lock->object);
    while (*link != lock) link = &(*link)->next;
    *link = lock->next;
    lock->object = 0;
    lock->next = managed_spare_monitors;
    managed_spare_monitors = lock;
  }
}

void managed_enter(void *object) {
  monitor *lock = find(object);
  if (!lock) {
    lock = managed_spare_monitors;
    if (lock) managed_spare_monitors = lock->next;
    else lock = managed_new(&monitor_type);
    lock->object = object;
    lock->next = *bucket_of(object);
    *bucket_of(object) = lock;
  }
  if (!lock->owner) {
    lock->owner = SELF;
    lock->depth = 1;
  } else if (lock->owner == SELF) {
    lock->depth++;
  } else {
    append(&lock->entrants, SELF, ENTERING);
    await_turn(lock, 1);
  }
}

void managed_leave(void *object) {
  monitor *lock = find(object);
  if (--lock->depth == 0) release(lock);
}

int managed_holds(void *object) {
  return find_held(object) != 0;
}

/* Ends on a notification, an alert or the time, and never for no reason. */
int managed_wait(void *object, int ticks) {
  managed_thread *self = SELF;
  monitor *lock = find_held(object);
  if (!lock) return 0;
  int depth = lock->depth;
  int is_timed = ticks != MANAGED_FOR_EVER;
  int time = __builtin_timer() + (unsigned)ticks;
  self->awaited = lock;
  append(&lock->waiters, self, is_timed ? WAITING_TIMED : WAITING);
  release(lock);
  while (self->activity != ENTERING && !self->is_alerted && managed_park(is_timed, time)) continue;
  if (self->activity != ENTERING) {
    withdraw(&lock->waiters, self);
    if (lock->owner) append(&lock->entrants, self, ENTERING);
    else lock->owner = self;
  }
  await_turn(lock, depth);
  return 1;
}

int managed_notify(void *object, int all) {
  monitor *lock = find_held(object);
  if (!lock) return 0;
  for (managed_thread *waiter; (waiter = lock->waiters.first);) {
    lock->waiters.first = waiter->next_in_queue;
    append(&lock->entrants, waiter, ENTERING);
    if (!all) break;
  }
  return 1;
}
