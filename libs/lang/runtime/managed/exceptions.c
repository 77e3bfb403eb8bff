/* Exceptions cost nothing until one is thrown. Then the table of calls leads to the handler. */
#include "internal.h"

const frame *managed_frame_at(int return_address) {
  const frame *first = (const frame *)(__core_frames + 1);
  int count = __core_frames[0];
  while (count > 0) {
    int half = (unsigned)count >> 1;
    const frame *middle = first + half;
    if (middle->return_address == return_address) return middle;
    if (middle->return_address < return_address) {
      first = middle + 1;
      count -= half + 1;
    } else {
      count = half;
    }
  }
  return 0;
}

OWN_FRAME void managed_throw(void *exception) {
  caller place;
  MY_CALLER(place);
  for (const frame *record; (record = managed_frame_at(place.return_address));) {
    if (record->handler) {
      SELF->exception = exception;
      __builtin_resume(place.workspace, (void *)record->handler, 0);
    }
    step_out(&place, record);
  }
  __builtin_halt("an exception was thrown that nothing catches");
}

void *managed_caught(void) {
  void *exception = SELF->exception;
  SELF->exception = 0;
  return exception;
}

/* Records as many calls as fit, and gives their number. Without a trace it only counts. */
OWN_FRAME int managed_trace(managed_array *trace) {
  enum { MOST_COUNTED = 1024 };
  const frame **records = (const frame **)ELEMENTS(trace);
  int room = trace ? trace->length : MOST_COUNTED;
  int count = 0;
  caller place;
  MY_CALLER(place);
  for (const frame *record; count < room && (record = managed_frame_at(place.return_address));) {
    if (trace) records[count] = record;
    count++;
    step_out(&place, record);
  }
  if (trace && count < room) records[count] = 0;
  return count;
}

/* When memory has run out nothing can be made, so the language makes these errors beforehand. */
void managed_on_full_heap(void *exception, managed_array *trace) {
  managed_kept[HEAP_ERROR] = exception;
  managed_kept[HEAP_TRACE] = trace;
}

void managed_on_full_stack(void *exception, managed_array *trace) {
  managed_kept[STACK_ERROR] = exception;
  managed_kept[STACK_TRACE] = trace;
}

void managed_full_heap(void) {
  if (!managed_kept[HEAP_ERROR]) __builtin_halt("the heap is full");
  managed_trace(managed_kept[HEAP_TRACE]);
  managed_throw(managed_kept[HEAP_ERROR]);
}

void managed_stack_overflow(void) {
  if (!managed_kept[STACK_ERROR]) __builtin_halt("stack overflow");
  managed_trace(managed_kept[STACK_TRACE]);
  managed_throw(managed_kept[STACK_ERROR]);
}
