#include <process.h>
#include <semaphor.h>
#include <stdlib.h>

#include "check.h"

enum { WORKERS = 3, ROUNDS = 300 };

static Semaphore guard = SEMAPHOREINIT(1);
static volatile int total;

static void produce(Process *self, Channel *out, int first, int count) {
  for (int n = 0; n < count; n++) ChanOutInt(out, first + n);
}

static void merge(Process *self, Channel *a, Channel *b, int count, int *sum, double scale) {
  while (count-- > 0) *sum += scale * ChanInInt(ProcAlt(a, b, NULL) == 0 ? a : b);
}

static void note_priority(Process *self, int *priority) {
  *priority = ProcGetPriority();
}

/* Long enough to be time-sliced, and interrupted, inside the allocator and the critical section. */
static void contend(Process *self, int mark) {
  for (int round = 0; round < ROUNDS; round++) {
    char *block = malloc(20 + round % 50);
    sprintf(block, "%d %.1f", mark, round / 2.0);
    if (ProcGetPriority() == PROC_HIGH) ProcWait(37 + round);
    SemWait(&guard);
    int seen = total;
    for (volatile int delay = 0; delay < 20; delay++) continue;
    total = seen + 1;
    SemSignal(&guard);
    char *rest;
    CHECK(strtol(block, &rest, 10) == mark && atof(rest) == round / 2.0);
    free(block);
  }
}

static void contend_together(Process *self) {
  Process *list[WORKERS + 1] = {NULL};
  for (int n = 0; n < WORKERS; n++) list[n] = ProcAlloc(contend, 0, 1, n);
  ProcParList(list);
}

static void parallel(void) {
  Channel *a = ChanAlloc(), b;
  ChanInit(&b);
  int sum = 0, workspace[256];
  Process second, *first = ProcAlloc(produce, 0, 3, a, 1, 4);
  CHECK(ProcInit(&second, produce, workspace, sizeof workspace, 3, &b, 100, 2) == 0);
  Process *merger = ProcAlloc(merge, 0, 6, a, &b, 6, &sum, 2.0);
  ProcPar(first, &second, merger, NULL);
  CHECK(sum == 422);
  ProcParam(first, a, 0, 4);
  ProcPar(merger, first, &second, NULL);
  CHECK(sum == 422 + 414);

  int high = -1, low = -1;
  ProcPriPar(ProcAlloc(note_priority, 0, 1, &high), ProcAlloc(note_priority, 0, 1, &low));
  CHECK(high == PROC_HIGH && low == PROC_LOW);
  ProcPriPar(ProcAlloc(contend, 0, 1, 99), ProcAlloc(contend_together, 0, 0));
  CHECK(total == (WORKERS + 1) * ROUNDS);
}

static void timeouts(void) {
  Channel *quiet = ChanAlloc(), *busy = ChanAlloc();
  int start = ProcTime(), value = 0;
  CHECK(ProcSkipAlt(quiet, NULL) == -1 && ProcTimerAlt(ProcTimePlus(start, 50), quiet, NULL) == -1);
  CHECK(ProcTimeAfter(ProcTime(), ProcTimePlus(start, 50)));
  CHECK(ChanInTimeFail(quiet, &value, sizeof value, ProcTime() + 5) == 1);
  ProcRun(ProcAlloc(produce, 0, 3, busy, 7, 3));
  CHECK(ProcTimerAlt(ProcTime() + 1000, quiet, busy, NULL) == 1 && ChanInInt(busy) == 7);
  CHECK(ChanInTimeFail(busy, &value, sizeof value, ProcTime() + 1000) == 0 && value == 8);
  CHECK(ChanOutChanFail(quiet, &value, sizeof value, busy) == 1 &&
        ChanReset(quiet) == NotProcess_p);
}

static void assembly(void) {
  unsigned low, high, turns = 0, left = 3;
  __asm {
    ldabc 0x80000001, 6, 1; lmul; stab low, high;
  again:
    ld turns; adc 10; st turns;
    ld left - 1; st left;
    ld left == 0; cj again;
  }
  CHECK(low == 7 && high == 3 && turns == 30);
}

int main(void) {
  parallel();
  timeouts();
  assembly();
  return CHECKS_RESULT;
}
