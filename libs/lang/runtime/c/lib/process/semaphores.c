/* An atomic function is never time-sliced, so only a high-priority process can come between its
   steps. One that finds it has done so sleeps, which lets the interrupted function finish. */
#include <process.h>
#include <semaphor.h>
#include <stdlib.h>

/* In microseconds: enough for the longest of the atomic functions. */
enum { INTERRUPTED_PAUSE = 10 };

struct __waiter {
  struct __waiter *next;
  Channel woken;
};

static volatile int is_busy;

__attribute__((noinline)) static void let_interrupted_finish(void) {
  while (is_busy) ProcWait(INTERRUPTED_PAUSE);
}

Semaphore *SemAlloc(int count) {
  Semaphore *semaphore = malloc(sizeof *semaphore);
  if (semaphore) SemInit(semaphore, count);
  return semaphore;
}

void SemInit(Semaphore *semaphore, int count) {
  *semaphore = (Semaphore)SEMAPHOREINIT(count);
}

__attribute__((atomic)) void SemWait(Semaphore *semaphore) {
  if (is_busy) let_interrupted_finish();
  is_busy = 1;
  if (semaphore->__count > 0) {
    semaphore->__count--;
    is_busy = 0;
    return;
  }
  struct __waiter waiter = {NULL, (Channel)NotProcess_p};
  if (semaphore->__first) semaphore->__last->next = &waiter;
  else semaphore->__first = &waiter;
  semaphore->__last = &waiter;
  is_busy = 0;
  ChanInChar(&waiter.woken);
}

__attribute__((atomic)) void SemSignal(Semaphore *semaphore) {
  if (is_busy) let_interrupted_finish();
  is_busy = 1;
  struct __waiter *waiter = semaphore->__first;
  if (!waiter) {
    semaphore->__count++;
    is_busy = 0;
    return;
  }
  semaphore->__first = waiter->next;
  is_busy = 0;
  ChanOutChar(&waiter->woken, 0);
}
