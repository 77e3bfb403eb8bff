/* Single keys, as the INMOS toolset reads them. */
#ifndef _IOCNTRL_H
#define _IOCNTRL_H

#include "unistd.h"

int getkey(void);
/* Gives -1 if no key has been pressed. */
int pollkey(void);

#endif
