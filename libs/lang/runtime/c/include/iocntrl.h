/* Files without buffers, and single keys, as in the INMOS toolset. */
#ifndef _IOCNTRL_H
#define _IOCNTRL_H

#include "fcntl.h"
#include "unistd.h"

#define L_SET SEEK_SET
#define L_INCR SEEK_CUR
#define L_XTND SEEK_END

long filesize(int);

int getkey(void);
/* Gives -1 if no key has been pressed. */
int pollkey(void);

#endif
