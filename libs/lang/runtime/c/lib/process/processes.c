/* A process keeps its parameters at the bottom of its workspace, and has the rest as its stack. */
#include <core.h>
#include <process.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum {
  DEFAULT_WORKSPACE_BYTES = 16 * 1024,
  /* Added to what ProcAlloc is asked for, since sizes were chosen for another compiler's frames. */
  LIBRARY_BYTES = 2 * 1024,
  /* What starting a process takes, before any check of its stack. */
  LEAST_STACK_BYTES = 320,
  FEW_PARAMETERS = 4,
  MOST_PARAMETERS = 24
};

#define FOUR(words, first) words[first], words[first + 1], words[first + 2], words[first + 3]

/* Atomic, so that nothing delays its end once it has been reported: see `await`. */
__attribute__((atomic)) static void run(void *argument) {
  Process *process = argument;
  const int *words = process->wbase;
  /* A function takes no notice of arguments beyond its own. */
  if (process->psize <= FEW_PARAMETERS) {
    process->func(process, FOUR(words, 0));
  } else {
    process->func(process, FOUR(words, 0), FOUR(words, 4), FOUR(words, 8), FOUR(words, 12),
                  FOUR(words, 16), FOUR(words, 20));
  }
  if (process->__is_awaited) ChanOutChar(&process->__ended, 0);
}

static void start(Process *process, int priority, int is_awaited) {
  if (!process) __builtin_halt("the process to be run is NULL: did ProcAlloc find no memory?");
  process->__is_awaited = is_awaited;
  ChanInit(&process->__ended);
  int stack_bytes = process->wsize - process->psize * sizeof(int);
  __core_spawn(run, process, process->wbase + process->psize, stack_bytes, NULL, priority);
}

/* The process has a few instructions left, and must run them before its workspace is used again. */
static void await(Process *process) {
  ChanInChar(&process->__ended);
  ProcReschedule();
}

static void prepare(Process *process, void (*function)(), int *workspace, int bytes, int words,
                    va_list parameters) {
  if (words < 0 || words > MOST_PARAMETERS)
    __builtin_halt("a process may have 24 words of parameters at the most");
  if (bytes < words * (int)sizeof(int) + LEAST_STACK_BYTES)
    __builtin_halt("stack overflow: the workspace is too small to start a process");
  *process = (Process){function, workspace, bytes, words};
  memcpy(workspace, parameters, words * sizeof(int));
}

Process *ProcAlloc(void (*function)(), int bytes, int words, ...) {
  bytes = (bytes > 0 ? bytes : DEFAULT_WORKSPACE_BYTES) + LIBRARY_BYTES;
  Process *process = malloc(sizeof *process + bytes);
  va_list parameters;
  va_start(parameters, words);
  if (process) prepare(process, function, (int *)(process + 1), bytes, words, parameters);
  va_end(parameters);
  return process;
}

int ProcInit(Process *process, void (*function)(), int *workspace, int bytes, int words, ...) {
  if (!process || !workspace) return 1;
  va_list parameters;
  va_start(parameters, words);
  prepare(process, function, workspace, bytes, words, parameters);
  va_end(parameters);
  return 0;
}

void ProcParam(Process *process, ...) {
  va_list parameters;
  va_start(parameters, process);
  memcpy(process->wbase, parameters, process->psize * sizeof(int));
  va_end(parameters);
}

void ProcAllocClean(Process *process) {
  free(process);
}

void ProcInitClean(Process *process) {
  process->wbase = NULL;
}

void ProcRun(Process *process) {
  start(process, __builtin_priority(), 0);
}

void ProcRunHigh(Process *process) {
  start(process, PROC_HIGH, 0);
}

void ProcRunLow(Process *process) {
  start(process, PROC_LOW, 0);
}

void ProcParList(Process **list) {
  for (Process **each = list; *each; each++) start(*each, __builtin_priority(), 1);
  for (Process **each = list; *each; each++) await(*each);
}

void ProcPar(Process *first, ...) {
  va_list rest;
  va_start(rest, first);
  if (!first) return;
  start(first, __builtin_priority(), 1);
  ProcParList((Process **)rest);
  await(first);
  va_end(rest);
}

void ProcPriPar(Process *high, Process *low) {
  if (__builtin_priority() == PROC_HIGH) __builtin_halt("ProcPriPar was called at high priority");
  start(low, PROC_LOW, 1);
  start(high, PROC_HIGH, 1);
  await(high);
  await(low);
}

/* Queues this workspace, to go on after the `stopp`, and then stops. */
__attribute__((noinline)) void ProcReschedule(void) {
  __asm {
    ldlabeldiff resumed - queued; ldlp 0; startp;
  queued:
    stopp;
  resumed:
  }
}

void ProcStop(void) {
  __builtin_stop();
}

int ProcGetPriority(void) {
  return __builtin_priority();
}

int ProcTime(void) {
  return __builtin_timer();
}

int ProcTimePlus(int a, int b) {
  return (unsigned)a + b;
}

int ProcTimeMinus(int a, int b) {
  return (unsigned)a - b;
}

int ProcTimeAfter(int a, int b) {
  return ProcTimeMinus(a, b) > 0;
}

void ProcAfter(int time) {
  __builtin_delay(time);
}

void ProcWait(int ticks) {
  __builtin_delay(ProcTimePlus(ProcTime(), ticks));
}
