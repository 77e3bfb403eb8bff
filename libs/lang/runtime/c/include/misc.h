/* Odds and ends of the INMOS toolset. */
#ifndef _MISC_H
#define _MISC_H

void exit_terminate(int) __asm__("exit");

#define debug_assert(condition) \
  ((condition) ? (void)0 : __builtin_halt("assertion failed: " #condition))
#define debug_stop() __builtin_halt("debug_stop was called")
#define debug_message(message) ((void)(message))

#endif
