/* Channels, as in the INMOS toolset. Each is a channel word of the chip, or a link. */
#ifndef _CHANNEL_H
#define _CHANNEL_H

#include "stddef.h"

typedef void *Channel;

#define NotProcess_p 0x80000000

#define LINK0OUT ((Channel *)0x80000000)
#define LINK1OUT ((Channel *)0x80000004)
#define LINK2OUT ((Channel *)0x80000008)
#define LINK3OUT ((Channel *)0x8000000c)
#define LINK0IN ((Channel *)0x80000010)
#define LINK1IN ((Channel *)0x80000014)
#define LINK2IN ((Channel *)0x80000018)
#define LINK3IN ((Channel *)0x8000001c)
#define EVENT ((Channel *)0x80000020)

Channel *ChanAlloc(void);
void ChanInit(Channel *);
/* Gives the process that was waiting on the channel, or NotProcess_p. */
int ChanReset(Channel *);

void ChanIn(Channel *, void *, int);
void ChanOut(Channel *, const void *, int);
int ChanInInt(Channel *);
void ChanOutInt(Channel *, int);
char ChanInChar(Channel *);
void ChanOutChar(Channel *, char);

/* These give 0, or 1 if they gave up: at a time, or when an int came on the last channel. */
int ChanInTimeFail(Channel *, void *, int, int);
int ChanOutTimeFail(Channel *, const void *, int, int);
int ChanInChanFail(Channel *, void *, int, Channel *);
int ChanOutChanFail(Channel *, const void *, int, Channel *);

/* In line, so that a deadlock report gives the caller's line and its name for the channel. */
#define ChanIn(channel, ...) __builtin_input(channel, __VA_ARGS__)
#define ChanOut(channel, ...) __builtin_output(channel, __VA_ARGS__)
#define ChanInInt(channel)               \
  ({                                     \
    int __in;                            \
    ChanIn(channel, &__in, sizeof __in); \
    __in;                                \
  })
#define ChanInChar(channel)    \
  ({                           \
    char __in;                 \
    ChanIn(channel, &__in, 1); \
    __in;                      \
  })
#define ChanOutInt(channel, ...) ChanOut(channel, &(int){__VA_ARGS__}, sizeof(int))
#define ChanOutChar(channel, ...) ChanOut(channel, &(char){__VA_ARGS__}, 1)

#endif
