/* Jumps between functions of one process. */
#ifndef _SETJMP_H
#define _SETJMP_H

typedef struct {
  void *workspace, *address;
} jmp_buf[1];

int setjmp(jmp_buf) __attribute__((returns_twice));
void longjmp(jmp_buf, int);

#endif
