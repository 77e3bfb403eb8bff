/* Processes, alternation and timers, as in the INMOS toolset, on the chip's own scheduler. */
#ifndef _PROCESS_H
#define _PROCESS_H

#include "channel.h"

#define PROC_HIGH 0
#define PROC_LOW 1

typedef struct Process {
  void (*func)();
  int *wbase;
  /* The workspace in bytes, and the parameters in words. */
  int wsize, psize;
  /* Where the process says that it has ended, if `__is_awaited`. */
  Channel __ended;
  int __is_awaited;
} Process;

/* (function, workspace bytes or 0, words of parameters, the parameters) */
Process *ProcAlloc(void (*)(), int, int, ...);
/* (process, function, workspace, its bytes, words of parameters, the parameters) */
int ProcInit(Process *, void (*)(), int *, int, int, ...);
void ProcParam(Process *, ...);
void ProcAllocClean(Process *);
void ProcInitClean(Process *);

void ProcRun(Process *);
void ProcRunHigh(Process *);
void ProcRunLow(Process *);
/* Lists end with NULL. */
void ProcPar(Process *, ...);
void ProcParList(Process **);
void ProcPriPar(Process *, Process *);
void ProcReschedule(void);
void ProcStop(void);
int ProcGetPriority(void);

/* These give the index of a channel that is ready for input, or -1. */
int ProcAlt(Channel *, ...);
int ProcAltList(Channel **);
int ProcSkipAlt(Channel *, ...);
int ProcSkipAltList(Channel **);
int ProcTimerAlt(int, Channel *, ...);
int ProcTimerAltList(int, Channel **);

/* A tick is 64 microseconds at low priority, and 1 at high. */
int ProcTime(void);
int ProcTimePlus(int, int);
int ProcTimeMinus(int, int);
int ProcTimeAfter(int, int);
void ProcAfter(int);
void ProcWait(int);

#endif
