#include <core.h>
#include <process.h>
#include <stdarg.h>
#include <stdlib.h>

enum { TRANSFER_STACK_WORDS = 48 };

void ChanInit(Channel *channel) {
  *channel = (Channel)NotProcess_p;
}

Channel *ChanAlloc(void) {
  Channel *channel = malloc(sizeof *channel);
  if (channel) ChanInit(channel);
  return channel;
}

int ChanReset(Channel *channel) {
  int waiting;
  __asm { ld channel; resetch; st waiting; }
  return waiting;
}

/* The parentheses keep the macros of the same names away. */
void (ChanIn)(Channel *channel, void *bytes, int count) {
  ChanIn(channel, bytes, count);
}

void (ChanOut)(Channel *channel, const void *bytes, int count) {
  ChanOut(channel, bytes, count);
}

int (ChanInInt)(Channel *channel) {
  return ChanInInt(channel);
}

void (ChanOutInt)(Channel *channel, int value) {
  ChanOutInt(channel, value);
}

char (ChanInChar)(Channel *channel) {
  return ChanInChar(channel);
}

void (ChanOutChar)(Channel *channel, char value) {
  ChanOutChar(channel, value);
}

static int length_of(Channel **list) {
  int count = 0;
  while (list[count]) count++;
  return count;
}

int ProcAltList(Channel **list) {
  return list[0] ? __builtin_alt(list, length_of(list), 0, 0, 0) : -1;
}

int ProcSkipAltList(Channel **list) {
  return __builtin_alt(list, length_of(list), 0, 0, 1);
}

int ProcTimerAltList(int time, Channel **list) {
  return __builtin_alt(list, length_of(list), 1, time, 0);
}

/* A variadic function's arguments are consecutive words, so the last named one begins a list. */
#define LIST_FROM(first)   \
  ({                       \
    va_list rest;          \
    va_start(rest, first); \
    (Channel **)rest - 1;  \
  })

int ProcAlt(Channel *first, ...) {
  return ProcAltList(LIST_FROM(first));
}

int ProcSkipAlt(Channel *first, ...) {
  return ProcSkipAltList(LIST_FROM(first));
}

int ProcTimerAlt(int time, Channel *first, ...) {
  return ProcTimerAltList(time, LIST_FROM(first));
}

/* A transfer that may be given up is made by a process of its own, which can be abandoned. */
struct Transfer {
  Channel *channel;
  void *bytes;
  int count, is_output;
  Channel done;
};

__attribute__((atomic)) static void transfer(void *argument) {
  struct Transfer *it = argument;
  if (it->is_output) ChanOut(it->channel, it->bytes, it->count);
  else ChanIn(it->channel, it->bytes, it->count);
  ChanOutChar(&it->done, 0);
}

/* Gives up when an int comes on `failure` or, if that is NULL, at `time`. */
static int attempt(struct Transfer it, Channel *failure, int time) {
  int stack[TRANSFER_STACK_WORDS];
  ChanInit(&it.done);
  __core_spawn(transfer, &it, stack, sizeof stack, NULL, __builtin_priority());
  ProcReschedule();
  int ready = failure ? ProcAlt(&it.done, failure, NULL) : ProcTimerAlt(time, &it.done, NULL);
  if (ready == 1) ChanInInt(failure);
  /* If nobody is waiting on the channel, the transfer ended just in time. */
  if (ready != 0 && it.done == (Channel)NotProcess_p) {
    int waiting = ChanReset(it.channel);
    if (waiting > (int)stack && waiting < (int)(stack + TRANSFER_STACK_WORDS)) return 1;
    if (waiting != NotProcess_p) *it.channel = (Channel)waiting;
  }
  ChanInChar(&it.done);
  ProcReschedule();
  return 0;
}

int ChanInTimeFail(Channel *channel, void *bytes, int count, int time) {
  return attempt((struct Transfer){channel, bytes, count, 0}, NULL, time);
}

int ChanOutTimeFail(Channel *channel, const void *bytes, int count, int time) {
  return attempt((struct Transfer){channel, (void *)bytes, count, 1}, NULL, time);
}

int ChanInChanFail(Channel *channel, void *bytes, int count, Channel *failure) {
  return attempt((struct Transfer){channel, bytes, count, 0}, failure, 0);
}

int ChanOutChanFail(Channel *channel, const void *bytes, int count, Channel *failure) {
  return attempt((struct Transfer){channel, (void *)bytes, count, 1}, failure, 0);
}
