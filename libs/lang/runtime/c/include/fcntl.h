/* Opening files without buffers. The host knows nothing of permissions. */
#ifndef _FCNTL_H
#define _FCNTL_H

#define O_RDONLY 0x00
#define O_WRONLY 0x01
#define O_RDWR 0x02
#define O_APPEND 0x04
#define O_CREAT 0x08
#define O_TRUNC 0x10
#define O_EXCL 0x20
#define O_BINARY 0x80
#define O_TEXT 0x00

int open(const char *, int, ...);
int creat(const char *, int);

#endif
