/* The managed runtime's interface. See docs/managed-runtime.md.
 *
 * Every routine is compiled without the instructions at which a time slice can end, so each runs
 * alone until it returns or waits. */
#ifndef MANAGED_H
#define MANAGED_H

#define MANAGED_ARRAY 1
#define MANAGED_HOLDS_REFERENCES 2
#define MANAGED_WEAK 4

/* A wait without a time limit. */
#define MANAGED_FOR_EVER (-1)

/* The linker makes these: see TypeWord in src/managed/model.ts. */
typedef struct managed_type {
  const struct managed_type *type;
  const char *name;
  int bytes;
  int shape;
  /* Both lists end with 0. */
  const int *references;
  const struct managed_type *parent;
  const struct managed_type *const *supertypes;
  const struct managed_type *element;
} managed_type;

typedef struct managed_object {
  const managed_type *type;
} managed_object;

/* The elements follow. */
typedef struct managed_array {
  const managed_type *type;
  int length;
} managed_array;

typedef struct managed_string {
  const managed_type *type;
  managed_array *units;
  int hash;
} managed_string;

/* When nothing else leads to its target, a plain weak object loses it. One that guards keeps it,
 * and becomes due, after which it holds the target like any other object. */
enum { MANAGED_PLAIN, MANAGED_GUARDING, MANAGED_DUE };

typedef struct managed_weak {
  const managed_type *type;
  void *target;
  int state;
  struct managed_weak *next;
} managed_weak;

typedef struct managed_thread managed_thread;
typedef void managed_entry(void *object);

/* The heap. New objects are all zeros, apart from their headers. */
void *managed_new(const managed_type *type);
void *managed_new_array(const managed_type *type, int length);
void *managed_clone(managed_object *object);
void managed_collect(void);
int managed_free_bytes(void);
int managed_heap_bytes(void);
void managed_await_due(void);

/* Types, arrays and strings. */
int managed_is_subtype(const managed_type *type, const managed_type *of);
int managed_accepts(managed_array *array, managed_object *value);
void managed_copy_elements(managed_array *from, int start, managed_array *to, int place, int count);
managed_string *managed_intern(managed_string *string);

/* Exceptions. A trace is an array of words: records of core.frames, and 0 after the last. */
void managed_throw(void *exception);
void *managed_caught(void);
int managed_trace(managed_array *trace);
void managed_on_full_heap(void *exception, managed_array *trace);
void managed_on_full_stack(void *exception, managed_array *trace);

/* Threads. Times are ticks of the low-priority clock. */
managed_thread *managed_new_thread(managed_entry *entry, void *object, int stack_bytes);
void managed_run(managed_thread *thread);
managed_thread *managed_self(void);
void managed_adopt(void *object);
void *managed_current(void);
void managed_name(managed_thread *thread, managed_string *name);
void managed_yield(void);
void managed_sleep(int ticks);
void managed_alert(managed_thread *thread);
int managed_is_alerted(managed_thread *thread);
int managed_take_alert(void);
int managed_activity(managed_thread *thread);

/* Monitors. Those that give a truth value fail if the thread does not hold the monitor. */
void managed_enter(void *object);
void managed_leave(void *object);
int managed_holds(void *object);
int managed_wait(void *object, int ticks);
int managed_notify(void *object, int all);

#endif
