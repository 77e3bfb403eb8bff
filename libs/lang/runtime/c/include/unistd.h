/* The little of POSIX that a transputer and its host can do. */
#ifndef _UNISTD_H
#define _UNISTD_H

#include "sys/types.h"

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

ssize_t read(int, void *, size_t) __asm__("__host_read");
ssize_t write(int, const void *, size_t) __asm__("__host_write");
int isatty(int) __asm__("__host_is_terminal");
int unlink(const char *) __asm__("__host_remove");
void _exit(int) __asm__("_Exit");
unsigned sleep(unsigned);
int usleep(unsigned);

#endif
