/* Counting semaphores, as in the INMOS toolset. They are fair, and work across priorities. */
#ifndef _SEMAPHOR_H
#define _SEMAPHOR_H

#include "channel.h"

typedef struct {
  int __count;
  struct __waiter *__first, *__last;
} Semaphore;

#define SEMAPHOREINIT(count) {(count), NULL, NULL}

Semaphore *SemAlloc(int);
void SemInit(Semaphore *, int);
void SemWait(Semaphore *);
void SemSignal(Semaphore *);

#endif
