/* How a program starts and ends. */
#include <assert.h>
#include <errno.h>
#include <host.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <tramway.h>

#include "system.h"

enum { MOST_EXIT_HANDLERS = 32, SIGNAL_COUNT = 32, RUNTIME_STACK_BYTES = 64 * 1024 };

int errno;
void (*__flush_streams)(void);
void (*__remove_temporaries)(void);
void **__placed_channels;
int __placed_channel_count;

static void (*exit_handlers[MOST_EXIT_HANDLERS])(void);
static int exit_handler_count;
static void (*signal_handlers[SIGNAL_COUNT])(int);

int atexit(void (*handler)(void)) {
  if (exit_handler_count == MOST_EXIT_HANDLERS) return -1;
  exit_handlers[exit_handler_count++] = handler;
  return 0;
}

static void wind_up(void) {
  while (exit_handler_count > 0) exit_handlers[--exit_handler_count]();
  if (__flush_streams) __flush_streams();
  if (__remove_temporaries) __remove_temporaries();
}

void _Exit(int status) {
  __host_exit(status);
  __builtin_stop();
}

void exit(int status) {
  wind_up();
  _Exit(status);
}

void __enter_placed(void **channels, int count) {
  __placed_channels = channels;
  __placed_channel_count = count;
}

/* When main returns, occam goes on. Only a failure on the root ends the whole run. */
void __leave_placed(int status) {
  wind_up();
  if (status != 0 && tramway_host_link() >= 0) _Exit(status);
}

/* Entries for the runtimes of other languages. A C program gets one that is made to measure. */
int main(int, char **);

static int run_main(void) {
  int count;
  char **arguments = __arguments(&count);
  return main(count, arguments);
}

__attribute__((stack(RUNTIME_STACK_BYTES))) void __start(void) {
  exit(run_main());
}

__attribute__((stack(RUNTIME_STACK_BYTES))) void __start_placed(void **channels, int count) {
  __enter_placed(channels, count);
  __leave_placed(run_main());
}

void (*signal(int number, void (*handler)(int)))(int) {
  if (number <= 0 || number >= SIGNAL_COUNT) {
    errno = EINVAL;
    return SIG_ERR;
  }
  void (*previous)(int) = signal_handlers[number];
  signal_handlers[number] = handler;
  return previous;
}

/* Gives whether the program had said what to do. */
static int handle(int number) {
  void (*handler)(int) = signal_handlers[number];
  if (handler != SIG_DFL && handler != SIG_IGN) handler(number);
  if (__flush_streams) __flush_streams();
  return handler != SIG_DFL;
}

int raise(int number) {
  if (number <= 0 || number >= SIGNAL_COUNT) return -1;
  if (!handle(number)) __builtin_halt("a signal was raised that has no handler");
  return 0;
}

/* The compiler turns a call of abort into a call of this, and a halt. */
void __before_abort(void) {
  handle(SIGABRT);
}

void abort(void) {
  __before_abort();
  __builtin_halt("abort was called");
}

void __report_assertion(const char *condition, const char *file, int line, const char *function) {
  if (__flush_streams) __flush_streams();
  fprintf(stderr, "%s:%d: %s: Assertion `%s' failed.\n", file, line, function, condition);
  handle(SIGABRT);
}

int setjmp(jmp_buf state) {
  state->workspace = __builtin_caller_workspace();
  state->address = __builtin_return_address(0);
  return 0;
}

void longjmp(jmp_buf state, int value) {
  __builtin_resume(state->workspace, state->address, value ? value : 1);
}
